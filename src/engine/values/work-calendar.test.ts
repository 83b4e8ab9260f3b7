import fc from 'fast-check';
import { test } from 'vitest';
import { DAY } from './date.ts';
import { WorkCalendar } from './work-calendar.ts';

test('jumping whole weeks lands where stepping day by day does', () => {
  const holidays = ['2024-12-25', '2024-12-28', '2025-01-01', '2025-01-02'];
  const property = fc.property(
    fc.subarray([1, 3, 6, 7]),
    fc.nat(40),
    fc.integer({ min: -60, max: 60 }),
    (weekend, day, count) => {
      const calendar = new WorkCalendar({ weekend, holidays });
      const from = Date.UTC(2024, 11, 10 + day, 9);
      let date = from;
      for (let left = Math.abs(count); left > 0; left -= Number(calendar.isWorkday(date)))
        date += Math.sign(count) * DAY;
      return calendar.addWorkdays(from, count) === date;
    },
  );
  fc.assert(property, { seed: 7, numRuns: 500 });
});
