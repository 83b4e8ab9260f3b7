import type { ReactNode } from 'react';
import { colour, type Dialect } from './colouring.ts';
import hues from './hues.module.css';

export function ColouredText({ text, dialect }: { readonly text: string; readonly dialect: Dialect }): ReactNode {
  return colour(text, dialect).map(({ hue, start, end }) => (
    <span key={start} className={hues[hue]}>
      {text.slice(start, end)}
    </span>
  ));
}
