import { ChevronDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import { CommandButton, CommandIconButton, CommandMenuItem } from '../commands/command-controls.tsx';
import { REDO, UNDO } from '../commands/history.ts';
import {
  NEW_LIBRARY,
  NEW_REPORT,
  OPEN_DATA,
  OPEN_LIBRARY,
  SAVE_LIBRARY,
  SAVE_LIBRARY_AS,
} from '../library/commands.ts';
import { NameInput } from '../library/name-input.tsx';
import { EXPORT_COMMANDS } from '../preview/commands.ts';
import { currentReport, documentStore, hasUnsavedEdits } from '../state/document.ts';
import { type ViewMode, viewStore } from '../state/view.ts';
import { Button } from '../ui/button.tsx';
import { Menu, MenuSeparator } from '../ui/menu.tsx';
import type { Option } from '../ui/option.ts';
import { SegmentedControl } from '../ui/segmented-control.tsx';
import styles from './top-bar.module.css';

const MODES: readonly Option<ViewMode>[] = [
  { value: 'design', label: 'Design' },
  { value: 'split', label: 'Split' },
  { value: 'preview', label: 'Preview' },
];

export function TopBar({ showsReport }: { readonly showsReport: boolean }): ReactNode {
  const mode = useStore(viewStore, (state) => state.mode);
  return (
    <header className={styles.bar}>
      <div className={styles.start}>
        <LibraryMenu />
        <span className={styles.slash}>/</span>
        {showsReport ? <ReportName /> : <span className={styles.name}>New report</span>}
        <UnsavedMark />
      </div>
      <div className={styles.modes}>
        {showsReport && (
          <SegmentedControl
            label="View"
            options={MODES}
            value={mode}
            onChange={(next) => viewStore.setState({ mode: next })}
          />
        )}
      </div>
      <div className={styles.end}>
        <CommandIconButton command={UNDO} />
        <CommandIconButton command={REDO} />
        <span className={styles.rule} />
        <CommandIconButton command={OPEN_LIBRARY} />
        <CommandIconButton command={SAVE_LIBRARY} />
        <span className={styles.rule} />
        <CommandButton command={OPEN_DATA} />
        {EXPORT_COMMANDS.map((command) => (
          <CommandButton key={command.id} command={command} variant="primary" />
        ))}
      </div>
    </header>
  );
}

function LibraryMenu(): ReactNode {
  const trigger = (
    <Button variant="quiet">
      <img src="icon.svg" alt="" width={20} height={20} />
      Library
      <ChevronDown size={14} />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <CommandMenuItem command={NEW_REPORT} />
      <MenuSeparator />
      <CommandMenuItem command={NEW_LIBRARY} />
      <CommandMenuItem command={OPEN_LIBRARY} />
      <MenuSeparator />
      <CommandMenuItem command={SAVE_LIBRARY} />
      <CommandMenuItem command={SAVE_LIBRARY_AS} />
    </Menu>
  );
}

function ReportName(): ReactNode {
  const index = useStore(documentStore, (state) => state.reportIndex);
  const name = useStore(documentStore, (state) => currentReport(state)?.name ?? '');
  const [isRenaming, setRenaming] = useState(false);
  if (isRenaming) return <NameInput index={index} name={name} onDone={() => setRenaming(false)} />;
  return (
    <button type="button" className={styles.name} title="Rename this report" onClick={() => setRenaming(true)}>
      {name}
    </button>
  );
}

function UnsavedMark(): ReactNode {
  const isUnsaved = useStore(documentStore, hasUnsavedEdits);
  return (
    isUnsaved && <span role="img" aria-label="Unsaved changes" title="Unsaved changes" className={styles.unsaved} />
  );
}
