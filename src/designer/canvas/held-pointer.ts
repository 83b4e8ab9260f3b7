import { canvasStore } from './canvas-store.ts';
import { scrollAtEdges } from './edge-scroll.ts';
import type { ClientPoint, SheetPoint } from './geometry/coordinates.ts';
import type { PointerSession } from './pointer-session.ts';

type Modifiers = Pick<KeyboardEvent, 'shiftKey' | 'altKey' | 'ctrlKey' | 'metaKey'>;

export interface HeldPointer extends Omit<PointerSession, 'move'> {
  move(to: ClientPoint, keys: Modifiers): void;
  press(keys: Modifiers): void;
}

/** Keeps a drag going while the pointer rests: a modifier changes it at once, and so does scrolling at an edge. */
export function holdPointer(
  session: PointerSession,
  scroller: HTMLElement,
  locate: (point: ClientPoint) => SheetPoint,
): HeldPointer {
  let last: { to: ClientPoint; keys: Modifiers } | undefined;
  const move = (to: ClientPoint, keys: Modifiers): void => {
    last = { to, keys };
    const { shiftKey, altKey, ctrlKey, metaKey } = keys;
    session.move({ at: locate(to), constrained: shiftKey, alternate: altKey, free: ctrlKey || metaKey });
  };
  const stopScrolling = scrollAtEdges(
    scroller,
    () => canvasStore.getState().feedback && last?.to,
    () => last && move(last.to, last.keys),
  );
  return {
    move,
    press: (keys) => last && move(last.to, keys),
    release: () => {
      stopScrolling();
      session.release();
    },
    cancel: () => {
      stopScrolling();
      session.cancel();
    },
  };
}
