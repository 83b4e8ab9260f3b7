import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './page-viewer.module.css';

interface BarButtonProps {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly disabled?: boolean;
  readonly pressed?: boolean;
  readonly onPress: () => void;
}

export function BarButton({ icon: Icon, label, disabled, pressed, onPress }: BarButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={styles.button}
      title={label}
      aria-label={label}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={onPress}
    >
      <Icon size={16} aria-hidden />
    </button>
  );
}
