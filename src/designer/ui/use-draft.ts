import { type KeyboardEvent, useState } from 'react';

interface Draft {
  readonly text: string;
  readonly setText: (text: string | undefined) => void;
  readonly commit: () => void;
  readonly onKeyDown: (event: KeyboardEvent) => void;
}

/** Holds typing back until Enter or leaving the field, so that it makes one edit. Escape drops it. */
export function useDraft(value: string, onChange: (text: string) => void): Draft {
  const [typed, setText] = useState<string>();
  const commit = (): void => {
    setText(undefined);
    if (typed !== undefined && typed !== value) onChange(typed);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') commit();
    if (event.key === 'Escape') setText(undefined);
  };
  return { text: typed ?? value, setText, commit, onKeyDown };
}
