export type OnPage<Found> = Found & { readonly page: number };

/** What a few pages hold, in order, and the index to go on from unless they were the last. */
export interface Scan<Found> {
  readonly found: readonly OnPage<Found>[];
  readonly next?: number;
}
