import { z } from 'zod';
import { DECLARED_TYPES } from './value-type.ts';

/** Dates are ISO text. A number may be text too, which keeps all its digits. */
const writtenValue = z.union([z.string(), z.number(), z.boolean()]);

export const parameterSchema = z.strictObject({
  name: z.string().min(1),
  type: z.enum(DECLARED_TYPES).default('text'),
  label: z.string().optional(),
  /** Left out, the parameter is required; `null` is the unknown value. */
  default: z.union([writtenValue, z.array(writtenValue), z.null()]).optional(),
  /** A list, or `"Table.Column"` for the values that a column holds. */
  choices: z.union([z.array(writtenValue), z.string()]).optional(),
  multiple: z.boolean().default(false),
});

export type Parameter = z.output<typeof parameterSchema>;
export type WrittenValue = z.output<typeof writtenValue>;

/** What a user gave for the parameters, by name. */
export type Answers = Readonly<Record<string, WrittenValue | readonly WrittenValue[] | null>>;

export const answersSchema: z.ZodType<Answers> = z.record(
  z.string(),
  z.union([writtenValue, z.array(writtenValue), z.null()]),
);
