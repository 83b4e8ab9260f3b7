import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { currentReport, documentStore } from '../state/document.ts';
import styles from './canvas-panel.module.css';
import { canvasStore } from './canvas-store.ts';
import { useClipboard } from './clipboard/use-clipboard.ts';
import { Surface } from './surface.tsx';
import { ToolBar } from './tool-bar.tsx';

export function CanvasPanel(): ReactNode {
  useClipboard();
  return (
    <section aria-label="Canvas" className={styles.panel}>
      <ToolBar />
      <CurrentSurface />
    </section>
  );
}

/** Apart from the panel, so that an edit does not render the tool bar again. */
function CurrentSurface(): ReactNode {
  const report = useStore(documentStore, currentReport);
  const reportIndex = useStore(documentStore, (state) => state.reportIndex);
  const selection = useStore(documentStore, (state) => state.selection);
  const draft = useStore(canvasStore, (state) => state.draft);
  return report && <Surface key={reportIndex} {...(draft ?? { report, selection })} />;
}
