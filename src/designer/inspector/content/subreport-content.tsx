import { ArrowUpRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { parametersOf } from '../../../model/library.ts';
import { findNamed, sameName } from '../../../model/names.ts';
import { ExpressionField } from '../../formula/expression-field.tsx';
import { documentStore, showReport } from '../../state/document.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { Row } from '../../ui/row.tsx';
import { Section } from '../../ui/section.tsx';
import { Select } from '../../ui/select.tsx';
import { type ContentProps, editChosen } from '../chosen.ts';
import { MIXED, sharedValue } from '../shared-value.ts';
import { passedByName } from './passed-by-name.ts';

export function SubreportContent({ chosen }: ContentProps<'subreport'>): ReactNode {
  const library = useStore(documentStore, (state) => state.library);
  const { reports } = library;
  const [{ path, element }] = chosen;
  const written = sharedValue(chosen, (each) => each.element.report);
  const report = written === undefined ? undefined : findNamed(reports, written);
  const passed = Object.keys(element.parameters);
  const declared = report && chosen.length === 1 ? parametersOf(library, report).map(({ name }) => name) : [];
  // One that the report no longer has stays in view, so that it can be cleared.
  const names = [
    ...new Set([...declared.map((name) => passed.find((each) => sameName(each, name)) ?? name), ...passed]),
  ];

  const choose = (name: string): void =>
    editChosen('Change subreport', chosen, (subreport) => {
      const next = findNamed(reports, name);
      subreport.report = name;
      subreport.parameters = next ? passedByName(next) : {};
    });
  const pass = (name: string, text: string): void =>
    editChosen('Pass parameter', chosen, ({ parameters }) => {
      if (text.trim() === '') delete parameters[name];
      else parameters[name] = text;
    });

  return (
    <Section title="Prints">
      <Row label="Report">
        <Select
          label="Report to print"
          options={reports.map(({ name }) => ({ value: name, label: name }))}
          value={report?.name}
          placeholder={written ?? MIXED}
          onChange={choose}
        />
        {report && (
          <IconButton
            label="Edit that report"
            icon={ArrowUpRight}
            onPress={() => showReport(reports.indexOf(report))}
          />
        )}
      </Row>
      {chosen.length === 1 &&
        names.map((name) => (
          <Row key={name} label={name}>
            <ExpressionField
              label={`Pass ${name}`}
              value={element.parameters[name] ?? ''}
              path={[...path, 'parameters', name]}
              placeholder="Not passed"
              onChange={(text) => pass(name, text)}
            />
          </Row>
        ))}
    </Section>
  );
}
