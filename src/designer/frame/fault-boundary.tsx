import { TriangleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { CommandButton } from '../commands/command-controls.tsx';
import { SAVE_LIBRARY } from '../library/commands.ts';
import { Button } from '../ui/button.tsx';
import { EmptyState } from '../ui/empty-state.tsx';

interface State {
  readonly fault?: string;
}

/** Keeps a bug in one panel from taking the others, and the unsaved work, with it. */
export class FaultBoundary extends Component<{ readonly children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(thrown: unknown): State {
    return { fault: String(thrown) };
  }

  override render(): ReactNode {
    if (this.state.fault === undefined) return this.props.children;
    const actions = (
      <>
        <Button onPress={() => this.setState({ fault: undefined })}>Try again</Button>
        <CommandButton command={SAVE_LIBRARY} />
      </>
    );
    return (
      <EmptyState icon={TriangleAlert} title="This could not be shown" action={actions}>
        Your reports are unharmed. {this.state.fault}
      </EmptyState>
    );
  }
}
