import { expect, it } from 'vitest';
import { line, print, runsOf, tableOf } from '../../engine.fixture.ts';
import { leavesOf } from '../../page/leaves.ts';

const INK = '#123456';
const chart = (more) =>
  line([{ type: 'chart', kind: 'bar', category: 'c', value: 'SUM(v)', colors: [INK], width: 400, ...more }], {
    height: 200,
  });
const draw = (rows, more) => print({ bands: { summary: [chart(more)] } }, tableOf('c, v', rows));

/** The top and bottom of each bar, from the left. */
function barsOn({ imprints }) {
  const { steps } = leavesOf(imprints.flatMap(({ primitives }) => primitives)).find(({ fill }) => fill === INK);
  // A rectangle starts at its top left, and reaches its bottom right in two steps.
  return steps.flatMap(([command, , top], index) => (command === 'M' ? [{ top, bottom: steps[index + 2][2] }] : []));
}

it('draws bars in proportion from one baseline, a negative one downward and an unknown one not at all', async () => {
  const { drawn } = await draw(
    [
      ['a', 40],
      ['a', 20],
      ['b', -15],
      ['c', null],
      ['d', 60],
    ],
    { value: 'AVERAGE(v)' },
  );
  const [a, b, d, ...others] = barsOn(drawn[0]);
  expect(others).toEqual([]);
  expect([b.top, d.bottom]).toEqual([expect.closeTo(a.bottom), expect.closeTo(a.bottom)]);
  expect([a, b].map(({ top, bottom }) => (bottom - top) / (d.bottom - d.top))).toEqual([
    expect.closeTo(0.5),
    expect.closeTo(0.25),
  ]);
});

it('charts its own group in a group footer', async () => {
  const groups = [{ name: 'G', by: 'c', footer: [chart({ kind: 'pie', category: 'v' })] }];
  const { drawn } = await print(
    { groups },
    tableOf('c, v', [
      ['a', 1],
      ['a', 3],
      ['b', 2],
      ['b', 8],
    ]),
  );
  const shares = runsOf(drawn[0]).flatMap(({ text }) => text.match(/\d+%/) ?? []);
  expect(new Set(shares)).toEqual(new Set(['75%', '25%', '80%', '20%']));
});

it.each(['bar', 'line', 'area', 'pie', 'donut', 'scatter'])(
  'a %s chart stays in its box, with any number of points',
  async (kind) => {
    for (const count of [1, 2, 200]) {
      const rows = Array.from({ length: count }, (_, index) => [`Category ${index}`, index + 1]);
      const { drawn } = await draw(rows, { kind });
      const shapes = leavesOf(drawn[0].imprints.flatMap(({ primitives }) => primitives)).filter(({ steps }) => steps);
      const ends = shapes.flatMap(({ steps }) =>
        steps.filter(([command]) => command !== 'Z').map((step) => step.slice(-2)),
      );
      expect(ends.length).toBeGreaterThan(0);
      expect(ends.filter(([x, y]) => !(x >= -1 && x <= 401 && y >= -1 && y <= 201))).toEqual([]);
    }
  },
);

it('asks for a total', async () => {
  await expect(draw([['a', 1]], { value: 'v' })).rejects.toThrow(/Write SUM\(v\)/);
});
