import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { LibraryFunction } from '../../../model/library.ts';
import { DECLARED_TYPES } from '../../../model/value-type.ts';
import { ExpressionField } from '../../formula/expression-field.tsx';
import { documentStore, editLibrary } from '../../state/document.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Row } from '../../ui/row.tsx';
import { Select } from '../../ui/select.tsx';
import { TYPE_ICONS } from '../type-icons.ts';
import styles from './definitions.module.css';
import { NameRow } from './name-row.tsx';
import { firstName } from './naming.ts';
import { useSoughtExpression } from './use-sought-expression.ts';

const TYPES = DECLARED_TYPES.map((value) => ({ value, label: value, icon: TYPE_ICONS[value] }));

export function FunctionsDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const functions = useStore(documentStore, ({ library }) => library.functions);
  const actions = (
    <Button icon={Plus} onPress={add}>
      Add function
    </Button>
  );
  return (
    <Dialog title="Functions" width={520} onClose={onClose} actions={actions}>
      <p className={styles.note}>
        Add a function to name a calculation once, and call it in any report of this library.
      </p>
      {functions.map((own, index) => (
        <FunctionCard key={index} own={own} index={index} />
      ))}
    </Dialog>
  );
}

function FunctionCard({ own, index }: { readonly own: LibraryFunction; readonly index: number }): ReactNode {
  const { name, parameters, expression } = own;
  const sought = useSoughtExpression(['functions', index]);
  const change = (edit: (draft: LibraryFunction) => unknown): void =>
    editLibrary(`Change ${name}`, ({ functions }) => {
      const draft = functions[index];
      if (draft) edit(draft);
    });
  const addParameter = (): void => {
    const free = firstName({ kind: 'argument', function: index, name: 'x' });
    change((draft) => draft.parameters.push({ name: free, type: 'number' }));
  };
  return (
    <div className={styles.card}>
      <Row label="Name">
        <div className={styles.definition}>
          <NameRow definition={{ kind: 'function', name }} remove={({ functions }) => functions.splice(index, 1)} />
        </div>
      </Row>
      <Row label="Parameters">
        <div className={styles.definition}>
          {parameters.map((parameter, position) => (
            <NameRow
              key={position}
              definition={{ kind: 'argument', function: index, name: parameter.name }}
              remove={({ functions }) => functions[index]?.parameters.splice(position, 1)}
            >
              <Select
                label={`Type of ${parameter.name}`}
                value={parameter.type}
                options={TYPES}
                onChange={(type) => change((draft) => draft.parameters.splice(position, 1, { ...parameter, type }))}
              />
            </NameRow>
          ))}
          <div>
            <Button variant="quiet" icon={Plus} onPress={addParameter}>
              Add parameter
            </Button>
          </div>
        </div>
      </Row>
      <Row label="Result">
        <div ref={sought} className={styles.definition}>
          <ExpressionField
            label={`Expression of ${name}`}
            value={expression}
            path={['functions', index, 'expression']}
            onChange={(text) => change((draft) => Object.assign(draft, { expression: text }))}
          />
        </div>
      </Row>
    </div>
  );
}

function add(): void {
  const name = firstName({ kind: 'function', name: 'MyFunction' });
  editLibrary('Add function', ({ functions }) => {
    functions.push({ name, parameters: [{ name: 'x', type: 'number' }], expression: 'x' });
  });
}
