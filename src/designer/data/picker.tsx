import { type LucideIcon, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Autocomplete, ListBox, ListBoxItem } from 'react-aria-components';
import { IconButton } from '../ui/icon-button.tsx';
import list from '../ui/list.module.css';
import { Popover } from '../ui/popover.tsx';
import { SearchField } from '../ui/search-field.tsx';
import styles from './data-panel.module.css';
import { exactFirst } from './search.ts';

export interface Choice {
  readonly id: string;
  readonly label: string;
  readonly detail: string;
  readonly icon: LucideIcon;
  pick(): void;
}

interface PickerProps {
  readonly label: string;
  readonly searchLabel: string;
  readonly choicesFor: (search: string) => readonly Choice[];
}

/** A plus button that opens a list to search and pick from. */
export function Picker({ label, ...props }: PickerProps): ReactNode {
  return (
    <Popover label={label} placement="right bottom" trigger={<IconButton label={label} icon={Plus} />}>
      {(close) => <Choices label={label} {...props} onPicked={close} />}
    </Popover>
  );
}

function Choices({
  label,
  searchLabel,
  choicesFor,
  onPicked,
}: PickerProps & { readonly onPicked: () => void }): ReactNode {
  const [search, setSearch] = useState('');
  const pick = (choice: Choice): void => {
    onPicked();
    choice.pick();
  };
  return (
    <div className={styles.picker}>
      <Autocomplete inputValue={search} onInputChange={setSearch}>
        <div>
          <SearchField label={searchLabel} value={search} onChange={setSearch} autoFocus drivesList />
        </div>
        <ListBox
          aria-label={label}
          className={styles.choices}
          renderEmptyState={() => <p className={styles.note}>Nothing matches.</p>}
        >
          {exactFirst(choicesFor(search), search).map((choice) => (
            <ListBoxItem
              key={choice.id}
              id={choice.id}
              textValue={choice.label}
              className={list.item}
              onAction={() => pick(choice)}
            >
              <choice.icon size={14} />
              <span className={list.label}>{choice.label}</span>
              <span className={list.detail}>{choice.detail}</span>
            </ListBoxItem>
          ))}
        </ListBox>
      </Autocomplete>
    </div>
  );
}
