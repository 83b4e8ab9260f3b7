import { lazy, type ReactNode, Suspense, useSyncExternalStore } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useStore } from 'zustand';
import { CanvasPanel } from '../canvas/canvas-panel.tsx';
import { DragContext } from '../canvas/drag-context.tsx';
import { DataPanel } from '../data/data-panel.tsx';
import { InspectorPanel } from '../inspector/inspector-panel.tsx';
import { ReportsPanel } from '../library/reports-panel.tsx';
import { OutlinePanel } from '../outline/outline-panel.tsx';
import { PreviewPanel } from '../preview/preview-panel.tsx';
import { viewStore } from '../state/view.ts';
import { Tabs } from '../ui/tabs.tsx';
import { FaultBoundary } from './fault-boundary.tsx';
import styles from './workspace.module.css';

const JsonPanel = lazy(async () => ({ default: (await import('../library/json/json-panel.tsx')).JsonPanel }));

const SIDE_TABS = [
  {
    value: 'data',
    label: 'Data',
    content: (
      <FaultBoundary>
        <DataPanel />
      </FaultBoundary>
    ),
  },
  {
    value: 'reports',
    label: 'Reports',
    content: (
      <FaultBoundary>
        <ReportsPanel />
      </FaultBoundary>
    ),
  },
  {
    value: 'outline',
    label: 'Outline',
    content: (
      <FaultBoundary>
        <OutlinePanel />
      </FaultBoundary>
    ),
  },
] as const;

const SIDE = { maxSize: 480, groupResizeBehavior: 'preserve-pixel-size', className: styles.side } as const;

/** Below this width two pages side by side are too small to work on, so they are stacked. */
const SIDE_BY_SIDE_WIDTH = 1600;

export function Workspace(): ReactNode {
  const sideTab = useStore(viewStore, (state) => state.sideTab);
  return (
    <DragContext>
      <Group>
        <Panel id="side" defaultSize={240} minSize={200} {...SIDE}>
          <Tabs
            label="Side panel"
            tabs={SIDE_TABS}
            value={sideTab}
            onChange={(tab) => viewStore.setState({ sideTab: tab })}
          />
        </Panel>
        <Separator aria-label="Resize the side panel" className={styles.separator} />
        <Panel id="pages" minSize={320}>
          <Pages />
        </Panel>
        <Separator aria-label="Resize the inspector" className={styles.separator} />
        <Panel id="inspector" defaultSize={272} minSize={256} {...SIDE}>
          <FaultBoundary>
            <InspectorPanel />
          </FaultBoundary>
        </Panel>
      </Group>
    </DragContext>
  );
}

function Pages(): ReactNode {
  const mode = useStore(viewStore, (state) => state.mode);
  const isWide = useSyncExternalStore(subscribeToResize, () => window.innerWidth >= SIDE_BY_SIDE_WIDTH);
  return (
    <Group orientation={isWide ? 'horizontal' : 'vertical'}>
      {mode !== 'preview' && (
        <Panel id="canvas" defaultSize="58%" minSize="25%">
          <FaultBoundary key={String(mode === 'json')}>
            <Suspense>{mode === 'json' ? <JsonPanel /> : <CanvasPanel />}</Suspense>
          </FaultBoundary>
        </Panel>
      )}
      {(mode === 'split' || mode === 'json') && (
        <Separator aria-label="Resize the preview" className={styles.separator} />
      )}
      {mode !== 'design' && (
        <Panel id="preview" minSize="25%">
          <FaultBoundary>
            <PreviewPanel />
          </FaultBoundary>
        </Panel>
      )}
    </Group>
  );
}

function subscribeToResize(onResize: () => void): () => void {
  window.addEventListener('resize', onResize);
  return () => window.removeEventListener('resize', onResize);
}
