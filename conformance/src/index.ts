export type { CaseResult, Report } from './runner/report.ts';
export { type ConformanceOptions, runConformance } from './runner/run-conformance.ts';
