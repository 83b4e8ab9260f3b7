import { RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Style } from '../../../model/style.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { Row } from '../../ui/row.tsx';
import styles from './style-row.module.css';
import { isInherited, resetStyle, type StyleTarget } from './style-target.ts';

interface StyleRowProps {
  /** Empty for a row that continues the one above. */
  readonly label: string;
  readonly target: StyleTarget;
  readonly keys: readonly (keyof Style)[];
  readonly children: ReactNode;
}

/** Shows inherited values faintly, and gives those that are set here a way back. */
export function StyleRow({ label, target, keys, children }: StyleRowProps): ReactNode {
  const inherited = isInherited(target, keys);
  return (
    <Row label={label}>
      <div
        className={styles.controls}
        data-inherited={inherited || undefined}
        title={inherited ? 'Inherited' : undefined}
      >
        {children}
      </div>
      <div className={styles.reset}>
        {!inherited && label !== '' && (
          <IconButton
            label={`Reset ${label.toLowerCase()}`}
            icon={RotateCcw}
            onPress={() => resetStyle(target, keys)}
          />
        )}
      </div>
    </Row>
  );
}
