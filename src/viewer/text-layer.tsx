import { Fragment, type ReactNode, useMemo } from 'react';
import type { Imprint, Page } from '../engine/page/primitives.ts';
import { boxOn } from './box-on.ts';
import styles from './page-viewer.module.css';
import { readingOrder } from './reading-order.ts';

interface TextLayerProps {
  readonly page: Page;
  readonly actionOf?: (imprint: Imprint) => string | undefined;
  readonly onPick: (imprint: Imprint) => void;
}

/** The page for those who cannot see its canvas. What has an action is a button, and lies over its ink. */
export function TextLayer({ page, actionOf, onPick }: TextLayerProps): ReactNode {
  const lines = useMemo(() => readingOrder(page), [page]);
  return lines.map((phrases, row) => (
    <p key={row} className={styles.textLine}>
      {phrases.map(({ imprint, text }, order) => {
        const action = actionOf?.(imprint);
        if (!action) return <Fragment key={order}>{`${text} `}</Fragment>;
        return (
          <button key={order} type="button" title={action} style={boxOn(page, imprint)} onClick={() => onPick(imprint)}>
            {text}
          </button>
        );
      })}
    </p>
  ));
}
