import { useSyncExternalStore } from 'react';

/** Device pixels to the CSS pixel. It changes with the browser's zoom, and from screen to screen. */
export function usePixelRatio(): number {
  return useSyncExternalStore(watchRatio, () => devicePixelRatio);
}

function watchRatio(onChange: () => void): () => void {
  const watching = new AbortController();
  const watch = (): void => {
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    for (const listener of [onChange, watch]) {
      query.addEventListener('change', listener, { once: true, signal: watching.signal });
    }
  };
  watch();
  return () => watching.abort();
}
