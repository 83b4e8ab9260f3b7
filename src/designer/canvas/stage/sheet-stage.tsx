import type Konva from 'konva';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { Group, Layer, Stage } from 'react-konva';
import { useStore } from 'zustand';
import type { Element } from '../../../model/element.ts';
import { type ElementPath, pathText } from '../../../model/paths.ts';
import type { Report } from '../../../model/report.ts';
import { canvasStore } from '../canvas-store.ts';
import { upright } from '../geometry/coordinates.ts';
import { type Placed, placedAt, type Sheet } from '../geometry/sheet.ts';
import { useSpecimens } from '../use-specimens.ts';
import type { Viewport } from '../use-viewport.ts';
import { ElementShapes } from './element-shape.tsx';
import { FeedbackMarks } from './feedback-marks.tsx';
import { LineBackdrop } from './line-backdrop.tsx';
import { ProblemMarks } from './problem-marks.tsx';
import { Outline, SelectionMarks } from './selection-marks.tsx';
import { ThroughMarks } from './through-marks.tsx';

interface SheetStageProps {
  readonly report: Report;
  readonly sheet: Sheet;
  readonly placed: readonly Placed[];
  readonly selected: readonly Placed[];
  readonly hovered?: ElementPath;
  readonly viewport: Viewport;
}

/** Text can stand a little outside its box. In points. */
const OVERHANG = 40;

/**
 * Paints the part of the sheet that is in view. What is being dragged is lifted onto the interaction layer,
 * so that the static layer is not painted again until it is put down.
 */
export function SheetStage({ report, sheet, placed, selected, hovered, viewport }: SheetStageProps): ReactNode {
  const stage = useRef<Konva.Stage>(null);
  const isEditing = useStore(canvasStore, ({ feedback }) => Boolean(feedback && !feedback.marquee && !feedback.ghost));
  const { specimens, backdrops } = useSpecimens(report, sheet.rows, placed, isEditing);
  const { scale } = sheet;
  const { width, height, origin, scroll, pixelRatio } = viewport;

  useLayoutEffect(() => {
    for (const layer of stage.current?.getLayers() ?? []) {
      layer.getCanvas().setPixelRatio(pixelRatio);
      layer.batchDraw();
    }
  }, [pixelRatio]);

  const followers = useStore(canvasStore, ({ feedback }) => feedback?.followers);
  const dragged = followers ? placedAt(sheet, followers) : selected;
  const lifted = isEditing ? dragged : [];
  const liftedElements = new Set(lifted.map(({ element }) => element));
  const top = (scroll.y - origin.y) / scale - OVERHANG;
  const bottom = top + height / scale + 2 * OVERHANG;
  const resting = placed.filter(({ element, box }) => {
    const { y, height: boxHeight } = upright(box);
    return y <= bottom && y + boxHeight >= top && !liftedElements.has(element);
  });
  const [pointedAt] = placedAt(sheet, hovered ? [hovered] : []);
  const view = { x: origin.x - scroll.x, y: origin.y - scroll.y, scaleX: scale, scaleY: scale };

  return (
    <Stage ref={stage} width={width} height={height} listening={false}>
      <Layer {...view} listening={false}>
        <Group>
          {sheet.rows.map((row) => (
            <LineBackdrop key={pathText(row.path)} top={row.top} backdrop={backdrops.get(pathText(row.path))} />
          ))}
        </Group>
        <ThroughMarks sheet={sheet} placed={placed.filter(({ element }) => !liftedElements.has(element))} />
        <ElementShapes placed={resting} specimens={specimens} scale={scale} keyOf={identityOf} />
      </Layer>
      <Layer {...view} listening={false}>
        <ThroughMarks sheet={sheet} placed={lifted} />
        <Group>
          <ElementShapes placed={lifted} specimens={specimens} scale={scale} keyOf={(_, index) => index} />
        </Group>
        <Group>{pointedAt && <Outline box={pointedAt.box} isRule={pointedAt.element.type === 'line'} />}</Group>
        <Group opacity={0.5}>
          {followers &&
            dragged.map(({ box, element }, index) => (
              <Outline key={index} box={box} isRule={element.type === 'line'} />
            ))}
        </Group>
        <ProblemMarks placed={resting} scale={scale} />
        <SelectionMarks selected={selected} scale={scale} />
        <FeedbackMarks sheet={sheet} />
      </Layer>
    </Stage>
  );
}

const identities = new WeakMap<Element, number>();
let identityCount = 0;

/** Paths shift when a neighbour leaves the line; the element itself stays the same object. */
function identityOf({ element }: Placed): number {
  const identity = identities.get(element) ?? identityCount++;
  identities.set(element, identity);
  return identity;
}
