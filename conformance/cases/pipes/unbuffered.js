import { declareFlow } from './_flow.js';

// This process needs none of the bytes, so a backend may hand the source's pipe straight to the destination.
declareFlow({ buffer: false });
