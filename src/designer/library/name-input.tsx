import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import styles from './name-input.module.css';

interface Props {
  readonly name: string;
  readonly onDone: (name: string) => void;
}

/** Takes a new name in the place where the old one stood. */
export function NameInput({ name, onDone }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);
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
      onBlur={(event) => onDone(event.target.value)}
      onKeyDown={onKeyDown}
    />
  );
}
