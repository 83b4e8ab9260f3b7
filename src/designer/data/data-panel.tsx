import { Database } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { currentReport, documentStore } from '../state/document.ts';
import { EmptyState } from '../ui/empty-state.tsx';
import { useSchema } from './current-schema.ts';
import styles from './data-panel.module.css';
import { FieldsForm } from './definitions/fields-form.tsx';
import { LibraryDefinitions } from './definitions/library-definitions.tsx';
import { FilterForm } from './filter/filter-form.tsx';
import { GroupsForm } from './groups-form.tsx';
import { JoinsForm } from './joins/joins-form.tsx';
import { ParametersForm } from './parameters/parameters-form.tsx';
import { ReportFold } from './report-fold.tsx';
import { SortForm } from './sort-form.tsx';
import { TableList } from './tables/table-list.tsx';

export function DataPanel(): ReactNode {
  // Not the whole report, so that a drag on the canvas leaves this panel alone.
  const source = useStore(documentStore, (state) => currentReport(state)?.source);
  const reportIndex = useStore(documentStore, (state) => state.reportIndex);
  const schema = useSchema(source);
  const hasData = schema.catalogs.length > 0;
  return (
    <section aria-label="Data" className={styles.panel}>
      {hasData ? (
        <TableList schema={schema} source={source} />
      ) : (
        <EmptyState icon={Database} title="No data is open">
          Open a SQLite, CSV, Excel or JSON file to see its tables and columns.
        </EmptyState>
      )}
      {hasData && source && (
        <div key={reportIndex} className={styles.forms}>
          <ReportFold part="joins">
            <JoinsForm schema={schema} source={source} />
          </ReportFold>
          <ReportFold part="fields">
            <FieldsForm />
          </ReportFold>
          <ReportFold part="filter">
            <FilterForm />
          </ReportFold>
          <ReportFold part="parameters">
            <ParametersForm />
          </ReportFold>
          <ReportFold part="groups">
            <GroupsForm />
          </ReportFold>
          <ReportFold part="sort">
            <SortForm />
          </ReportFold>
        </div>
      )}
      {source && <LibraryDefinitions />}
    </section>
  );
}
