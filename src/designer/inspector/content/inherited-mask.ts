import type { Outline } from '../../../engine/source-outline.ts';
import { entryFor } from '../../../model/dictionary.ts';
import type { Library } from '../../../model/library.ts';
import { findNamed, sameName } from '../../../model/names.ts';
import { syntaxOf } from '../../formula/syntax-reading.ts';

/** The dictionary's mask, which applies where the whole expression is one column. */
export function inheritedMask(
  expression: string,
  { tables }: Outline,
  dictionary: Library['dictionary'],
): string | undefined {
  const syntax = syntaxOf(expression);
  if (syntax?.kind !== 'name') return undefined;
  const column = syntax.name.text;
  const table = tables.find(
    ({ name, columns }) => sameName(name, syntax.table?.text ?? name) && findNamed(columns, column),
  );
  return table && entryFor(dictionary, table.storedName, column)?.format;
}
