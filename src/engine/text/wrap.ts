import { LineBreaker } from 'linebreak';

type Measure = (text: string) => number;

/** Fills rows up to `width`, breaking by UAX #14. Spaces at a row's end hang, and are left out. */
export function wrap(paragraph: string, width: number, measure: Measure): string[] {
  const rows: string[] = [];
  let row = '';
  let used = 0;

  const place = (piece: string, needed: number): void => {
    // An accent needs no room, and so stays with its letter.
    if (used > 0 && needed > 0 && used + needed > width) endRow();
    row += piece;
    used += measure(piece);
  };
  const endRow = (): void => {
    rows.push(withoutEndSpaces(row));
    row = '';
    used = 0;
  };

  for (const word of wordsOf(paragraph)) {
    const letters = withoutEndSpaces(word);
    const needed = measure(letters);
    if (needed <= width) {
      place(word, needed);
      continue;
    }
    if (withoutEndSpaces(row) !== '') endRow();
    for (const letter of letters) place(letter, measure(letter));
    place(word.slice(letters.length), 0);
  }
  endRow();
  return rows;
}

/** The pieces between break opportunities, each with the spaces that follow it. */
function* wordsOf(paragraph: string): Generator<string> {
  const breaker = new LineBreaker(paragraph);
  let start = 0;
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) {
    yield paragraph.slice(start, next.position);
    start = next.position;
  }
}

function withoutEndSpaces(text: string): string {
  let end = text.length;
  while (text[end - 1] === ' ') end--;
  return text.slice(0, end);
}
