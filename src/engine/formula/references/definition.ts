/** Something that a user has named. `report` is an index into the library's reports. */
export type Definition = { readonly name: string } & (
  | { readonly kind: 'field' | 'group' | 'table'; readonly report: number }
  /** Without a report it is the library's. */
  | { readonly kind: 'parameter'; readonly report?: number }
  | { readonly kind: 'function' | 'calendar' | 'memo' }
  /** `table` as the dictionary calls it. */
  | { readonly kind: 'derived'; readonly table: string }
  /** A parameter of the library's function at that index. */
  | { readonly kind: 'argument'; readonly function: number }
);

/** The data's tables, as far as they are known. Only their columns tell `Cust-Num` from a subtraction. */
export type KnownTables = readonly {
  readonly name: string;
  readonly columns: readonly { readonly name: string }[];
}[];

export const DEFINITION_WORDS: Readonly<Record<Definition['kind'], string>> = {
  field: 'calculated field',
  group: 'group',
  table: 'table',
  parameter: 'parameter',
  function: 'function',
  calendar: 'calendar',
  memo: 'memo',
  derived: 'derived column',
  argument: 'parameter',
};
