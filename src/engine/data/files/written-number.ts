import Big from 'big.js';

export type DecimalMark = '.' | ',';

export interface WrittenNumber {
  /** Plain: an optional minus, digits and a point. */
  readonly numeral: string;
  /** A currency sign or a percent sign. Columns that mix them hold text. */
  readonly unit: string;
}

const UNIT = /^\p{Sc}\s*|\s*[\p{Sc}%]$/u;
const SIGN = /^[-−–+]\s*|[-−]$/;
const EXPONENT = '(?<exponent>[eE][-+]?\\d{1,3})?';
const DIGITS: Record<DecimalMark, RegExp> = {
  '.': new RegExp(
    `^(?<whole>\\d*|[1-9]\\d{0,2}(?:[,'’\\s]\\d{3})+|[1-9]\\d?(?:,\\d\\d)+,\\d{3})(?:\\.(?<part>\\d+))?${EXPONENT}$`,
  ),
  ',': new RegExp(`^(?<whole>\\d*|[1-9]\\d{0,2}(?:[.'’\\s]\\d{3})+)(?:,(?<part>\\d+))?${EXPONENT}$`),
};

/** Numerals that are really codes: postal codes, telephone numbers, and what is too long for an integer. */
const CODE = /^(0\d+|\+[\d\s]{7,}|\d{19,}|\d+[eE]\d+)$/;
const LONGEST = 80;

/** The digits and signs of East Asian keyboards. */
const FULL_WIDTH = /[\uff01-\uff5e]/g;

export function readNumber(written: string, mark: DecimalMark): WrittenNumber | undefined {
  if (written.length > LONGEST) return undefined;
  const text = written.replace(FULL_WIDTH, (character) => character.normalize('NFKC'));
  if (CODE.test(text)) return undefined;
  const bracketed = /^\((.+)\)$/.exec(text)?.[1];
  let rest = bracketed ?? text;
  const take = (pattern: RegExp): string => {
    const found = pattern.exec(rest)?.[0] ?? '';
    rest = rest.replace(pattern, '');
    return found.trim();
  };
  // The sign may stand on either side of the currency.
  const outerSign = take(SIGN);
  const unit = take(UNIT);
  const sign = outerSign || take(SIGN);

  const { whole = '', part = '', exponent = '' } = DIGITS[mark].exec(rest)?.groups ?? {};
  if (whole + part === '' || /^0\d/.test(whole)) return undefined;
  const minus = bracketed !== undefined || (sign !== '' && sign !== '+') ? '-' : '';
  const plain = `${minus}${whole.replace(/\D/g, '') || '0'}${part && `.${part}`}`;
  if (exponent === '' && unit !== '%') return { numeral: plain, unit };
  return { numeral: new Big(plain + exponent).times(unit === '%' ? '0.01' : 1).toFixed(), unit };
}
