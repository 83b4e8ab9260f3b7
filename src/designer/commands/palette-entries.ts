import { FileText, SquareFunction } from 'lucide-react';
import { columnReference } from '../../engine/formula/quote-name.ts';
import type { Cargo } from '../canvas/cargo.ts';
import { insertCargo } from '../canvas/keyboard/insert.ts';
import { TOOL_TYPES, TOOLS } from '../canvas/tools.ts';
import { currentSchema } from '../data/current-schema.ts';
import { databaseOf, reportTables } from '../data/edits/schema.ts';
import { listedColumns } from '../data/tables/listed-columns.ts';
import { TYPE_ICONS } from '../data/type-icons.ts';
import { currentReport, documentStore, showReport } from '../state/document.ts';
import { viewStore } from '../state/view.ts';
import type { Command } from './command.ts';
import type { PaletteEntry } from './palette-search.ts';
import { OPEN_PALETTE } from './palette-store.ts';
import { commandsOf, MENUS } from './table.ts';
import { isReportShown } from './view.ts';

/** Every command, and every report of the library. */
export function listedEntries(): PaletteEntry[] {
  const commands = MENUS.flatMap((menu) => commandsOf(menu).map((command) => entryOf(menu.label, command)));
  const reports = documentStore.getState().library.reports.map(({ name }, index) => {
    const run = (): void => {
      viewStore.setState({ isPickingTable: false });
      showReport(index);
    };
    const label = `Go to report ${name}`;
    return entryOf('Reports', { id: `report.${index}`, label, icon: FileText, enabled: () => true, run });
  });
  return [...commands.filter(({ command }) => command.id !== OPEN_PALETTE.id), ...reports];
}

/** What can be put on the canvas. The report's own tables come first. */
export function insertEntries(): PaletteEntry[] {
  const state = documentStore.getState();
  const report = currentReport(state);
  if (!report || !isReportShown()) return [];
  const schema = currentSchema(report.source);
  const used = reportTables(report.source, schema);
  const unused = schema.catalogs
    .flatMap(({ tables }) => tables)
    .filter((table) => !used.some((each) => each.table === table))
    .map((table) => ({ name: table.name, table }));

  const columns = [...used, ...unused].flatMap((source) => {
    const { name, table } = source;
    const address = { table: table.name, database: databaseOf(schema.catalogs, table) };
    return (listedColumns(source, state.library.dictionary, '') ?? []).map(({ name: column, type }) => {
      const cargo: Cargo =
        table === schema.query
          ? { kind: 'value', name: column, value: columnReference(name, column) }
          : { kind: 'column', ...address, column, usedAs: used.includes(source) ? name : undefined };
      return insertEntry(name, `Insert column ${column}`, type ? TYPE_ICONS[type] : SquareFunction, cargo);
    });
  });
  const tools = TOOL_TYPES.map((tool) =>
    insertEntry('Tools', `Insert ${tool}`, TOOLS[tool].icon, { kind: 'tool', tool }),
  );
  return [...tools, ...columns];
}

function insertEntry(place: string, label: string, icon: Command['icon'], cargo: Cargo): PaletteEntry {
  const id = `insert.${JSON.stringify(cargo)}`;
  return entryOf(place, { id, label, icon, enabled: () => true, run: () => insertCargo(cargo) });
}

function entryOf(place: string, command: Command): PaletteEntry {
  return { command, place, isEnabled: command.enabled() };
}
