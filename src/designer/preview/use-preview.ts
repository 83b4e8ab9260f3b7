import { useEffect } from 'react';
import { useStore } from 'zustand';
import { type PreviewState, previewStore } from '../state/preview.ts';
import { followEdits } from './live-preview.ts';

export function usePreview(): PreviewState {
  useEffect(followEdits, []);
  return useStore(previewStore);
}
