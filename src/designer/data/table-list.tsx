import { ChevronRight, Eye, KeyRound, Table2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Catalog, CatalogColumn, CatalogTable } from '../../engine/data/catalog.ts';
import type { Source } from '../../model/report.ts';
import { useColumnDrag } from '../canvas/use-column-drag.ts';
import { SearchField } from '../ui/search-field.tsx';
import styles from './data-panel.module.css';
import { reportTables } from './edits/joins.ts';
import { matches } from './search.ts';
import { TYPE_ICONS } from './type-icons.ts';

interface TableListProps {
  readonly catalog: Catalog;
  readonly source: Source | undefined;
}

export function TableList({ catalog, source }: TableListProps): ReactNode {
  const [search, setSearch] = useState('');
  const used = new Set(source && reportTables(source, catalog).map(({ table }) => table));
  const isFound = (table: CatalogTable): boolean => [table, ...table.columns].some(({ name }) => matches(name, search));
  const own = [...used].filter(isFound);
  const others = catalog.tables.filter((table) => !used.has(table) && isFound(table));
  return (
    <>
      <div className={styles.search}>
        <SearchField label="Search tables and columns" value={search} onChange={setSearch} />
      </div>
      <div className={styles.tables}>
        {own.length > 0 && <h3>In this report</h3>}
        {own.map((table) => (
          <TableEntry key={`${table.name} ${search}`} table={table} search={search} startsOpen />
        ))}
        {others.length > 0 && <h3>{used.size > 0 ? 'Other tables' : 'Tables'}</h3>}
        {others.map((table) => (
          <TableEntry key={`${table.name} ${search}`} table={table} search={search} startsOpen={search !== ''} />
        ))}
        {own.length + others.length === 0 && (
          <p className={styles.note}>
            {search ? `No table or column is called “${search}”.` : 'This file has no tables.'}
          </p>
        )}
      </div>
    </>
  );
}

interface TableEntryProps {
  readonly table: CatalogTable;
  readonly search: string;
  readonly startsOpen: boolean;
}

function TableEntry({ table, search, startsOpen }: TableEntryProps): ReactNode {
  const [isOpen, setOpen] = useState(startsOpen);
  const columns = matches(table.name, search)
    ? table.columns
    : table.columns.filter(({ name }) => matches(name, search));
  const Icon = table.kind === 'view' ? Eye : Table2;
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset is for the controls of a form
    <div role="group" aria-label={table.name}>
      <button type="button" className={styles.table} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <ChevronRight size={12} className={styles.chevron} />
        <Icon size={14} />
        <span className={styles.name} title={table.name}>
          {table.name}
        </span>
        <span className={styles.detail}>{table.rowCount?.toLocaleString('en-US') ?? table.kind}</span>
      </button>
      {isOpen && table.unreadable && <p className={styles.note}>{table.unreadable}</p>}
      {isOpen && columns.map((column) => <ColumnRow key={column.name} table={table.name} column={column} />)}
    </div>
  );
}

function ColumnRow({ table, column }: { readonly table: string; readonly column: CatalogColumn }): ReactNode {
  const { name, type, primaryKey } = column;
  const { setNodeRef, listeners, attributes, isDragging } = useColumnDrag({ table, column: name, type });
  const Icon = TYPE_ICONS[type];
  return (
    <div
      ref={setNodeRef}
      {...attributes}
      {...listeners}
      className={styles.column}
      data-dragging={isDragging || undefined}
      title={`${name} (${type}${primaryKey ? ', key' : ''}). Drag it onto the canvas.`}
    >
      <Icon size={14} />
      <span className={styles.name}>{name}</span>
      {primaryKey && <KeyRound size={12} />}
    </div>
  );
}
