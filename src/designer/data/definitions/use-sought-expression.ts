import { type RefObject, useEffect } from 'react';
import type { Path } from '../../../model/paths.ts';
import { useSought } from '../use-sought.ts';

/** As `useSought`. The first expression of a new definition is selected too, so that typing replaces it. */
export function useSoughtExpression(path: Path): RefObject<HTMLDivElement | null> {
  const holder = useSought(path);
  useEffect(() => {
    const box = holder.current?.querySelector('textarea');
    if (box && box === document.activeElement) box.select();
  }, []);
  return holder;
}
