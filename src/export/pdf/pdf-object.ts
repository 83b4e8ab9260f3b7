/** A string is PDF syntax, never a user's text. A list is an array, and an object is written apart and referred to. */
export type PdfValue = string | number | PdfObject | readonly PdfValue[];

export interface PdfObject {
  /** An entry without a value is left out. */
  readonly dictionary: Readonly<Record<string, PdfValue | undefined>>;
  readonly stream?: Uint8Array;
}

export function deflatedStream(deflated: Uint8Array, dictionary: PdfObject['dictionary'] = {}): PdfObject {
  return { dictionary: { ...dictionary, Filter: '/FlateDecode' }, stream: deflated };
}

/** Text as UTF-16 in hexadecimal, in which no character has a meaning to PDF. */
export function utf16Hex(text: string): string {
  return Array.from({ length: text.length }, (_, index) => hex(text.charCodeAt(index), 4)).join('');
}

export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

/** A user's text as a PDF string. Plain ASCII stays so, as addresses must. */
export function textString(text: string): string {
  return /^[ -~]*$/.test(text) ? `(${text.replace(/[()\\]/g, '\\$&')})` : `<FEFF${utf16Hex(text)}>`;
}

/** A length to two decimals, which keeps a tiny one from being written with an exponent. */
export function decimal(length: number): string {
  return String(Math.round(length * 100) / 100);
}
