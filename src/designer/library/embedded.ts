import { writeLibrary } from '../../model/library-file.ts';
import type { Welcome } from '../../viewer/embedding.ts';
import { documentStore, hasUnsavedEdits, markSaved } from '../state/document.ts';
import { openFiles } from './open-files.ts';

/** Takes the work from the page around the designer, which must be of the same site, and hands each edit back. */
export function serveEmbedder(): void {
  window.addEventListener('message', ({ source, origin, data: welcome, ports: [port] }: MessageEvent<Welcome>) => {
    if (source !== window.parent || origin !== location.origin || !port) return;
    const { data, library } = welcome;
    const files = library === undefined ? data : [...data, new File([library], 'reports.json')];
    documentStore.subscribe((state) => {
      if (state.inGesture || !hasUnsavedEdits(state)) return;
      port.postMessage(writeLibrary(state.library));
      markSaved(state.library);
    });
    if (files.length > 0) void openFiles(files);
  });
}
