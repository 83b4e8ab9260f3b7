import { Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Catalog } from '../../engine/data/catalog.ts';
import { findNamed } from '../../model/names.ts';
import { openSource } from '../library/open-source.ts';
import { wayOfReading } from '../library/reading-words.ts';
import { type DataSource, dataStore } from '../state/data.ts';
import { attempt } from '../state/notices.ts';
import { Button } from '../ui/button.tsx';
import styles from './table-picker.module.css';

/** How the file in view was read, and what may be missing from any that is open. */
export function FileRemarks({ catalog }: { readonly catalog: Catalog }): ReactNode {
  const { catalogs, sources } = useStore(dataStore);
  const source = findNamed(sources, catalog.database);
  const warnings = [...new Set(catalogs.flatMap((open) => open.warnings))];
  const notes = [...catalog.notes, ...(source ? notesOn(source) : [])];
  if (warnings.length + notes.length === 0) return null;
  return (
    <ul aria-label="How the data was read" className={styles.remarks}>
      {notes.length > 0 && (
        <li>
          <Info size={14} />
          {notes.join(' ')}
          {source?.reading && (
            <Button variant="quiet" onPress={() => askAgain(source)}>
              Change answer
            </Button>
          )}
        </li>
      )}
      {warnings.map((warning) => (
        <li key={warning} className={styles.warning}>
          <TriangleAlert size={14} />
          {warning}
        </li>
      ))}
    </ul>
  );
}

function notesOn({ log, reading }: DataSource): string[] {
  const answers = [reading?.dateOrder, reading?.decimalMark].filter((answer) => answer !== undefined);
  return [...(log ? [`Read together with "${log.name}".`] : []), ...answers.map((value) => `${wayOfReading(value)}.`)];
}

function askAgain(source: DataSource): Promise<void> {
  return attempt(async () => {
    await openSource({ ...source, reading: undefined }, 'beside');
  });
}
