import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { CommandButton, CommandMenuItem } from '../commands/command-controls.tsx';
import { exportingStore } from '../state/exporting.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { Menu } from '../ui/menu.tsx';
import { EXPORT_PDF, OTHER_EXPORTS } from './commands.ts';
import { OptionsDialog } from './options-dialog.tsx';
import { SpecificationDialog } from './specification-dialog.tsx';

export function ExportMenu(): ReactNode {
  const dialog = useStore(exportingStore, (state) => state.dialog);
  return (
    <>
      <CommandButton command={EXPORT_PDF} variant="primary" />
      <Menu placement="bottom end" trigger={<IconButton label="Other exports" icon={ChevronDown} />}>
        {OTHER_EXPORTS.map((command) => (
          <CommandMenuItem key={command.id} command={command} />
        ))}
      </Menu>
      {dialog === 'options' && <OptionsDialog />}
      {dialog === 'specification' && <SpecificationDialog />}
    </>
  );
}
