import type { ReactNode } from 'react';
import { Group, Line, Rect } from 'react-konva';
import type { Frame } from '../../../model/edits/elements.ts';
import { handlePoints } from '../geometry/handles.ts';
import type { Placed } from '../geometry/sheet.ts';
import { INK } from './ink.ts';

const HANDLE_PIXELS = 6;
/** The handles of more elements than this would bury them. */
const MOST_WITH_HANDLES = 12;

export const HAIRLINE = { strokeWidth: 1, strokeScaleEnabled: false, perfectDrawEnabled: false } as const;

interface OutlineProps {
  readonly box: Frame;
  readonly isRule: boolean;
  readonly fill?: string;
}

export function Outline({ box, isRule, fill }: OutlineProps): ReactNode {
  if (!isRule) return <Rect {...box} {...HAIRLINE} stroke={INK.accent} fill={fill} />;
  return <Line x={box.x} y={box.y} points={[0, 0, box.width, box.height]} {...HAIRLINE} stroke={INK.accent} />;
}

interface SelectionMarksProps {
  readonly selected: readonly Placed[];
  readonly scale: number;
}

export function SelectionMarks({ selected, scale }: SelectionMarksProps): ReactNode {
  const side = HANDLE_PIXELS / scale;
  const handles = selected.length <= MOST_WITH_HANDLES ? selected.flatMap(handlePoints) : [];
  return (
    <Group>
      {selected.map(({ box, element }, index) => (
        <Outline key={index} box={box} isRule={element.type === 'line'} />
      ))}
      {handles.map(({ x, y }, index) => (
        <Rect
          key={index}
          x={x - side / 2}
          y={y - side / 2}
          width={side}
          height={side}
          {...HAIRLINE}
          stroke={INK.accent}
          fill={INK.paper}
        />
      ))}
    </Group>
  );
}
