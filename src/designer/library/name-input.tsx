import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import styles from './name-input.module.css';
import { rename } from './report-actions.ts';

interface Props {
  readonly index: number;
  readonly name: string;
  readonly onDone: () => void;
}

/** Renames a report in the place where its name stood. */
export function NameInput({ index, name, onDone }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);
  const finish = (typed: string): void => {
    rename(index, typed);
    onDone();
  };
  const onKeyDown = ({ key, currentTarget }: KeyboardEvent<HTMLInputElement>): void => {
    if (key === 'Escape') currentTarget.value = name;
    if (key === 'Escape' || key === 'Enter') currentTarget.blur();
  };
  return (
    <input
      ref={input}
      aria-label="New name"
      className={styles.input}
      defaultValue={name}
      onBlur={(event) => finish(event.target.value)}
      onKeyDown={onKeyDown}
    />
  );
}
