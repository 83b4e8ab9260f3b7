import { ChevronRight, Plus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import { sameName } from '../../model/names.ts';
import { startsWith } from '../../model/paths.ts';
import type { Join } from '../../model/report.ts';
import { type ColumnChoice, columnChoices } from '../formula/completion.ts';
import { editReport } from '../state/document.ts';
import { previewStore } from '../state/preview.ts';
import { Button } from '../ui/button.tsx';
import { IconButton } from '../ui/icon-button.tsx';
import { Select } from '../ui/select.tsx';
import styles from './data-panel.module.css';
import type { SourceProps } from './key-choices.ts';
import { TYPE_ICONS } from './type-icons.ts';
import { useSought } from './use-sought.ts';

interface JoinRowProps extends SourceProps {
  readonly join: Join;
  readonly index: number;
}

/** A joined table. It opens to show the pairs of columns that must match. */
export function JoinRow({ catalog, source, join, index }: JoinRowProps): ReactNode {
  const error = useStore(previewStore, ({ errors }) =>
    errors.find(({ path = [] }) => startsWith(path, ['source', 'joins', index])),
  );
  const [opened, setOpened] = useState(join.on.length === 0);
  const isOpen = opened || error !== undefined;
  const row = useSought(['source', 'joins', index]);
  const name = join.alias ?? join.table;
  const earlier = columnChoices({ ...source, joins: source.joins.slice(0, index) }, catalog);
  const own = columnChoices({ ...join, joins: [] }, catalog);

  const editPairs = (change: (pairs: Join['on']) => void): void =>
    editReport('Change join', (report) => {
      change(report.source.joins[index]?.on ?? []);
    });
  const addPair = (): void => editPairs((pairs) => pairs.push([earlier[0]?.qualified ?? '', own[0]?.qualified ?? '']));
  const remove = (): void =>
    editReport('Remove join', (report) => {
      report.source.joins.splice(index, 1);
    });

  return (
    <div ref={row} className={styles.join}>
      <div className={styles.joinHead}>
        <button
          type="button"
          className={styles.table}
          aria-label={`Keys of the join to ${name}`}
          aria-expanded={isOpen}
          onClick={() => setOpened(!isOpen)}
        >
          <ChevronRight size={12} className={styles.chevron} />
          <span className={styles.name}>{name}</span>
          <span className={styles.detail}>
            {join.on.map(([, right]) => columnNamed(right, own)?.column ?? right).join(', ')}
          </span>
        </button>
        <IconButton label={`Remove the join to ${name}`} icon={X} onPress={remove} />
      </div>
      {isOpen && (
        <>
          {join.on.map(([left, right], pair) => (
            <div key={pair} className={styles.pair}>
              <KeySelect
                label={`Column to match with ${name}`}
                value={left}
                columns={earlier}
                onChange={(key) => editPairs((pairs) => pairs.splice(pair, 1, [key, right]))}
              />
              <span aria-hidden>=</span>
              <KeySelect
                label={`Column of ${name}`}
                value={right}
                columns={own}
                onChange={(key) => editPairs((pairs) => pairs.splice(pair, 1, [left, key]))}
              />
              {join.on.length > 1 && (
                <IconButton
                  label="Remove key pair"
                  icon={X}
                  onPress={() => editPairs((pairs) => pairs.splice(pair, 1))}
                />
              )}
            </div>
          ))}
          {error && <p className={styles.error}>{error.message}</p>}
          <Button variant="quiet" icon={Plus} onPress={addPair}>
            Add key pair
          </Button>
        </>
      )}
    </div>
  );
}

interface KeySelectProps {
  readonly label: string;
  readonly value: string;
  readonly columns: readonly ColumnChoice[];
  readonly onChange: (value: string) => void;
}

function KeySelect({ value, columns, ...props }: KeySelectProps): ReactNode {
  const options = columns.map(({ qualified, type }) => ({
    value: qualified,
    label: qualified,
    icon: TYPE_ICONS[type],
  }));
  return <Select {...props} value={columnNamed(value, columns)?.qualified} placeholder={value} options={options} />;
}

function columnNamed(written: string, columns: readonly ColumnChoice[]): ColumnChoice | undefined {
  return columns.find(({ qualified, shortest }) => sameName(written, qualified) || sameName(written, shortest));
}
