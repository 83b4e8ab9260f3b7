import { lazy, type ReactNode, Suspense } from 'react';
import { useStore } from 'zustand';
import { wizardStore } from './wizard-store.ts';

const Wizard = lazy(async () => ({ default: (await import('./wizard.tsx')).Wizard }));

export function WizardHost(): ReactNode {
  const subject = useStore(wizardStore, (state) => state.subject);
  return <Suspense>{subject && <Wizard subject={subject} />}</Suspense>;
}
