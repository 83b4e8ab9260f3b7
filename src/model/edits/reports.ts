import type { Library } from '../library.ts';
import { freeName } from '../names.ts';
import type { Report } from '../report.ts';

/** Gives the report a name that no other has, and tells where it stands. */
export function addReport(library: Library, report: Report, index = library.reports.length): number {
  library.reports.splice(index, 0, { ...report, name: freeName(report.name, namesOf(library.reports)) });
  return index;
}

export function renameReport(library: Library, index: number, name: string): void {
  const report = library.reports[index];
  if (!report || name.trim() === '') return;
  report.name = freeName(name.trim(), namesOf(library.reports.toSpliced(index, 1)));
}

function namesOf(reports: readonly Report[]): string[] {
  return reports.map((report) => report.name);
}
