import type { Report } from '../report.ts';

export type OwnPageBand = 'title' | 'summary';

/** A title ends in a break, and a summary starts with one. */
export function hasOwnPage({ bands }: Report, band: OwnPageBand): boolean {
  return (band === 'title' ? bands.title.at(-1)?.breakAfter : bands.summary[0]?.breakBefore) ?? false;
}

export function setOwnPage({ bands }: Report, band: OwnPageBand, isOwn: boolean): void {
  const line = bands[band].at(band === 'title' ? -1 : 0);
  if (line) line[band === 'title' ? 'breakAfter' : 'breakBefore'] = isOwn;
}
