/** The types that a user can declare; blobs come only from data. */
export const DECLARED_TYPES = ['text', 'number', 'date', 'logical'] as const;
export const VALUE_TYPES = [...DECLARED_TYPES, 'blob'] as const;

export type DeclaredType = (typeof DECLARED_TYPES)[number];
export type ValueType = (typeof VALUE_TYPES)[number];
