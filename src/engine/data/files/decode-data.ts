import { analyse } from 'chardet';
import { decodeAs, unicodeText } from '../../../model/decode-text.ts';
import { BandwrightError } from '../../../model/problem.ts';
import { quoted } from '../../values/text.ts';
import { question } from './reading.ts';

export interface Decoded {
  readonly text: string;
  readonly encoding: string;
}

const WESTERN = 'windows-1252';
const JUDGED_BYTES = 65_536;
const MOST_CHOICES = 4;
const OTHER_USUAL = ['windows-1250', 'windows-1251'];

/**
 * What other code pages turn into when they are read as Western: runs of accented letters, a sign inside a word,
 * or a code that Western does not use.
 */
const GARBLED = /[^\0-\x7f\s]{4,}|\p{L}[£¥¨¯±³¶¹¼½¾×÷¿ˆ˜‰†‡]\p{L}|[\x80-\x9f]|\p{Ll}[ŠŽŒŸ]/u;

/** UTF-8 that a stray byte has spoilt. */
const MULTIBYTE = /[ÂÃ][\xa0-\xbf]/;

/** Unicode tells itself. Any other text is taken for Western, unless it then looks garbled. */
export function decodeData(fileName: string, bytes: Uint8Array, encoding: string | undefined): Decoded {
  if (encoding !== undefined) return { text: decodeGiven(bytes, encoding), encoding };
  const unicode = unicodeText(bytes);
  if (unicode) return unicode;
  const text = decodeAs(bytes, WESTERN);
  const isGarbled = (part: string): boolean => GARBLED.test(part) || MULTIBYTE.test(part);
  if (!isGarbled(text)) return { text, encoding: WESTERN };

  const row = Math.max(0, text.split(/\r\n?|\n/).findIndex(isGarbled));
  const guesses = analyse(bytes.subarray(0, JUDGED_BYTES)).map(({ name }) => name.toLowerCase());
  const likely = [
    ...(MULTIBYTE.test(text) ? ['utf-8'] : []),
    ...guesses.filter((name) => !/^(utf|iso-2022|iso-8859-1$|ascii)/.test(name)).slice(0, MOST_CHOICES),
    ...OTHER_USUAL,
    WESTERN,
  ];
  const choices = [...new Set(likely)].filter(isEncoding).map((value) => {
    const lines = decodeAs(bytes, value).split(/\r\n?|\n/, row + 1);
    return { value, label: quoted(lines[row] ?? '') };
  });
  throw question(
    `"${fileName}" does not tell its encoding, and line ${row + 1} can be read in several ways.`,
    'encoding',
    choices,
  );
}

function decodeGiven(bytes: Uint8Array, encoding: string): string {
  if (isEncoding(encoding)) return decodeAs(bytes, encoding);
  throw new BandwrightError(`There is no encoding "${encoding}". Name one such as utf-8, windows-1250 or shift_jis.`);
}

function isEncoding(label: string): boolean {
  try {
    return Boolean(new TextDecoder(label));
  } catch {
    return false;
  }
}
