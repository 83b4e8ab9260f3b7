export const VALUE_TYPES = ['text', 'number', 'date', 'logical', 'blob'] as const;

export type ValueType = (typeof VALUE_TYPES)[number];
