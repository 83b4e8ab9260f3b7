import { type LucideIcon, PanelBottom, PanelLeft, PanelRight, PanelTop } from 'lucide-react';
import type { ReactNode } from 'react';
import { setStyleKey } from '../../../model/edits/style.ts';
import { LONGEST_LENGTH } from '../../../model/element.ts';
import { type Border, DASHES, DEFAULT_BORDER, PATTERNS, SIDES } from '../../../model/style.ts';
import { ColorField } from '../../ui/color-field.tsx';
import { NumberField } from '../../ui/number-field.tsx';
import { Select } from '../../ui/select.tsx';
import { ToggleButton } from '../../ui/toggle-button.tsx';
import { MIXED, sharedValue } from '../shared-value.ts';
import { StyleRow } from './style-row.tsx';
import { type StyleTarget, setStyle, useResolvedStyles, useStyleValues } from './style-target.ts';

type Side = (typeof SIDES)[number];

const PATTERN_LABELS: Record<(typeof PATTERNS)[number], string> = {
  none: 'None',
  horizontal: 'Horizontal',
  vertical: 'Vertical',
  diagonal: 'Diagonal',
  'back-diagonal': 'Back diagonal',
  grid: 'Grid',
  cross: 'Crossed',
  dots: 'Dots',
};

const DASH_LABELS: Record<(typeof DASHES)[number], string> = {
  solid: 'Solid',
  dashed: 'Dashed',
  dotted: 'Dotted',
  'dash-dot': 'Dash and dot',
};

const SIDE_BUTTONS: Record<Side, { label: string; icon: LucideIcon }> = {
  top: { label: 'Top border', icon: PanelTop },
  right: { label: 'Right border', icon: PanelRight },
  bottom: { label: 'Bottom border', icon: PanelBottom },
  left: { label: 'Left border', icon: PanelLeft },
};

interface RowProps {
  readonly target: StyleTarget;
}

export function BackgroundRow({ target }: RowProps): ReactNode {
  const shown = useStyleValues(target);
  const { value, mixed } = shown('background');
  const pattern = shown('pattern');
  return (
    <>
      <StyleRow label="Background" target={target} keys={['background']}>
        <ColorField
          label="Background"
          value={value}
          placeholder={mixed ? MIXED : 'None'}
          onChange={(color) => setStyle(target, 'background', color)}
        />
      </StyleRow>
      <StyleRow label="Hatching" target={target} keys={['pattern']}>
        <Select
          label="Hatching"
          options={PATTERNS.map((name) => ({ value: name, label: PATTERN_LABELS[name] }))}
          value={pattern.mixed ? undefined : (pattern.value ?? 'none')}
          placeholder={MIXED}
          onChange={(name) => setStyle(target, 'pattern', name)}
        />
      </StyleRow>
    </>
  );
}

export function PaddingRow({ target }: RowProps): ReactNode {
  const shown = useStyleValues(target);
  return (
    <StyleRow label="Padding" target={target} keys={['padding']}>
      <NumberField
        label="Padding"
        unit="pt"
        minValue={0}
        maxValue={LONGEST_LENGTH}
        value={shown('padding').value}
        placeholder={MIXED}
        onChange={(padding) => setStyle(target, 'padding', padding)}
      />
    </StyleRow>
  );
}

export function RotationRow({ target }: RowProps): ReactNode {
  const { value, mixed } = useStyleValues(target)('rotate');
  return (
    <StyleRow label="Rotation" target={target} keys={['rotate']}>
      <NumberField
        label="Rotation, clockwise"
        unit="°"
        minValue={-360}
        maxValue={360}
        value={mixed ? undefined : (value ?? 0)}
        placeholder={MIXED}
        onChange={(degrees) => setStyle(target, 'rotate', degrees)}
      />
    </StyleRow>
  );
}

interface BorderRowsProps extends RowProps {
  /** A line element is one stroke, and has no sides. */
  readonly isStroke?: boolean;
}

export function BorderRows({ target, isStroke }: BorderRowsProps): ReactNode {
  const borders = useResolvedStyles(target).map(({ border }, index): Required<Border> => {
    const isDrawn = border || target.owners[index]?.outlined;
    return { ...DEFAULT_BORDER, dash: 'solid', sides: [...SIDES], ...(isDrawn ? border : { width: 0 }) };
  });
  const change = (changed: Border): void =>
    target.edit('Change border', (owner) => setStyleKey(owner, 'border', { ...owner.style?.border, ...changed }));
  const drawnSides = SIDES.filter((side) => borders.every(({ sides }) => sides.includes(side)));
  const setSide = (side: Side, on: boolean): void =>
    change({ sides: SIDES.filter((each) => (each === side ? on : drawnSides.includes(each))) });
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
        <>
          <StyleRow label="" target={target} keys={['border']}>
            <ColorField
              label="Border colour"
              value={sharedValue(borders, ({ color }) => color)}
              placeholder={MIXED}
              onChange={(color) => change({ color })}
            />
          </StyleRow>
          <StyleRow label="" target={target} keys={['border']}>
            <Select
              label="Border dash"
              options={DASHES.map((dash) => ({ value: dash, label: DASH_LABELS[dash] }))}
              value={sharedValue(borders, ({ dash }) => dash)}
              placeholder={MIXED}
              onChange={(dash) => change({ dash })}
            />
          </StyleRow>
          {!isStroke && (
            <StyleRow label="" target={target} keys={['border']}>
              {SIDES.map((side) => (
                <ToggleButton
                  key={side}
                  {...SIDE_BUTTONS[side]}
                  isSelected={drawnSides.includes(side)}
                  onChange={(on) => setSide(side, on)}
                />
              ))}
            </StyleRow>
          )}
        </>
      )}
    </>
  );
}
