import { describe, expect, it } from 'vitest';
import { engineOn, field, libraryOf, line, print, sheet, tableOf } from '../engine.fixture.ts';
import { linksOn } from '../page/links.ts';

const LONG = 'word '.repeat(40).trim();

const printOne = (element, values = ['a'], more = {}) =>
  print({ bands: { record: [line([element], { height: 60 })] }, ...more }, tableOf('s', values));

async function primitivesOf(element) {
  const { drawn } = await printOne(element);
  return drawn[0].imprints[0].primitives;
}

describe('frames', () => {
  const rectangle = (style, more = {}) => ({ type: 'rectangle', width: 40, height: 20, style, ...more });

  it('have only the sides asked for, which meet in a full corner', async () => {
    const [{ steps }] = await primitivesOf(rectangle({ border: { width: 2, sides: ['left', 'bottom'] } }));
    expect(steps).toEqual([
      ['M', -1, 20],
      ['L', 40, 20],
      ['M', 0, 0],
      ['L', 0, 21],
    ]);
    expect(await primitivesOf(rectangle({ border: { sides: [] } }))).toEqual([]);
  });

  it('round a corner only between two sides that are drawn', async () => {
    const [{ steps }] = await primitivesOf(rectangle({ border: { sides: ['top', 'right'] } }, { radius: 5 }));
    expect(steps.map(([verb]) => verb).join('')).toBe('MLCL');
    expect([steps[0], steps[3]]).toEqual([
      ['M', 5, 0],
      ['L', 40, 15],
    ]);
  });

  it('lay a clipped hatching between background and border', async () => {
    const style = { pattern: 'cross', color: '#ff0000', background: '#eeeeee', border: { dash: 'dashed' } };
    expect(await primitivesOf(rectangle(style, { radius: 5 }))).toMatchObject([
      { fill: '#eeeeee' },
      { clip: { width: 40, height: 20, radius: 5 }, primitives: [{ stroke: { color: '#ff0000' } }] },
      { stroke: { color: '#000000', dash: expect.any(Array) } },
    ]);
  });
});

describe('rotated text', () => {
  it('is laid out along the height of its box at a right angle', async () => {
    const [group] = await primitivesOf({ type: 'text', text: 'Unit price', width: 14, style: { rotate: 270 } });
    // The turned box is 60 wide about the centre (7, 30).
    expect(group).toMatchObject({
      rotate: { degrees: 270, x: 7, y: 30 },
      primitives: [{ text: 'Unit price', x: -23 }],
    });
  });

  it('does not grow, and warns when it spills', async () => {
    const { drawn, warnings } = await printOne(field('s', { width: 30, style: { rotate: 90 } }), [LONG]);
    expect(drawn[0].imprints[0].height).toBe(60);
    expect(warnings).toMatchObject([{ message: expect.stringContaining('does not grow') }]);
  });

  it('grows and splits again where a rule sets it level', async () => {
    const rules = [{ when: 's <> ""', style: { rotate: 0 } }];
    const element = field('s', { width: 30, style: { rotate: 90 }, rules });
    const { pages, rows } = await printOne(element, [LONG], { page: sheet(200) });
    expect(pages.length).toBeGreaterThan(1);
    expect(rows.join(' ')).toBe(LONG);
  });
});

describe('links', () => {
  const addressesOf = ({ drawn }) => drawn.flatMap(linksOn).map(({ address }) => address);

  it('lead to web and mail addresses, and nowhere for an empty value', async () => {
    const values = ['https://example.com/é', ' mailto:a@example.com?subject=a b', '', null];
    const printed = await printOne(field('s', { link: 's' }), values);
    expect(addressesOf(printed)).toEqual(['https://example.com/%C3%A9', 'mailto:a@example.com?subject=a%20b']);
    expect(printed.warnings).toEqual([]);
  });

  it.each(['javascript:void(0)', 'file:///notes.txt', 'example.com', 'https://'])('refuse %s', async (value) => {
    const printed = await printOne(field('s', { link: 's' }), [value]);
    expect(addressesOf(printed)).toEqual([]);
    expect(printed.warnings).toMatchObject([{ message: expect.stringContaining('makes no link') }]);
  });

  it('cover each part of an element that a page break cuts', async () => {
    const element = field('s', { width: 30, link: '"https://example.com"' });
    const { drawn } = await printOne(element, [LONG], { page: sheet(200) });
    expect(drawn.map((page) => linksOn(page).length)).toEqual([1, 1, 1]);
  });
});

it("specimens show a line's backdrop, and stand-ins in their named styles", async () => {
  const record = [line([field('s +', { style: 'Big' }), field('s', { style: 'Unknown' })], { style: 'Shaded' })];
  const styles = { Big: { size: 14 }, Shaded: { background: '#eeeeee' } };
  const library = libraryOf({ bands: { record } }, { styles });
  const { imprints } = await (await engineOn(tableOf('s', ['a']))).specimens(library, library.reports[0]);
  expect(imprints).toMatchObject([
    { origin: ['bands', 'record', 0], height: 20, primitives: [{ fill: '#eeeeee' }] },
    { primitives: [{ size: 14 }] },
    { primitives: [{ size: 9 }] },
  ]);
});
