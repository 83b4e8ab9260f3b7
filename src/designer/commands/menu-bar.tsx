import { Fragment, type ReactNode } from 'react';
import { Toolbar } from 'react-aria-components';
import { Button } from '../ui/button.tsx';
import { Menu, MenuSeparator, Submenu } from '../ui/menu.tsx';
import type { Command } from './command.ts';
import { CommandMenuItem } from './command-controls.tsx';
import styles from './menu-bar.module.css';
import { MENUS } from './table.ts';

export function MenuBar(): ReactNode {
  return (
    <Toolbar aria-label="Menus" className={styles.bar}>
      <img src="icon.svg" alt="" width={20} height={20} />
      {MENUS.map(({ label, sections, submenus }) => (
        <Menu key={label} trigger={<Button variant="quiet">{label}</Button>}>
          {sections.map((commands, index) => (
            <Fragment key={commands[0]?.id}>
              {index > 0 && <MenuSeparator />}
              {commands.map(renderItem)}
            </Fragment>
          ))}
          {submenus && <MenuSeparator />}
          {submenus?.map(({ commands, ...face }) => (
            <Submenu key={face.label} {...face}>
              {commands.map(renderItem)}
            </Submenu>
          ))}
        </Menu>
      ))}
    </Toolbar>
  );
}

function renderItem(command: Command): ReactNode {
  return <CommandMenuItem key={command.id} command={command} />;
}
