import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { workStore } from '../state/work.ts';
import { Button } from '../ui/button.tsx';
import { engine } from '../worker/client.ts';
import styles from './long-work.module.css';

/** Shows while the engine is too busy to answer. It lies above dialogs, which can start such work too. */
export function LongWork(): ReactNode {
  const seconds = useStore(workStore, (state) => state.silentSeconds);
  if (seconds === 0) return null;
  return (
    <section aria-label="Long work" data-react-aria-top-layer className={styles.work}>
      <span role="alert">Reading the data…</span>
      <progress aria-label="Reading the data" />
      <span className={styles.seconds}>{seconds + 1} s</span>
      <Button onPress={() => engine.cancel()}>Cancel</Button>
    </section>
  );
}
