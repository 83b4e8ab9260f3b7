import {
  Barcode,
  Braces,
  ChartColumn,
  FileInput,
  Grid3x3,
  Image,
  type LucideIcon,
  Minus,
  Square,
  Type,
} from 'lucide-react';
import type { ElementType } from '../../model/element.ts';
import type { WantedSize } from './geometry/landing.ts';

interface ToolFacts {
  readonly label: string;
  readonly icon: LucideIcon;
  readonly shortcut: string;
  /** Of an element that is dropped or clicked into place, not drawn. */
  readonly size: WantedSize;
}

export const TOOLS: Record<ElementType, ToolFacts> = {
  text: { label: 'Text', icon: Type, shortcut: 'T', size: { width: 100 } },
  field: { label: 'Field', icon: Braces, shortcut: 'F', size: { width: 80 } },
  line: { label: 'Line', icon: Minus, shortcut: 'L', size: { width: 120, height: 0 } },
  rectangle: { label: 'Rectangle', icon: Square, shortcut: 'R', size: { width: 80, height: 24 } },
  image: { label: 'Image', icon: Image, shortcut: 'I', size: { width: 64, height: 48 } },
  chart: { label: 'Chart', icon: ChartColumn, shortcut: 'C', size: { width: 320, height: 180 } },
  barcode: { label: 'Barcode', icon: Barcode, shortcut: 'B', size: { width: 140, height: 44 } },
  crosstab: { label: 'Crosstab', icon: Grid3x3, shortcut: 'X', size: { width: 480, height: 80 } },
  subreport: { label: 'Subreport', icon: FileInput, shortcut: 'S', size: { width: 480, height: 40 } },
};

export const TOOL_TYPES = Object.keys(TOOLS) as ElementType[];
