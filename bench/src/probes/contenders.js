const runtime = 'Deno' in globalThis ? 'deno' : 'Bun' in globalThis ? 'bun' : 'node';

/** A contender's module, which has some of `capture`, `captureSync`, `lines` and `pipe`. */
export const load = (name) => import(`./contenders/${name === 'own API' ? runtime : name}.js`);
