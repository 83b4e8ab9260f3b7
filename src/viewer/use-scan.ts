import { useEffect, useState } from 'react';
import type { OnPage, Scan } from '../engine/page/scan.ts';

/** Reads a few pages, from the index `from`. Gives nothing once the pages are gone. */
export type Scanner<Found> = (from: number) => Promise<Scan<Found> | undefined>;

interface Scanned<Found> {
  readonly found: readonly OnPage<Found>[];
  /** The index of the next page to read. Left out when all are read. */
  readonly next?: number;
}

const NOT_BEGUN: Scanned<never> = { found: [], next: 0 };
const NOTHING: Scanned<never> = { found: [] };

/** What has been found so far. Another scanner starts afresh, and the one before is asked no more. */
export function useScan<Found>(scanner: Scanner<Found> | undefined): Scanned<Found> {
  const [state, setState] = useState<Scanned<Found> & { scanner: Scanner<Found> }>();

  useEffect(() => {
    if (!scanner) return;
    let isWanted = true;
    const read = async (): Promise<void> => {
      let scanned: Scanned<Found> = NOT_BEGUN;
      while (isWanted && scanned.next !== undefined) {
        const { found, next }: Scan<Found> = (await scanner(scanned.next)) ?? NOTHING;
        scanned = { found: scanned.found.concat(found), next };
        if (isWanted) setState({ ...scanned, scanner });
      }
    };
    void read();
    return () => {
      isWanted = false;
    };
  }, [scanner]);

  if (!scanner) return NOTHING;
  return state?.scanner === scanner ? state : NOT_BEGUN;
}
