import { useDroppable } from '@dnd-kit/core';
import { type ReactNode, useMemo, useRef } from 'react';
import { useStore } from 'zustand';
import { selectedPaths } from '../state/selection.ts';
import { BandRows } from './band-rows.tsx';
import { canvasStore, type Draft } from './canvas-store.ts';
import { SURFACE_ID } from './cargo.ts';
import { type ClientPoint, clientPoint, type SheetPoint, toSheet } from './geometry/coordinates.ts';
import { layOutSheet, placedAt, placedOn } from './geometry/sheet.ts';
import { handleSheetKey } from './keys.ts';
import { SheetStage } from './stage/sheet-stage.tsx';
import styles from './surface.module.css';
import { useDrops } from './use-drops.ts';
import { usePointer } from './use-pointer.ts';
import { GROUND_PIXELS, useViewport } from './use-viewport.ts';

/** The paper scrolls as ordinary content, under a stage that stays put and is only as large as the view. */
export function Surface({ report, selection }: Draft): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const ground = useRef<HTMLDivElement>(null);
  const tool = useStore(canvasStore, (state) => state.tool);
  const viewport = useViewport(scroller, report);
  const { scale, origin } = viewport;

  const selectedBand = selection.kind === 'band' ? selection.path : undefined;
  const sheet = useMemo(() => layOutSheet(report, scale, selectedBand), [report, scale, selectedBand]);
  const placed = useMemo(() => placedOn(sheet), [sheet]);
  const selected = useMemo(() => placedAt(sheet, selectedPaths(selection)), [sheet, selection]);

  const locate = (point: ClientPoint): SheetPoint => {
    const { left = 0, top = 0 } = ground.current?.getBoundingClientRect() ?? {};
    return toSheet(point, clientPoint(left + origin.x, top + origin.y), scale);
  };
  const { handlers, cursor, hovered } = usePointer(sheet, selectedPaths(selection), locate);
  const { setNodeRef } = useDroppable({ id: SURFACE_ID });
  useDrops(sheet, locate, () => ground.current?.focus({ preventScroll: true }));

  const paper = {
    left: origin.x - sheet.paper.margins.left * scale,
    top: origin.y,
    width: sheet.paper.width * scale,
    height: sheet.height * scale,
  };
  const extent = { width: Math.floor(paper.width) + 2 * GROUND_PIXELS, height: paper.height + 4 * GROUND_PIXELS };

  return (
    <div ref={setNodeRef} className={styles.surface}>
      <div ref={scroller} className={styles.scroller}>
        <div
          ref={ground}
          role="application"
          aria-label="Bands"
          // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the keys
          tabIndex={0}
          className={styles.ground}
          style={{ ...extent, cursor: tool === 'select' ? cursor : 'crosshair' }}
          onKeyDown={(event) => handleSheetKey(sheet, event)}
          {...handlers}
        >
          <div className={styles.paper} style={paper}>
            <BandRows sheet={sheet} placed={placed} selection={selection} selected={selected} />
          </div>
        </div>
      </div>
      <div className={styles.stage} aria-hidden>
        {viewport.width > 0 && (
          <SheetStage
            report={report}
            sheet={sheet}
            placed={placed}
            selected={selected}
            hovered={hovered}
            viewport={viewport}
          />
        )}
      </div>
    </div>
  );
}
