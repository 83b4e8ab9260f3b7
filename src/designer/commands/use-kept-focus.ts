import { useEffect } from 'react';
import { focusAnyway, focusRegion } from './regions.ts';

/**
 * A browser drops the focus when its holder is removed or disabled, and the user must start again from the top.
 * This hands it to the nearest thing that is left.
 */
export function useKeptFocus(): void {
  useEffect(() => {
    let holder: HTMLElement | undefined;
    let heirs: HTMLElement[] = [];
    let frame = 0;

    const remember = ({ target }: FocusEvent): void => {
      if (!(target instanceof HTMLElement)) return;
      holder = target;
      // Menus and dialogs lie outside the root, and leave the focus to what opened them.
      if (target.closest('#root')) heirs = lineageInRegion(target);
    };
    const isLost = (): boolean => document.activeElement === document.body && holder !== undefined && isGone(holder);
    const handOn = (): void => {
      if (!isLost()) return;
      const heir = heirs.find((each) => !isGone(each));
      if (heir) focusAnyway(heir);
      else focusRegion(document.querySelector('[role=application]') ? 'Canvas' : 'Preview');
    };
    const observer = new MutationObserver(() => {
      if (!holder || !isGone(holder)) return;
      cancelAnimationFrame(frame);
      // React Aria restores the focus in the next frame, and has the first say.
      frame = requestAnimationFrame(() => {
        frame = requestAnimationFrame(handOn);
      });
    });

    observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ['disabled'] });
    document.addEventListener('focusin', remember);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
      document.removeEventListener('focusin', remember);
    };
  }, []);
}

function isGone(element: HTMLElement): boolean {
  return !element.isConnected || element.matches(':disabled');
}

function lineageInRegion(element: HTMLElement): HTMLElement[] {
  const parent = element.parentElement;
  return parent?.closest('header, footer, section') ? [element, ...lineageInRegion(parent)] : [element];
}
