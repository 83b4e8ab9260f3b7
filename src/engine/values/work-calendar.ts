import type { Calendar } from '../../model/library.ts';
import { DAY, isOnCalendar, parseIsoDate, startOfDay, weekdayOf } from './date.ts';
import type { DateValue } from './value.ts';

/** Which days are worked. */
export class WorkCalendar {
  readonly workdaysPerWeek: number;
  private readonly weekend: ReadonlySet<number>;
  /** Just those that cost a workday. */
  private readonly holidays: ReadonlySet<DateValue>;

  constructor({ weekend, holidays }: Calendar) {
    this.weekend = new Set(weekend);
    this.workdaysPerWeek = 7 - this.weekend.size;
    const days = holidays.flatMap((holiday) => parseIsoDate(holiday) ?? []);
    this.holidays = new Set(days.filter((day) => !this.weekend.has(weekdayOf(day))));
  }

  isWorkday(date: DateValue): boolean {
    return !this.weekend.has(weekdayOf(date)) && !this.holidays.has(startOfDay(date));
  }

  /** Stops early once it has left the calendar. The week must have a workday. */
  addWorkdays(from: DateValue, count: number): DateValue {
    const step = Math.sign(count) * DAY;
    let date = from;
    for (let left = Math.abs(count); left > 0 && isOnCalendar(date); ) {
      const weeks = Math.floor((left - 1) / this.workdaysPerWeek);
      const next = date + step * Math.max(1, 7 * weeks);
      if (weeks > 0) left -= weeks * this.workdaysPerWeek - this.holidaysBetween(date + step, next);
      else if (this.isWorkday(next)) left--;
      date = next;
    }
    return date;
  }

  /** Both ends count, and either may be the earlier. */
  private holidaysBetween(a: DateValue, b: DateValue): number {
    const [first, last] = [startOfDay(Math.min(a, b)), Math.max(a, b)];
    return [...this.holidays].filter((day) => day >= first && day <= last).length;
  }
}
