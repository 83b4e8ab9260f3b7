import type { Context } from 'konva/lib/Context';
import { memo, type ReactNode, useCallback } from 'react';
import { Shape } from 'react-konva';
import type { Element } from '../../../model/element.ts';
import { paintImprints } from '../../../viewer/paint.ts';
import type { Placed } from '../geometry/sheet.ts';
import type { Specimen } from '../specimen-match.ts';
import { INK } from './ink.ts';

interface ElementShapesProps {
  readonly placed: readonly Placed[];
  readonly specimens: ReadonlyMap<Element, Specimen>;
  readonly scale: number;
  readonly keyOf: (placed: Placed, index: number) => number;
}

export function ElementShapes({ placed, specimens, scale, keyOf }: ElementShapesProps): ReactNode {
  return placed.map((each, index) => (
    <ElementShape
      key={keyOf(each, index)}
      {...each.box}
      outlined={each.element.type === 'field' || each.element.type === 'image'}
      specimen={specimens.get(each.element)}
      scale={scale}
    />
  ));
}

interface ElementShapeProps {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** What comes from the data may be blank for this record, and must still be found. */
  readonly outlined: boolean;
  readonly specimen?: Specimen;
  readonly scale: number;
}

const ElementShape = memo(({ x, y, width, height, outlined, specimen, scale }: ElementShapeProps): ReactNode => {
  const paint = useCallback(
    ({ _context: context }: Context): void => {
      if (outlined) {
        const pixel = 1 / scale;
        context.strokeStyle = INK.outline;
        context.lineWidth = pixel / 2;
        context.strokeRect(pixel / 2, pixel / 2, width - pixel, height - pixel);
      }
      if (specimen) paintImprints(context, [{ ...specimen.imprint, x: 0, y: 0 }], specimen.outlines);
    },
    [width, height, outlined, specimen, scale],
  );
  return <Shape x={x} y={y} sceneFunc={paint} />;
});
