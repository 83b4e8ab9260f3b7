import { sameName, suggestName } from '../../model/names.ts';
import {
  type BandPath,
  bandAt,
  bandOf,
  bandPaths,
  type ElementPath,
  type LinePath,
  lineOf,
  samePath,
} from '../../model/paths.ts';
import { errorAt } from '../../model/problem.ts';
import type { Report } from '../../model/report.ts';

export interface LineOrder {
  readonly band: BandPath;
  /** Its place among all the report's lines, from the top of the paper down. */
  readonly index: number;
}

function linesInOrder(report: Report): { path: LinePath; id?: string }[] {
  return bandPaths(report).flatMap((band) =>
    bandAt(report, band).map(({ id }, index) => ({ path: [...band, index], id })),
  );
}

export function orderOf(report: Report, path: LinePath): LineOrder {
  return { band: bandOf(path), index: linesInOrder(report).findIndex((line) => samePath(line.path, path)) };
}

/** The line with this id that an element runs down to. */
export function findThrough(report: Report, element: ElementPath, id: string): LineOrder {
  const own = orderOf(report, lineOf(element));
  const onBackground = (path: BandPath | LinePath): boolean => path[1] === 'background';
  const later = linesInOrder(report)
    .slice(own.index)
    .filter(({ path }) => onBackground(path) === onBackground(own.band));
  const target = later.find((line) => line.id !== undefined && sameName(line.id, id));
  if (target) return orderOf(report, target.path);
  const cure = suggestName(
    id,
    later.flatMap((line) => line.id ?? []),
  );
  throw errorAt(report, [...element, 'through'], `No later line has the id "${id}". ${cure}`);
}
