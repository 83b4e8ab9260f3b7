import type { CSSProperties, ReactNode } from 'react';
import styles from './style-sample.module.css';
import { type StyleTarget, useStyleValues } from './style-target.ts';

/** Two letters on paper, in the target's colours and emphasis. */
export function StyleSample({ target }: { readonly target: StyleTarget }): ReactNode {
  const shown = useStyleValues(target);
  const lines = [shown('underline').value && 'underline', shown('strike').value && 'line-through'];
  const look: CSSProperties = {
    color: shown('color').value ?? 'black',
    background: shown('background').value,
    fontWeight: shown('bold').value ? 700 : 400,
    fontStyle: shown('italic').value ? 'italic' : 'normal',
    textDecoration: lines.filter(Boolean).join(' '),
  };
  return (
    <span aria-hidden="true" className={styles.sample} style={look}>
      Aa
    </span>
  );
}
