import { createStore } from 'zustand/vanilla';

interface Announcement {
  /** Tells it from the same words said before, which a screen reader would skip. */
  readonly id: number;
  readonly text: string;
}

export const announcementStore = createStore<Announcement>(() => ({ id: 0, text: '' }));

/** Tells a screen reader what others see happen. */
export function announce(text: string): void {
  announcementStore.setState(({ id }) => ({ id: id + 1, text }));
}
