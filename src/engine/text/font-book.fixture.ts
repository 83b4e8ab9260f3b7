import { readFile } from 'node:fs/promises';
import { fontSources } from '../../../scripts/fonts.ts';

/** A host's `readFontFile` that needs no build. */
export async function readFontFile(name: string) {
  const source = fontSources().get(name);
  if (!source) throw new Error(`There is no font file "${name}".`);
  return new Uint8Array(await readFile(source));
}
