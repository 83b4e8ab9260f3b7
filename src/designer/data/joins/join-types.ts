import { type LucideIcon, SquareArrowLeft, SquareArrowRight, SquaresIntersect, SquaresUnite } from 'lucide-react';
import type { Join } from '../../../model/report.ts';

interface JoinType {
  readonly label: string;
  readonly icon: LucideIcon;
  explain(earlier: string, joined: string): string;
}

export const JOIN_TYPES: Record<Join['type'], JoinType> = {
  inner: {
    label: 'Inner',
    icon: SquaresIntersect,
    explain: (earlier, joined) => `Keeps only the rows of ${earlier} that have a match in ${joined}.`,
  },
  left: {
    label: 'Left',
    icon: SquareArrowLeft,
    explain: (earlier, joined) => `Keeps every row of ${earlier}. Where nothing matches, ${joined} stays empty.`,
  },
  right: {
    label: 'Right',
    icon: SquareArrowRight,
    explain: (earlier, joined) => `Keeps every row of ${joined}. Where nothing matches, ${earlier} stays empty.`,
  },
  full: {
    label: 'Full',
    icon: SquaresUnite,
    explain: (earlier, joined) => `Keeps every row of ${earlier} and of ${joined}, whether it has a match or not.`,
  },
};
