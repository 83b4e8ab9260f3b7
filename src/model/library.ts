import { z } from 'zod';
import { dictionaryEntrySchema } from './dictionary.ts';
import { findNamed } from './names.ts';
import { type Parameter, parameterSchema } from './parameter.ts';
import { type Report, reportSchema } from './report.ts';
import { styleSchema } from './style.ts';
import { DECLARED_TYPES } from './value-type.ts';

export const FORMAT_VERSION = 1;

const assetSchema = z.strictObject({
  mediaType: z.string(),
  data: z.string(),
});

const functionSchema = z.strictObject({
  name: z.string().min(1),
  parameters: z.array(z.strictObject({ name: z.string().min(1), type: z.enum(DECLARED_TYPES) })).default([]),
  expression: z.string(),
});

const calendarSchema = z.strictObject({
  /** Days as WEEKDAY numbers them: 1 is Sunday. */
  weekend: z.array(z.int().min(1).max(7)).default([1, 7]),
  holidays: z.array(z.iso.date('write a date as "2026-12-25"')).default([]),
});

export const librarySchema = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal('bandwright'),
  version: z.literal(FORMAT_VERSION),
  name: z.string().optional(),
  parameters: z.array(parameterSchema).default([]),
  functions: z.array(functionSchema).default([]),
  dictionary: z.record(z.string(), dictionaryEntrySchema).default({}),
  calendars: z.record(z.string(), calendarSchema).default({}),
  memos: z.record(z.string(), z.string()).default({}),
  styles: z.record(z.string(), styleSchema).default({}),
  reports: z.array(reportSchema),
  assets: z.record(z.string(), assetSchema).default({}),
});

export type Library = z.output<typeof librarySchema>;
export type LibraryFunction = z.output<typeof functionSchema>;
export type Calendar = z.output<typeof calendarSchema>;
export type Asset = z.output<typeof assetSchema>;

export function createLibrary(written: Omit<z.input<typeof librarySchema>, 'format' | 'version'>): Library {
  return librarySchema.parse({ format: 'bandwright', version: FORMAT_VERSION, ...written });
}

/** A report's own parameters, then those of the library that they do not hide. */
export function parametersOf(library: Library, report: Report): Parameter[] {
  return [...report.parameters, ...library.parameters.filter(({ name }) => !findNamed(report.parameters, name))];
}
