export type { CaseResult, CaseStatus, Report, Totals } from './runner/report.ts';
export { type ConformanceOptions, runConformance } from './runner/run-conformance.ts';
