import { expect, test, vi } from 'vitest';
import { Pending, settle } from '../page/pending.ts';
import { readFontFile } from './font-book.fixture.ts';
import { FontBook } from './font-book.ts';

test('knows the built-in fonts in any letter case', () => {
  const fonts = new FontBook(readFontFile);
  expect(['Sans', 'serif', 'MONO', 'Papyrus'].map((font) => fonts.has(font))).toEqual([true, true, true, false]);
});

test('reads a face once, when it is first needed', async () => {
  const read = vi.fn(readFontFile);
  const fonts = new FontBook(read);
  expect(() => fonts.face('Tinos-Bold')).toThrow(Pending);
  await settle(() => fonts.face('Tinos-Bold'));
  expect(read.mock.calls).toEqual([['Tinos-Bold.ttf']]);
});

test('names a damaged font file, and tries it again the next time', async () => {
  const fonts = new FontBook(vi.fn(readFontFile).mockResolvedValueOnce(new TextEncoder().encode('<!doctype html>')));
  await expect(settle(() => fonts.face('Arimo-Regular'))).rejects.toThrow(/Arimo-Regular.ttf" is damaged/);
  expect((await settle(() => fonts.face('Arimo-Regular'))).metrics.unitsPerEm).toBe(2048);
});

test('gives the outlines of just the glyphs used', async () => {
  const fonts = new FontBook(readFontFile);
  const face = await settle(() => fonts.face('Cousine-Regular'));
  const glyphs = [...'a a'].map((letter) => face.glyphOf(letter.charCodeAt(0)));
  const outlines = await fonts.outlines([{ primitives: [{ kind: 'glyphs', face: face.id, glyphs }] }]);
  const advance = Math.round(0.6 * 2048);
  expect([...outlines.get(face.id).glyphs.values()]).toEqual([
    { path: expect.stringMatching(/^M.*Z$/), advance },
    { path: '', advance },
  ]);
});
