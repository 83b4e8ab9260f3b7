/** What a number stands for, which decides its mask and whether a total of it means anything. */
export type NumberKind = 'identifier' | 'rate' | 'amount';

const WORD_BREAK = /[\s_]+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?<=\p{Ll}{2})(?=\p{N})/u;

function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/));
}

const ACRONYMS = wordSet('id url uri sku vat ean isbn iban uuid ip po pk upc');
const IDENTIFIER_ENDINGS = wordSet(`id pk fk key no nr num number code year yr month quarter week day zip postcode
  phone fax mobile extension sku ean upc isbn ref page version status type rank position index by to via at date time
  timestamp created updated`);
/** Lower-case names run their words together, as in `invoicenum`. */
const JOINED_IDENTIFIER = /(?:num|number|code|year|(?<!pa|b)id)$/;
const RATES = wordSet(`price rate ratio percent percentage pct % discount average avg mean median min max level limit
  rating score age latitude longitude lat lon lng temperature height width per unit`);
const SUMS = wordSet('total subtotal extended sum amount count');
const MONEY = wordSet('price cost amount total subtotal balance freight salary sales revenue fee charge paid tax');

function wordsOf(name: string): string[] {
  return name.split(WORD_BREAK).filter(Boolean);
}

function foldedWordsOf(name: string): string[] {
  return wordsOf(name).flatMap((word) => word.toLowerCase().match(/\p{L}+|%/gu) ?? []);
}

/** A name as a heading: `unit_price` and `UnitPrice` give "Unit price", `CustomerId` gives "Customer ID". */
export function humanise(name: string): string {
  const shouted = name === name.toUpperCase() && name.length > 3;
  const words = wordsOf(name).map((word) => {
    if (ACRONYMS.has(word.toLowerCase())) return word.toUpperCase();
    const isAbbreviation = !shouted && /\p{Lu}.*\p{Lu}|\p{N}/u.test(word);
    return isAbbreviation ? word : word.toLowerCase();
  });
  return words.join(' ').replace(/^\p{Ll}/u, (initial) => initial.toUpperCase()) || name;
}

export function numberKindOf(name: string): NumberKind {
  const words = foldedWordsOf(name);
  const last = words.at(-1) ?? '';
  if (words.includes('per')) return 'rate';
  if (IDENTIFIER_ENDINGS.has(last) || JOINED_IDENTIFIER.test(last) || words[0] === 'id' || words[0] === 'year') {
    return 'identifier';
  }
  const isRate = words.some((word) => RATES.has(word)) && !words.some((word) => SUMS.has(word));
  return isRate ? 'rate' : 'amount';
}

export function namesMoney(name: string): boolean {
  return MONEY.has(foldedWordsOf(name).at(-1) ?? '');
}
