import type { LibraryFunction } from '../../model/library.ts';
import { quoted } from '../values/text.ts';
import type { DerivedColumn } from './formula.ts';

/** An expression, or a memo's text, that other expressions use by name. */
export type Definition = { readonly name: string; readonly text: string } & (
  | { readonly kind: 'field'; readonly index: number }
  | { readonly kind: 'function'; readonly index: number; readonly parameters: LibraryFunction['parameters'] }
  | { readonly kind: 'memo'; readonly index: number }
  | { readonly kind: 'derived'; readonly column: DerivedColumn }
);

export type DefinitionOf<Kind extends Definition['kind']> = Extract<Definition, { kind: Kind }>;

const KINDS = { field: 'calculated field', function: 'function', derived: 'derived column', memo: 'memo' } as const;

export function definitionInWords({ kind, name }: Definition): string {
  return `the ${KINDS[kind]} ${quoted(name)}`;
}
