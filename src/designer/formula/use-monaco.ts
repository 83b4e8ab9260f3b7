import { useEffect, useState } from 'react';

type MonacoModule = typeof import('./monaco-editor.tsx');

/** Monaco, fetched when it is first wanted. */
export function useMonaco(wanted: boolean): MonacoModule | undefined {
  const [loaded, setLoaded] = useState<MonacoModule>();
  useEffect(() => {
    // Where it cannot be fetched, the plain text box goes on doing the job.
    if (wanted) import('./monaco-editor.tsx').then(setLoaded, () => undefined);
  }, [wanted]);
  return loaded;
}
