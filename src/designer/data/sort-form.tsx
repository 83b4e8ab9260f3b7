import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { GroupKey } from '../../model/edits/groups.ts';
import type { ValueChoice } from '../formula/value-choices.ts';
import { currentReport, documentStore, editReport } from '../state/document.ts';
import { Section } from '../ui/section.tsx';
import { KeyPicker } from './key-picker.tsx';
import { KeyRow } from './key-row.tsx';

export function SortForm(): ReactNode {
  const sort = useStore(documentStore, (state) => currentReport(state)?.sort) ?? [];
  const picker = <KeyPicker label="Add sort key" keysOf={sortKeysOf} onPick={add} />;
  return (
    <Section title="Sort" actions={picker}>
      {sort.map((key, index) => (
        <KeyRow
          key={index}
          list="sort"
          index={index}
          count={sort.length}
          {...key}
          onChange={(by) => change(index, by)}
        />
      ))}
    </Section>
  );
}

function add({ by }: GroupKey): void {
  editReport('Add sort key', ({ sort }) => {
    sort.push({ by, descending: false });
  });
}

function change(index: number, by: string): void {
  editReport('Change sort key', ({ sort }) => {
    const key = sort[index];
    if (key) key.by = by;
  });
}

function sortKeysOf({ name, shortest }: ValueChoice): GroupKey[] {
  return [{ name, by: shortest }];
}
