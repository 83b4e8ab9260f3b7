import { useStore } from 'zustand';
import { createStore } from 'zustand/vanilla';
import { shallow } from 'zustand/vanilla/shallow';
import type { Outline } from '../../engine/source-outline.ts';
import { dataStore } from '../state/data.ts';
import { currentReport, documentStore } from '../state/document.ts';
import { runOptionsStore } from '../state/run-options.ts';
import { engine } from '../worker/client.ts';

const NOTHING: Outline = { tables: [], fields: [] };

export const outlineStore = createStore<Outline>(() => NOTHING);
let lastInputs: readonly unknown[] = [];

/** What the current report's expressions can name. It follows each edit after a moment. */
export function useOutline(): Outline {
  return useStore(outlineStore);
}

async function refresh(): Promise<void> {
  const state = documentStore.getState();
  const { library, reportIndex } = state;
  const report = currentReport(state);
  const { catalogs } = dataStore.getState();
  const own = [report?.source, report?.fields, report?.parameters, report?.groups.length];
  const shared = [library.dictionary, library.functions, library.parameters];
  const inputs = [...own, ...shared, catalogs, runOptionsStore.getState()];
  if (shallow(inputs, lastInputs)) return;
  lastInputs = inputs;
  // The preview tells what is wrong with a report that has no outline.
  const outline = report && catalogs.length > 0 && (await engine.outline(library, reportIndex).catch(() => NOTHING));
  if (inputs === lastInputs) outlineStore.setState(outline || NOTHING, true);
}

documentStore.subscribe(refresh);
dataStore.subscribe(refresh);
runOptionsStore.subscribe(refresh);
void refresh();
