import { declareFlow } from './_flow.js';

// The source's output is captured, so every byte passes through this process.
declareFlow({});
