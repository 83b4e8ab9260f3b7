import { AlignStartVertical, Layers } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Command } from '../../commands/command.ts';
import { CommandMenuItem } from '../../commands/command-controls.tsx';
import type { Selection } from '../../state/selection.ts';
import { MenuSeparator, Submenu } from '../../ui/menu.tsx';
import { COPY, CUT, DUPLICATE, PASTE } from '../clipboard/commands.ts';
import { ZOOM_TO_FIT, ZOOM_TO_PRINTED_SIZE } from '../commands.ts';
import { ALIGN_COMMANDS, EVEN_OUT_COMMANDS, LOCK_COMMANDS, ORDER_COMMANDS } from './element-commands.ts';
import { ADD_LINE_ABOVE, ADD_LINE_BELOW, MOVE_LINE_COMMANDS } from './line-commands.ts';
import { DELETE } from './remove.ts';

/** The entries of the context menu. */
export function SelectionItems({ kind }: Pick<Selection, 'kind'>): ReactNode {
  switch (kind) {
    case 'elements':
      return (
        <>
          <Items groups={[[CUT, COPY, PASTE, DUPLICATE]]} />
          <MenuSeparator />
          <Submenu label="Align" icon={AlignStartVertical}>
            <Items groups={[ALIGN_COMMANDS, EVEN_OUT_COMMANDS]} />
          </Submenu>
          <Submenu label="Order" icon={Layers}>
            <Items groups={[ORDER_COMMANDS]} />
          </Submenu>
          <Items
            groups={[LOCK_COMMANDS.filter((command) => command.enabled()), [ADD_LINE_ABOVE, ADD_LINE_BELOW], [DELETE]]}
          />
        </>
      );
    case 'line':
      return (
        <Items
          groups={[[CUT, COPY, PASTE, DUPLICATE], [ADD_LINE_ABOVE, ADD_LINE_BELOW, ...MOVE_LINE_COMMANDS], [DELETE]]}
        />
      );
    case 'band':
    case 'group':
      return <Items groups={[[COPY, PASTE], [ADD_LINE_BELOW]]} />;
    case 'report':
      return <Items groups={[[PASTE], [ZOOM_TO_FIT, ZOOM_TO_PRINTED_SIZE]]} />;
  }
}

function Items({ groups }: { readonly groups: readonly (readonly Command[])[] }): ReactNode {
  return groups.flatMap((commands, index) => [
    index > 0 && <MenuSeparator key={`before ${commands[0]?.id}`} />,
    ...commands.map((command) => <CommandMenuItem key={command.id} command={command} />),
  ]);
}
