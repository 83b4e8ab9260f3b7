/** How a locale writes numbers and dates. Names are made when first asked for, as that takes milliseconds. */
export class Conventions {
  readonly decimal: string;
  readonly group: string;
  /** The digits in the last group, and in each before it. */
  readonly groupSizes: [number, number];
  private readonly names = new Map<string, string[]>();

  constructor(private readonly locale: string) {
    const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1234567890.5);
    const groups = parts.filter((part) => part.type === 'integer').map((part) => part.value.length);
    this.decimal = parts.find((part) => part.type === 'decimal')?.value ?? '.';
    this.group = parts.find((part) => part.type === 'group')?.value ?? ',';
    this.groupSizes = groups.length > 2 ? [groups.at(-1) ?? 3, groups.at(-2) ?? 3] : [3, 3];
  }

  /** January first. */
  months(width: 'long' | 'short'): string[] {
    return this.spell({ month: width }, 12, (index) => Date.UTC(2023, index, 1));
  }

  /** Sunday first. */
  weekdays(width: 'long' | 'short'): string[] {
    return this.spell({ weekday: width }, 7, (index) => Date.UTC(2023, 0, 1 + index));
  }

  dateOrder(): ('day' | 'month' | 'year')[] {
    const parts = new Intl.DateTimeFormat(this.locale, { calendar: 'gregory' }).formatToParts(0);
    return parts.map(({ type }) => type).filter((type) => type === 'day' || type === 'month' || type === 'year');
  }

  /** Puts the group separator into a whole number's digits. */
  grouped(digits: string): string {
    let end = digits.length - this.groupSizes[0];
    if (end <= 0) return digits;
    let text = digits.slice(end);
    for (; end > 0; end -= this.groupSizes[1]) {
      text = digits.slice(Math.max(0, end - this.groupSizes[1]), end) + this.group + text;
    }
    return text;
  }

  private spell(field: Intl.DateTimeFormatOptions, count: number, dateAt: (index: number) => number): string[] {
    const key = JSON.stringify(field);
    let names = this.names.get(key);
    if (!names) {
      const format = new Intl.DateTimeFormat(this.locale, { ...field, timeZone: 'UTC', calendar: 'gregory' });
      names = Array.from({ length: count }, (_, index) => format.format(dateAt(index)));
      this.names.set(key, names);
    }
    return names;
  }
}

const known = new Map<string, Conventions>();

export function conventionsOf(locale: string): Conventions {
  const conventions = known.get(locale) ?? new Conventions(locale);
  known.set(locale, conventions);
  return conventions;
}
