// Built into a file of its own, which only a run with script specs has to load.
export { transform } from 'sucrase';
