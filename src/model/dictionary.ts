import { z } from 'zod';
import { lookUp, sameName } from './names.ts';
import { VALUE_TYPES } from './value-type.ts';

const STORED_DATE_FORMS = ['iso', 'unix', 'unixms', 'julian', 'excel', 'yyyymmdd', 'dmy', 'mdy'] as const;

export const dictionaryEntrySchema = z.strictObject({
  label: z.string().optional(),
  type: z.enum(VALUE_TYPES).optional(),
  stored: z.enum(STORED_DATE_FORMS).optional(),
  format: z.string().optional(),
  /** Whether it may be totalled. Left out, the designer judges by name and type. */
  total: z.boolean().optional(),
  /** From code to label. */
  values: z.record(z.string(), z.string()).optional(),
  hidden: z.boolean().default(false),
  /** The least access level that may read it. */
  level: z.int().min(0).default(0),
  /** Makes it a derived column, over the columns of its own table. */
  expression: z.string().optional(),
});

export type DictionaryEntry = z.output<typeof dictionaryEntrySchema>;
export type StoredDateForm = (typeof STORED_DATE_FORMS)[number];

export function dictionaryKey(table: string, column: string): string {
  return `${table}.${column}`;
}

type Dictionary = Readonly<Record<string, DictionaryEntry>>;

export function entryFor(dictionary: Dictionary, table: string, column: string): DictionaryEntry | undefined {
  return lookUp(dictionary, dictionaryKey(table, column));
}

export function derivedColumnsOf(dictionary: Dictionary, table: string): { name: string; entry: DictionaryEntry }[] {
  const prefix = dictionaryKey(table, '');
  return Object.entries(dictionary)
    .filter(([key, entry]) => entry.expression !== undefined && sameName(key.slice(0, prefix.length), prefix))
    .map(([key, entry]) => ({ name: key.slice(prefix.length), entry }));
}

/** The dictionary knows a table by its own name, and a SQL source by its alias. */
export function dictionaryNameOf({ table, alias }: { readonly table?: string; readonly alias?: string }): string {
  return table ?? alias ?? 'Query';
}
