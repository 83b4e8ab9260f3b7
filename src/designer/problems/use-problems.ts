import { useMemo } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { proofLayout } from '../../engine/proofing.ts';
import type { Problem } from '../../model/problem.ts';
import { currentReport, documentStore } from '../state/document.ts';
import { previewStore, problemsIn } from '../state/preview.ts';

/** Those of the run and those of the layout, errors first. */
export function useProblems(): readonly Problem[] {
  const ofRun = useStore(previewStore, useShallow(problemsIn));
  const report = useStore(documentStore, currentReport);
  const styles = useStore(documentStore, ({ library }) => library.styles);
  return useMemo(() => {
    const all = [...ofRun, ...(report ? proofLayout(report, styles) : [])];
    return all.sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  }, [ofRun, report, styles]);
}
