import { FORMATS, parsePageRange } from '../../export/formats.ts';
import { parseJson } from '../../model/json-text.ts';
import { type Answers, answersSchema } from '../../model/parameter.ts';
import { BandwrightError } from '../../model/problem.ts';
import type { Job } from '../job.ts';

/** Each column of a job table, with the names that classic report writers give it. */
const CLASSIC_NAMES = {
  library: ['report_library'],
  report: ['report_name'],
  db: ['db_connection', 'database'],
  output: ['output_file'],
  filter: [],
  params: ['other_parameters'],
  pages: [],
  begin_page: [],
  end_page: [],
  copies: ['number_copies'],
  include_records: [],
  memo: ['memo_file'],
  printer: ['printer_name'],
  print_destination: [],
  test_pattern: [],
  format: [],
  summary: [],
  split_by: [],
  today: [],
  timeout: [],
  tag: [],
  status: [],
} as const satisfies Record<string, readonly string[]>;

export type JobColumn = keyof typeof CLASSIC_NAMES;

/** An empty cell is left out. */
export type JobRow = Readonly<Partial<Record<JobColumn, string>>>;

/** `RB-OUTPUT-FILE` is `output`. A table may have any other columns of its own. */
export function jobColumnOf(heading: string): JobColumn | undefined {
  const name = heading.toLowerCase().replace(/[- ]/g, '_').replace(/^rb_/, '');
  const columns = Object.keys(CLASSIC_NAMES) as JobColumn[];
  return columns.find((column) => column === name || (CLASSIC_NAMES[column] as readonly string[]).includes(name));
}

export function jobOf(row: JobRow): Job {
  const { library, db, output, printer } = row;
  if (library === undefined || db === undefined) {
    throw new BandwrightError(
      `The job has no "${library === undefined ? 'library' : 'db'}". Give it the path of that file.`,
    );
  }
  if (output === '-') throw new BandwrightError('Jobs cannot share standard output. Give the job a file to write.');
  const copies = countOf(row, 'copies');
  return {
    library,
    report: row.report,
    db: db.split(/\s*\n\s*/),
    output,
    // The classic destination "A" is a text file, whatever its name.
    format: formatOf(row.format ?? (row.print_destination?.toUpperCase() === 'A' ? 'txt' : undefined)),
    param: row.params === undefined ? undefined : answersOf(row.params),
    filter: filterOf(row),
    pages: pagesOf(row),
    copies,
    summary: isOn(row.summary),
    testPattern: isOn(row.test_pattern),
    today: row.today,
    memo: row.memo,
    splitBy: row.split_by,
    print: printer,
    timeout: countOf(row, 'timeout'),
  };
}

function formatOf(written: string | undefined): Job['format'] {
  const format = written?.toLowerCase();
  if (format === undefined || Object.hasOwn(FORMATS, format)) return format as Job['format'];
  throw new BandwrightError(`There is no format "${written}". Use one of ${Object.keys(FORMATS).join(', ')}.`);
}

/** The classic choice: E for every record, S for the saved filter, O to override it. */
function filterOf({ filter, include_records: included }: JobRow): Job['filter'] {
  const choice = included?.toUpperCase();
  if (choice === 'E') return false;
  return choice === 'S' ? undefined : filter;
}

function pagesOf(row: JobRow): Job['pages'] {
  const [first, last] = [countOf(row, 'begin_page'), countOf(row, 'end_page')];
  const written = row.pages ?? (first || last ? `${first ?? ''}-${last ?? ''}` : undefined);
  const range = written === undefined ? undefined : parsePageRange(written);
  if (written === undefined || range) return range;
  throw new BandwrightError(`"${written}" is no range of pages. Write it as 2-5, 3 or 4-.`);
}

/** Classic tables hold 0 for "not given". */
function countOf(row: JobRow, column: JobColumn): number | undefined {
  const written = row[column] ?? '0';
  if (/^\d+(\.0)?$/.test(written)) return Number(written) || undefined;
  throw new BandwrightError(`The job's "${column}" cannot be "${written}". Write a whole number.`);
}

function isOn(written: string | undefined): boolean {
  return /^(1|y|yes|true)$/i.test(written ?? '');
}

/** A JSON object, or `NAME = VALUE` on each line, where `~n` also ends a line. */
function answersOf(written: string): Answers {
  const cure = 'Write NAME=VALUE on each line, or a JSON object.';
  if (written.startsWith('{')) {
    const answers = answersSchema.safeParse(parseJson(written, 'params')).data;
    if (answers) return answers;
    throw new BandwrightError(`The job's "params" hold something that is no value. ${cure}`);
  }
  const answers = new Map<string, string[]>();
  for (const line of written.split(/\r?\n|~n/).filter((each) => each.trim() !== '')) {
    const [, name, value = ''] = /^\s*([^=]*[^=\s])\s*=\s*(.*?)\s*$/.exec(line) ?? [];
    if (name === undefined) throw new BandwrightError(`The job's "params" hold "${line}". ${cure}`);
    answers.set(name, [...(answers.get(name) ?? []), value]);
  }
  return Object.fromEntries(answers);
}
