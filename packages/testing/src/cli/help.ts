export const HELP = `Usage: polyspawn-test [options] [specs, pages or folders]

Runs the commands in *.clvr.json, *.clvr.js and *.clvr.ts specs, and in the console blocks of the
Markdown pages that are named, and checks what they do.

Options:
  -c, --config <file>         The config (default: clvr.config.json, if it is there)
  -p, --parentDir <folder>    Run in each folder directly inside this one
  -d, --dirFilter <pattern>   Only folders whose whole name matches this regular expression
  -t, --testFilter <pattern>  Only specs whose whole file name matches this regular expression
      --timeout <ms>          The timeout of steps that have none of their own
  -j, --jobs <count>          How many files run at once (default: 1)
      --bail                  Start nothing more after the first failure
      --update                Rewrite the output in pages where it differs
      --json <file>           Write a JSON report; "-" is the standard output
      --junit <file>          Write a JUnit report; "-" is the standard output
      --verbose               Also print the output of steps that pass
  -V, --version               Print the version
  -h, --help                  Print this help

A spec:
  {"validations": [{"command": "git --version", "stdout": {"shouldContain": ["git version"]}}]}

Exit code: 0 when all passed, 1 for a failed step, a bad file or no specs, 2 for bad options.`;
