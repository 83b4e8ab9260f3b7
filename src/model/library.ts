import { z } from 'zod';
import { reportSchema } from './report.ts';

export const FORMAT_VERSION = 1;

const assetSchema = z.strictObject({
  mediaType: z.string(),
  data: z.string(),
});

export const librarySchema = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal('bandwright'),
  version: z.literal(FORMAT_VERSION),
  name: z.string().optional(),
  reports: z.array(reportSchema),
  assets: z.record(z.string(), assetSchema).default({}),
});

export type Library = z.output<typeof librarySchema>;
export type Asset = z.output<typeof assetSchema>;

export function createLibrary(written: Omit<z.input<typeof librarySchema>, 'format' | 'version'>): Library {
  return librarySchema.parse({ format: 'bandwright', version: FORMAT_VERSION, ...written });
}
