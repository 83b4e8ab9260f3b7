import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { enclosureOf } from '../../../model/paths.ts';
import type { Report } from '../../../model/report.ts';
import type { Rule } from '../../../model/style.ts';
import { useExamination } from '../../formula/use-examination.ts';
import { Button } from '../../ui/button.tsx';
import { IconButton } from '../../ui/icon-button.tsx';
import { Section } from '../../ui/section.tsx';
import layout from '../layout.module.css';
import { sharedValue } from '../shared-value.ts';
import { RuleCard } from './rule-card.tsx';
import { plainRule, type RuleOwner, redNegativesRule, zebraRule } from './rule-presets.ts';
import { editRules, type RuledPath, ruleOwnerAt } from './ruled.ts';

interface RulesSectionProps {
  readonly report: Report;
  /** A line, or some elements. Those that have the same rules are edited together. */
  readonly paths: readonly RuledPath[];
}

export function RulesSection({ report, paths }: RulesSectionProps): ReactNode {
  const owners = paths.flatMap((path) => ruleOwnerAt(report, path) ?? []);
  const [first] = owners;
  const value = first && redNegativesRule(first) && 'value' in first ? first.value : undefined;
  const isNumber = useExamination([...(paths[0] ?? []), 'value'], value)?.type === 'number';
  if (!first) return null;

  const agree = sharedValue(owners, ({ rules }) => JSON.stringify(rules)) !== undefined;
  const add = (make: (owner: RuleOwner) => Rule | undefined): void =>
    editRules('Add rule', paths, (rules, owner) => {
      const rule = make(owner);
      if (rule && !hasCondition(owner, rule)) rules.push(rule);
    });
  const lacks = (make: (owner: RuleOwner) => Rule | undefined): boolean =>
    owners.some((owner) => !hasCondition(owner, make(owner)));
  // On an element it would shade one cell, not the row.
  const offersZebra = paths.every((path) => path[1] === 'record' && !enclosureOf(path).element) && lacks(zebraRule);
  const offersRed = isNumber && owners.every(redNegativesRule) && lacks(redNegativesRule);
  const addPlain = (): void => editRules('Add rule', paths, (rules) => void rules.push(plainRule()));

  return (
    <Section title="Rules" actions={<IconButton label="Add a rule" icon={Plus} onPress={addPlain} />}>
      {agree ? (
        first.rules.map((rule, index) => (
          <RuleCard key={index} report={report} paths={paths} rule={rule} index={index} count={first.rules.length} />
        ))
      ) : (
        <p className={layout.hint}>Their rules differ. Select one element to change them.</p>
      )}
      {(offersZebra || offersRed) && (
        <div className={layout.listRow}>
          {offersZebra && <Button onPress={() => add(zebraRule)}>Zebra rows</Button>}
          {offersRed && <Button onPress={() => add(redNegativesRule)}>Red negatives</Button>}
        </div>
      )}
    </Section>
  );
}

function hasCondition({ rules }: RuleOwner, rule: Rule | undefined): boolean {
  return rules.some(({ when }) => when === rule?.when);
}
