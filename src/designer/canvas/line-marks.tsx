import { EyeOff, Funnel } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { Line } from '../../model/report.ts';
import styles from './line-marks.module.css';

/** What a line does that its elements do not show: conditions in the left margin, breaks along its edges. */
export const LineMarks = memo(
  ({ line: { when, hideIfEmpty, breakBefore, breakAfter } }: { readonly line: Line }): ReactNode => (
    <>
      <div className={styles.conditions}>
        {when !== undefined && (
          <span role="note" title={`Prints only when ${when}`}>
            <Funnel size={10} aria-hidden />
          </span>
        )}
        {hideIfEmpty && (
          <span role="note" title="Hidden if empty">
            <EyeOff size={10} aria-hidden />
          </span>
        )}
      </div>
      {breakBefore && <div role="note" aria-label="New page before" className={styles.break} data-edge="top" />}
      {breakAfter && <div role="note" aria-label="New page after" className={styles.break} data-edge="bottom" />}
    </>
  ),
);
