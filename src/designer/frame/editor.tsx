import type { ReactNode } from 'react';
import { VisuallyHidden } from 'react-aria-components';
import { useStore } from 'zustand';
import { Palette } from '../commands/palette.tsx';
import { COMMANDS } from '../commands/table.ts';
import { useKeptFocus } from '../commands/use-kept-focus.ts';
import { useShortcuts } from '../commands/use-shortcuts.ts';
import { RouteDialog } from '../data/joins/route-dialog.tsx';
import { CopyReportsDialog } from '../library/copy-reports-dialog.tsx';
import { Announcer } from '../outline/announcer.tsx';
import { MappingBanner } from '../problems/mapping/mapping-banner.tsx';
import { TablePicker } from '../start/table-picker.tsx';
import { dataStore } from '../state/data.ts';
import { currentReport, documentStore } from '../state/document.ts';
import { viewStore } from '../state/view.ts';
import { WizardHost } from '../wizard/wizard-host.tsx';
import styles from './editor.module.css';
import { MissingData } from './missing-data.tsx';
import { MissingDatabases } from './missing-databases.tsx';
import { StatusBar } from './status-bar.tsx';
import { TopBar } from './top-bar.tsx';
import { UnappliedJson } from './unapplied-json.tsx';
import { Workspace } from './workspace.tsx';

export function Editor(): ReactNode {
  useShortcuts(COMMANDS);
  useKeptFocus();
  const catalog = useStore(dataStore, (state) => state.catalogs[0]);
  const hasReport = useStore(documentStore, (state) => currentReport(state) !== undefined);
  const isPickingTable = useStore(viewStore, (state) => state.isPickingTable);
  const showsReport = hasReport && !isPickingTable;
  return (
    <div className={styles.editor}>
      <TopBar showsReport={showsReport} />
      {!catalog && <MissingData />}
      {catalog && showsReport && <MissingDatabases />}
      {catalog && showsReport && <MappingBanner />}
      <UnappliedJson />
      <main className={styles.main}>
        {showsReport && <VisuallyHidden elementType="h1">Report designer</VisuallyHidden>}
        {showsReport && <Workspace />}
        {!showsReport && catalog && <TablePicker key={catalog.name} main={catalog} />}
      </main>
      <RouteDialog />
      <WizardHost />
      <CopyReportsDialog />
      <Palette />
      <Announcer />
      <StatusBar showsReport={showsReport} />
    </div>
  );
}
