import type { Style } from '../../../model/style.ts';

const KEY_NAMES: Readonly<Record<Exclude<keyof Style, 'base'>, string>> = {
  font: 'font',
  size: 'size',
  bold: 'bold',
  italic: 'italic',
  underline: 'underline',
  strike: 'strike',
  color: 'colour',
  background: 'background',
  pattern: 'hatching',
  align: 'alignment',
  verticalAlign: 'vertical alignment',
  lineHeight: 'spacing',
  padding: 'padding',
  rotate: 'rotation',
  border: 'border',
};

/** What a style changes, in a few words: "Bold, colour". */
export function describeStyle(style: Style): string {
  const changes = Object.entries(KEY_NAMES).flatMap(([key, name]) => {
    const value: unknown = Reflect.get(style, key);
    if (value === undefined) return [];
    return value === false ? `not ${name}` : name;
  });
  if (style.base !== undefined) return [style.base, ...changes].join(', ');
  return changes.join(', ').replace(/^./, (initial) => initial.toUpperCase());
}
