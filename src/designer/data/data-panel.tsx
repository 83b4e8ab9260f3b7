import { Database } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { dataStore } from '../state/data.ts';
import { currentReport, documentStore } from '../state/document.ts';
import { EmptyState } from '../ui/empty-state.tsx';
import styles from './data-panel.module.css';
import { FieldsForm } from './definitions/fields-form.tsx';
import { LibraryDefinitions } from './definitions/library-definitions.tsx';
import { GroupsForm } from './groups-form.tsx';
import { JoinsForm } from './joins-form.tsx';
import { SortForm } from './sort-form.tsx';
import { TableList } from './table-list.tsx';

export function DataPanel(): ReactNode {
  const catalog = useStore(dataStore, (state) => state.catalog);
  // Not the whole report, so that a drag on the canvas leaves this panel alone.
  const source = useStore(documentStore, (state) => currentReport(state)?.source);
  const reportIndex = useStore(documentStore, (state) => state.reportIndex);
  return (
    <section aria-label="Data" className={styles.panel}>
      {catalog ? (
        <TableList catalog={catalog} source={source} />
      ) : (
        <EmptyState icon={Database} title="No data is open">
          Open a SQLite file to see its tables and columns.
        </EmptyState>
      )}
      {catalog && source && (
        <div key={reportIndex} className={styles.forms}>
          <JoinsForm catalog={catalog} source={source} />
          <FieldsForm />
          <GroupsForm catalog={catalog} source={source} />
          <SortForm catalog={catalog} source={source} />
          <LibraryDefinitions />
        </div>
      )}
    </section>
  );
}
