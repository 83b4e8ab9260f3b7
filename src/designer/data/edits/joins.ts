import type { CatalogTable } from '../../../engine/data/catalog.ts';
import { columnReference } from '../../../engine/formula/quote-name.ts';
import { type Owners, qualifyNames } from '../../../engine/formula/references/qualify-names.ts';
import { findNamed, foldName, freeName } from '../../../model/names.ts';
import { createJoin, type Report } from '../../../model/report.ts';
import type { Link, Route } from './links.ts';
import { databaseOf, nameInReport, type ReportTable, reportTables, type Schema } from './schema.ts';

/** Gives the name that the route's last table has in the report. */
export function joinAlong(report: Report, schema: Schema, route: Route): string {
  let name = route[0]?.from ?? nameInReport(report.source);
  for (const link of route) name = addJoin(report, schema, { ...link, from: name });
  return name;
}

/** Bare names that the table would make ambiguous get their own table. */
function addJoin(report: Report, schema: Schema, link: Link): string {
  const { source } = report;
  const { from, table, pairs } = link;
  const present = reportTables(source, schema);
  qualifyNames(report, ownersBeforeJoin(present, table));
  const isSecondUse = present.some((other) => other.table === table);
  const name = freeName(isSecondUse ? roleOf(link) : table.name, [source, ...source.joins].map(nameInReport), '');
  const database = databaseOf(schema.catalogs, table);
  const join = createJoin({
    table: table.name,
    ...(name !== table.name && { alias: name }),
    ...(database !== undefined && { database }),
    // An employee who has no manager is still an employee.
    type: isSecondUse ? 'left' : 'inner',
    on: pairs.map(([left, right]) => [columnReference(from, left), columnReference(name, right)]),
  });
  source.joins.push(join);
  return name;
}

/** ManagerId leads to the Manager. */
function roleOf({ table, pairs }: Link): string {
  const [pointer, key] = pairs[0] ?? [];
  const role = pointer !== key && pointer?.match(/^(.+?)(Id|ID|[_ ]id)$/)?.[1];
  return role || table.name;
}

/** A name that two tables had before was ambiguous already, and it is not for us to choose. */
function ownersBeforeJoin(present: readonly ReportTable[], joined: CatalogTable): Owners {
  const owners = new Map<string, string | undefined>();
  for (const { name, table } of present) {
    for (const column of table.columns) {
      const key = foldName(column.name);
      owners.set(key, !owners.has(key) && findNamed(joined.columns, column.name) ? name : undefined);
    }
  }
  return owners;
}
