import { useEffect, useState } from 'react';
import type { BreakdownRow } from '../../../engine/breakdown/breakdown.ts';
import { engine } from '../../worker/client.ts';
import { askRun } from '../live-preview.ts';

const BLOCK = 100;

/** Holds only the rows around `first` to `last`, so that a million cost no more than a hundred. */
export function useRows(
  runId: number,
  which: number,
  first: number,
  last: number,
): (index: number) => BreakdownRow | undefined {
  const [held, setHeld] = useState<{ start: number; rows: readonly BreakdownRow[] }>({ start: 0, rows: [] });
  const start = Math.max(0, Math.floor(first / BLOCK) - 1) * BLOCK;
  const end = (Math.floor(last / BLOCK) + 2) * BLOCK;

  useEffect(() => {
    void askRun(runId, engine.breakdownRows(runId, which, start, end)).then((rows) => rows && setHeld({ start, rows }));
  }, [runId, which, start, end]);

  return (index) => held.rows[index - held.start];
}
