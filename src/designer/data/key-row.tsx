import {
  ArrowDown,
  ArrowDownWideNarrow,
  ArrowUp,
  ArrowUpNarrowWide,
  Ellipsis,
  ListOrdered,
  Trash2,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { cutLooseEnds } from '../../model/edits/loose-ends.ts';
import type { Sort } from '../../model/report.ts';
import { ExpressionField } from '../formula/expression-field.tsx';
import { editReport, select } from '../state/document.ts';
import { REPORT_SELECTION } from '../state/selection.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { Menu, MenuItem, MenuSeparator } from '../ui/menu.tsx';
import styles from './data-panel.module.css';
import own from './key-row.module.css';
import { useSought } from './use-sought.ts';

interface KeyRowProps extends Sort {
  readonly list: 'groups' | 'sort';
  readonly index: number;
  readonly count: number;
  /** How a group is ordered and cut short, in a few words. */
  readonly ranking?: string;
  readonly onChange: (by: string) => void;
}

/** One group or sort key: what it goes by, which way, and its place among the others. */
export function KeyRow({ list, index, count, by, descending, ranking, onChange }: KeyRowProps): ReactNode {
  const row = useSought([list, index]);
  const noun = list === 'groups' ? 'group' : 'sort key';
  const name = `${noun} ${index + 1}`;
  const rearrange = (verb: string, change: (keys: Sort[]) => void): void =>
    editReport(`${verb} ${noun}`, (report) => {
      change(report[list]);
      if (list === 'groups') cutLooseEnds(report);
      // A selection inside a group counts on the groups' order.
      return list === 'groups' ? REPORT_SELECTION : undefined;
    });
  const moveTo = (place: number): void => rearrange('Move', (keys) => keys.splice(place, 0, ...keys.splice(index, 1)));
  const reverse = (): void =>
    editReport(`Reverse ${noun}`, (report) => {
      const key = report[list][index];
      if (key) key.descending = !descending;
    });
  const showOrder = (): void => select({ kind: 'group', level: index });
  return (
    <div ref={row} className={styles.key}>
      <ExpressionField
        label={`${list === 'groups' ? 'Group' : 'Sort key'} ${index + 1}`}
        value={by}
        path={[list, index, 'by']}
        onChange={onChange}
      />
      <IconButton
        label={`Reverse ${name} (now ${descending ? 'descending' : 'ascending'})`}
        icon={descending ? ArrowDownWideNarrow : ArrowUpNarrowWide}
        onPress={reverse}
      />
      <Menu trigger={<IconButton label={`Move or remove ${name}`} icon={Ellipsis} />}>
        {list === 'groups' && <MenuItem label="Order and top n" icon={ListOrdered} onAction={showOrder} />}
        <MenuItem label="Move up" icon={ArrowUp} isDisabled={index === 0} onAction={() => moveTo(index - 1)} />
        <MenuItem
          label="Move down"
          icon={ArrowDown}
          isDisabled={index === count - 1}
          onAction={() => moveTo(index + 1)}
        />
        <MenuSeparator />
        <MenuItem
          label={`Remove ${noun}`}
          icon={Trash2}
          onAction={() => rearrange('Remove', (keys) => keys.splice(index, 1))}
        />
      </Menu>
      {ranking && (
        <button type="button" className={own.ranking} title={ranking} onClick={showOrder}>
          {ranking}
        </button>
      )}
    </div>
  );
}
