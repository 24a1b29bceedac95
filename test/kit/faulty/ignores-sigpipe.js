// Children of Rust's and of Java's runtimes have inherited an ignored SIGPIPE.
import { plant, preceding } from './plant.js';

export const backend = plant({ request: preceding("trap '' PIPE") });
