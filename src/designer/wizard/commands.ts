import { WandSparkles } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { dataStore } from '../state/data.ts';
import { currentReport, documentStore } from '../state/document.ts';
import { viewStore } from '../state/view.ts';
import { openWizard } from './wizard-store.ts';

export const RUN_WIZARD: Command = {
  id: 'run-wizard',
  label: 'Lay out with the wizard…',
  icon: WandSparkles,
  enabled: () =>
    !viewStore.getState().isPickingTable &&
    currentReport(documentStore.getState()) !== undefined &&
    dataStore.getState().catalogs.length > 0,
  run() {
    const report = currentReport(documentStore.getState());
    if (report) openWizard({ report, isNew: false });
  },
};
