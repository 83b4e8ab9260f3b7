import { Link2, Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { editReport } from '../state/document.ts';
import { Section } from '../ui/section.tsx';
import { addJoin, joinAnyhow, type Link, suggestedLinks } from './edits/joins.ts';
import { JoinRow } from './join-row.tsx';
import type { SourceProps } from './key-choices.ts';
import { type Choice, Picker } from './picker.tsx';
import { matches } from './search.ts';

export function JoinsForm(props: SourceProps): ReactNode {
  const picker = (
    <Picker label="Add join" searchLabel="Table to join" choicesFor={(search) => joinChoices(props, search)} />
  );
  return (
    <Section title="Joins" actions={picker}>
      {props.source.joins.map((join, index) => (
        <JoinRow key={join.alias ?? join.table} {...props} join={join} index={index} />
      ))}
    </Section>
  );
}

/** What foreign keys suggest, and then every other table. */
function joinChoices({ catalog, source }: SourceProps, search: string): Choice[] {
  const suggested = suggestedLinks(source, catalog);
  const others = catalog.tables.filter((table) => !table.unreadable && !suggested.some((link) => link.table === table));
  const join = (link: Link): void =>
    editReport('Add join', (report) => {
      addJoin(report, catalog, link);
    });
  const byKey = suggested.map((link) => ({
    id: JSON.stringify([link.from, link.table.name, link.pairs]),
    label: link.table.name,
    detail: describeLink(link),
    icon: Link2,
    pick: () => join(link),
  }));
  const further = others.map((table) => ({
    id: table.name,
    label: table.name,
    detail: '',
    icon: Table2,
    pick: () => editReport('Add join', (report) => joinAnyhow(report, catalog, table)),
  }));
  return [...byKey, ...further].filter(({ label }) => matches(label, search));
}

function describeLink({ pairs, toMany }: Link): string {
  const columns = pairs.map(([left, right]) => (toMany ? right : left)).join(', ');
  return toMany ? `many, by ${columns}` : `by ${columns}`;
}
