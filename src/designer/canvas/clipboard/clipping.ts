import { z } from 'zod';
import { assetUses } from '../../../model/edits/assets.ts';
import { usesOfNamedStyle } from '../../../model/edits/named-styles.ts';
import { allLinePaths } from '../../../model/edits/through.ts';
import { createLibrary, FORMAT_VERSION, type Library, librarySchema } from '../../../model/library.ts';
import { type LinePath, lineAt, samePath, startsWith } from '../../../model/paths.ts';
import { BandwrightError } from '../../../model/problem.ts';
import { createLine, createReport, type Line, type Report, reportSchema } from '../../../model/report.ts';
import type { Selection } from '../../state/selection.ts';

const FORMAT = 'bandwright-clipping';

const clippingSchema = z.strictObject({
  format: z.literal(FORMAT),
  version: z.literal(FORMAT_VERSION),
  /** Whether the lines themselves were copied, or only hold the elements that were. */
  kind: z.enum(['elements', 'lines']),
  /** The band and the place in it of each line. */
  origins: z.array(z.array(z.union([z.string(), z.number()]))),
  lines: reportSchema.shape.bands.unwrap().shape.record,
  styles: librarySchema.shape.styles,
  assets: librarySchema.shape.assets,
});

/** A part of a report, with all that it needs to look the same in another library. */
export type Clipping = z.output<typeof clippingSchema>;

export function clip(library: Library, report: Report, selection: Selection): Clipping | undefined {
  const parts = allLinePaths(report).flatMap((path) => {
    const line = selectedPartOf(report, path, selection);
    return line ? [{ path, line }] : [];
  });
  if (parts.length === 0) return undefined;
  const lines = parts.map(({ line }) => line);
  return {
    format: FORMAT,
    version: FORMAT_VERSION,
    kind: selection.kind === 'elements' ? 'elements' : 'lines',
    origins: parts.map(({ path }) => [...path]),
    lines,
    ...needsOf(lines, library),
  };
}

export function writeClipping(clipping: Clipping): string {
  return JSON.stringify(clipping);
}

/** `undefined` for text that does not claim to be a clipping. */
export function readClipping(text: string): Clipping | undefined {
  if (!text.startsWith(`{"format":"${FORMAT}"`)) return undefined;
  try {
    return clippingSchema.parse(JSON.parse(text));
  } catch {
    throw new BandwrightError(
      'What was copied is damaged, or comes from another version of Bandwright. Copy it again.',
    );
  }
}

/** A library of nothing else, so that the edits that follow names through a library work on a clipping too. */
export function libraryAround({ lines, styles, assets }: Pick<Clipping, 'lines' | 'styles' | 'assets'>): Library {
  const report = createReport({ name: 'Clipping', source: { sql: '' } });
  report.bands.record = lines;
  return { ...createLibrary({ reports: [] }), reports: [report], styles, assets };
}

function selectedPartOf(report: Report, path: LinePath, selection: Selection): Line | undefined {
  const line = lineAt(report, path);
  if (selection.kind === 'line' || selection.kind === 'band')
    return startsWith(path, selection.path) ? line : undefined;
  if (!line || selection.kind !== 'elements') return undefined;
  const elements = line.elements.filter((_, index) =>
    selection.paths.some((selected) => samePath(selected, [...path, 'elements', index])),
  );
  return elements.length > 0 ? { ...createLine({ height: line.height }), elements } : undefined;
}

function needsOf(lines: Line[], library: Library): Pick<Clipping, 'styles' | 'assets'> {
  const around = libraryAround({ lines, styles: {}, assets: {} });
  // A style that is taken along may build on yet another.
  for (let count = -1; count < Object.keys(around.styles).length; ) {
    count = Object.keys(around.styles).length;
    const used = Object.entries(library.styles).filter(([name]) => usesOfNamedStyle(around, name).length > 0);
    around.styles = Object.fromEntries(used);
  }
  const assets = Object.entries(library.assets).filter(([name]) => assetUses(around, name).length > 0);
  return { styles: around.styles, assets: Object.fromEntries(assets) };
}
