import { Database, FilePlus2, FolderOpen, FolderPlus, Save, SaveAll } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { dataStore } from '../state/data.ts';
import { attempt } from '../state/notices.ts';
import { viewStore } from '../state/view.ts';
import { chooseDataFile, chooseLibraryFile } from './file-dialogs.ts';
import { newLibrary, openLibrary, saveLibrary, saveLibraryAs } from './library-files.ts';
import { openData } from './open-data.ts';

const AT_ANY_TIME = { whileTyping: true, enabled: () => true };

export const OPEN_DATA: Command = {
  ...AT_ANY_TIME,
  id: 'open-data',
  label: 'Open data',
  icon: Database,
  shortcut: 'Mod+O',
  run: () => chooseAndOpen(chooseDataFile, openData),
};

export const OPEN_LIBRARY: Command = {
  ...AT_ANY_TIME,
  id: 'open-library',
  label: 'Open library',
  icon: FolderOpen,
  shortcut: 'Mod+Shift+O',
  run: () => chooseAndOpen(chooseLibraryFile, openLibrary),
};

export const SAVE_LIBRARY: Command = {
  ...AT_ANY_TIME,
  id: 'save-library',
  label: 'Save library',
  icon: Save,
  shortcut: 'Mod+S',
  run: () => attempt(saveLibrary),
};

export const SAVE_LIBRARY_AS: Command = {
  ...AT_ANY_TIME,
  id: 'save-library-as',
  label: 'Save library as…',
  icon: SaveAll,
  shortcut: 'Mod+Shift+S',
  run: () => attempt(saveLibraryAs),
};

export const NEW_LIBRARY: Command = {
  ...AT_ANY_TIME,
  id: 'new-library',
  label: 'New library',
  icon: FolderPlus,
  run: newLibrary,
};

export const NEW_REPORT: Command = {
  id: 'new-report',
  label: 'New report',
  icon: FilePlus2,
  enabled: () => dataStore.getState().catalogs.length > 0,
  run: () => viewStore.setState({ isPickingTable: true }),
};

export const LIBRARY_COMMANDS = [OPEN_DATA, OPEN_LIBRARY, SAVE_LIBRARY, SAVE_LIBRARY_AS, NEW_LIBRARY, NEW_REPORT];

function chooseAndOpen(choose: () => Promise<File | undefined>, open: (file: File) => Promise<void>): Promise<void> {
  return attempt(async () => {
    const file = await choose();
    if (file) await open(file);
  });
}
