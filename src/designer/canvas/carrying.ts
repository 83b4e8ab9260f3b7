import type { ColumnFacts } from '../../engine/instant/column-facts.ts';
import { holdsTotals } from '../../model/edits/elements-from-columns.ts';
import { documentStore } from '../state/document.ts';
import { engine } from '../worker/client.ts';
import { showFeedback } from './canvas-store.ts';
import { type Cargo, cargoLabel } from './cargo.ts';
import type { Landing, WantedSize } from './geometry/landing.ts';
import { placeColumn, placeTool, placeValue } from './placing.ts';
import { TOOLS } from './tools.ts';

export interface Carried {
  readonly cargo: Cargo;
  /** A column is sized up while it is on its way. */
  readonly description?: Promise<ColumnFacts>;
  facts?: ColumnFacts;
}

export function pickUp(cargo: Cargo): Carried {
  if (cargo.kind === 'tool') return { cargo };
  const { library, reportIndex } = documentStore.getState();
  const description =
    cargo.kind === 'value'
      ? engine.describeValue(library, reportIndex, cargo)
      : engine.describeColumn(library, cargo.table, cargo.column, cargo.database);
  const carried: Carried = { cargo, description };
  // A failure is told when the column is dropped, if it ever is.
  description.then((facts) => Object.assign(carried, { facts })).catch(() => undefined);
  return carried;
}

export function sizeOf({ cargo, facts }: Carried): WantedSize {
  if (cargo.kind === 'tool') return TOOLS[cargo.tool].size;
  if (!facts) return TOOLS.field.size;
  return facts.picture ? { ...TOOLS.image.size, width: facts.width } : { width: facts.width };
}

export function captionOf({ cargo, facts }: Carried, { row }: Landing): string {
  const label = cargoLabel(cargo);
  return facts?.mayTotal && holdsTotals(row.path) ? `Sum of ${label}` : label;
}

export function showGhost(carried: Carried, landing: Landing): void {
  const isRule = carried.cargo.kind === 'tool' && carried.cargo.tool === 'line';
  showFeedback({ guides: landing.guides, ghost: { ...landing, isRule, caption: captionOf(carried, landing) } });
}

/** Waits until the size is known, which the landing depends on. */
export async function land(
  { cargo, description }: Carried,
  landingFor: (size: WantedSize) => Landing,
  focusSheet: () => void,
): Promise<void> {
  const facts = await description;
  const landing = landingFor(sizeOf({ cargo, facts }));
  if (cargo.kind === 'tool') placeTool(cargo.tool, landing);
  else if (facts && cargo.kind === 'value') placeValue(cargo, facts, landing);
  else if (facts && cargo.kind === 'column') await placeColumn(cargo, facts, landing);
  // A new text has the focus itself, to be typed over.
  if (cargo.kind !== 'tool' || cargo.tool !== 'text') focusSheet();
}
