import { CircleAlert } from 'lucide-react';
import { type ReactNode, useCallback, useLayoutEffect, useRef, useState } from 'react';
import type { Size } from '../../model/paper.ts';
import { PageView } from '../../viewer/page-view.tsx';
import { usePixelRatio } from '../../viewer/use-pixel-ratio.ts';
import { EmptyState } from '../ui/empty-state.tsx';
import type { Proposal } from '../worker/proposal.ts';
import styles from './wizard.module.css';

interface Props {
  readonly sheet: Proposal['sheet'];
  /** Why there is no page. */
  readonly error?: string;
  readonly isBusy: boolean;
}

const MARGIN = 20;

/** As wide as there is room for, so that it can be read. */
export function FirstPage({ sheet, error, isBusy }: Props): ReactNode {
  const stage = useRef<HTMLElement>(null);
  const [room, setRoom] = useState(0);
  const pixelRatio = usePixelRatio();
  const getSheet = useCallback(async () => sheet, [sheet]);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setRoom((entry?.contentRect.width ?? 0) - 2 * MARGIN));
    if (stage.current) observer.observe(stage.current);
    return () => observer.disconnect();
  }, []);

  const size = sheet && room > 0 && fitted(sheet.page, room, pixelRatio);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and so must take the keyboard
    <section ref={stage} aria-label="First page" aria-busy={isBusy} tabIndex={0} className={styles.stage}>
      {size && (
        <div style={{ height: size.height + 2 * MARGIN }}>
          <PageView index={0} getSheet={getSheet} size={size} top={MARGIN} left={MARGIN} pixelRatio={pixelRatio} />
        </div>
      )}
      {error && (
        <EmptyState icon={CircleAlert} title="No page to show">
          {error}
        </EmptyState>
      )}
    </section>
  );
}

function fitted(page: Size, width: number, pixelRatio: number): Size {
  const whole = (length: number): number => Math.floor(length * pixelRatio) / pixelRatio;
  return { width: whole(width), height: whole((width * page.height) / page.width) };
}
