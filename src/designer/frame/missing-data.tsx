import { Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { currentReport, documentStore } from '../state/document.ts';
import styles from './missing-data.module.css';

export function MissingData(): ReactNode {
  const table = useStore(documentStore, (state) => currentReport(state)?.source.table);
  const file = table === undefined ? 'a SQLite file' : `the SQLite file that has the table “${table}”`;
  return (
    <p role="status" className={styles.banner}>
      <Info size={14} />
      <span>
        A library holds designs, not data. Use <b>Open data</b> to choose {file}, or drop it here.
      </span>
    </p>
  );
}
