import { z } from 'zod';
import { styleSchema } from './style.ts';

/** No PDF page is larger: 200 inches. */
export const LONGEST_LENGTH = 14_400;

export const length = z.number().min(0).max(LONGEST_LENGTH);
const offset = z.number().min(-LONGEST_LENGTH).max(LONGEST_LENGTH);

const box = {
  id: z.string().optional(),
  x: offset.default(0),
  y: offset.default(0),
  width: length,
  /** Left out, the element reaches down to the bottom of its line. */
  height: length.optional(),
  style: styleSchema.optional(),
};

/** Dismisses the warning that a join repeats the rows that one of its totals reads. */
const allowRepeats = z.boolean().default(false);

const fieldSchema = z.strictObject({
  type: z.literal('field'),
  value: z.string(),
  format: z.string().optional(),
  nullText: z.string().default(''),
  blankIfZero: z.boolean().default(false),
  allowRepeats,
  ...box,
});

const textSchema = z.strictObject({
  type: z.literal('text'),
  text: z.string(),
  allowRepeats,
  ...box,
});

const lineElementSchema = z.strictObject({
  type: z.literal('line'),
  ...box,
  width: offset,
  height: offset.default(0),
});

const rectangleSchema = z.strictObject({
  type: z.literal('rectangle'),
  ...box,
  radius: length.default(0),
});

const imageSchema = z.strictObject({
  type: z.literal('image'),
  asset: z.string().optional(),
  value: z.string().optional(),
  ...box,
});

export const elementSchema = z.discriminatedUnion('type', [
  fieldSchema,
  textSchema,
  lineElementSchema,
  rectangleSchema,
  imageSchema,
]);

export type Element = z.output<typeof elementSchema>;
export type ElementType = Element['type'];
export type ElementOf<Type extends ElementType> = Extract<Element, { type: Type }>;

/** An element with the defaults of its type filled in. */
export function createElement(written: z.input<typeof elementSchema>): Element {
  return elementSchema.parse(written);
}

export function heightOf(element: Element, lineHeight: number): number {
  return element.height ?? Math.max(0, lineHeight - element.y);
}
