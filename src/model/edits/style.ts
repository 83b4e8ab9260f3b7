import type { Style } from '../style.ts';

/** An element, a line or a report. */
export interface Styled {
  style?: Style;
}

/** `undefined` lets the key inherit again. An empty style is dropped, so that it is not saved. */
export function setStyleKey<Key extends keyof Style>(owner: Styled, key: Key, value: Style[Key]): void {
  if (value !== undefined) {
    owner.style ??= {};
    owner.style[key] = value;
  } else if (owner.style) {
    delete owner.style[key];
    if (Object.keys(owner.style).length === 0) delete owner.style;
  }
}
