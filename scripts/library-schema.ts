import type { Plugin } from 'vite';
import { z } from 'zod';
import { librarySchema } from '../src/model/library.ts';

/** Puts the JSON Schema of library files into the build, for editors to complete and check them with. */
export function libraryJsonSchema(): Plugin {
  return {
    name: 'library-json-schema',
    generateBundle(): void {
      // As input, keys with a default are optional.
      const schema = z.toJSONSchema(librarySchema, { io: 'input', target: 'draft-7', reused: 'ref' });
      const source = JSON.stringify({ title: 'Bandwright library', ...schema }, null, 2);
      this.emitFile({ type: 'asset', fileName: 'library.schema.json', source });
    },
  };
}
