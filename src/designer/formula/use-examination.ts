import { useEffect, useState } from 'react';
import { useStore } from 'zustand';
import type { Examination } from '../../engine/examine.ts';
import { type Path, pathText } from '../../model/paths.ts';
import { problemsOf } from '../../model/problem.ts';
import { dataStore } from '../state/data.ts';
import { currentReport, documentStore } from '../state/document.ts';
import { engine } from '../worker/client.ts';

/** Lets a burst of keys, or of steps in a drag, ask only once. */
const PAUSE_MS = 60;

export interface Finding extends Examination {
  /** What was examined. The finding stays until the next arrives, so this may lag behind. */
  readonly expression: string;
}

/** What the engine makes of `expression` if it stood at `path`. Without data there is nothing to tell. */
export function useExamination(path: Path, expression: string | undefined): Finding | undefined {
  const catalog = useStore(dataStore, (state) => state.catalog);
  const source = useStore(documentStore, (state) => currentReport(state)?.source);
  const groups = useStore(documentStore, (state) => currentReport(state)?.groups);
  const sort = useStore(documentStore, (state) => currentReport(state)?.sort);
  const [finding, setFinding] = useState<Finding>();

  // A path counts by its text. Source, groups and sort decide which record is the current one.
  useEffect(() => {
    if (!catalog || expression === undefined) return setFinding(undefined);
    let wanted = true;
    const timer = setTimeout(async () => {
      const examination = await examine(path, expression);
      if (wanted) setFinding({ ...examination, expression });
    }, PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [catalog, source, groups, sort, pathText(path), expression]);

  return finding;
}

async function examine(path: Path, expression: string): Promise<Examination> {
  const { library, reportIndex } = documentStore.getState();
  try {
    return await engine.examine(library, reportIndex, path, expression);
  } catch (thrown) {
    return { problem: problemsOf(thrown)[0] };
  }
}
