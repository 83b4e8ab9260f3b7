import { useStore } from 'zustand';
import type { NamedStyles } from '../../../model/named-styles.ts';
import { documentStore } from '../../state/document.ts';

export function useNamedStyles(): NamedStyles {
  return useStore(documentStore, (state) => state.library.styles);
}
