import { type ReactNode, useEffect, useMemo } from 'react';
import { matchesOn } from '../engine/page/page-text.ts';
import type { Box } from '../engine/page/primitives.ts';
import type { Sheet } from '../engine/page/sheet.ts';
import { boxOn } from './box-on.ts';
import { boxesOf } from './match-boxes.ts';
import styles from './page-viewer.module.css';

export interface Highlighting {
  readonly query: string;
  /** Which of this page's matches the reader is at. */
  readonly order?: number;
  /** Told where on the page that match is. */
  readonly onLocate: (box: Box) => void;
}

export function Highlights({ sheet, query, order, onLocate }: Highlighting & { readonly sheet: Sheet }): ReactNode {
  const { page, outlines } = sheet;
  const matches = useMemo(
    () => matchesOn(page, query).map((match) => boxesOf(match, outlines)),
    [page, outlines, query],
  );
  const current = order === undefined ? undefined : matches[order]?.[0];

  useEffect(() => {
    if (current) onLocate(current);
  }, [current, onLocate]);

  return matches.flatMap((boxes, index) =>
    boxes.map((box, part) => (
      <mark key={`${index} ${part}`} className={styles.match} data-current={index === order} style={boxOn(page, box)} />
    )),
  );
}
