#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { justOnce, nameAndValue, portNumber, repeatable, wholeNumber } from './arguments.ts';
import type { DesignOptions } from './design.ts';
import { EXIT_STATUS } from './exit-status.ts';
import type { NewOptions } from './new.ts';
import type { RenderOptions } from './render.ts';

// Each command is imported when it runs, so that none pays for the start-up of another.

const program = new Command('bandwright')
  .description(description)
  .version(version)
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride();

program
  .command('design')
  .description('serve the designer on 127.0.0.1 (the default)')
  .option('--port <number>', 'the port (default: the first free one from 4680)', portNumber)
  .option('--no-open', 'do not open a browser')
  .action(async (options: DesignOptions) => (await import('./design.ts')).design(options));

program
  .command('render')
  .description('run a report and write it as a PDF')
  .argument('<library>', 'the library file (.json)')
  .argument('[report]', 'the name of the report, if the library has several')
  .requiredOption('--db <[name=]file>', 'a SQLite file; the first is the default database', repeatable)
  .requiredOption('-o, --output <file>', 'the PDF to write, or - for standard output', justOnce)
  .option('--param <name=value>', "a parameter's value; repeat it for several", nameAndValue)
  .option('--memo <file>', "a classic memo file, whose memos replace the library's of the same names", justOnce)
  .option('--today <date>', 'the date that TODAY() gives, as 2026-12-31', justOnce)
  .option('--assets <folder>', "where picture files are looked up; by default the library's folder", justOnce)
  .option('--access-level <number>', 'refuse columns whose dictionary level is higher', wholeNumber)
  .action(async (library: string, report: string | undefined, options: RenderOptions) => {
    await (await import('./render.ts')).render(library, report, options);
  });

program
  .command('new')
  .description('write a library with a ready-made report of one table')
  .requiredOption('--db <file>', 'the SQLite file', justOnce)
  .requiredOption('--table <name>', 'the table or view', justOnce)
  .requiredOption('-o, --output <file>', 'the library to write, or - for standard output', justOnce)
  .action(async (options: NewOptions) => (await import('./new.ts')).newLibrary(options));

/** With `design` as Commander's default command, a misspelt command would get no suggestion. */
function withDefaultCommand(words: string[]): string[] {
  const [first] = words;
  return first === undefined || /^--(port|no-open)/.test(first) ? ['design', ...words] : words;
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
