import { type Library, parametersOf } from '../model/library.ts';
import type { Parameter } from '../model/parameter.ts';
import type { Report } from '../model/report.ts';
import { chooseReport, openLibrary } from './input.ts';
import { checkOutput, writeOutput } from './output.ts';

const TYPES: Readonly<Partial<Record<Parameter['type'], string>>> = { number: 'number | string', logical: 'boolean' };

export async function writeProgram(libraryPath: string, name: string | undefined, output: string): Promise<void> {
  await checkOutput(output, [libraryPath]);
  const library = await openLibrary(libraryPath);
  const program = programFor(library, chooseReport(library, libraryPath, name), libraryPath);
  await writeOutput(output, [Buffer.from(program)]);
}

/** Users' text enters it only as string literals. */
function programFor(library: Library, report: Report, libraryPath: string): string {
  const parameters = parametersOf(library, report);
  return `// Usage: tsx THIS_FILE OUTPUT.pdf DATA_FILE... [--parameters JSON]
import { readFile, realpath, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { type Format, loadLibrary, Reporter } from 'bandwright';

const LIBRARY_FILE = ${JSON.stringify(libraryPath)};
const REPORT = ${JSON.stringify(report.name)};

export type ReportParameters = ${parameters.length === 0 ? 'Record<string, never>' : `{\n${parameters.map(memberFor).join('')}}`};

/** The first data file is the default database. */
export async function runReport(
  dataFiles: readonly string[],
  parameters: ReportParameters,
  format: Format = 'pdf',
): Promise<Uint8Array> {
  const library = loadLibrary(await readFile(LIBRARY_FILE), basename(LIBRARY_FILE));
  const reporter = new Reporter();
  for (const path of dataFiles) {
    const log = await readFile(\`\${path}-wal\`).catch(() => undefined);
    await reporter.openData(basename(path), await readFile(path), { log });
  }
  const run = await reporter.run(library, REPORT, { parameters });
  const file = await run.export({ format });
  for (const warning of run.warnings()) console.warn(\`warning: \${warning.text}\`);
  return file;
}

if (process.argv[1] && (await realpath(process.argv[1])) === fileURLToPath(import.meta.url)) {
  const { values, positionals } = parseArgs({ options: { parameters: { type: 'string' } }, allowPositionals: true });
  const [output, ...dataFiles] = positionals;
  if (!output || dataFiles.length === 0) throw new Error('Name the PDF to write, and then the data files.');
  await writeFile(output, await runReport(dataFiles, JSON.parse(values.parameters ?? '{}')));
}
`;
}

function memberFor({ name, type, multiple, default: fallback }: Parameter): string {
  const single = TYPES[type] ?? 'string';
  const hint = type === 'date' ? '  /** An ISO date. */\n' : '';
  const members = multiple ? `readonly (${single})[]` : single;
  return `${hint}  readonly ${JSON.stringify(name)}${fallback === undefined ? '' : '?'}: ${members} | null;\n`;
}
