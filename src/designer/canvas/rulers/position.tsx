import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { frameOf } from '../../../model/edits/elements.ts';
import { elementAt, lineAt, lineOf } from '../../../model/paths.ts';
import { currentReport, documentStore } from '../../state/document.ts';
import { selectedPaths } from '../../state/selection.ts';
import { canvasStore } from '../canvas-store.ts';
import { boundsOf } from '../geometry/coordinates.ts';
import styles from './rulers.module.css';
import { inUnit } from './units.ts';

/** Where the selection is, in the rulers' unit. It follows a drag. */
export function SelectionPosition(): ReactNode {
  const state = useStore(documentStore);
  const draft = useStore(canvasStore, (canvas) => canvas.draft);
  const unit = useStore(canvasStore, (canvas) => canvas.unit);
  const report = draft?.report ?? currentReport(state);
  if (!report) return null;
  const frames = selectedPaths((draft ?? state).selection).flatMap((path) => {
    const line = lineAt(report, lineOf(path));
    const element = elementAt(report, path);
    return line && element ? [frameOf(element, line)] : [];
  });
  if (frames.length === 0) return null;

  const bounds = boundsOf(frames);
  const [x, y, width, height] = [bounds.x, bounds.y, bounds.width, bounds.height].map((each) => inUnit(each, unit));
  return <p className={styles.position}>{`x ${x}  y ${y}   ${width} × ${height} ${unit}`}</p>;
}
