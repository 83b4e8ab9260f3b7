import { addLocale, type DayNames, format, isDateFormat, isValidFormat, type MonthNames, tokenize } from 'numfmt';
import { conventionsOf } from './locale.ts';
import { MaskError } from './mask-error.ts';
import { quoted } from './text.ts';

const registered = new Map<string, string>();

/** The general path: any mask that a spreadsheet takes, on a binary number or a text. */
export function spreadsheetMask(mask: string, locale: string): (value: number | string) => string {
  const options = {
    locale: numfmtLocale(locale, isDateFormat(mask)),
    grouping: conventionsOf(locale).groupSizes,
    leap1900: false,
    dateSpanLarge: true,
    nbsp: false,
  };
  return (value) => format(mask, value, options);
}

/** The kinds of numfmt's tokens that the mask has. */
export function checkedTokenTypes(mask: string, examples: string): ReadonlySet<string> {
  if (!isValidFormat(mask)) {
    throw new MaskError(`The mask ${quoted(mask)} is malformed. Put words in double quotes; ${examples}.`);
  }
  return new Set(tokenize(mask).map((token) => token.type));
}

/** numfmt knows few locales, so it is taught the platform's, under tags of letters that no language has. */
function numfmtLocale(locale: string, withNames: boolean): string {
  const key = `${locale} ${withNames}`;
  const known = registered.get(key);
  if (known) return known;
  const tag = `local${String(registered.size).replace(/\d/g, (digit) => 'abcdefghij'.charAt(Number(digit)))}`;
  const conventions = conventionsOf(locale);
  const names = withNames && {
    mmmm: conventions.months('long') as MonthNames,
    mmm: conventions.months('short') as MonthNames,
    dddd: conventions.weekdays('long') as DayNames,
    ddd: conventions.weekdays('short') as DayNames,
  };
  addLocale({ decimal: conventions.decimal, group: conventions.group, ...names }, tag);
  registered.set(key, tag);
  return tag;
}
