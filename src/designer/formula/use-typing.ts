import { useEffect, useRef, useState } from 'react';
import type { Path } from '../../model/paths.ts';
import { beginTyping, type TypingSession } from './typing-session.ts';

export interface Typing {
  /** What has been typed and not yet committed. */
  readonly draft: string | undefined;
  type(text: string): void;
  end(outcome: 'commit' | 'cancel'): void;
}

/** A typing session that begins with the first change, and loses nothing if its field goes away. */
export function useTyping(label: string, path: Path, value: string, onChange: (text: string) => void): Typing {
  const session = useRef<TypingSession>(undefined);
  const [draft, setDraft] = useState<string>();

  useEffect(() => () => session.current?.abandon(), []);

  return {
    draft,
    type: (text) => {
      session.current ??= beginTyping(label, path, value, onChange);
      setDraft(text);
      session.current.type(text);
    },
    end: (outcome) => {
      const ending = session.current;
      session.current = undefined;
      ending?.[outcome]();
      setDraft(undefined);
    },
  };
}
