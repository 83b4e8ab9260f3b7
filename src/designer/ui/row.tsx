import type { ReactNode } from 'react';
import styles from './row.module.css';

interface Props {
  /** For the eye only: each control names itself to a screen reader. */
  readonly label?: string;
  readonly children: ReactNode;
}

export function Row({ label, children }: Props): ReactNode {
  return (
    <div className={styles.row}>
      {label !== undefined && <span className={styles.label}>{label}</span>}
      <div className={styles.controls}>{children}</div>
    </div>
  );
}
