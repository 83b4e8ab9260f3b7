import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createCanvas, type Image, loadImage, Path2D } from '@napi-rs/canvas';
import { SAMPLE_REPORTS } from '../src/designer/start/sample-reports.ts';
import { Engine } from '../src/engine/engine.ts';
import type { Run } from '../src/engine/run.ts';
import { nodeHost } from '../src/host/node-host.ts';
import { readLibrary } from '../src/model/library-file.ts';
import { findNamed } from '../src/model/names.ts';
import { loadPictures, paintImprints } from '../src/viewer/paint.ts';

/** The widest card of the start page. Dense screens get a second picture, of twice that. */
const PIXELS_ACROSS = 250;
const QUALITY = 70;

interface Places {
  readonly gallery: string;
  readonly database: string;
  readonly fontFolder: string;
  readonly sampleFolder: string;
}

// What the preview's painter takes from a browser.
Object.assign(globalThis, {
  Path2D,
  createImageBitmap: async (file: Blob): Promise<Image> => loadImage(await file.bytes()),
});

/** Paints the first page of each sample report just as the preview does. */
export async function writeThumbnails({ gallery, database, fontFolder, sampleFolder }: Places): Promise<void> {
  const library = readLibrary(await readFile(gallery), gallery);
  const engine = new Engine({ ...nodeHost, readFontFile: (name) => readFile(join(fontFolder, name)) });
  await engine.openData(database, await readFile(database));
  for (const { name, thumbnail } of SAMPLE_REPORTS) {
    const report = findNamed(library.reports, name);
    if (!report) throw new Error(`"${gallery}" has no report "${name}".`);
    const run = await engine.run(library, report);
    await writeFile(join(sampleFolder, `2x-${thumbnail}`), await firstPagePicture(run, 2 * PIXELS_ACROSS));
    await writeFile(join(sampleFolder, thumbnail), await firstPagePicture(run, PIXELS_ACROSS));
  }
}

async function firstPagePicture(run: Run, width: number): Promise<Uint8Array> {
  // The page count in its footer is right only once all pages are found.
  await run.paginate();
  const page = await run.page(0);
  if (!page) throw new Error(`"${run.title}" has no page.`);
  const scale = width / page.width;
  const canvas = createCanvas(width, Math.round(page.height * scale));
  const context = canvas.getContext('2d') as unknown as CanvasRenderingContext2D;
  context.fillStyle = '#ffffff';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(scale, scale);
  await loadPictures(page.imprints);
  paintImprints(context, page.imprints, await run.fonts.outlines(page.imprints));
  return canvas.encode('webp', QUALITY);
}
