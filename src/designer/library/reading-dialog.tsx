import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { questionStore } from './open-source.ts';
import styles from './reading-dialog.module.css';
import { wayOfReading } from './reading-words.ts';

const TITLES: Readonly<Record<string, string>> = {
  dateOrder: 'Which date is meant?',
  decimalMark: 'Which number is meant?',
  encoding: 'Which line reads right?',
};

export function ReadingDialog(): ReactNode {
  const question = useStore(questionStore, (state) => state.question);
  if (!question) return null;
  const { key, cause, choices, answer } = question;
  const cancel = (): void => answer();
  return (
    <Dialog
      key={key}
      title={TITLES[key] ?? 'Which is meant?'}
      width={460}
      onClose={cancel}
      actions={<Button onPress={cancel}>Cancel</Button>}
    >
      <div className={styles.question}>
        <p>{cause}</p>
        {choices.map(({ value, label }) => (
          <button key={value} type="button" className={styles.choice} onClick={() => answer(value)}>
            <b>{label}</b> <span>{wayOfReading(value)}</span>
          </button>
        ))}
      </div>
    </Dialog>
  );
}
