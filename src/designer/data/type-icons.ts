import { Calendar, Hash, Image, type LucideIcon, ToggleLeft, Type } from 'lucide-react';
import type { ValueType } from '../../model/value-type.ts';

export const TYPE_ICONS: Record<ValueType, LucideIcon> = {
  text: Type,
  number: Hash,
  date: Calendar,
  logical: ToggleLeft,
  blob: Image,
};
