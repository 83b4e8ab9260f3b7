import { BUILT_IN_FONTS, type ResolvedStyle } from '../../model/style.ts';

export type FaceChoice = Pick<ResolvedStyle, 'font' | 'bold' | 'italic'>;

/** These have the widths of Arial, Times and Courier. */
const FAMILIES: Record<(typeof BUILT_IN_FONTS)[number], string> = { Sans: 'Arimo', Serif: 'Tinos', Mono: 'Cousine' };

export function builtInFamily(font: string): string | undefined {
  const name = BUILT_IN_FONTS.find((builtIn) => builtIn.toLowerCase() === font.toLowerCase());
  return name && FAMILIES[name];
}

/** Such as `Arimo-BoldItalic`. An unknown font gives Sans, so that a report can be drawn while it is being mended. */
export function faceId({ font, bold, italic }: FaceChoice): string {
  const variant = `${bold ? 'Bold' : ''}${italic ? 'Italic' : ''}`;
  return `${builtInFamily(font) ?? FAMILIES.Sans}-${variant || 'Regular'}`;
}

export function faceFile(id: string): string {
  return `${id}.ttf`;
}
