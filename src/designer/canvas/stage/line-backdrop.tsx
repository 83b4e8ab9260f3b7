import type { Context } from 'konva/lib/Context';
import { memo, type ReactNode } from 'react';
import { Shape } from 'react-konva';
import { paintImprints } from '../../../viewer/paint.ts';
import type { Backdrop } from '../specimen-match.ts';

interface LineBackdropProps {
  readonly top: number;
  readonly backdrop?: Backdrop;
}

export const LineBackdrop = memo(({ top, backdrop }: LineBackdropProps): ReactNode => {
  if (!backdrop) return null;
  const paint = ({ _context: context }: Context): void => paintImprints(context, [backdrop.imprint], backdrop.outlines);
  return <Shape y={top} sceneFunc={paint} />;
});
