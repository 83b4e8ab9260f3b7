import { useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { Examination } from '../../engine/examine.ts';
import { type Path, pathText } from '../../model/paths.ts';
import { problemsOf } from '../../model/problem.ts';
import { dataStore } from '../state/data.ts';
import { currentReport, type DocumentState, documentStore } from '../state/document.ts';
import { runOptionsStore } from '../state/run-options.ts';
import { engine } from '../worker/client.ts';

/** Lets a burst of keys, or of steps in a drag, ask only once. */
const PAUSE_MS = 60;

export interface Finding extends Examination {
  /** What was examined. The finding stays until the next arrives, so this may lag behind. */
  readonly expression: string;
}

/** What the engine makes of `expression` if it stood at `path`. Without data there is nothing to tell. */
export function useExamination(path: Path, expression: string | undefined): Finding | undefined {
  const catalogs = useStore(dataStore, (state) => state.catalogs);
  const runOptions = useStore(runOptionsStore);
  const definitions = useStore(documentStore, useShallow(definitionsIn));
  const [finding, setFinding] = useState<Finding>();

  // A path counts by its text.
  useEffect(() => {
    if (catalogs.length === 0 || expression === undefined) return setFinding(undefined);
    let wanted = true;
    const timer = setTimeout(async () => {
      const examination = await examine(path, expression);
      if (wanted) setFinding({ ...examination, expression });
    }, PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [catalogs, runOptions, definitions, pathText(path), expression]);

  return finding;
}

/** All that decides what a name means and which record is the current one. */
function definitionsIn(state: DocumentState): unknown[] {
  const { bands, page, style, ...data } = currentReport(state) ?? {};
  const { reports, assets, ...shared } = state.library;
  return [...Object.values(data), ...Object.values(shared)];
}

async function examine(path: Path, expression: string): Promise<Examination> {
  const { library, reportIndex } = documentStore.getState();
  try {
    return await engine.examine(library, reportIndex, path, expression);
  } catch (thrown) {
    return { problem: problemsOf(thrown)[0] };
  }
}
