import { z } from 'zod';
import { isJsonObject } from './json-text.ts';
import type { Path } from './paths.ts';

type Schema = z.core.$ZodType;

/** A valid value as it is saved: keys in the schema's order, and without those that say what the default says. */
export function withoutDefaults(schema: Schema, value: unknown): unknown {
  const container = containerSchema(schema, value);
  if (container instanceof z.ZodArray && Array.isArray(value)) {
    return value.map((item) => withoutDefaults(container.element, item));
  }
  if (!isJsonObject(value)) return value;
  if (container instanceof z.ZodRecord) {
    const names = Object.keys(value).sort();
    return Object.fromEntries(names.map((name) => [name, withoutDefaults(container.valueType, value[name])]));
  }
  if (!(container instanceof z.ZodObject)) return value;
  const entries = Object.entries<Schema>(container.shape).flatMap(([key, member]) => {
    const written = withoutDefaults(member, value[key]);
    return written === undefined || isDefault(member, written) ? [] : [[key, written]];
  });
  return Object.fromEntries(entries);
}

/** The keys that the object at `path` may have. */
export function keysAllowedAt(schema: Schema, value: unknown, path: Path): string[] {
  const container = containerSchema(schema, value);
  const [step, ...rest] = path;
  if (step === undefined) return container instanceof z.ZodObject ? Object.keys(container.shape) : [];
  const member = memberSchema(container, step);
  return member ? keysAllowedAt(member, valueAt(value, [step]), rest) : [];
}

export function valueAt(value: unknown, path: Path): unknown {
  return path.reduce((outer, step) => (outer as Record<string | number, unknown> | undefined)?.[step], value);
}

function isDefault(schema: Schema, written: unknown): boolean {
  if (!(schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault)) return false;
  return JSON.stringify(written) === JSON.stringify(withoutDefaults(schema, schema.parse(undefined)));
}

function memberSchema(container: Schema | undefined, step: string | number): Schema | undefined {
  if (container instanceof z.ZodObject) return container.shape[step];
  if (container instanceof z.ZodArray) return container.element;
  return container instanceof z.ZodRecord ? container.valueType : undefined;
}

/** The object, record or list schema that describes `value`, found through defaults and unions. */
function containerSchema(schema: Schema, value: unknown): Schema | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault) {
    return containerSchema(schema.unwrap(), value);
  }
  if (schema instanceof z.ZodCodec) return containerSchema(schema.in, value);
  if (schema instanceof z.ZodDiscriminatedUnion) {
    const tag = schema.def.discriminator;
    return schema.options.find(
      (option) => z.safeParse((option as z.ZodObject).shape[tag], valueAt(value, [tag])).success,
    );
  }
  if (schema instanceof z.ZodUnion) {
    const candidates = schema.options.flatMap((option) => containerSchema(option, value) ?? []);
    return candidates.find((candidate) => z.safeParse(candidate, value).success) ?? candidates[0];
  }
  if (Array.isArray(value)) return schema instanceof z.ZodArray ? schema : undefined;
  return schema instanceof z.ZodObject || schema instanceof z.ZodRecord ? schema : undefined;
}
