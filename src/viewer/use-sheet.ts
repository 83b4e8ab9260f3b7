import { useEffect, useRef, useState } from 'react';
import type { Sheet } from '../engine/page/sheet.ts';
import { loadPictures } from './paint.ts';

/** Gives nothing for a page that cannot be had. */
export type SheetSource = (index: number) => Promise<Sheet | undefined>;

/** The newest sheet that is ready to paint. The one before stays until then, so a page never blinks. */
export function useSheet(getSheet: SheetSource, index: number): { sheet?: Sheet; current: boolean } {
  const [shown, setShown] = useState<{ sheet: Sheet; source: SheetSource; turn: number }>();
  const turns = useRef(0);

  useEffect(() => {
    const turn = ++turns.current;
    const load = async (): Promise<void> => {
      const sheet = await getSheet(index);
      if (!sheet) return;
      await loadPictures(sheet.page.imprints);
      setShown((before) => (before && before.turn > turn ? before : { sheet, source: getSheet, turn }));
    };
    void load();
  }, [getSheet, index]);

  return { sheet: shown?.sheet, current: shown?.source === getSheet };
}
