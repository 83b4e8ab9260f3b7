import { ChevronDown, ChevronUp, type LucideIcon, MoveHorizontal, ZoomIn, ZoomOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { Input, NumberField } from 'react-aria-components';
import { ZOOM_STEPS } from './page-stack.ts';
import styles from './page-viewer.module.css';

interface ViewerBarProps {
  /** From 0. */
  readonly page: number;
  readonly pageCount: number;
  readonly counting: boolean;
  readonly zoom: number;
  readonly fitted: boolean;
  readonly onGoTo: (page: number) => void;
  /** Without a zoom, pages fit the width. */
  readonly onZoom: (zoom: number | undefined) => void;
}

export function ViewerBar({ page, pageCount, counting, zoom, fitted, onGoTo, onZoom }: ViewerBarProps): ReactNode {
  const smaller = ZOOM_STEPS.findLast((step) => step < zoom - 0.01);
  const larger = ZOOM_STEPS.find((step) => step > zoom + 0.01);
  return (
    <div className={styles.bar}>
      <BarButton icon={ChevronUp} label="Previous page" disabled={page === 0} onPress={() => onGoTo(page - 1)} />
      <BarButton
        icon={ChevronDown}
        label="Next page"
        disabled={page >= pageCount - 1}
        onPress={() => onGoTo(page + 1)}
      />
      <NumberField
        aria-label="Go to page"
        value={page + 1}
        minValue={1}
        maxValue={pageCount}
        step={1}
        isWheelDisabled
        onChange={(number) => Number.isFinite(number) && onGoTo(number - 1)}
      >
        <Input className={styles.pageNumber} onFocus={({ target }) => target.select()} />
      </NumberField>
      <span className={styles.pageCount}>
        of {pageCount.toLocaleString('en-US')}
        {counting && '…'}
      </span>
      <BarButton icon={ZoomOut} label="Smaller pages" disabled={!smaller} onPress={() => onZoom(smaller)} />
      <span className={styles.zoom}>{Math.round(zoom * 100)}%</span>
      <BarButton icon={ZoomIn} label="Larger pages" disabled={!larger} onPress={() => onZoom(larger)} />
      <BarButton
        icon={MoveHorizontal}
        label="Fit pages to width"
        pressed={fitted}
        onPress={() => onZoom(fitted ? 1 : undefined)}
      />
    </div>
  );
}

interface BarButtonProps {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly disabled?: boolean;
  readonly pressed?: boolean;
  readonly onPress: () => void;
}

function BarButton({ icon: Icon, label, disabled, pressed, onPress }: BarButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={styles.button}
      title={label}
      aria-label={label}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={onPress}
    >
      <Icon size={16} aria-hidden />
    </button>
  );
}
