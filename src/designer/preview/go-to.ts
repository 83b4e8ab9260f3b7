import { enclosureOf, type Path } from '../../model/paths.ts';
import { currentReport, documentStore, select } from '../state/document.ts';
import { previewStore } from '../state/preview.ts';
import { REPORT_SELECTION, type Selection, selectionOf, survivingSelection } from '../state/selection.ts';
import { viewStore } from '../state/view.ts';

const IN_DATA_PANEL = [
  'source',
  'sort',
  'filter',
  'fields',
  'functions',
  'dictionary',
  'memos',
  'parameters',
  'calendars',
  'assets',
];

/** Selects what stands at `path`, if it is still there: pages and problems can be older than the report. */
export function goTo(path: Path): void {
  select(survivingSelection(selectionAt(path), currentReport(documentStore.getState())));
  if (IN_DATA_PANEL.includes(String(path[0]))) {
    viewStore.setState({ sideTab: 'data' });
    previewStore.setState({ sought: path });
  }
}

function selectionAt(path: Path): Selection {
  const { band, line, element } = enclosureOf(path);
  if (element) return selectionOf([element]);
  if (line) return { kind: 'line', path: line };
  if (band) return { kind: 'band', path: band };
  const [key, level] = path;
  return key === 'groups' && typeof level === 'number' ? { kind: 'group', level } : REPORT_SELECTION;
}
