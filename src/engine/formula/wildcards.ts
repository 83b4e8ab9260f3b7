import { charactersOf } from '../values/text.ts';

const ANY_RUN = Symbol('*');
const ANY_CHARACTER = Symbol('.');

type Piece = string | typeof ANY_RUN | typeof ANY_CHARACTER;

/** Tests whole texts against a pattern: `*` is any run, `.` any character, and `~` escapes. */
export function wildcardMatcher(pattern: string, fold: (text: string) => string): (text: string) => boolean {
  const pieces = Array.from(pattern.normalize().matchAll(/~?./gsu), ([written]): Piece => {
    if (written === '*') return ANY_RUN;
    if (written === '.') return ANY_CHARACTER;
    return fold(written.length > 1 ? written.replace(/^~/, '') : written);
  });
  return (text) => matches(pieces, charactersOf(text.normalize()), fold);
}

/** Only the latest `*` is ever given more, so the time is at most pattern times text. */
function matches(pieces: readonly Piece[], characters: ArrayLike<string>, fold: (text: string) => string): boolean {
  let piece = 0;
  let at = 0;
  let afterRun = -1;
  let runEnd = 0;
  while (at < characters.length) {
    const wanted = pieces[piece];
    if (wanted === ANY_RUN) {
      afterRun = ++piece;
      runEnd = at;
    } else if (wanted === ANY_CHARACTER || wanted === fold(characters[at] as string)) {
      piece++;
      at++;
    } else if (afterRun >= 0) {
      piece = afterRun;
      at = ++runEnd;
    } else return false;
  }
  return pieces.slice(piece).every((rest) => rest === ANY_RUN);
}
