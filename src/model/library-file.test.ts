import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assetBytes, createAsset } from './assets.ts';
import { createLibrary } from './library.ts';
import { readLibrary, writeLibrary } from './library-file.ts';

const read = (text) => readLibrary(new TextEncoder().encode(text), 'a.json');
const report = (more = {}) => ({ name: 'R', source: { table: 't' }, ...more });
const file = (...reports) => JSON.stringify({ format: 'bandwright', version: 1, reports });
const withElement = (element) => file(report({ bands: { record: [{ height: 9, elements: [element] }] } }));

describe('writeLibrary', () => {
  it('leaves out defaults, orders keys and gives each element a line', () => {
    const written = withElement({ style: { bold: false }, width: 5, x: 0, nullText: '', value: 'n', type: 'field' });
    expect(writeLibrary(read(written))).toBe(`{
  "format": "bandwright",
  "version": 1,
  "reports": [
    {
      "name": "R",
      "source": { "table": "t" },
      "bands": {
        "record": [
          {
            "height": 9,
            "elements": [
              { "type": "field", "value": "n", "width": 5, "style": { "bold": false } }
            ]
          }
        ]
      }
    }
  ]
}
`);
  });

  it('loses nothing, and saves again byte for byte', () => {
    const length = fc.nat(500).map((tenths) => tenths / 10);
    const element = fc.oneof(
      fc.record({ type: fc.constant('text'), text: fc.string({ unit: 'binary' }), x: length, width: length }),
      fc.record({ type: fc.constantFrom('line', 'rectangle'), width: length, height: fc.constantFrom(0, 1) }),
    );
    const page = fc.record({
      size: fc.constantFrom('A4', 'letter', { width: 90, height: 90 }),
      margins: fc.constantFrom(36, 0, {}, { top: 36, left: 1 }),
    });
    const property = fc.property(fc.array(element), page, (elements, page) => {
      const library = createLibrary({
        reports: [report({ page, bands: { title: [{ height: 9, elements }] } })],
        assets: { b: createAsset('image/png', Uint8Array.of(1)), a: createAsset('image/png', Uint8Array.of(2)) },
      });
      const saved = writeLibrary(library);
      expect(read(saved)).toEqual(library);
      expect(writeLibrary(read(saved))).toBe(saved);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('readLibrary', () => {
  const text = file(report({ name: 'Größe €' }));

  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE without a mark', Buffer.from(text, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(text.replace('€', '\x80'), 'latin1')],
  ])('reads %s', (_, bytes) => {
    expect(readLibrary(bytes, 'a.json').reports[0].name).toBe('Größe €');
  });

  it.each([
    ['', /"a.json" is empty/],
    ['SQLite format 3\0', /database, not a library/],
    ['{\n "a": 1\n "b": 2}', /line 3, column 2: a comma is missing/],
    ['['.repeat(200_000), /not valid JSON/],
    ['{"format": "bandwright", "version": "1", "reports": []}', /line 1, version: .*write the number 1/],
    ['[]', /not a Bandwright library/],
    ['{"format": "bandwright", "version": 2, "new": 1}', /^[^\n]*version 2.*Update Bandwright\.$/],
    [file(report(), report({ name: 'r' })), /two reports named "r"/],
    [file(report({ sorts: [] })), /line 1, report "R", sorts: The key "sorts" is unknown. Did you mean "sort"\?/],
    [file(report({ page: { margins: { topp: 1 } } })), /page.margins.topp: .*"topp".*"top"/],
    [file(report({ page: { margins: '1' } })), /write a number, or an object/],
    [file(report({ page: { size: 'Leter' } })), /page.size: .*Did you mean "Letter"/],
    [file({ source: { table: 't' } }), /reports\[0\].name: The key "name" is missing/],
    [withElement({ type: 'feld' }), /bands.record\[0\].elements\[0\].type: .*"feld".*Did you mean "field"/],
    [withElement({ type: 'rectangle', width: 1, radus: 1 }), /Did you mean "radius"/],
    [withElement({ type: 'rectangle', width: -1 }), /width: -1 .* at least 0/],
    [withElement({ type: 'line', width: 1, style: { color: 'red' } }), /"red".*#rrggbb/],
  ])('names mistake %#', (written, message) => {
    expect(() => read(written)).toThrow(message);
  });

  it.each([
    ['"limit": 1,\n"limit": 2', 'line 4, report "R", limit: The key "limit" is written twice, first on line 3'],
    ['"limit": 1, "\\u006cimit": 1', 'line 3, report "R", limit: The key "limit" is written twice'],
    ['"sort": [\r\n{ "by": "a" },\r\n{ "by": 5 }]', 'line 5, report "R", sort[1].by: 5 is not allowed'],
    ['"sort": [\r{}]', 'line 4, report "R", sort[0].by: The key "by" is missing'],
    ['"page": {\n\n"sise": "A4" }', 'line 5, report "R", page.sise: The key "sise" is unknown'],
    ['"__proto__": {}', 'line 3, report "R", __proto__: The name "__proto__" is reserved'],
    [`"sort": ${'['.repeat(50_000)}${']'.repeat(50_000)}`, 'line 3: This is nested too deeply: the limit is 64'],
  ])('gives line and path of mistake %# in a report', (keys, message) => {
    const written = `{ "format": "bandwright", "version": 1,\n"reports": [{ "name": "R", "source": { "table": "t" },\n${keys} }] }`;
    expect(() => read(written)).toThrow(`a.json, ${message}`);
  });

  it.each([
    ['"memos": { "__proto__": "a" }', /line 2, memos.*reserved/],
    ['"dictionary": { "t.a": { "values": { "__proto__": "a" } } }', /line 2, dictionary.*reserved/],
    ['"dictionary": { "t.a": {},\n"T.A": {} }', /line 3, dictionary.*two columns named "T.A"/],
    ['"reports": []', /line 2, reports: .*twice, first on line 1/],
  ])('loses nothing of %s', (keys, message) => {
    expect(() => read(`{ "format": "bandwright", "version": 1, "reports": [],\n${keys} }`)).toThrow(message);
  });

  it('refuses a stray byte rather than garble the rest', () => {
    const start = Buffer.from('{ "format": "bandwright", "version": 1, "reports": [], "name": "Café",\n');
    const bytes = Buffer.concat([start, Buffer.from('"memos": { "a": "Zoë" } }', 'latin1')]);
    expect(() => readLibrary(bytes, 'a.json')).toThrow('line 2 has a character in another encoding');
  });

  it('reads Windows-1252 that is UTF-8 in one place by chance', () => {
    const bytes = Buffer.from(file(report({ name: '\x84Gruß\x93' })), 'latin1');
    expect(readLibrary(bytes, 'a.json').reports[0].name).toBe('„Gruß“');
  });

  it('keeps names that every object inherits', () => {
    const library = createLibrary({ reports: [], memos: { constructor: 'a', toString: 'b' } });
    expect(Object.entries(read(writeLibrary(library)).memos).flat()).toEqual(['constructor', 'a', 'toString', 'b']);
  });

  it('names the size limit', () => {
    expect(() => readLibrary(new Uint8Array(64 * 2 ** 20 + 1), 'a.json')).toThrow('64 MB');
  });
});

describe('assets', () => {
  it('holds bytes as base64', () => {
    const bytes = Uint8Array.from({ length: 20_000 }, (_, index) => index * 7);
    const asset = createAsset('image/png', bytes);
    expect(asset.data).toBe(Buffer.from(bytes).toString('base64'));
    expect(assetBytes(asset)).toEqual(bytes);
  });

  it('refuses other data', () => {
    expect(() => assetBytes({ mediaType: 'image/png', data: '§' })).toThrow('not base64');
  });
});
