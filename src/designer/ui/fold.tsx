import { createContext, type ReactNode, useState } from 'react';

interface Folding {
  readonly count: number;
  readonly isOpen: boolean;
  readonly toggle: () => void;
}

export const FoldContext = createContext<Folding | undefined>(undefined);

interface Props {
  readonly count: number;
  /** Something inside must be seen. */
  readonly isWanted?: boolean;
  /** It starts folded while it counts nothing. */
  readonly isRare?: boolean;
  readonly children: ReactNode;
}

/** Lets the `Section` inside it fold away behind its count. It opens again when it gains an item. */
export function Fold({ count, isWanted, isRare, children }: Props): ReactNode {
  const [foldedAt, setFoldedAt] = useState(isRare && count === 0 ? 0 : undefined);
  const isOpen = foldedAt === undefined;
  if (!isOpen && (isWanted || count > foldedAt)) setFoldedAt(undefined);
  const toggle = (): void => setFoldedAt(isOpen ? count : undefined);
  return <FoldContext value={{ count, isOpen, toggle }}>{children}</FoldContext>;
}
