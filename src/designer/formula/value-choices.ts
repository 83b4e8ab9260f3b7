import type { ExpressionType } from '../../engine/formula/expression.ts';
import { columnReference, quoteName } from '../../engine/formula/quote-name.ts';
import type { Outline } from '../../engine/source-outline.ts';
import { foldName, sameName } from '../../model/names.ts';

/** A column, a derived column or a calculated field. */
export interface ValueChoice {
  readonly name: string;
  /** A calculated field has none. */
  readonly table?: string;
  readonly label?: string;
  readonly type: ExpressionType;
  /** With its table only where the name is shared. */
  readonly shortest: string;
  readonly qualified: string;
}

/** Calculated fields come first. Hidden columns are left out, but still make a name ambiguous. */
export function valueChoices({ tables, fields }: Outline): ValueChoice[] {
  const names = tables.flatMap(({ columns }) => columns.map(({ name }) => foldName(name)));
  const isShared = (folded: string): boolean => names.indexOf(folded) !== names.lastIndexOf(folded);
  const columns = tables.flatMap((table) =>
    table.columns
      .filter(({ hidden }) => !hidden)
      .map(({ name, label, type }) => {
        const qualified = columnReference(table.name, name);
        const shortest = isShared(foldName(name)) ? qualified : quoteName(name);
        return { name, table: table.name, label, type, shortest, qualified };
      }),
  );
  const calculated = fields.map(({ name, type }) => {
    const written = quoteName(name);
    return { name, type, shortest: written, qualified: written };
  });
  return [...calculated, ...columns];
}

export function choiceWritten(choices: readonly ValueChoice[], expression: string): ValueChoice | undefined {
  return choices.find(({ shortest, qualified }) => sameName(shortest, expression) || sameName(qualified, expression));
}

export function originOf({ table }: ValueChoice): string {
  return table ?? 'Calculated';
}
