import { createStore } from 'zustand/vanilla';

export interface ExportingState {
  readonly dialog?: 'options' | 'specification';
}

export const exportingStore = createStore<ExportingState>(() => ({}));

export function closeExportDialog(): void {
  exportingStore.setState({ dialog: undefined });
}
