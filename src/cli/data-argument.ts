import { existsSync } from 'node:fs';
import { databaseNameOf } from '../engine/data/database-name.ts';

/** `[NAME=]FILE`. A file that has an equals sign in its own name is taken as it is. */
export function dataArgument(written: string): { name: string; path: string } {
  const [, name, path] = /^([^=/\\]+)=(.+)$/s.exec(written) ?? [];
  if (name !== undefined && path !== undefined && !existsSync(written)) return { name, path };
  return { name: databaseNameOf(written), path: written };
}
