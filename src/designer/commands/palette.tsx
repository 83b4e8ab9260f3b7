import { Search } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  Autocomplete,
  Dialog,
  Input,
  ListBox,
  ListBoxItem,
  Modal,
  ModalOverlay,
  TextField,
} from 'react-aria-components';
import { flushSync } from 'react-dom';
import { useStore } from 'zustand';
import list from '../ui/list.module.css';
import { shortcutText } from '../ui/shortcut.ts';
import styles from './palette.module.css';
import { insertEntries, listedEntries } from './palette-entries.ts';
import { type PaletteEntry, searchPalette } from './palette-search.ts';
import { paletteStore } from './palette-store.ts';

export function Palette(): ReactNode {
  const isOpen = useStore(paletteStore, (state) => state.isOpen);
  return isOpen && <OpenPalette />;
}

function close(): void {
  paletteStore.setState({ isOpen: false });
}

function OpenPalette(): ReactNode {
  const [{ opener, listed, inserts }] = useState(() => ({
    opener: document.activeElement,
    listed: listedEntries(),
    inserts: insertEntries(),
  }));
  const [search, setSearch] = useState('');
  const found = searchPalette(search.trim() === '' ? listed : [...listed, ...inserts], search);

  // A command finds things as its shortcut would, with the focus where the user left it.
  const run = ({ command }: PaletteEntry): void => {
    flushSync(close);
    if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    command.run();
  };

  return (
    <ModalOverlay isOpen isDismissable onOpenChange={close} className={styles.scrim}>
      <Modal className={styles.palette}>
        <Dialog aria-label="Command palette" className={styles.dialog}>
          <Autocomplete inputValue={search} onInputChange={setSearch}>
            <TextField aria-label="Search commands" className={styles.search} autoFocus>
              <Search size={16} />
              <Input role="combobox" aria-expanded placeholder="Run a command, go to a report, or insert a column…" />
            </TextField>
            <ListBox
              aria-label="Commands"
              className={styles.entries}
              shouldFocusOnHover
              renderEmptyState={() => <p className={styles.none}>No command, report or column matches.</p>}
            >
              {found.map((entry) => (
                <Entry key={entry.command.id} entry={entry} onAction={() => run(entry)} />
              ))}
            </ListBox>
          </Autocomplete>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}

function Entry({ entry, onAction }: { readonly entry: PaletteEntry; readonly onAction: () => void }): ReactNode {
  const { id, label, icon: Icon, shortcut } = entry.command;
  return (
    <ListBoxItem id={id} textValue={label} isDisabled={!entry.isEnabled} className={list.item} onAction={onAction}>
      {Icon ? <Icon size={14} /> : <span className={list.noIcon} />}
      <span className={list.label}>
        {label} <span className={styles.place}>{entry.place}</span>
      </span>
      {shortcut && <kbd className={list.detail}>{shortcutText(shortcut)}</kbd>}
    </ListBoxItem>
  );
}
