#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { Command, CommanderError, Option } from 'commander';
import { description, version } from '../../package.json';
import { countingNumber, justOnce, nameAndValue, portNumber, repeatable, seconds, wholeNumber } from './arguments.ts';
import type { BatchOptions } from './batch/batch.ts';
import type { WorkerOptions } from './batch/worker.ts';
import type { CheckOptions } from './check.ts';
import type { DesignOptions } from './design.ts';
import { EXIT_STATUS } from './exit-status.ts';
import type { NewOptions } from './new.ts';
import type { RenderOptions } from './render.ts';
import { addRenderOptions } from './render-options.ts';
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

function aboutOneReport(command: Command): Command {
  return command
    .argument('<library>', 'the library file (.json)')
    .argument('[report]', 'the name of the report, if the library has several');
}

function example(words: string): string {
  return `\nExample:\n  bandwright ${words}`;
}

program
  .command('design')
  .description('serve the designer on 127.0.0.1 (the default)')
  .argument('[files...]', 'a library and data files to open')
  .option('--port <number>', 'the port (default: the first free one from 4680)', portNumber)
  .option('--no-open', 'do not open a browser')
  .addHelpText('after', example('design books.json shop.sqlite'))
  .action(async (files: string[], options: DesignOptions) => (await import('./design.ts')).design(files, options));

aboutOneReport(addRenderOptions(readingData('render')))
  .description('run a report, and write or print it')
  .action(async (library: string, report: string | undefined, options: RenderOptions) => {
    await (await import('./render.ts')).render({ ...options, library, report });
  });

readingData('new')
  .description('write a library with a ready-made report of one table')
  .requiredOption('--db <file>', 'a SQLite, CSV, XLSX or JSON file', justOnce)
  .option('--table <name>', 'the table or view, if the file has several', justOnce)
  .requiredOption('-o, --output <file>', 'the library to write, or - for standard output', justOnce)
  .addHelpText('after', example('new --db shop.sqlite --table Orders -o orders.json'))
  .action(async (options: NewOptions) => (await import('./new.ts')).newLibrary(options));

readingData('tables')
  .description('show what a data file holds, as it is read')
  .argument('<file>', 'a SQLite, CSV, XLSX or JSON file')
  .option('--rows <count>', 'how many rows of each table to show', wholeNumber, 3)
  .option('--json', 'print JSON')
  .addHelpText('after', example('tables sales.csv --rows 10'))
  .action(async (file: string, options: TablesOptions) => (await import('./tables.ts')).tables(file, options));

program
  .command('list')
  .description("print the names of a library's reports")
  .argument('<library>', 'the library file (.json)')
  .addHelpText('after', example('list books.json'))
  .action(async (library: string) => (await import('./inspect.ts')).list(library));

readingData('check')
  .description('show every problem of a library, and write nothing')
  .argument('<library>', 'the library file (.json)')
  .option('--db <[name=]file>', 'a data file, to check names, types and every page too', repeatable)
  .option('--param <name=value>', "a parameter's value", nameAndValue)
  .option('--assets <folder>', "where picture files are looked for (default: the library's folder)", justOnce)
  .option('--plugin <file>', 'a JavaScript module with functions for DLLFUNC', repeatable)
  .option('--strict', 'fail on a warning')
  .addHelpText('after', example('check books.json --db shop.sqlite --strict'))
  .action(async (library: string, options: CheckOptions) => (await import('./check.ts')).check(library, options));

aboutOneReport(program.command('describe'))
  .description("print a report's specification")
  .addHelpText('after', example('describe books.json Invoice'))
  .action(async (library: string, report: string | undefined) =>
    (await import('./inspect.ts')).describe(library, report),
  );

aboutOneReport(program.command('program'))
  .description('write a typed program that runs a report')
  .requiredOption('-o, --output <file>', 'the TypeScript file to write, or - for standard output', justOnce)
  .addHelpText('after', example('program books.json Invoice -o invoice.ts'))
  .action(async (library: string, report: string | undefined, { output }: { output: string }) => {
    await (await import('./program.ts')).writeProgram(library, report, output);
  });

program
  .command('batch')
  .description('run each row of a SQLite table as a job')
  .argument('<jobs>', 'the SQLite file that holds the table')
  .option('--table <name>', 'the table of jobs', 'jobs')
  .option('--tag <tag>', 'just the jobs with this tag', justOnce)
  .option('--update', "write each job's status into its row")
  .option('--delete', 'remove the row of each job that completes')
  .option('--threads <count>', 'how many jobs run at once (default: one for each core)', countingNumber)
  .addOption(
    new Option('--queue <url>', 'hand the jobs to workers, through redis://HOST:PORT').conflicts(['threads', 'plugin']),
  )
  .option('--plugin <file>', 'a JavaScript module with functions for DLLFUNC', repeatable)
  .option('--timeout <seconds>', 'fail a job that takes longer', seconds)
  .option('--quiet', 'show only errors')
  .addHelpText('after', example('batch office.sqlite --tag month-end --update'))
  .action(async (jobs: string, options: BatchOptions) => (await import('./batch/batch.ts')).batch(jobs, options));

program
  .command('worker')
  .description('run the jobs that "batch --queue" hands out')
  .requiredOption('--queue <url>', 'the Redis server, as redis://HOST:PORT', justOnce)
  .option('--plugin <file>', 'a JavaScript module with functions for DLLFUNC', repeatable)
  .option('--quiet', 'do not log each job')
  .addHelpText('after', example('worker --queue redis://127.0.0.1:6379'))
  .action(async (options: WorkerOptions) => (await import('./batch/worker.ts')).work(options));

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
