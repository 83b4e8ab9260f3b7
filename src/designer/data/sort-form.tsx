import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { GroupKey } from '../../model/edits/groups.ts';
import type { ColumnChoice } from '../formula/completion.ts';
import { currentReport, documentStore, editReport } from '../state/document.ts';
import { Section } from '../ui/section.tsx';
import { keyChoices, type SourceProps } from './key-choices.ts';
import { KeyRow } from './key-row.tsx';
import { Picker } from './picker.tsx';

export function SortForm(props: SourceProps): ReactNode {
  const sort = useStore(documentStore, (state) => currentReport(state)?.sort) ?? [];
  const picker = (
    <Picker
      label="Add sort key"
      searchLabel="Column or expression"
      choicesFor={(search) => keyChoices(props, search, sortKeysOf, add)}
    />
  );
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

function sortKeysOf({ column, shortest }: ColumnChoice): GroupKey[] {
  return [{ name: column, by: shortest }];
}
