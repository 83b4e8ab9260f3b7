import type { ReactNode } from 'react';
import { Group, Label, Line, Tag, Text } from 'react-konva';
import { useStore } from 'zustand';
import { canvasStore } from '../canvas-store.ts';
import { onSheet } from '../geometry/coordinates.ts';
import type { Sheet } from '../geometry/sheet.ts';
import type { Feedback } from '../gestures/drag.ts';
import { INK } from './ink.ts';
import { HAIRLINE, Outline } from './selection-marks.tsx';

const CAPTION = { fontSize: 11, fontFamily: 'Inter Variable, sans-serif', padding: 4, fill: INK.paper } as const;
const CAPTION_RISE_PIXELS = 22;

export function FeedbackMarks({ sheet }: { readonly sheet: Sheet }): ReactNode {
  const { guides = [], marquee, ghost } = useStore(canvasStore, (state) => state.feedback) ?? {};
  return (
    <Group>
      {guides.map(({ axis, at }) => (
        <Line
          key={`${axis} ${at}`}
          points={axis === 'x' ? [at, 0, at, sheet.height] : [0, at, sheet.paper.printable.width, at]}
          {...HAIRLINE}
          stroke={INK.guide}
          opacity={0.7}
        />
      ))}
      {marquee && <Outline box={marquee} isRule={false} fill={INK.wash} />}
      {ghost && <Ghost ghost={ghost} scale={sheet.scale} />}
    </Group>
  );
}

function Ghost({
  ghost,
  scale,
}: {
  readonly ghost: NonNullable<Feedback['ghost']>;
  readonly scale: number;
}): ReactNode {
  const box = onSheet(ghost.frame, ghost.row.top);
  return (
    <Group>
      <Outline box={box} isRule={ghost.isRule} fill={INK.wash} />
      {ghost.caption && (
        <Label x={box.x} y={box.y - CAPTION_RISE_PIXELS / scale} scaleX={1 / scale} scaleY={1 / scale}>
          <Tag fill={INK.accent} cornerRadius={3} />
          <Text text={ghost.caption} {...CAPTION} />
        </Label>
      )}
    </Group>
  );
}
