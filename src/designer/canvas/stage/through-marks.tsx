import type { ReactNode } from 'react';
import { Group, Line } from 'react-konva';
import { pathText } from '../../../model/paths.ts';
import { upright } from '../geometry/coordinates.ts';
import { type Placed, type Sheet, throughBottom } from '../geometry/sheet.ts';
import { INK } from './ink.ts';
import { HAIRLINE } from './selection-marks.tsx';

const DASH_PIXELS = [4, 3];

interface ThroughMarksProps {
  readonly sheet: Sheet;
  readonly placed: readonly Placed[];
}

/** Continues each element that runs through later lines, dashed, since its length depends on the records. */
export function ThroughMarks({ sheet, placed }: ThroughMarksProps): ReactNode {
  return (
    <Group>
      {placed.map((each) => {
        const end = throughBottom(sheet, each);
        if (end === undefined) return null;
        return (
          <Line
            key={pathText(each.path)}
            points={continuation(each, end)}
            {...HAIRLINE}
            stroke={INK.continuation}
            dash={DASH_PIXELS}
          />
        );
      })}
    </Group>
  );
}

function continuation({ element, box }: Placed, end: number): number[] {
  const { x: left, y, width, height } = upright(box);
  const right = left + width;
  const bottom = y + height;
  if (element.type === 'line') return [left, bottom, right, end];
  return [left, bottom, left, end, right, end, right, bottom];
}
