import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { MenuItem } from 'react-aria-components';
import type { ElementPath } from '../../../model/paths.ts';
import type { ValueType } from '../../../model/value-type.ts';
import { FindingNote } from '../../formula/finding-note.tsx';
import { type Finding, useExamination } from '../../formula/use-examination.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import list from '../../ui/list.module.css';
import { Menu } from '../../ui/menu.tsx';
import { Row } from '../../ui/row.tsx';
import { TextField } from '../../ui/text-field.tsx';
import { MIXED } from '../shared-value.ts';
import { MASK_PRESETS } from './mask-presets.ts';

/** The field whose value the examples show. */
interface Specimen {
  readonly path: ElementPath;
  readonly expression: string;
  readonly type: ValueType | undefined;
}

interface MaskRowProps {
  /** Empty for none, `undefined` for mixed. */
  readonly mask: string | undefined;
  readonly specimen: Specimen;
  readonly onChange: (mask: string) => void;
}

export function MaskRow({ mask, specimen, onChange }: MaskRowProps): ReactNode {
  const presets = specimen.type ? MASK_PRESETS[specimen.type] : [...MASK_PRESETS.number, ...MASK_PRESETS.date];
  const example = useExample(specimen, mask ?? '');
  return (
    <>
      <Row label="Mask">
        <TextField label="Mask" value={mask} placeholder={mask === undefined ? MIXED : 'None'} onChange={onChange} />
        <Menu trigger={<IconButton label="Choose a mask" icon={ChevronDown} />} placement="bottom end">
          {['', ...presets].map((preset) => (
            <Preset key={preset} mask={preset} specimen={specimen} onChange={onChange} />
          ))}
        </Menu>
      </Row>
      {mask && example && (
        <Row label="">
          <FindingNote finding={{ ...example, type: undefined }} />
        </Row>
      )}
    </>
  );
}

function Preset({ mask = '', specimen, onChange }: MaskRowProps): ReactNode {
  const example = useExample(specimen, mask);
  return (
    <MenuItem textValue={mask || 'None'} className={list.item} onAction={() => onChange(mask)}>
      <span className={list.label}>{example?.value}</span>
      <span className={list.detail}>{mask || 'None'}</span>
    </MenuItem>
  );
}

/** The engine prints the example, as a placeholder, so it is just what the page will show. */
function useExample({ path, expression, type }: Specimen, mask: string): Finding | undefined {
  const placeholder = mask ? `{${expression} | ${mask}}` : `{${expression}}`;
  return useExamination([...path, 'text'], type && placeholder);
}
