import { Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { missingDatabases } from '../data/edits/schema.ts';
import { addDatabase } from '../library/databases.ts';
import { dataStore } from '../state/data.ts';
import { currentReport, documentStore } from '../state/document.ts';
import { Button } from '../ui/button.tsx';
import styles from './missing-data.module.css';

export function MissingDatabases(): ReactNode {
  const source = useStore(documentStore, (state) => currentReport(state)?.source);
  const catalogs = useStore(dataStore, (state) => state.catalogs);
  if (!source) return null;
  return missingDatabases(source, catalogs).map((name) => (
    <p key={name} role="status" className={styles.banner}>
      <Info size={14} />
      <span>This report reads the database “{name}”, which is not open.</span>
      <Button onPress={() => addDatabase(name)}>Choose its file</Button>
    </p>
  ));
}
