import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  Button,
  type Color,
  ColorArea,
  ColorSlider,
  ColorSwatch,
  ColorSwatchPicker,
  ColorSwatchPickerItem,
  ColorThumb,
  Input,
  parseColor,
  SliderTrack,
} from 'react-aria-components';
import styles from './color-field.module.css';
import field from './field.module.css';
import { Popover } from './popover.tsx';
import { useDraft } from './use-draft.ts';

interface Props {
  readonly label: string;
  /** As #rrggbb. */
  readonly value: string | undefined;
  readonly placeholder?: string;
  readonly onChange: (value: string) => void;
  /** Given where having no colour is a choice. */
  readonly onClear?: () => void;
}

const SWATCHES = [
  ['#000000', '#374151', '#6b7280', '#9ca3af', '#d1d5db', '#e5e7eb', '#f3f4f6', '#ffffff'],
  ['#b91c1c', '#c2410c', '#a16207', '#15803d', '#0f766e', '#1d4ed8', '#1e3a5f', '#7e22ce'],
  ['#fee2e2', '#ffedd5', '#fef9c3', '#dcfce7', '#ccfbf1', '#dbeafe', '#e0e7ff', '#f3e8ff'],
].flat();

export function ColorField({ label, value, placeholder = 'None', onChange, onClear }: Props): ReactNode {
  const pick = (color: Color): void => onChange(color.toString('hex').toLowerCase());
  const draft = useDraft(value ?? '', (text) => {
    const digits = text.trim().replace(/^#/, '');
    if (digits === '') onClear?.();
    else if (/^([\da-f]{3}){1,2}$/i.test(digits)) pick(parseColor(`#${digits}`));
  });
  const swatch = <Button aria-label={`Pick ${label}`} className={styles.swatch} style={{ background: value }} />;
  return (
    <div className={field.field}>
      <div className={field.box}>
        <Popover label={label} trigger={swatch}>
          <Palette value={value ?? '#000000'} isSet={value !== undefined} onPick={pick} />
        </Popover>
        <Input
          aria-label={label}
          className={field.input}
          placeholder={placeholder}
          value={draft.text}
          onChange={(event) => draft.setText(event.target.value)}
          onBlur={draft.commit}
          onKeyDown={draft.onKeyDown}
        />
        {onClear && value && (
          <Button aria-label={`Remove ${label}`} className={field.opener} onPress={onClear}>
            <X size={12} />
          </Button>
        )}
      </div>
    </div>
  );
}

interface PaletteProps {
  readonly value: string;
  readonly isSet: boolean;
  readonly onPick: (color: Color) => void;
}

function Palette({ value, isSet, onPick }: PaletteProps): ReactNode {
  // Kept as hue, saturation and brightness, because a grey in hex has lost its hue.
  const [color, setColor] = useState(() => parseColor(value).toFormat('hsb'));
  const dragging = { value: color, onChange: setColor, onChangeEnd: onPick };
  const pickSwatch = (picked: Color): void => {
    setColor(picked.toFormat('hsb'));
    onPick(picked);
  };
  return (
    <>
      <ColorArea {...dragging} xChannel="saturation" yChannel="brightness" className={styles.area}>
        <ColorThumb className={styles.thumb} />
      </ColorArea>
      <ColorSlider {...dragging} channel="hue">
        <SliderTrack className={styles.track}>
          <ColorThumb className={styles.thumb} />
        </SliderTrack>
      </ColorSlider>
      <ColorSwatchPicker value={isSet ? value : '#00000000'} onChange={pickSwatch} className={styles.swatches}>
        {SWATCHES.map((swatch) => (
          <ColorSwatchPickerItem key={swatch} color={swatch} className={styles.choice}>
            <ColorSwatch className={styles.swatch} />
          </ColorSwatchPickerItem>
        ))}
      </ColorSwatchPicker>
    </>
  );
}
