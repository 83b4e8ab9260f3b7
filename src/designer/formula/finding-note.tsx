import type { ReactNode } from 'react';
import styles from './finding-note.module.css';
import type { Finding } from './use-examination.ts';

/** What is wrong with an expression, or else its value for the current record. */
export function FindingNote({ finding }: { readonly finding: Finding }): ReactNode {
  const { problem, value, type, expression } = finding;
  if (problem) return <output className={styles.problem}>{problem.message}</output>;
  if (value === undefined || value === expression) return null;
  return (
    <output className={styles.result}>
      <span className={styles.value} title={value}>
        = {value === '' ? <i>empty</i> : value}
      </span>
      {type}
    </output>
  );
}
