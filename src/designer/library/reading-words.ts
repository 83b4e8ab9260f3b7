const WAYS: Readonly<Record<string, string>> = {
  dmy: 'The day comes first',
  mdy: 'The month comes first',
  '.': 'Decimals follow a point',
  ',': 'Decimals follow a comma',
};

/** An answer about a file's dates, numbers or encoding, in words. */
export function wayOfReading(value: string): string {
  return WAYS[value] ?? value;
}
