import { type DictionaryEntry, dictionaryEntrySchema } from '../dictionary.ts';
import type { Library } from '../library.ts';
import { lookUp, sameName } from '../names.ts';
import { withoutDefaults } from '../schema-walk.ts';
import type { ValueType } from '../value-type.ts';

/** By dictionary key. */
export type InferredTypes = Readonly<Record<string, ValueType>>;

/** A change to `undefined` takes a setting back, and an entry that says nothing any more is dropped. */
export function changeEntry({ dictionary }: Library, key: string, changes: Partial<DictionaryEntry>): void {
  const spelling = Object.keys(dictionary).find((other) => sameName(other, key)) ?? key;
  const written = withoutDefaults(dictionaryEntrySchema, { ...dictionary[spelling], ...changes });
  if (Object.keys(written ?? {}).length === 0) delete dictionary[spelling];
  else dictionary[spelling] = dictionaryEntrySchema.parse(written);
}

/** Lets reports keep their meaning on other data. What the dictionary already says stands. */
export function recordTypes(library: Library, types: InferredTypes): void {
  for (const [key, type] of Object.entries(types)) {
    const entry = lookUp(library.dictionary, key);
    if (!entry?.type && !entry?.stored) changeEntry(library, key, { type });
  }
}
