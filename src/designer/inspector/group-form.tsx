import type { ReactNode } from 'react';
import { rename } from '../../engine/formula/references/rename.ts';
import { regroup } from '../../model/edits/groups.ts';
import { problemsOf } from '../../model/problem.ts';
import type { Report } from '../../model/report.ts';
import { knownTables } from '../data/definitions/known-tables.ts';
import { ExpressionField } from '../formula/expression-field.tsx';
import { documentStore, editLibrary, editReport } from '../state/document.ts';
import { notify } from '../state/notices.ts';
import { Row } from '../ui/row.tsx';
import { Section } from '../ui/section.tsx';
import { TextField } from '../ui/text-field.tsx';
import { BandForm } from './band-form.tsx';
import { GroupOrderSection } from './group-order-section.tsx';
import { GroupPagesSection } from './group-pages-section.tsx';

export function GroupForm({ report, level }: { readonly report: Report; readonly level: number }): ReactNode {
  const group = report.groups[level];
  if (!group) return null;
  return (
    <>
      <Section title="Group by">
        <ExpressionField
          label="Group by"
          value={group.by}
          path={['groups', level, 'by']}
          onChange={(by) => editReport('Change group', (draft) => regroup(draft, level, by))}
        />
        <Row label="Name">
          <TextField label="Group name" value={group.name} onChange={(name) => renameGroup(group.name, name.trim())} />
        </Row>
      </Section>
      <GroupOrderSection group={group} level={level} />
      <GroupPagesSection report={report} level={level} />
      <BandForm report={report} path={['groups', level, 'header']} title="Header" />
      <BandForm report={report} path={['groups', level, 'footer']} title="Footer" />
    </>
  );
}

/** Totals that name the group as their scope follow it. */
function renameGroup(name: string, wanted: string): void {
  const report = documentStore.getState().reportIndex;
  try {
    editLibrary('Rename group', (library) => rename(library, { kind: 'group', report, name }, wanted, knownTables()));
  } catch (thrown) {
    notify(problemsOf(thrown));
  }
}
