import { SquareFunction } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { columnReference } from '../../../engine/formula/quote-name.ts';
import { sameName } from '../../../model/names.ts';
import type { Path } from '../../../model/paths.ts';
import { ExpressionField } from '../../formula/expression-field.tsx';
import type { Option } from '../../ui/option.ts';
import { Select } from '../../ui/select.tsx';
import type { ReportTable } from '../edits/schema.ts';
import { TYPE_ICONS } from '../type-icons.ts';

interface Props {
  readonly label: string;
  readonly path: Path;
  readonly value: string;
  readonly columns: readonly Option[];
  readonly onChange: (value: string) => void;
}

const EXPRESSION: Option = { value: '=', label: 'Expression…', icon: SquareFunction };

/** One side of a key pair: a column from a list, or any expression. */
export function KeyField({ columns, path, ...field }: Props): ReactNode {
  const [wantsExpression, setWantsExpression] = useState(false);
  const column = columns.find(({ value }) => sameName(value, field.value));
  if (wantsExpression || !column) return <ExpressionField {...field} path={path} />;
  const choose = (value: string): void =>
    value === EXPRESSION.value ? setWantsExpression(true) : field.onChange(value);
  return <Select label={field.label} value={column.value} options={[EXPRESSION, ...columns]} onChange={choose} />;
}

export function keyOptions(tables: readonly ReportTable[]): Option[] {
  return tables.flatMap(({ name, table }) =>
    table.columns.map((column) => {
      const value = columnReference(name, column.name);
      return { value, label: value, icon: TYPE_ICONS[column.type] };
    }),
  );
}
