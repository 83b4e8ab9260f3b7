import { specificationOf } from '../export/specification.ts';
import { chooseReport, openLibrary } from './input.ts';
import { oneLine } from './messages.ts';
import { STANDARD_OUTPUT, writeOutput } from './output.ts';

export async function list(libraryPath: string): Promise<void> {
  const { reports } = await openLibrary(libraryPath);
  await writeOutput(
    STANDARD_OUTPUT,
    reports.map(({ name }) => Buffer.from(`${oneLine(name)}\n`)),
  );
}

export async function describe(libraryPath: string, name: string | undefined): Promise<void> {
  const library = await openLibrary(libraryPath);
  const specification = specificationOf(library, chooseReport(library, libraryPath, name));
  await writeOutput(STANDARD_OUTPUT, [Buffer.from(specification)]);
}
