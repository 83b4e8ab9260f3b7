import type { ReactNode } from 'react';
import { NumberField } from '../ui/number-field.tsx';
import { Row } from '../ui/row.tsx';

interface LimitRowProps {
  readonly noun: 'groups' | 'records';
  readonly limit: number | undefined;
  /** Hands the change to an edit that knows whose limit it is. */
  readonly edit: (label: string, change: (owner: { limit?: number }) => void) => void;
}

export function LimitRow({ noun, limit, edit }: LimitRowProps): ReactNode {
  const setLimit = (count: number | undefined): void =>
    edit('Change limit', (owner) => {
      if (count === undefined) delete owner.limit;
      else owner.limit = Math.round(count);
    });
  return (
    <Row label="Top">
      <NumberField
        label={`Top ${noun}`}
        unit={noun}
        placeholder="All"
        minValue={0}
        maxValue={Number.MAX_SAFE_INTEGER}
        value={limit}
        onChange={setLimit}
        onClear={() => setLimit(undefined)}
      />
    </Row>
  );
}
