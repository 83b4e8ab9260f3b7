const LINE_END = /\r\n|[\n\r\u0085\u2028\u2029]/;
const CONTROLS_AND_SOFT_HYPHENS = /[\p{Cc}\u00ad]/gu;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
const SOFT_HYPHEN = 0xad;

/** The stretches of text between line ends, with accents composed, tabs as spaces and no control characters. */
export function paragraphsOf(text: string): string[] {
  const paragraphs = text.normalize('NFC').replaceAll('\t', ' ').split(LINE_END);
  return paragraphs.map((paragraph) => paragraph.replace(CONTROLS_AND_SOFT_HYPHENS, ''));
}

/** Joiners, zero-width spaces and the like steer line breaking, and are left out after it. */
export function withoutInvisibles(text: string): string {
  return text.replace(INVISIBLE, '');
}

export function isInvisible(text: string): boolean {
  return withoutInvisibles(text) === '';
}

/** A flag, or a character with the marks, joiners and joined emoji that follow it. */
const LETTER =
  /\p{RI}{2}|.(?:\u200d\p{Extended_Pictographic}|\p{M}|\p{Emoji_Modifier}|\p{Join_Control}|[\u{e0020}-\u{e007f}])*/gsu;

/** The pieces of text that must each be drawn from one face. */
export function lettersOf(text: string): string[] {
  return text.match(LETTER) ?? [];
}

/** Scripts whose rules differ, though one face may hold them all. */
const SCRIPTS = ['Arabic', 'Hebrew', 'Devanagari', 'Thai', 'Hangul', 'Latin', 'Greek', 'Cyrillic'].map((name) => ({
  name,
  pattern: new RegExp(`^\\p{scx=${name}}`, 'u'),
}));

export function scriptOf(letter: string): string {
  return SCRIPTS.find(({ pattern }) => pattern.test(letter))?.name ?? 'other';
}

/** No character from here on is plain. */
export const END_OF_PLAIN = 0x20c0;

/** Whether a UTF-16 unit is a printing character of the Latin, Greek or Cyrillic blocks that stands for itself. */
export function isPlain(code: number): boolean {
  if (code < 0x7f) return code >= 0x20;
  if (code < 0x300) return code >= 0xa0 && code !== SOFT_HYPHEN;
  const isGreekOrCyrillic = code >= 0x388 && code < 0x483;
  const isDashOrQuote = code >= 0x2010 && code < 0x2028;
  const isCurrencySign = code >= 0x20a0 && code < END_OF_PLAIN;
  return isGreekOrCyrillic || isDashOrQuote || isCurrencySign;
}
