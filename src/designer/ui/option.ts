import type { LucideIcon } from 'lucide-react';

export interface Option<Value extends string = string> {
  readonly value: Value;
  readonly label: string;
  readonly icon?: LucideIcon;
  /** Quiet text at the end of a list's row, such as an example. */
  readonly detail?: string;
}
