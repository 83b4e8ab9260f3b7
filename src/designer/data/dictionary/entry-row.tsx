import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { ColumnSample } from '../../../engine/instant/column-samples.ts';
import { type DictionaryEntry, dictionaryKey, entryFor, type StoredDateForm } from '../../../model/dictionary.ts';
import { changeEntry } from '../../../model/edits/dictionary.ts';
import { VALUE_TYPES, type ValueType } from '../../../model/value-type.ts';
import { documentStore, editLibrary } from '../../state/document.ts';
import { Checkbox } from '../../ui/checkbox.tsx';
import { NumberField } from '../../ui/number-field.tsx';
import type { Option } from '../../ui/option.ts';
import { Select } from '../../ui/select.tsx';
import { TextField } from '../../ui/text-field.tsx';
import { TYPE_ICONS } from '../type-icons.ts';
import styles from './dictionary.module.css';
import { ValueLabels } from './value-labels.tsx';

export interface EntryProps {
  readonly table: string;
  readonly column: string;
  readonly sample: ColumnSample | undefined;
  /** In place of the name. Given for a derived column, whose expression decides its type. */
  readonly head?: ReactNode;
}

/** With their widths. The samples take what is left. */
export const HEADINGS = {
  Column: 150,
  Label: 130,
  Type: 100,
  'Stored as': 120,
  Mask: 110,
  Total: 44,
  'Value labels': 84,
  Hidden: 54,
  'Access level': 84,
  Samples: undefined,
};

const TYPES: readonly Option<ValueType | 'automatic'>[] = [
  { value: 'automatic', label: 'automatic' },
  ...VALUE_TYPES.map((value) => ({ value, label: value, icon: TYPE_ICONS[value] })),
];

const DATE_FORMS: readonly Option<StoredDateForm>[] = [
  { value: 'iso', label: 'ISO text', detail: '2026-12-31' },
  { value: 'dmy', label: 'Day first', detail: '31/12/2026' },
  { value: 'mdy', label: 'Month first', detail: '12/31/2026' },
  { value: 'yyyymmdd', label: 'Eight digits', detail: '20261231' },
  { value: 'unix', label: 'Unix seconds', detail: '1798675200' },
  { value: 'unixms', label: 'Unix ms', detail: '1798675200000' },
  { value: 'julian', label: 'Julian day', detail: '2461405.5' },
  { value: 'excel', label: 'Excel serial', detail: '46387' },
];

export function EntryRow({ table, column, sample, head }: EntryProps): ReactNode {
  const entry = useStore(documentStore, ({ library }) => entryFor(library.dictionary, table, column));
  const change = (changes: Partial<DictionaryEntry>): void =>
    editLibrary(`Describe ${column}`, (library) => changeEntry(library, dictionaryKey(table, column), changes));
  const setType = (type: ValueType | 'automatic'): void =>
    change({ type: type === 'automatic' ? undefined : type, ...(type !== 'date' && { stored: undefined }) });
  const shown = sample?.problem ?? sample?.texts.join(' · ');
  return (
    <tr>
      <th scope="row" title={column}>
        {head ?? column}
      </th>
      <td>
        <TextField
          label={`Label of ${column}`}
          value={entry?.label}
          placeholder={sample?.heading}
          onChange={(label) => change({ label: label.trim() || undefined })}
        />
      </td>
      <td>
        <Select
          label={`Type of ${column}`}
          value={entry?.type ?? sample?.type}
          options={TYPES}
          placeholder="automatic"
          isDisabled={head !== undefined}
          onChange={setType}
        />
      </td>
      <td>
        {sample?.type === 'date' && !head && (
          <Select
            label={`Stored form of ${column}`}
            value={entry?.stored ?? 'iso'}
            options={DATE_FORMS}
            onChange={(stored) => change({ type: 'date', stored: stored === 'iso' ? undefined : stored })}
          />
        )}
      </td>
      <td>
        <TextField
          label={`Mask of ${column}`}
          value={entry?.format}
          onChange={(format) => change({ format: format || undefined })}
        />
      </td>
      <td className={styles.tick}>
        {sample?.type === 'number' && (
          <Checkbox
            label=""
            aria-label={`${column} may be totalled`}
            isSelected={entry?.total ?? sample.mayTotal}
            onChange={(total) => change({ total })}
          />
        )}
      </td>
      <td>
        <ValueLabels
          column={column}
          labels={entry?.values ?? {}}
          codes={sample?.codes ?? []}
          onChange={(values) => change({ values: Object.keys(values).length > 0 ? values : undefined })}
        />
      </td>
      <td className={styles.tick}>
        <Checkbox
          label=""
          aria-label={`Hide ${column}`}
          isSelected={entry?.hidden ?? false}
          onChange={(hidden) => change({ hidden })}
        />
      </td>
      <td>
        <NumberField
          label={`Access level of ${column}`}
          value={entry?.level || undefined}
          placeholder="0"
          minValue={0}
          maxValue={Number.MAX_SAFE_INTEGER}
          onChange={(level) => change({ level: Math.round(level) })}
          onClear={() => entry?.level && change({ level: 0 })}
        />
      </td>
      <td className={styles.samples} data-problem={sample?.problem && true} title={shown}>
        {shown}
      </td>
    </tr>
  );
}
