import { Rows3 } from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import { documentStore } from '../../state/document.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { Popover } from '../../ui/popover.tsx';
import { engine } from '../../worker/client.ts';
import panel from '../data-panel.module.css';
import { useAnswer } from '../use-answer.ts';
import styles from './peek-button.module.css';

interface Props {
  readonly table: string;
  readonly database?: string;
}

export function PeekButton(props: Props): ReactNode {
  const label = `First rows of ${props.table}`;
  return (
    <Popover label={label} placement="right top" trigger={<IconButton label={label} icon={Rows3} />}>
      <FirstRows {...props} />
    </Popover>
  );
}

function FirstRows({ table, database }: Props): ReactNode {
  const ask = useCallback(() => engine.peek(documentStore.getState().library, table, database), [table, database]);
  const { result: columns, error } = useAnswer(ask);
  const rows = columns?.[0]?.cells ?? [];
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and so must take the keyboard
    <div tabIndex={0} className={styles.rows}>
      <table>
        <thead>
          <tr>
            {columns?.map(({ name, isNumeric }) => (
              <th key={name} data-numeric={isNumeric}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((_, row) => (
            <tr key={row}>
              {columns?.map(({ name, isNumeric, cells }) => (
                <td key={name} data-numeric={isNumeric}>
                  {cells[row]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length === 0 && <p className={panel.note}>{error ?? (columns ? 'It has no rows to show.' : 'Reading…')}</p>}
    </div>
  );
}
