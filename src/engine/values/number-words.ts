const SMALL = (
  'zero one two three four five six seven eight nine ten ' +
  'eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'
).split(' ');
const TENS = ['', '', 'twenty', 'thirty', 'forty', 'fifty', 'sixty', 'seventy', 'eighty', 'ninety'];
const THOUSANDS = ['', 'thousand', 'million', 'billion', 'trillion', 'quadrillion', 'quintillion', 'sextillion'];

/** A whole number's digits in English words; undefined where there are more than the words reach. */
export function digitsInWords(digits: string): string | undefined {
  const count = Math.ceil(digits.length / 3);
  if (count > THOUSANDS.length) return undefined;
  const triples = digits.padStart(3 * count, '0').match(/.../g) ?? [];
  const words = triples.flatMap((triple, index) =>
    triple === '000' ? [] : [...belowThousand(Number(triple)), THOUSANDS[count - 1 - index]],
  );
  return words.filter(Boolean).join(' ') || SMALL[0];
}

function belowThousand(value: number): (string | undefined)[] {
  const [hundreds, rest] = [Math.floor(value / 100), value % 100];
  const words = hundreds > 0 ? [SMALL[hundreds], 'hundred'] : [];
  if (rest === 0) return words;
  if (rest < SMALL.length) return [...words, SMALL[rest]];
  const tens = TENS[Math.floor(rest / 10)];
  return [...words, rest % 10 === 0 ? tens : `${tens}-${SMALL[rest % 10]}`];
}
