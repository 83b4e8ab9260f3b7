import type { ReactNode } from 'react';
import { dictionaryKey } from '../../../model/dictionary.ts';
import { changeEntry } from '../../../model/edits/dictionary.ts';
import { sameName } from '../../../model/names.ts';
import { ExpressionField } from '../../formula/expression-field.tsx';
import { documentStore, editLibrary } from '../../state/document.ts';
import { NameRow } from '../definitions/name-row.tsx';
import { useSoughtExpression } from '../definitions/use-sought-expression.ts';
import styles from './dictionary.module.css';
import { type EntryProps, EntryRow, HEADINGS } from './entry-row.tsx';

export function DerivedColumn({ expression, ...props }: EntryProps & { readonly expression: string }): ReactNode {
  const { table, column } = props;
  const wanted = dictionaryKey(table, column);
  const key = Object.keys(documentStore.getState().library.dictionary).find((own) => sameName(own, wanted)) ?? wanted;
  const sought = useSoughtExpression(['dictionary', key]);
  const change = (text: string): void =>
    editLibrary(`Change ${column}`, (library) => changeEntry(library, key, { expression: text }));
  const head = (
    <NameRow
      definition={{ kind: 'derived', table, name: column }}
      remove={({ dictionary }) => delete dictionary[key]}
    />
  );
  return (
    <>
      <EntryRow {...props} head={head} />
      <tr>
        <td className={styles.equals}>=</td>
        <td colSpan={Object.keys(HEADINGS).length - 1}>
          <div ref={sought}>
            <ExpressionField
              label={`Expression of ${column}`}
              value={expression}
              path={['dictionary', key, 'expression']}
              onChange={change}
            />
          </div>
        </td>
      </tr>
    </>
  );
}
