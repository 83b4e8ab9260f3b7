export { loadLibrary, type ParameterInfo, type ReportLibrary } from './api/report-library.ts';
export { ReportError, type ReportProblem } from './api/report-problem.ts';
export type { ExportOptions, ReportRun } from './api/report-run.ts';
export { type DataOptions, Reporter, type ReporterOptions, type RunOptions } from './api/reporter.ts';
export type { Format } from './export/formats.ts';
