const BEYOND_ASCII = /[^\0-\x7f]/;
const SPACE = 32;

/** The form in which texts that differ only in letter case are the same, in any script. */
export function foldCase(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase();
  // Going through capitals makes ß and ss one. Sigma alone has a small letter that depends on its place.
  return text.toLowerCase().toUpperCase().toLowerCase().replaceAll('ς', 'σ').normalize();
}

/** The form in which the report searches and compares text. */
export function textFolding(caseSensitive: boolean | undefined): (text: string) => string {
  return caseSensitive ? (text) => text.normalize() : foldCase;
}

export function cutTrailingBlanks(text: string): string {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) === SPACE) end--;
  return text.slice(0, end);
}

/** Indexed by character. A text with no surrogate pairs is that already. */
export function charactersOf(text: string): string | string[] {
  return /[\ud800-\udbff]/.test(text) ? Array.from(text) : text;
}

export function sliceCharacters(text: string, start: number, end?: number): string {
  const part = charactersOf(text).slice(start, end);
  return typeof part === 'string' ? part : part.join('');
}

const LONGEST_QUOTED = 60;

/** In quotes for a message, and cut short if it would swamp it. */
export function quoted(text: string): string {
  return text.length > LONGEST_QUOTED ? `"${sliceCharacters(text, 0, LONGEST_QUOTED)}…"` : `"${text}"`;
}
