import { Eraser, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { quoteName } from '../../../engine/formula/quote-name.ts';
import { unusedFields } from '../../../engine/formula/references/uses.ts';
import { findNamed } from '../../../model/names.ts';
import type { CalculatedField } from '../../../model/report.ts';
import { ExpressionField } from '../../formula/expression-field.tsx';
import { currentReport, documentStore, editReport } from '../../state/document.ts';
import { notify } from '../../state/notices.ts';
import { previewStore } from '../../state/preview.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { Section } from '../../ui/section.tsx';
import { useOutline } from '../use-outline.ts';
import styles from './definitions.module.css';
import { knownTables } from './known-tables.ts';
import { NameRow } from './name-row.tsx';
import { firstName } from './naming.ts';
import { useSoughtExpression } from './use-sought-expression.ts';
import { ValueHandle } from './value-handle.tsx';

export function FieldsForm(): ReactNode {
  const fields = useStore(documentStore, (state) => currentReport(state)?.fields) ?? [];
  const actions = (
    <>
      {fields.length > 0 && <IconButton label="Delete unused calculated fields" icon={Eraser} onPress={purge} />}
      <IconButton label="Add calculated field" icon={Plus} onPress={add} />
    </>
  );
  return (
    <Section title="Calculated fields" actions={actions}>
      {fields.map((field, index) => (
        <FieldRow key={index} field={field} index={index} />
      ))}
    </Section>
  );
}

function FieldRow({ field, index }: { readonly field: CalculatedField; readonly index: number }): ReactNode {
  const { name, expression } = field;
  const report = useStore(documentStore, (state) => state.reportIndex);
  const type = findNamed(useOutline().fields, name)?.type ?? 'unknown';
  const sought = useSoughtExpression(['fields', index]);
  const change = (text: string): void =>
    editReport(`Change ${name}`, ({ fields }) => {
      fields[index] = { name, expression: text };
    });
  return (
    <div className={styles.definition}>
      <NameRow
        definition={{ kind: 'field', report, name }}
        remove={({ reports }) => reports[report]?.fields.splice(index, 1)}
        before={<ValueHandle name={name} value={quoteName(name)} type={type} />}
      />
      <div ref={sought}>
        <ExpressionField
          label={`Expression of ${name}`}
          value={expression}
          path={['fields', index, 'expression']}
          onChange={change}
        />
      </div>
    </div>
  );
}

function add(): void {
  const name = firstName({ kind: 'field', report: documentStore.getState().reportIndex, name: 'Field' });
  editReport('Add calculated field', ({ fields }) => {
    previewStore.setState({ sought: ['fields', fields.length] });
    fields.push({ name, expression: '0' });
  });
}

function purge(): void {
  const { library, reportIndex } = documentStore.getState();
  const unused = unusedFields(library, reportIndex, knownTables());
  if (unused.length === 0) {
    notify('Every calculated field is in use.');
    return;
  }
  editReport('Delete unused fields', (report) => {
    report.fields = report.fields.filter(({ name }) => !unused.includes(name));
  });
  notify(`Deleted ${unused.join(', ')}. Undo takes that back.`);
}
