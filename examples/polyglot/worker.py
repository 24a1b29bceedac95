"""Reads one message from stdin, and answers on stdout. It needs no library."""
import json
import sys
from collections import Counter

job = json.loads(sys.stdin.buffer.readline())
counts = Counter(word for line in job["lines"] for word in line.split())
print(json.dumps(list(counts.items())), flush=True)
