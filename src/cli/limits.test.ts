import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { pngFile } from '../engine/page/picture.fixture.ts';
import { COMMAND } from './command.fixture.ts';

let cwd = '';

beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), 'bandwright-'));
  writeFileSync(join(cwd, 'rows.csv'), 'item\nTea');
  writeElement({ type: 'field', value: 'item' });
});
afterEach(() => rmSync(cwd, { recursive: true }));

function writeElement(element, source = { table: 'rows' }) {
  const bands = { record: [{ height: 14, elements: [{ ...element, width: 99 }] }] };
  const library = { format: 'bandwright', version: 1, reports: [{ name: 'R', source, bands }] };
  writeFileSync(join(cwd, 'l.json'), JSON.stringify(library));
}

/** In a small heap, so that a limit which is noticed too late ends in a crash. */
function render() {
  const words = ['--max-old-space-size=256', COMMAND, 'render', 'l.json', '--db', 'rows.csv', '-o', 'out.pdf'];
  const { status, stderr } = spawnSync(process.execPath, words, { cwd, encoding: 'utf8' });
  return { status, stderr, written: existsSync(join(cwd, 'out.pdf')) };
}

const refusal = (message) => ({ status: 1, stderr: expect.stringMatching(message), written: false });
const warning = (message) => ({ status: 0, stderr: expect.stringMatching(message), written: true });

it('refuses a library over 64 MB', () => {
  truncateSync(join(cwd, 'l.json'), 64 * 2 ** 20 + 1);
  expect(render()).toEqual(refusal(/l\.json.*64 MB/));
});

// Windows would really write the zeros.
it.skipIf(process.platform === 'win32')('refuses data of 2 GB', () => {
  truncateSync(join(cwd, 'rows.csv'), 2 ** 31);
  expect(render()).toEqual(refusal(/rows\.csv.*2 GB/));
});

it('refuses an expression nested deeper than 200', () => {
  writeElement({ type: 'field', value: `${'('.repeat(201)}1${')'.repeat(201)}` });
  expect(render()).toEqual(refusal(/limit of 200/));
});

it('does not compute a text of over 10 million characters', () => {
  writeElement({ type: 'field', value: 'FILL(item, 1000000000)' });
  expect(render()).toEqual(warning(/10 million characters/));
});

it('does not decode a picture of over 100 megapixels', () => {
  writeFileSync(join(cwd, 'huge.png'), pngFile({ width: 10_001, height: 10_000, colorType: 0, scanlines: [[0]] }));
  writeElement({ type: 'image', value: '"huge.png"' });
  expect(render()).toEqual(warning(/100 megapixels/));
});
