import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './empty-state.module.css';

interface Props {
  readonly icon?: LucideIcon;
  readonly title: string;
  /** What to do next. */
  readonly children?: ReactNode;
  readonly action?: ReactNode;
}

export function EmptyState({ icon: Icon, title, children, action }: Props): ReactNode {
  return (
    <div className={styles.empty}>
      {Icon && <Icon size={40} className={styles.icon} />}
      <p className={styles.title}>{title}</p>
      {children && <div className={styles.advice}>{children}</div>}
      {action && <div className={styles.action}>{action}</div>}
    </div>
  );
}
