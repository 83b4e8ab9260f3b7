import { useMemo, useState } from 'react';
import type { OnPage, Scan } from '../engine/page/scan.ts';
import { useScan } from './use-scan.ts';

type PageMatches = { readonly count: number };

/** Counts the matches on a few pages. */
export type PageSearcher = (query: string, from: number) => Promise<Scan<PageMatches> | undefined>;

/** The match that the reader is at. */
export interface Hit {
  readonly page: number;
  /** Among those of its page, from 0. */
  readonly order: number;
}

export interface Search {
  readonly query: string;
  readonly count: number;
  /** Among all matches, from 0. */
  readonly position: number;
  readonly hit?: Hit;
  /** Left out once all pages are searched. */
  readonly pagesSearched?: number;
  /** Goes up whenever the reader asks to see a match, as against the pages changing under it. */
  readonly turn: number;
  setQuery(query: string): void;
  step(by: 1 | -1): void;
}

export function useSearch(searcher: PageSearcher | undefined): Search {
  const [{ query, wanted, turn }, setAsked] = useState({ query: '', wanted: 0, turn: 0 });
  const scanner = useMemo(
    () => (searcher && query.trim() !== '' ? (from: number) => searcher(query, from) : undefined),
    [searcher, query],
  );
  const { found, next } = useScan(scanner);
  const count = found.reduce((sum, page) => sum + page.count, 0);
  const position = Math.min(wanted, count - 1);
  return {
    query,
    count,
    position,
    turn,
    hit: hitAt(found, position),
    pagesSearched: next,
    setQuery: (text) => setAsked({ query: text, wanted: 0, turn: turn + 1 }),
    step: (by) => count > 0 && setAsked({ query, wanted: (position + by + count) % count, turn: turn + 1 }),
  };
}

function hitAt(found: readonly OnPage<PageMatches>[], position: number): Hit | undefined {
  let order = position;
  for (const { page, count } of found) {
    if (order < count) return { page, order };
    order -= count;
  }
  return undefined;
}
