import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { frozenFiles } from './frozen.fixture.ts';
import { librarySchema } from './library.ts';
import { readLibrary, writeLibrary } from './library-file.ts';

/** For each kind of object in the schema: where it is first met, and the written objects of that kind. */
function gather(schema, values, path, kinds) {
  if (schema instanceof z.ZodObject) {
    const objects = values.filter((value) => schema.safeParse(value).success);
    const known = kinds.get(schema) ?? { path, objects: [] };
    kinds.set(schema, { ...known, objects: [...known.objects, ...objects] });
    for (const [key, member] of Object.entries(schema.shape)) {
      const members = objects.map((object) => object[key]).filter((value) => value !== undefined);
      gather(member, members, `${path}.${key}`, kinds);
    }
    return kinds;
  }
  const { element, valueType, items = [], innerType, options = [] } = schema.def;
  const contents = values.flatMap((value) => Object.values(value ?? {}));
  for (const inner of [element, valueType, ...items].filter(Boolean)) gather(inner, contents, path, kinds);
  for (const inner of [innerType, schema.in, ...options].filter(Boolean)) gather(inner, values, path, kinds);
  return kinds;
}

function unusedKeys(libraries) {
  return [...gather(librarySchema, libraries, 'library', new Map())].flatMap(([{ shape }, { path, objects }]) =>
    Object.keys(shape)
      .filter((key) => !objects.some((object) => key in object))
      .map((key) => `${path}.${key}`),
  );
}

describe('the frozen files', () => {
  // Saving leaves out defaults, so a key that is still there has another value.
  const saved = ({ name, bytes }) => writeLibrary(readLibrary(bytes, name));

  it('use every key of the schema between them', () => {
    expect(unusedKeys(frozenFiles.map((file) => JSON.parse(saved(file))))).toEqual([]);
  });

  it('would be found to lack a key', () => {
    const withoutKeys = (key, value) => (['radius', 'dash'].includes(key) ? undefined : value);
    expect(unusedKeys(frozenFiles.map((file) => JSON.parse(saved(file), withoutKeys)))).toEqual([
      'library.styles.border.dash',
      'library.reports.groups.header.elements.radius',
    ]);
  });

  it.each(frozenFiles)('$name opens whole, and saves again byte for byte', (file) => {
    expect(saved(file)).toBe(file.bytes.toString());
  });
});
