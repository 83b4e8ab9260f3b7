import { type FaceChoice, faceId } from './built-in-faces.ts';

interface Fallback {
  readonly family: string;
  readonly hasBold: boolean;
  /** What makes the family worth loading. */
  readonly serves: RegExp;
}

const EMOJI: Fallback = {
  family: 'NotoEmoji',
  hasBold: false,
  serves: /\p{Extended_Pictographic}|\p{Regional_Indicator}|\u20e3/u,
};

/** In order of trial. The Chinese family is the largest file by far, and the last resort for signs and symbols. */
export const FALLBACKS: readonly Fallback[] = [
  { family: 'NotoSansArabic', hasBold: true, serves: /\p{scx=Arabic}/u },
  { family: 'NotoSansDevanagari', hasBold: true, serves: /[\p{scx=Devanagari}₹]/u },
  { family: 'NotoSansThai', hasBold: true, serves: /[\p{scx=Thai}฿]/u },
  { family: 'NanumGothic', hasBold: true, serves: /\p{sc=Hangul}/u },
  EMOJI,
  {
    family: 'NotoSansSC',
    hasBold: false,
    serves: /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Bopomofo}\u2100-\u33ff\ufe30-\ufe6f\uff00-\uffef]/u,
  },
];

const ASKS_FOR_EMOJI = '\ufe0f';

/** The ids of the faces to try, in turn, for a letter with its marks. */
export function* candidateFaces(letter: string, ownFace: string, choice: FaceChoice): Generator<string> {
  if (letter.includes(ASKS_FOR_EMOJI) && EMOJI.serves.test(letter)) yield fallbackFaceId(EMOJI, false);
  yield ownFace;
  yield faceId({ ...choice, font: 'Sans' });
  for (const fallback of FALLBACKS) {
    if (fallback.serves.test(letter)) yield fallbackFaceId(fallback, choice.bold);
  }
}

export function fallbackFaceId({ family, hasBold }: Fallback, bold: boolean): string {
  return `${family}-${bold && hasBold ? 'Bold' : 'Regular'}`;
}
