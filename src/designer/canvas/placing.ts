import { fileOpenLegacy } from 'browser-fs-access';
import { columnReference } from '../../engine/formula/quote-name.ts';
import type { ColumnFacts, NamedValue } from '../../engine/instant/column-facts.ts';
import { createAsset } from '../../model/assets.ts';
import { dictionaryKey } from '../../model/dictionary.ts';
import { recordTypes } from '../../model/edits/dictionary.ts';
import { addElement } from '../../model/edits/elements.ts';
import { addColumn } from '../../model/edits/elements-from-columns.ts';
import { createElement, type ElementType } from '../../model/element.ts';
import type { Asset } from '../../model/library.ts';
import { freeName } from '../../model/names.ts';
import { BandwrightError, problemsOf } from '../../model/problem.ts';
import { joinTable } from '../data/edits/joins.ts';
import { dataStore } from '../state/data.ts';
import { editReport } from '../state/document.ts';
import { notify } from '../state/notices.ts';
import { selectionOf } from '../state/selection.ts';
import type { DraggedColumn } from './cargo.ts';
import type { Landing } from './geometry/landing.ts';

/** What a new element says until the user says otherwise. Each is valid in any band of any report. */
const FIRST_CONTENT = {
  text: { type: 'text', text: 'Text' },
  field: { type: 'field', value: 'RECORD-NUMBER()' },
  line: { type: 'line' },
  rectangle: { type: 'rectangle' },
} as const;

export function placeTool(tool: ElementType, landing: Landing): void {
  if (tool === 'image') {
    placeImage(landing).catch(reportFailure);
    return;
  }
  const element = createElement({ ...FIRST_CONTENT[tool], ...landing.frame });
  editReport(`Add ${tool}`, (report) => selectionOf([addElement(report, landing.row.path, element)]));
}

export function placeColumn(
  { table, column, database }: DraggedColumn,
  facts: ColumnFacts,
  { row, frame }: Landing,
): void {
  const { catalogs } = dataStore.getState();
  const catalog = catalogs.find((open) => open.database === (database ?? open.database));
  if (!catalog) return;
  editReport(`Add ${column}`, (report, library) => {
    const joinCount = report.source.joins.length;
    const name = joinTable(report, catalog, table);
    if (name === undefined) {
      throw new BandwrightError(
        `No foreign key leads from this report's tables to "${table}". Add a join for it, then drag "${column}" again.`,
      );
    }
    const joined = report.source.joins.slice(joinCount).map((join) => join.table);
    if (joined.length > 0) notify(`Joined ${joined.join(' and ')} to reach ${column}.`);
    if (facts.type === 'date') recordTypes(library, { [dictionaryKey(table, column)]: facts.type });
    const value = columnReference(name, column);
    return selectionOf([addColumn(report, row.path, frame, { ...facts, value })]);
  });
}

export function placeValue({ name, value }: NamedValue, facts: ColumnFacts, { row, frame }: Landing): void {
  editReport(`Add ${name}`, (report) => selectionOf([addColumn(report, row.path, frame, { ...facts, value })]));
}

export function reportFailure(thrown: unknown): void {
  const isDismissal = thrown instanceof DOMException && thrown.name === 'AbortError';
  if (!isDismissal) notify(problemsOf(thrown));
}

async function placeImage({ row, frame }: Landing): Promise<void> {
  const file = await fileOpenLegacy({ description: 'Pictures', mimeTypes: ['image/png', 'image/jpeg'] });
  const asset = await readAsset(file);
  editReport('Add image', (report, library) => {
    const names = Object.keys(library.assets);
    const stored = names.find((name) => library.assets[name]?.data === asset.data);
    const name = stored ?? freeName(file.name, names);
    library.assets[name] = asset;
    return selectionOf([addElement(report, row.path, createElement({ type: 'image', asset: name, ...frame }))]);
  });
}

/** The engine's own reader judges the file, so that nothing is stored that would not print. */
async function readAsset(file: File): Promise<Asset> {
  const { readPicture } = await import('../../engine/page/picture.ts');
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    return createAsset(`image/${readPicture(bytes).format}`, bytes);
  } catch (thrown) {
    throw new BandwrightError(problemsOf(thrown).map((problem) => ({ ...problem, place: file.name })));
  }
}
