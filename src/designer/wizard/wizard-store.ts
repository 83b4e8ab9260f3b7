import { createStore } from 'zustand';
import type { Report } from '../../model/report.ts';

export interface WizardSubject {
  readonly report: Report;
  /** It is not in the library yet. */
  readonly isNew: boolean;
}

/** The wizard is open for as long as it has a subject. */
export const wizardStore = createStore<{ readonly subject?: WizardSubject }>(() => ({}));

export function openWizard(subject: WizardSubject): void {
  wizardStore.setState({ subject });
}

export function closeWizard(): void {
  wizardStore.setState({ subject: undefined });
}
