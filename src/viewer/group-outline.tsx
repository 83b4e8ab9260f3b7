import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useRef } from 'react';
import type { Bookmark } from '../engine/page/primitives.ts';
import styles from './page-viewer.module.css';
import { type Scanner, useScan } from './use-scan.ts';

interface GroupOutlineProps {
  readonly scanner: Scanner<Bookmark>;
  /** Whether the top of the view has come to this height on this page. */
  readonly isReached: (page: number, y: number) => boolean;
  readonly onGoTo: (page: number, y: number) => void;
}

const ROW_HEIGHT = 26;
const INDENT = 12;

export function GroupOutline({ scanner, isReached, onGoTo }: GroupOutlineProps): ReactNode {
  const scroller = useRef<HTMLElement>(null);
  const { found, next } = useScan(scanner);
  const current = found.findLastIndex(({ page, y }) => isReached(page, y));
  const list = useVirtualizer({
    count: found.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  });
  return (
    <nav ref={scroller} aria-label="Outline of groups" aria-busy={next !== undefined} className={styles.outline}>
      {found.length === 0 && <p>{next === undefined ? 'This report has no groups.' : 'Finding the groups…'}</p>}
      <div style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start, size }) => {
          const bookmark = found[index];
          if (!bookmark) return null;
          const { title, level, page, y } = bookmark;
          return (
            <button
              key={index}
              type="button"
              className={styles.entry}
              title={title}
              aria-label={`${title}, page ${page + 1}`}
              aria-current={index === current && 'location'}
              style={{ top: start, height: size, paddingLeft: 8 + level * INDENT }}
              onClick={() => onGoTo(page, y)}
            >
              <span>{title}</span>
              <small>{page + 1}</small>
            </button>
          );
        })}
      </div>
    </nav>
  );
}
