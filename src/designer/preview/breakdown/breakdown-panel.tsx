import { X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import type { BreakdownSummary } from '../../../engine/breakdown/breakdown.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { SegmentedControl } from '../../ui/segmented-control.tsx';
import styles from './breakdown.module.css';
import { RecordGrid } from './record-grid.tsx';

interface Props {
  readonly runId: number;
  /** One for each total that the element prints. */
  readonly summaries: readonly BreakdownSummary[];
  readonly onShowRecord: (record: number) => void;
  readonly onClose: () => void;
}

export function BreakdownPanel({ runId, summaries, onShowRecord, onClose }: Props): ReactNode {
  const [which, setWhich] = useState(0);
  const [opener] = useState(document.activeElement);
  const summary = summaries[which];
  if (!summary) return null;

  function close(): void {
    if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    onClose();
  }

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    close();
  }

  return (
    <section aria-label="Records behind the total" className={styles.panel} onKeyDown={closeOnEscape}>
      <header>
        <h2>
          {summary.title} <span>{summary.scope}</span>
        </h2>
        <IconButton label="Close the records" icon={X} onPress={close} />
      </header>
      {summaries.length > 1 && (
        <div className={styles.choice}>
          <SegmentedControl
            label="Which total"
            value={String(which)}
            options={summaries.map(({ title }, index) => ({ value: String(index), label: title }))}
            onChange={(value) => setWhich(Number(value))}
          />
        </div>
      )}
      <RecordGrid key={which} runId={runId} which={which} summary={summary} onShowRecord={onShowRecord} />
    </section>
  );
}
