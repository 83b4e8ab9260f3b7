import type { Definition } from '../../../engine/formula/references/definition.ts';
import { nameProblem, takenNames } from '../../../engine/formula/references/name-problem.ts';
import { rename } from '../../../engine/formula/references/rename.ts';
import { freeName } from '../../../model/names.ts';
import { documentStore, editLibrary } from '../../state/document.ts';
import { knownTables } from './known-tables.ts';

/** Renames it in every use, or else says why not. */
export function tryRename(definition: Definition, name: string): string | undefined {
  const known = knownTables();
  const problem = nameProblem(documentStore.getState().library, definition, name, known);
  if (!problem) editLibrary(`Rename ${definition.name}`, (library) => rename(library, definition, name, known));
  return problem;
}

/** Its name, with a number if that is taken. */
export function firstName(definition: Definition): string {
  return freeName(definition.name, takenNames(documentStore.getState().library, definition, knownTables()), '');
}
