import { type DOMAttributes, type PointerEvent, useEffect, useRef, useState } from 'react';
import type { ElementPath } from '../../model/paths.ts';
import { samePath } from '../../model/paths.ts';
import { canvasStore } from './canvas-store.ts';
import { type ClientPoint, clientPoint, type SheetPoint } from './geometry/coordinates.ts';
import { cursorFor, hitAt } from './geometry/hit.ts';
import type { Sheet } from './geometry/sheet.ts';
import { type PointerSession, startSession } from './pointer-session.ts';

interface Pointing {
  readonly handlers: DOMAttributes<HTMLElement>;
  readonly cursor: string;
  readonly hovered?: ElementPath;
}

export function usePointer(
  sheet: Sheet,
  selected: readonly ElementPath[],
  locate: (point: ClientPoint) => SheetPoint,
): Pointing {
  const session = useRef<PointerSession>(undefined);
  const [cursor, setCursor] = useState('default');
  const [hovered, setHovered] = useState<ElementPath>();
  const pointOf = (event: PointerEvent): SheetPoint => locate(clientPoint(event.clientX, event.clientY));

  const end = (how: 'release' | 'cancel'): void => {
    const ending = session.current;
    session.current = undefined;
    ending?.[how]();
  };

  useEffect(() => {
    const cancel = (): void => {
      session.current?.cancel();
      session.current = undefined;
    };
    // While the pointer holds something, no shortcut may change the report under it.
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!session.current) return;
      event.stopPropagation();
      event.preventDefault();
      if (event.key === 'Escape') cancel();
    };
    window.addEventListener('keydown', onKeyDown, { capture: true });
    return () => {
      window.removeEventListener('keydown', onKeyDown, { capture: true });
      cancel();
    };
  }, []);

  const hover = (at: SheetPoint): void => {
    if (canvasStore.getState().tool !== 'select') return;
    const hit = hitAt(sheet, selected, at);
    const path = hit.kind === 'element' ? hit.placed.path : undefined;
    setCursor(cursorFor(hit));
    setHovered((last) => (last && path && samePath(last, path) ? last : path));
  };

  const handlers: Pointing['handlers'] = {
    onPointerDown: (event) => {
      const isOnButton = event.target instanceof Element && event.target.closest('button');
      if (event.button !== 0 || session.current || isOnButton) return;
      // Taking the focus first lets a field of the inspector finish its edit on the element it was made for.
      event.currentTarget.focus({ preventScroll: true });
      event.currentTarget.setPointerCapture(event.pointerId);
      setHovered(undefined);
      session.current = startSession(sheet, pointOf(event), event.shiftKey);
    },
    onPointerMove: (event) => {
      const at = pointOf(event);
      if (session.current) session.current.move({ at, constrained: event.shiftKey, free: event.altKey });
      else if (event.buttons === 0) hover(at);
    },
    onPointerUp: () => end('release'),
    onPointerCancel: () => end('cancel'),
    onPointerLeave: () => setHovered(undefined),
  };
  return { handlers, cursor, hovered };
}
