import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { addGroup, type GroupKey, regroup } from '../../model/edits/groups.ts';
import type { ColumnChoice } from '../formula/completion.ts';
import { currentReport, documentStore, editReport } from '../state/document.ts';
import { Section } from '../ui/section.tsx';
import { keyChoices, type SourceProps } from './key-choices.ts';
import { KeyRow } from './key-row.tsx';
import { Picker } from './picker.tsx';

export function GroupsForm(props: SourceProps): ReactNode {
  const groups = useStore(documentStore, (state) => currentReport(state)?.groups) ?? [];
  const picker = (
    <Picker
      label="Add group"
      searchLabel="Column or expression"
      choicesFor={(search) => keyChoices(props, search, groupKeysOf, add)}
    />
  );
  return (
    <Section title="Groups" actions={picker}>
      {groups.map(({ name, by, descending }, level) => (
        <KeyRow
          key={name}
          list="groups"
          index={level}
          count={groups.length}
          by={by}
          descending={descending}
          onChange={(typed) => editReport('Change group', (report) => regroup(report, level, typed))}
        />
      ))}
    </Section>
  );
}

function add(key: GroupKey): void {
  editReport('Add group', (report) => ({ kind: 'group', level: addGroup(report, key) }));
}

function groupKeysOf({ column, type, shortest }: ColumnChoice): GroupKey[] {
  if (type !== 'date') return [{ name: column, by: shortest }];
  return [
    { name: column, by: shortest },
    { name: `${column} month`, by: `MONTH-START(${shortest})`, format: 'mmmm yyyy' },
    { name: `${column} year`, by: `YEAR(${shortest})` },
  ];
}
