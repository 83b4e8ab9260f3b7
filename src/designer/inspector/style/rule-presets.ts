import type { Element } from '../../../model/element.ts';
import type { Line } from '../../../model/report.ts';
import type { Rule } from '../../../model/style.ts';

export type RuleOwner = Line | Element;

/** A name, or one call without calls inside it, binds more tightly than any comparison. */
const SINGLE_TERM = /^[\p{L}\p{N}_.]+(\([^()]*\))?$/u;

/** It holds everywhere, so that its style can be seen while it is chosen. */
export function plainRule(): Rule {
  return { when: 'TRUE', style: {} };
}

export function zebraRule(): Rule {
  return { when: 'RECORD-NUMBER() MODULO 2 = 0', style: { background: '#f3f4f6' } };
}

/** Only a field has a value to be negative. */
export function redNegativesRule(owner: RuleOwner): Rule | undefined {
  if (!('type' in owner) || owner.type !== 'field') return undefined;
  const value = owner.value.trim();
  return { when: `${SINGLE_TERM.test(value) ? value : `(${value})`} < 0`, style: { color: '#b91c1c' } };
}
