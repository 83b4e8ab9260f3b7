import { type RefObject, useEffect, useRef } from 'react';
import { useStore } from 'zustand';
import { type Path, startsWith } from '../../model/paths.ts';
import { previewStore } from '../state/preview.ts';

/** For the row that edits `path`: it comes into view and takes the focus when a problem leads there. */
export function useSought(path: Path): RefObject<HTMLDivElement | null> {
  const row = useRef<HTMLDivElement>(null);
  const isSought = useStore(previewStore, ({ sought }) => sought !== undefined && startsWith(sought, path));
  useEffect(() => {
    if (!isSought) return;
    row.current?.scrollIntoView({ block: 'nearest' });
    row.current?.querySelector<HTMLElement>('textarea, button')?.focus();
    previewStore.setState({ sought: undefined });
  }, [isSought]);
  return row;
}
