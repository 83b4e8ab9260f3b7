import { Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Parameter } from '../../../model/parameter.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { Select } from '../../ui/select.tsx';
import { COMPARISONS, type ComparisonName, comparisonsFor, operandCount } from './comparisons.ts';
import styles from './filter.module.css';
import { blankLiteral } from './literals.ts';
import { OperandField } from './operand-field.tsx';
import type { Subject } from './subjects.ts';
import type { Condition } from './terms.ts';

interface Props {
  readonly condition: Condition;
  readonly subject: Subject;
  readonly subjects: readonly Subject[];
  readonly onChange: (condition: Condition, newParameter?: Parameter) => void;
}

const RANGE_ENDS = ['From', 'To'];

/** It starts as one that nearly every record meets, so that the preview does not empty. */
export function conditionOn({ expression }: Subject): Condition {
  return { kind: 'condition', subject: expression, comparison: 'known', operands: [] };
}

export function ConditionRow({ condition, subject, subjects, onChange }: Props): ReactNode {
  const { comparison, operands } = condition;
  const isList = comparison === 'among';
  const isRange = operandCount(comparison) === 2;
  const compare = (next: ComparisonName): void => {
    // A range from a day to that same day would read back as "is on".
    const blanks = [blankLiteral(subject.type), next === 'during' ? 'TODAY()' : blankLiteral(subject.type)];
    const kept = blanks.slice(0, operandCount(next)).map((blank, index) => operands[index] ?? blank);
    onChange({ ...condition, comparison: next, operands: kept });
  };
  const changeSubject = (expression: string): void => {
    const next = subjects.find((each) => each.expression === expression) ?? subject;
    onChange(next.type === subject.type ? { ...condition, subject: expression } : conditionOn(next));
  };
  const listed = subjects.some(({ expression }) => expression === subject.expression)
    ? subjects
    : [subject, ...subjects];
  return (
    <div className={styles.condition}>
      <Select
        label="Field"
        value={subject.expression}
        options={listed.map(({ expression, label, column }) => ({
          value: expression,
          label: column ? expression : label,
        }))}
        onChange={changeSubject}
      />
      <Select
        label="Comparison"
        value={comparison}
        options={comparisonsFor(subject.type).map((name) => ({ value: name, label: COMPARISONS[name].label }))}
        onChange={compare}
      />
      <div className={styles.operands}>
        {operands.map((operand, index) => (
          <OperandField
            key={index}
            label={(isRange && RANGE_ENDS[index]) || (index > 0 ? `Value ${index + 1}` : 'Value')}
            subject={subject}
            others={subjects}
            operand={operand}
            asking={{ name: (isRange && RANGE_ENDS[index]) || subject.label, multiple: isList }}
            onChange={(next, parameter) => onChange({ ...condition, operands: operands.with(index, next) }, parameter)}
          />
        ))}
        {isList && (
          <div className={styles.operand}>
            <IconButton
              label="Add a value"
              icon={Plus}
              onPress={() => onChange({ ...condition, operands: [...operands, blankLiteral(subject.type)] })}
            />
            <IconButton
              label="Remove the last value"
              icon={Minus}
              isDisabled={operands.length === 1}
              onPress={() => onChange({ ...condition, operands: operands.slice(0, -1) })}
            />
          </div>
        )}
      </div>
    </div>
  );
}
