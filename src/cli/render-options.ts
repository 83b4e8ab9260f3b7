import { type Command, Option } from 'commander';
import { FORMATS, TEXT_ENCODINGS } from '../export/formats.ts';
import { countingNumber, justOnce, nameAndValue, pageRange, repeatable, seconds, wholeNumber } from './arguments.ts';

const EXAMPLES = `
Examples:
  bandwright render sales.json --db shop.sqlite -o sales.pdf
  bandwright render books.json Statement --db shop.sqlite --param From=2026-01-01 -o statement.xlsx
  bandwright render books.json Invoice --db shop.sqlite --split-by Order -o "invoices/{OrderId}.pdf"
  bandwright render labels.json --db members.csv --test-pattern --print`;

export function addRenderOptions(command: Command): Command {
  return command
    .optionsGroup('What to read:')
    .requiredOption('--db <[name=]file>', 'a data file; the first is the default database', repeatable)
    .option('--param <name=value>', "a parameter's value; repeat it for several", nameAndValue)
    .option('--filter <expression>', 'in place of the saved filter', justOnce)
    .option('--no-filter', 'without the saved filter')
    .option('--today <date>', 'the date that TODAY() gives, as 2026-12-31', justOnce)
    .option('--memo <file>', "a classic memo file, whose memos replace the library's", justOnce)
    .option('--assets <folder>', "where picture files are looked for (default: the library's folder)", justOnce)
    .option('--plugin <file>', 'a JavaScript module with functions for DLLFUNC', repeatable)
    .option('--access-level <number>', 'refuse columns whose dictionary level is higher', wholeNumber)
    .optionsGroup('What to make:')
    .option('-o, --output <file>', 'the file to write, or - for standard output', justOnce)
    .addOption(new Option('--format <format>', "in place of the output's ending").choices(Object.keys(FORMATS)))
    .option('--print [printer]', 'hand it to lp')
    .option('--pages <from-to>', 'just these sheets, as 2-5, 3 or 4-', pageRange)
    .option('--copies <count>', 'that many copies, one after the other', countingNumber)
    .option('--summary', 'leave out the record band')
    .option('--test-pattern', 'X and 9 in place of values, to line up a pre-printed form')
    .option('--split-by <group>', 'one file for each group; the output then takes {placeholders}', justOnce)
    .optionsGroup('Plain text:')
    .option('--text-width <characters>', 'the width of a page', countingNumber)
    .option('--text-length <lines>', 'the length of a page', countingNumber)
    .addOption(new Option('--text-encoding <name>', 'default: utf-8').choices(TEXT_ENCODINGS))
    .addOption(new Option('--line-end <kind>', 'default: lf').choices(['lf', 'crlf']))
    .optionsGroup('Running unattended:')
    .option('--status-file <file>', 'write how the run ended, as JSON', justOnce)
    .option('--timeout <seconds>', 'fail if the run takes longer', seconds)
    .option('--strict', 'fail on a warning')
    .option('--quiet', 'show neither progress nor warnings')
    .addHelpText('after', EXAMPLES);
}
