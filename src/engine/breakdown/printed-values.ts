import { type ElementPath, elementAt, enclosureOf, pathText } from '../../model/paths.ts';
import type { Binder } from '../formula/binder.ts';
import type { Formula } from '../formula/formula.ts';
import { readTemplate } from '../formula/read-template.ts';

/** What a field prints, or one placeholder of a text. */
export interface PrintedValue {
  readonly origin: ElementPath;
  readonly formula: Formula;
  readonly source: string;
  readonly mask?: string;
}

type Written = Pick<PrintedValue, 'source' | 'mask'>;

export function printedValues({ report, formulas }: Binder): PrintedValue[] {
  const unmatched = new Map<string, Written[]>();
  return formulas.flatMap(({ path, formula }) => {
    const origin = enclosureOf(path).element;
    const element = origin && elementAt(report, origin);
    if (!origin || !element) return [];
    const key = path[origin.length];
    if (element.type === 'field' && key === 'value') {
      return [{ origin, formula, source: element.value, mask: element.format }];
    }
    if (element.type !== 'text' || key !== 'text') return [];
    // A text's formulas were compiled in the order of its placeholders.
    const placeholders = unmatched.get(pathText(path)) ?? placeholdersOf(element.text);
    unmatched.set(pathText(path), placeholders);
    const written = placeholders.shift();
    return written ? [{ origin, formula, ...written }] : [];
  });
}

function placeholdersOf(text: string): Written[] {
  return readTemplate(text, undefined).flatMap((part) =>
    'text' in part ? [] : { source: part.source, mask: part.mask },
  );
}
