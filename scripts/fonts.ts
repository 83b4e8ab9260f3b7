import { copyFile, mkdir } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { faceFile, faceId } from '../src/engine/text/built-in-faces.ts';
import { FALLBACKS, fallbackFaceId } from '../src/engine/text/fallback-faces.ts';
import { SUBSETTER_FILE } from '../src/engine/text/subsetter.ts';
import { BUILT_IN_FONTS } from '../src/model/style.ts';

const { resolve } = createRequire(import.meta.url);

const VARIANTS = [
  { folder: '400Regular', bold: false, italic: false },
  { folder: '400Regular_Italic', bold: false, italic: true },
  { folder: '700Bold', bold: true, italic: false },
  { folder: '700Bold_Italic', bold: true, italic: true },
];

/** Where each file of the `fonts` folder comes from, by its name there. */
export function fontSources(): Map<string, string> {
  const subsetter = resolve(`harfbuzzjs/dist/${SUBSETTER_FILE}`);
  const sources = new Map([
    [SUBSETTER_FILE, subsetter],
    ['HarfBuzz-LICENSE.txt', join(subsetter, '../../LICENSE')],
  ]);
  const add = (id: string, folder: string): void => {
    const [family = ''] = id.split('-');
    const home = `@expo-google-fonts/${family.replace(/(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase()}`;
    sources.set(`${family}-LICENSE.txt`, resolve(`${home}/LICENSE_FONT`));
    sources.set(faceFile(id), resolve(`${home}/${folder}/${family}_${folder}.ttf`));
  };
  for (const { folder, bold, italic } of VARIANTS) {
    for (const font of BUILT_IN_FONTS) add(faceId({ font, bold, italic }), folder);
    for (const fallback of FALLBACKS) {
      if (!italic && (!bold || fallback.hasBold)) add(fallbackFaceId(fallback, bold), folder);
    }
  }
  return sources;
}

export async function copyFonts(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true });
  await Promise.all([...fontSources()].map(([name, source]) => copyFile(source, join(folder, name))));
}
