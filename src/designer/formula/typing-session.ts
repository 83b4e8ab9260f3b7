import type { Path } from '../../model/paths.ts';
import { valueAt } from '../../model/schema-walk.ts';
import { beginGesture, documentStore, type Gesture } from '../state/document.ts';

/** Tries text out in the report while it is typed, and leaves no trace in the history. */
export interface TypingSession {
  type(text: string): void;
  /** Puts the report back as it was, and hands what was typed to the session's `onChange`. */
  commit(): void;
  cancel(): void;
  /** For when `path` may no longer lead to the same place: what was tried out stays. */
  abandon(): void;
}

export function beginTyping(
  label: string,
  path: Path,
  original: string,
  onChange: (text: string) => void,
): TypingSession {
  const gesture = beginGesture(`Edit ${label.toLowerCase()}`);
  let typed = original;
  return {
    type: (text) => {
      typed = text;
      keepingSelection(() => tryOut(gesture, path, text));
    },
    commit: () => {
      keepingSelection(gesture.cancel);
      if (typed !== original) onChange(typed);
    },
    cancel: () => keepingSelection(gesture.cancel),
    abandon: () => {
      if (documentStore.getState().inGesture) gesture.commit();
    },
  };
}

function tryOut(gesture: Gesture, path: Path, text: string): void {
  gesture.update((report) => {
    const owner = valueAt(report, path.slice(0, -1));
    if (owner) Object.assign(owner, { [String(path.at(-1))]: text });
  });
}

/** A gesture goes back to the selection it began with, but the user may have moved on since. */
function keepingSelection(step: () => void): void {
  const { selection, reportIndex } = documentStore.getState();
  step();
  documentStore.setState({ selection, reportIndex });
}
