import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import {
  bandLabel,
  type ElementPath,
  elementAt,
  enclosureOf,
  lastIndex,
  lineOf,
  type Path,
  samePath,
} from '../../model/paths.ts';
import type { Report } from '../../model/report.ts';
import { select } from '../state/document.ts';
import { REPORT_SELECTION, type Selection } from '../state/selection.ts';
import { ELEMENT_CONTROLS } from './element-controls.ts';
import styles from './selection-trail.module.css';

interface Stop {
  readonly label: string;
  readonly selection: Selection;
}

/** Names what is selected, and leads up to whatever holds it. */
export function SelectionTrail({
  report,
  selection,
}: {
  readonly report: Report;
  readonly selection: Selection;
}): ReactNode {
  const stops = stopsTo(selection, report);
  return (
    <header className={styles.trail}>
      <h2>{stops.at(-1)?.label}</h2>
      <nav aria-label="Around the selection">
        {stops.slice(0, -1).map((stop) => (
          <Button key={stop.selection.kind} onPress={() => select(stop.selection)}>
            {stop.label}
          </Button>
        ))}
        {selection.kind === 'report' && 'Select something on the canvas to edit it.'}
      </nav>
    </header>
  );
}

function stopsTo(selection: Selection, report: Report): Stop[] {
  const path = pathOf(selection);
  const { band, line } = enclosureOf(path);
  const stops: Stop[] = [{ label: 'Report', selection: REPORT_SELECTION }];
  const [root, level] = path;
  if (root === 'groups' && typeof level === 'number')
    stops.push({ label: 'Group', selection: { kind: 'group', level } });
  if (band) stops.push({ label: bandLabel(report, band), selection: { kind: 'band', path: band } });
  if (line) stops.push({ label: `Line ${lastIndex(line) + 1}`, selection: { kind: 'line', path: line } });
  if (selection.kind === 'elements') stops.push({ label: elementsLabel(report, selection.paths), selection });
  return stops;
}

function pathOf(selection: Selection): Path {
  switch (selection.kind) {
    case 'report':
      return [];
    case 'group':
      return ['groups', selection.level];
    case 'band':
    case 'line':
      return selection.path;
    case 'elements': {
      const [first = [], ...others] = selection.paths.map(lineOf);
      return others.every((other) => samePath(other, first)) ? first : [];
    }
  }
}

function elementsLabel(report: Report, paths: readonly ElementPath[]): string {
  const only = paths.length === 1 && paths[0] && elementAt(report, paths[0]);
  return only ? ELEMENT_CONTROLS[only.type].name : `${paths.length} elements`;
}
