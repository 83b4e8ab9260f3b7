import { FileDown } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { openFiles } from '../library/open-files.ts';
import styles from './file-drop.module.css';

/** Takes files that are dropped anywhere in the window, unless what lies under them has a use for them. */
export function FileDrop(): ReactNode {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const onDragOver = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      setOver(!event.defaultPrevented);
      event.preventDefault();
    };
    const onDrop = (event: DragEvent): void => {
      setOver(false);
      const files = Array.from(event.dataTransfer?.files ?? []);
      if (files.length === 0 || event.defaultPrevented) return;
      event.preventDefault();
      void openFiles(files);
    };
    window.addEventListener('dragover', onDragOver, { signal });
    window.addEventListener('dragleave', (event) => event.relatedTarget ?? setOver(false), { signal });
    window.addEventListener('drop', onDrop, { signal });
    return () => listening.abort();
  }, []);
  if (!isOver) return null;
  return (
    <div className={styles.veil}>
      <p>
        <FileDown size={20} />
        Drop data files or a library to open them
      </p>
    </div>
  );
}
