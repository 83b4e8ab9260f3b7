import type { ReactNode } from 'react';
import { setStyleKey } from '../../../model/edits/style.ts';
import { LONGEST_LENGTH } from '../../../model/element.ts';
import { type Border, DEFAULT_BORDER } from '../../../model/style.ts';
import { ColorField } from '../../ui/color-field.tsx';
import { NumberField } from '../../ui/number-field.tsx';
import { MIXED, sharedValue } from '../shared-value.ts';
import { StyleRow } from './style-row.tsx';
import { type StyleOwner, type StyleTarget, setStyle, styleValue } from './style-target.ts';

interface RowProps {
  readonly target: StyleTarget;
}

export function BackgroundRow({ target }: RowProps): ReactNode {
  const { value, mixed } = styleValue(target, 'background');
  return (
    <StyleRow label="Background" target={target} keys={['background']}>
      <ColorField
        label="Background"
        value={value}
        placeholder={mixed ? MIXED : 'None'}
        onChange={(color) => setStyle(target, 'background', color)}
      />
    </StyleRow>
  );
}

export function PaddingRow({ target }: RowProps): ReactNode {
  return (
    <StyleRow label="Padding" target={target} keys={['padding']}>
      <NumberField
        label="Padding"
        unit="pt"
        minValue={0}
        maxValue={LONGEST_LENGTH}
        value={styleValue(target, 'padding').value}
        placeholder={MIXED}
        onChange={(padding) => setStyle(target, 'padding', padding)}
      />
    </StyleRow>
  );
}

export function BorderRows({ target }: RowProps): ReactNode {
  const borders = target.owners.map(borderOf);
  const change = (changed: Border): void =>
    target.edit('Change border', (owner) => setStyleKey(owner, 'border', { ...owner.style?.border, ...changed }));
  return (
    <>
      <StyleRow label="Border" target={target} keys={['border']}>
        <NumberField
          label="Border width"
          unit="pt"
          minValue={0}
          maxValue={100}
          value={sharedValue(borders, ({ width }) => width)}
          placeholder={MIXED}
          onChange={(width) => change({ width })}
        />
      </StyleRow>
      {borders.some(({ width }) => width > 0) && (
        <StyleRow label="" target={target} keys={[]}>
          <ColorField
            label="Border colour"
            value={sharedValue(borders, ({ color }) => color)}
            placeholder={MIXED}
            onChange={(color) => change({ color })}
          />
        </StyleRow>
      )}
    </>
  );
}

function borderOf({ own, outlined }: StyleOwner): Border & Required<Pick<Border, 'width' | 'color'>> {
  return own?.border || outlined ? { ...DEFAULT_BORDER, ...own?.border } : { ...DEFAULT_BORDER, width: 0 };
}
