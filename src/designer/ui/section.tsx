import type { ReactNode } from 'react';
import styles from './section.module.css';

interface Props {
  readonly title: string;
  /** Icon buttons at the end of the title's row. */
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

export function Section({ title, actions, children }: Props): ReactNode {
  return (
    <section className={styles.section}>
      <div className={styles.head}>
        <h3>{title}</h3>
        {actions}
      </div>
      {children}
    </section>
  );
}
