import { type ReactNode, useEffect } from 'react';
import { VisuallyHidden } from 'react-aria-components';
import { useStore } from 'zustand';
import { announce, announcementStore } from '../state/announcements.ts';
import { documentStore } from '../state/document.ts';
import { describeChange } from './describe.ts';

/** Speaks edits, changes of the selection, and whatever else is announced. */
export function Announcer(): ReactNode {
  const { id, text } = useStore(announcementStore);
  useEffect(
    () =>
      documentStore.subscribe((state, before) => {
        const change = describeChange(before, state);
        if (change) announce(change);
      }),
    [],
  );
  return (
    <VisuallyHidden role="log" aria-label="Announcements" aria-live="polite" data-react-aria-top-layer>
      <span key={id}>{text}</span>
    </VisuallyHidden>
  );
}
