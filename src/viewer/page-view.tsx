import { type MouseEvent, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import type { Imprint, Page } from '../engine/page/primitives.ts';
import type { Sheet } from '../engine/page/sheet.ts';
import type { Size } from '../model/paper.ts';
import { addressAt } from './address-at.ts';
import { boxOn } from './box-on.ts';
import { type Highlighting, Highlights } from './highlights.tsx';
import { imprintAt } from './imprint-at.ts';
import styles from './page-viewer.module.css';
import { paintImprints } from './paint.ts';
import { TextLayer } from './text-layer.tsx';
import { type SheetSource, useSheet } from './use-sheet.ts';

export interface Picking {
  /** Makes what is printed clickable. */
  readonly onPick?: (imprint: Imprint, page: number) => void;
  /** What picking an imprint does, where that is worth a button. */
  readonly actionOf?: (imprint: Imprint) => string | undefined;
  readonly isMarked?: (imprint: Imprint) => boolean;
}

interface PageViewProps extends Picking {
  readonly index: number;
  readonly getSheet: SheetSource;
  /** In CSS pixels, and a whole number of device pixels. */
  readonly size: Size;
  readonly top: number;
  readonly left: number;
  readonly pixelRatio: number;
  readonly highlighting?: Highlighting;
}

/** A larger canvas may come out blank. */
const MOST_PIXELS = 2 ** 25;

export function PageView(props: PageViewProps): ReactNode {
  const { index, getSheet, size, top, left, pixelRatio, highlighting, onPick, actionOf, isMarked } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const { sheet, current } = useSheet(getSheet, index);
  const [hovered, setHovered] = useState<Imprint>();
  const [address, setAddress] = useState<string>();
  const { width, height } = size;
  const page = sheet?.page;

  useLayoutEffect(() => {
    if (!canvas.current || !sheet) return;
    const density = Math.min(pixelRatio, Math.sqrt(MOST_PIXELS / (width * height)));
    paintSheet(canvas.current, sheet, Math.round(width * density), Math.round(height * density));
  }, [sheet, width, height, pixelRatio]);

  function imprintUnder(event: MouseEvent): Imprint | undefined {
    return page && onPick && imprintAt(page, ...pointOn(page, event));
  }

  function hover(event: MouseEvent): void {
    setHovered(imprintUnder(event));
    setAddress(page && addressAt(page, ...pointOn(page, event)));
  }

  function pick(event: MouseEvent): void {
    const imprint = imprintUnder(event);
    if (imprint) onPick?.(imprint, index);
  }

  return (
    <div className={styles.page} style={{ top, left, width, height }}>
      <canvas
        ref={canvas}
        role="img"
        aria-label={`Page ${index + 1}`}
        aria-busy={!current}
        title={address}
        onClick={pick}
        onMouseMove={hover}
        onMouseLeave={() => setHovered(undefined)}
      />
      {page?.imprints.map((imprint, order) => {
        const marked = isMarked?.(imprint);
        if (!marked && imprint !== hovered) return null;
        return <div key={order} className={marked ? styles.marked : styles.hovered} style={boxOn(page, imprint)} />;
      })}
      {sheet && highlighting && <Highlights sheet={sheet} {...highlighting} />}
      {page && <TextLayer page={page} actionOf={actionOf} onPick={(imprint) => onPick?.(imprint, index)} />}
    </div>
  );
}

function paintSheet(canvas: HTMLCanvasElement, { page, outlines }: Sheet, width: number, height: number): void {
  canvas.width = width;
  canvas.height = height;
  const context = canvas.getContext('2d');
  if (!context) return;
  context.fillStyle = '#ffffff';
  context.fillRect(0, 0, width, height);
  context.scale(width / page.width, height / page.height);
  paintImprints(context, page.imprints, outlines);
}

function pointOn(page: Page, { clientX, clientY, currentTarget }: MouseEvent): [x: number, y: number] {
  const box = currentTarget.getBoundingClientRect();
  const scale = page.width / box.width;
  return [(clientX - box.left) * scale, (clientY - box.top) * scale];
}
