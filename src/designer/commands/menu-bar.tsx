import { Fragment, type ReactNode } from 'react';
import { Toolbar } from 'react-aria-components';
import { Button } from '../ui/button.tsx';
import { Menu, MenuSeparator } from '../ui/menu.tsx';
import { CommandMenuItem } from './command-controls.tsx';
import styles from './menu-bar.module.css';
import { MENUS } from './table.ts';

export function MenuBar(): ReactNode {
  return (
    <Toolbar aria-label="Menus" className={styles.bar}>
      <img src="icon.svg" alt="" width={20} height={20} />
      {MENUS.map(({ label, sections }) => (
        <Menu key={label} trigger={<Button variant="quiet">{label}</Button>}>
          {sections.map((commands, index) => (
            <Fragment key={commands[0]?.id}>
              {index > 0 && <MenuSeparator />}
              {commands.map((command) => (
                <CommandMenuItem key={command.id} command={command} />
              ))}
            </Fragment>
          ))}
        </Menu>
      ))}
    </Toolbar>
  );
}
