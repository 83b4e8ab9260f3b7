import { type ReactNode, useEffect, useRef } from 'react';
import { useStore } from 'zustand';
import type { Report } from '../../model/report.ts';
import { currentReport, documentStore } from '../state/document.ts';
import type { Selection } from '../state/selection.ts';
import { BandForm } from './band-form.tsx';
import { ElementsForm } from './elements-form.tsx';
import { GroupForm } from './group-form.tsx';
import { GroupPagesSection } from './group-pages-section.tsx';
import styles from './inspector-panel.module.css';
import { LineForm } from './line-form.tsx';
import { ReportForm } from './report-form.tsx';
import { SelectionTrail } from './selection-trail.tsx';

export function InspectorPanel(): ReactNode {
  const report = useStore(documentStore, currentReport);
  const reportIndex = useStore(documentStore, (state) => state.reportIndex);
  const selection = useStore(documentStore, (state) => state.selection);
  const panel = useRef<HTMLElement>(null);

  // Fields commit when they lose the focus, but a press on the canvas changes the selection before that.
  useEffect(() => {
    const commitTyping = ({ target }: PointerEvent): void => {
      const focused = panel.current?.querySelector<HTMLElement>('input:focus');
      if (!panel.current?.contains(target as Node)) focused?.blur();
    };
    document.addEventListener('pointerdown', commitTyping, true);
    return () => document.removeEventListener('pointerdown', commitTyping, true);
  }, []);

  return (
    <section ref={panel} aria-label="Inspector" className={styles.panel}>
      {report && <SelectionTrail report={report} selection={selection} />}
      {/* The key keeps half-typed values from passing to the next selection. */}
      <div key={JSON.stringify([reportIndex, selection])} className={styles.form}>
        {report && formFor(selection, report)}
      </div>
    </section>
  );
}

function formFor(selection: Selection, report: Report): ReactNode {
  switch (selection.kind) {
    case 'report':
      return <ReportForm report={report} />;
    case 'group':
      return <GroupForm report={report} level={selection.level} />;
    case 'band':
      return (
        <>
          <BandForm report={report} path={selection.path} />
          {selection.path[0] === 'groups' && <GroupPagesSection report={report} level={selection.path[1]} />}
        </>
      );
    case 'line':
      return <LineForm report={report} path={selection.path} />;
    case 'elements':
      return <ElementsForm report={report} paths={selection.paths} />;
  }
}
