import type { ReactNode } from 'react';
import { applyNamedStyle } from '../../../model/edits/named-styles.ts';
import { sameName } from '../../../model/names.ts';
import type { Option } from '../../ui/option.ts';
import { Select } from '../../ui/select.tsx';
import { MIXED, sharedValue } from '../shared-value.ts';
import { type StyleTarget, setStyle } from './style-target.ts';
import { useNamedStyles } from './use-named-styles.ts';

/** No style can have this name. */
const NONE = '';

export function NamedStylePicker({ target }: { readonly target: StyleTarget }): ReactNode {
  const named = useNamedStyles();
  const written = sharedValue(target.owners, ({ own }) => own?.base ?? NONE);
  const names = Object.keys(named);
  const known = names.find((name) => written !== undefined && sameName(name, written));
  const options: Option[] = [{ value: NONE, label: 'None' }, ...names.map((name) => ({ value: name, label: name }))];
  if (written && !known) options.push({ value: written, label: `${written} (missing)` });

  const pick = (name: string): void => {
    if (name === NONE) setStyle(target, 'base', undefined);
    else target.edit('Apply style', (owner) => applyNamedStyle(owner, name, named));
  };
  return <Select label="Named style" options={options} value={known ?? written} placeholder={MIXED} onChange={pick} />;
}
