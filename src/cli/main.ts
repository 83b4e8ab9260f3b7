#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { Command, CommanderError, Option } from 'commander';
import { description, version } from '../../package.json';
import { justOnce, nameAndValue, portNumber, repeatable, seconds, wholeNumber } from './arguments.ts';
import type { DesignOptions } from './design.ts';
import { EXIT_STATUS } from './exit-status.ts';
import type { NewOptions } from './new.ts';
import type { RenderOptions } from './render.ts';
import type { TablesOptions } from './tables.ts';

// Each command is imported when it runs, so that none pays for the start-up of another.

const program = new Command('bandwright')
  .description(description)
  .version(version)
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride();

/** A command that opens data files. */
function readingData(name: string): Command {
  return program
    .command(name)
    .addOption(
      new Option('--date-order <order>', 'how to read 3/4/2024 in a CSV, workbook or JSON file').choices([
        'dmy',
        'mdy',
      ]),
    )
    .addOption(new Option('--decimal-mark <mark>', 'how to read 1.234 there').choices(['.', ',']))
    .option('--encoding <name>', 'the encoding of a CSV or JSON file, such as windows-1250', justOnce);
}

program
  .command('design')
  .description('serve the designer on 127.0.0.1 (the default)')
  .argument('[files...]', 'a library and data files to open')
  .option('--port <number>', 'the port (default: the first free one from 4680)', portNumber)
  .option('--no-open', 'do not open a browser')
  .action(async (files: string[], options: DesignOptions) => (await import('./design.ts')).design(files, options));

readingData('render')
  .description('run a report and write it as a PDF')
  .argument('<library>', 'the library file (.json)')
  .argument('[report]', 'the name of the report, if the library has several')
  .requiredOption('--db <[name=]file>', 'a data file; the first is the default database', repeatable)
  .requiredOption('-o, --output <file>', 'the PDF to write, or - for standard output', justOnce)
  .option('--param <name=value>', "a parameter's value; repeat it for several", nameAndValue)
  .option('--memo <file>', "a classic memo file, whose memos replace the library's of the same names", justOnce)
  .option('--today <date>', 'the date that TODAY() gives, as 2026-12-31', justOnce)
  .option('--assets <folder>', "where picture files are looked up; by default the library's folder", justOnce)
  .option('--access-level <number>', 'refuse columns whose dictionary level is higher', wholeNumber)
  .option('--timeout <seconds>', 'fail if the run takes longer', seconds)
  .action(async (library: string, report: string | undefined, options: RenderOptions) => {
    await (await import('./render.ts')).render({ ...options, library, report });
  });

readingData('new')
  .description('write a library with a ready-made report of one table')
  .requiredOption('--db <file>', 'a SQLite, CSV, XLSX or JSON file', justOnce)
  .option('--table <name>', 'the table or view, if the file has several', justOnce)
  .requiredOption('-o, --output <file>', 'the library to write, or - for standard output', justOnce)
  .action(async (options: NewOptions) => (await import('./new.ts')).newLibrary(options));

readingData('tables')
  .description('show what a data file holds, as it is read')
  .argument('<file>', 'a SQLite, CSV, XLSX or JSON file')
  .option('--rows <count>', 'how many rows of each table to show', wholeNumber, 3)
  .option('--json', 'print JSON')
  .action(async (file: string, options: TablesOptions) => (await import('./tables.ts')).tables(file, options));

/** With `design` as Commander's default command, a misspelt command would get no suggestion. */
function withDefaultCommand(words: string[]): string[] {
  const [first] = words;
  if (first === undefined) return ['design'];
  if (program.commands.some((command) => command.name() === first)) return words;
  const isForDesign = /^--(port|no-open)|^(?!-).*[./\\]/.test(first) || existsSync(first);
  return isForDesign ? ['design', ...words] : words;
}

try {
  await program.parseAsync(withDefaultCommand(process.argv.slice(2)), { from: 'user' });
} catch (thrown) {
  if (thrown instanceof CommanderError) {
    // Commander has said what is wrong, or shown the help that was asked for.
    process.exitCode = thrown.exitCode === 0 ? EXIT_STATUS.done : EXIT_STATUS.wrongUsage;
  } else {
    process.exitCode = (await import('./messages.ts')).printFailure(thrown);
  }
}
