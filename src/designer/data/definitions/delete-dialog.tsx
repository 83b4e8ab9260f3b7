import type { ReactNode } from 'react';
import { Button as AriaButton } from 'react-aria-components';
import { useStore } from 'zustand';
import { DEFINITION_WORDS, type Definition } from '../../../engine/formula/references/definition.ts';
import { type Dependant, dependantsOf } from '../../../engine/formula/references/uses.ts';
import type { Library } from '../../../model/library.ts';
import { describePlace } from '../../../model/problem.ts';
import { goTo } from '../../preview/go-to.ts';
import { documentStore, showReport } from '../../state/document.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import styles from './definitions.module.css';
import { knownTables } from './known-tables.ts';

interface Props {
  readonly definition: Definition;
  readonly onDelete: () => void;
  /** Called after `onDelete` too. */
  readonly onClose: () => void;
}

/** Whether deleting it breaks something, and so deserves the dialog. */
export function isInUse(definition: Definition): boolean {
  return dependantsOf(documentStore.getState().library, definition, knownTables()).length > 0;
}

export function DeleteDialog({ definition, onDelete, onClose }: Props): ReactNode {
  const library = useStore(documentStore, (state) => state.library);
  const dependants = dependantsOf(library, definition, knownTables());
  const confirm = (): void => {
    onDelete();
    onClose();
  };
  const visit = ({ report, path }: Dependant): void => {
    onClose();
    if (report !== undefined) showReport(report);
    goTo(path);
  };
  const actions = (
    <>
      <Button autoFocus onPress={onClose}>
        Cancel
      </Button>
      <Button variant="danger" onPress={confirm}>
        {dependants.length > 0 ? 'Delete anyway' : 'Delete'}
      </Button>
    </>
  );
  const title = `Delete the ${DEFINITION_WORDS[definition.kind]} "${definition.name}"?`;
  return (
    <Dialog title={title} width={480} onClose={onClose} actions={actions}>
      <p>{dependants.length > 0 ? 'These places use it, and will have an error without it.' : 'Nothing uses it.'}</p>
      {dependants.map((dependant) => (
        <AriaButton
          key={`${dependant.report} ${dependant.path}`}
          className={styles.place}
          onPress={() => visit(dependant)}
        >
          <span>{placeOf(dependant, library)}</span>
          <code>{dependant.text}</code>
        </AriaButton>
      ))}
    </Dialog>
  );
}

function placeOf({ report: index, path }: Dependant, library: Library): string {
  const [section, key] = path;
  if (section === 'memos') return `Memo "${key}"`;
  const report = index === undefined ? undefined : library.reports[index];
  if (!report) {
    return section === 'functions' ? `Function "${library.functions[Number(key)]?.name}"` : `Derived column ${key}`;
  }
  return describePlace(report, path);
}
