import { ArrowDown, ArrowUp, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Styled } from '../../../model/edits/style.ts';
import { isShape } from '../../../model/edits/through.ts';
import type { Report } from '../../../model/report.ts';
import type { Rule } from '../../../model/style.ts';
import { ExpressionField } from '../../formula/expression-field.tsx';
import { Button } from '../../ui/button.tsx';
import { IconButton } from '../../ui/icon-button.tsx';
import { Popover } from '../../ui/popover.tsx';
import { ELEMENT_CONTROLS, type StyleAspect } from '../element-controls.ts';
import { BackgroundRow, BorderRows, PaddingRow, RotationRow } from './box-rows.tsx';
import { describeStyle } from './describe-style.ts';
import { LetteringRows } from './lettering-rows.tsx';
import { NamedStylePicker } from './named-style-picker.tsx';
import styles from './rule-card.module.css';
import type { RuleOwner } from './rule-presets.ts';
import { editRules, outerStyles, type RuledPath, ruleOwnerAt } from './ruled.ts';
import { StyleRow } from './style-row.tsx';
import { StyleSample } from './style-sample.tsx';
import type { StyleTarget } from './style-target.ts';

interface RuleCardProps {
  readonly report: Report;
  readonly paths: readonly RuledPath[];
  readonly rule: Rule;
  readonly index: number;
  readonly count: number;
}

export function RuleCard({ report, paths, rule, index, count }: RuleCardProps): ReactNode {
  const name = `rule ${index + 1}`;
  const edit = (label: string, change: (rule: Rule) => void): void =>
    editRules(label, paths, (rules) => rules[index] && change(rules[index]));
  const moveBy = (step: number): void =>
    editRules('Move rule', paths, (rules) => void rules.splice(index + step, 0, ...rules.splice(index, 1)));
  const remove = (): void => editRules('Delete rule', paths, (rules) => void rules.splice(index, 1));

  const ruled = paths.map((path) => ({ owner: ruleOwnerAt(report, path), outer: outerStyles(report, path) }));
  const target: StyleTarget = {
    owners: ruled.map(({ owner, outer }) => ({
      own: rule.style,
      under: owner?.style,
      outer,
      outlined: owner && 'type' in owner && isShape(owner),
    })),
    edit: (label, change) => edit(label, (drafted) => restyle(drafted, change)),
  };
  const has = (aspect: StyleAspect): boolean => ruled.some(({ owner }) => owner && hasAspect(owner, aspect));
  const summary = (
    <Button variant="quiet" aria-label={`Style of ${name}`}>
      <StyleSample target={target} />
      <span className={styles.summary}>{describeStyle(rule.style) || 'Choose a style…'}</span>
    </Button>
  );

  return (
    <div className={styles.card}>
      <ExpressionField
        label={`Condition of ${name}`}
        value={rule.when}
        path={[...(paths[0] ?? []), 'rules', index, 'when']}
        placeholder="A condition"
        onChange={(when) => edit('Edit rule', (drafted) => void Object.assign(drafted, { when }))}
      />
      <div className={styles.foot}>
        <Popover label={`Style of ${name}`} trigger={summary} placement="left">
          <div className={styles.form}>
            <StyleRow label="Style" target={target} keys={['base']}>
              <NamedStylePicker target={target} />
            </StyleRow>
            {has('lettering') && <LetteringRows target={target} />}
            {has('background') && <BackgroundRow target={target} />}
            <BorderRows target={target} isStroke={!has('background')} />
            {has('padding') && <PaddingRow target={target} />}
            {ruled.some(({ owner }) => owner && 'type' in owner) && <RotationRow target={target} />}
          </div>
        </Popover>
        {index > 0 && <IconButton label={`Move ${name} up`} icon={ArrowUp} onPress={() => moveBy(-1)} />}
        {index < count - 1 && <IconButton label={`Move ${name} down`} icon={ArrowDown} onPress={() => moveBy(1)} />}
        <IconButton label={`Delete ${name}`} icon={Trash2} onPress={remove} />
      </div>
    </div>
  );
}

function hasAspect(owner: RuleOwner, aspect: StyleAspect): boolean {
  return !('type' in owner) || ELEMENT_CONTROLS[owner.type].aspects.includes(aspect);
}

/** Unlike other owners, a rule keeps its style when that is empty. */
function restyle(rule: Rule, change: (owner: Styled) => void): void {
  change(rule);
  rule.style ??= {};
}
