import { run } from 'polyspawn';

await using subprocess = run`a`;
subprocess satisfies AsyncDisposable;
