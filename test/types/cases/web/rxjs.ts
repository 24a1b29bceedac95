import { type OutputChunk, observe, run } from 'polyspawn';
import { from, map, type Observable, of } from 'rxjs';
import { typeOf } from '../expect.js';

typeOf(from(observe('a'))).is<Observable<OutputChunk>>();
run('a', { stdin: of('b') });
run('a', { stdin: from(observe('b')).pipe(map(({ text }) => text)) });

// @ts-expect-error an Observable is an input
run('a', { stdout: of('b') });
