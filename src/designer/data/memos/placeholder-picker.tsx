import { SquareFunction } from 'lucide-react';
import type { ReactNode } from 'react';
import { originOf, valueChoices } from '../../formula/value-choices.ts';
import { type Choice, Picker } from '../picker.tsx';
import { matches } from '../search.ts';
import { TYPE_ICONS } from '../type-icons.ts';
import { useOutline } from '../use-outline.ts';

export function PlaceholderPicker({ onPick }: { readonly onPick: (expression: string) => void }): ReactNode {
  const values = valueChoices(useOutline()).filter(({ type }) => type !== 'blob');
  const choicesFor = (search: string): Choice[] =>
    values
      .filter(({ table = '', name, label = '' }) => matches(`${table}.${name}`, search) || matches(label, search))
      .map((value) => ({
        id: value.shortest,
        label: value.name,
        detail: originOf(value),
        icon: value.table && value.type !== 'unknown' ? TYPE_ICONS[value.type] : SquareFunction,
        pick: () => onPick(value.shortest),
      }));
  return <Picker label="Insert placeholder" searchLabel="Column or calculated field" choicesFor={choicesFor} />;
}
