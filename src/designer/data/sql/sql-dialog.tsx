import { lazy, type ReactNode, Suspense, useCallback } from 'react';
import { useStore } from 'zustand';
import type { Parameter } from '../../../model/parameter.ts';
import { createReport } from '../../../model/report.ts';
import { dataStore } from '../../state/data.ts';
import { documentStore } from '../../state/document.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { engine } from '../../worker/client.ts';
import panel from '../data-panel.module.css';
import { catalogCalled } from '../edits/schema.ts';
import { useAnswer } from '../use-answer.ts';
import styles from './sql.module.css';
import { newParameters } from './sql-parameters.ts';

const SqlEditor = lazy(async () => ({ default: (await import('./sql-editor.tsx')).SqlEditor }));

/** In milliseconds. */
const TYPING_PAUSE = 400;

interface Props {
  /** The opener keeps it, so that closing the dialog loses no typing. */
  readonly sql: string;
  readonly database?: string;
  readonly parameters: readonly Parameter[];
  readonly action: string;
  readonly onType: (sql: string) => void;
  readonly onApply: (added: Parameter[]) => void;
  readonly onClose: () => void;
}

export function SqlDialog({ sql, database, parameters, action, onType, onApply, onClose }: Props): ReactNode {
  const library = useStore(documentStore, (state) => state.library);
  const catalogs = useStore(dataStore, (state) => state.catalogs);
  const added = newParameters(sql, parameters, library);
  const ask = useCallback(async () => {
    if (sql.trim() === '') return undefined;
    const all = [...parameters, ...newParameters(sql, parameters, library)];
    return engine.sqlColumns(library, {
      ...createReport({ name: 'Query', source: { sql, database } }),
      parameters: all,
    });
  }, [sql, database, parameters, library]);
  const { result: columns, error } = useAnswer(ask, TYPING_PAUSE);

  const own = catalogCalled(catalogs, database);
  const names = {
    catalogs: catalogs.toSorted((a, b) => Number(b === own) - Number(a === own)),
    parameters: [...parameters, ...library.parameters].map(({ name }) => name),
  };
  const actions = (
    <Button variant="primary" isDisabled={!columns} onPress={() => onApply(added)}>
      {action}
    </Button>
  );
  return (
    <Dialog title="SQL source" width={680} onClose={onClose} actions={actions}>
      <div className={styles.box}>
        <Suspense>
          <SqlEditor sql={sql} names={names} error={error} onType={onType} />
        </Suspense>
      </div>
      <div role="status" className={styles.outcome}>
        {error && <p className={panel.error}>{error}</p>}
        {columns && <p>Columns: {columns.join(', ')}</p>}
        {!error && !columns && <p>Write one SELECT. A name after a colon, such as :Country, is a parameter.</p>}
        {added.length > 0 && <p>New parameters: {added.map(({ name }) => name).join(', ')}</p>}
      </div>
    </Dialog>
  );
}
