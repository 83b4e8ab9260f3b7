import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Library } from '../../model/library.ts';
import type { Report } from '../../model/report.ts';
import { currentReport, documentStore } from '../state/document.ts';
import { previewStore } from '../state/preview.ts';
import { Fold } from '../ui/fold.tsx';

interface Part {
  /** How the paths that lead into it begin. */
  readonly keys: readonly string[];
  count(report: Report, library: Library): number;
}

const PARTS = {
  joins: { keys: ['source'], count: ({ source }) => source.joins.length },
  fields: { keys: ['fields'], count: ({ fields }) => fields.length },
  parameters: {
    keys: ['parameters'],
    count: (report, library) => report.parameters.length + library.parameters.length,
  },
  filter: { keys: ['filter'], count: ({ filter }) => (filter ? 1 : 0) },
  groups: { keys: ['groups'], count: ({ groups }) => groups.length },
  sort: { keys: ['sort'], count: ({ sort }) => sort.length },
} satisfies Record<string, Part>;

interface Props {
  readonly part: keyof typeof PARTS;
  readonly children: ReactNode;
}

/** Folds the form for one part of the report. It opens when a problem leads there. */
export function ReportFold({ part, children }: Props): ReactNode {
  const { keys, count }: Part = PARTS[part];
  const items = useStore(documentStore, (state) => {
    const report = currentReport(state);
    return report ? count(report, state.library) : 0;
  });
  const isSought = useStore(previewStore, ({ sought }) => keys.includes(String(sought?.[0])));
  return (
    <Fold count={items} isWanted={isSought}>
      {children}
    </Fold>
  );
}
