import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import { derivedColumnsOf, dictionaryKey, dictionaryNameOf } from '../../../model/dictionary.ts';
import { changeEntry } from '../../../model/edits/dictionary.ts';
import { findNamed, foldName } from '../../../model/names.ts';
import { currentReport, documentStore, editLibrary } from '../../state/document.ts';
import { previewStore } from '../../state/preview.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Select } from '../../ui/select.tsx';
import { firstName } from '../definitions/naming.ts';
import { DerivedColumn } from './derived-column.tsx';
import styles from './dictionary.module.css';
import { EntryRow, HEADINGS } from './entry-row.tsx';
import { type DictionaryTable, useDictionaryTables, useSamples } from './use-dictionary-tables.ts';

export function DictionaryDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const tables = useDictionaryTables();
  const [chosen, setChosen] = useState(() => firstShown(tables));
  const table = findNamed(tables, chosen) ?? tables[0];
  const actions = (
    <>
      <p className={styles.note}>
        A report run at a lower access level cannot use the column. That guards against mistakes. It is not security:
        whoever has the data file can read all of it.
      </p>
      <Button variant="primary" onPress={onClose}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog title="Dictionary" width={1080} onClose={onClose} actions={actions}>
      {table ? (
        <>
          <div className={styles.bar}>
            <Select
              label="Table"
              value={table.name}
              options={tables.map(({ name }) => ({ value: name, label: name }))}
              onChange={setChosen}
            />
            <p className={styles.note}>What you say about a column here holds in every report of this library.</p>
            <Button icon={Plus} onPress={() => addDerived(table.name)}>
              Add derived column
            </Button>
          </div>
          <Entries key={table.name} table={table} />
        </>
      ) : (
        <p>Open a data file to describe its columns.</p>
      )}
    </Dialog>
  );
}

function Entries({ table }: { readonly table: DictionaryTable }): ReactNode {
  const dictionary = useStore(documentStore, ({ library }) => library.dictionary);
  const samples = useSamples(table);
  const derived = derivedColumnsOf(dictionary, table.name);
  return (
    <div className={styles.sheet}>
      <table>
        <thead>
          <tr>
            {Object.entries(HEADINGS).map(([heading, width]) => (
              <th key={heading} style={{ width }}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.columns.map(({ name }) => (
            <EntryRow key={name} table={table.name} column={name} sample={findNamed(samples, name)} />
          ))}
          {derived.map(({ name, entry }, index) => (
            <DerivedColumn
              key={index}
              table={table.name}
              column={name}
              expression={entry.expression ?? ''}
              sample={findNamed(samples, name)}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** The table that a problem leads to, or else the report's own. */
function firstShown(tables: readonly DictionaryTable[]): string {
  const key = foldName(String(previewStore.getState().sought?.[1]));
  const sought = tables.find(({ name }) => key.startsWith(foldName(dictionaryKey(name, ''))));
  return sought?.name ?? dictionaryNameOf(currentReport(documentStore.getState())?.source ?? {});
}

function addDerived(table: string): void {
  const key = dictionaryKey(table, firstName({ kind: 'derived', table, name: 'Derived' }));
  editLibrary('Add derived column', (library) => changeEntry(library, key, { expression: '0' }));
  previewStore.setState({ sought: ['dictionary', key] });
}
