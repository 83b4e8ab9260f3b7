import { ListFilter } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Parameter } from '../../../model/parameter.ts';
import { ExpressionField } from '../../formula/expression-field.tsx';
import { currentReport, documentStore, editReport } from '../../state/document.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { Popover } from '../../ui/popover.tsx';
import { Section } from '../../ui/section.tsx';
import { useOutline } from '../use-outline.ts';
import { useSought } from '../use-sought.ts';
import styles from './filter.module.css';
import { JunctionBox } from './junction-box.tsx';
import { readFilter } from './read-filter.ts';
import { type Subject, subjectsOf, subjectWritten } from './subjects.ts';
import { writeFilter } from './terms.ts';

export function FilterForm(): ReactNode {
  const filter = useStore(documentStore, (state) => currentReport(state)?.filter);
  const sought = useSought(['filter']);
  const builder = (
    <Popover label="Filter" placement="right top" trigger={<IconButton label="Edit filter" icon={ListFilter} />}>
      <Builder filter={filter ?? ''} />
    </Popover>
  );
  return (
    <Section title="Filter" actions={builder}>
      {filter !== undefined && (
        <div ref={sought}>
          <ExpressionField label="Filter" value={filter} path={['filter']} onChange={setFilter} />
        </div>
      )}
    </Section>
  );
}

function Builder({ filter }: { readonly filter: string }): ReactNode {
  const outline = useOutline();
  const groups = (useStore(documentStore, (state) => currentReport(state)?.groups) ?? []).map(({ name }) => name);
  const subjectOf = (expression: string): Subject => subjectWritten(expression, outline, groups);
  const junction = readFilter(filter, (expression) => subjectOf(expression).type);
  return (
    <div className={styles.builder}>
      {junction ? (
        <JunctionBox
          term={junction}
          subjects={subjectsOf(outline, groups)}
          subjectOf={subjectOf}
          onChange={(next, parameter) => setFilter(writeFilter(next), parameter)}
        />
      ) : (
        <p className={styles.hint}>The rows come back once the expression is whole.</p>
      )}
      <p className={styles.hint}>The same, as an expression</p>
      <ExpressionField label="Filter expression" value={filter} path={['filter']} onChange={setFilter} />
    </div>
  );
}

function setFilter(filter: string, newParameter?: Parameter): void {
  editReport('Change filter', (report) => {
    report.filter = filter.trim() || undefined;
    if (newParameter) report.parameters.push(newParameter);
  });
}
