import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { styleNameProblem } from '../../../model/edits/named-styles.ts';
import { sameName } from '../../../model/names.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/text-field.tsx';
import layout from '../layout.module.css';
import { useNamedStyles } from './use-named-styles.ts';

interface StyleNameDialogProps {
  /** Left out, the style is a new one. */
  readonly current?: string;
  readonly onName: (name: string) => void;
  readonly onClose: () => void;
}

export function StyleNameDialog({ current, onName, onClose }: StyleNameDialogProps): ReactNode {
  const named = useNamedStyles();
  const [typed, setTyped] = useState(current ?? '');
  const name = typed.trim();
  const problem = current !== undefined && sameName(name, current) ? undefined : styleNameProblem(named, name);

  const finish = (): void => {
    if (problem) return;
    if (name !== current) onName(name);
    onClose();
  };
  const finishOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    // Or the key would go on to press the button that gets the focus back.
    event.preventDefault();
    finish();
  };
  const actions = (
    <>
      <Button onPress={onClose}>Cancel</Button>
      <Button variant="primary" isDisabled={problem !== undefined} onPress={finish}>
        {current === undefined ? 'Save' : 'Rename'}
      </Button>
    </>
  );
  return (
    <Dialog
      title={current === undefined ? 'New style' : 'Rename style'}
      width={340}
      onClose={onClose}
      actions={actions}
    >
      <div className={layout.stacked} onKeyDownCapture={finishOnEnter}>
        <TextField
          label="Style name"
          value={typed}
          placeholder="Name"
          autoFocus
          onType={setTyped}
          onChange={setTyped}
        />
        <p className={layout.hint} role="status">
          {(name !== '' && problem) || 'Every report of the library can use it.'}
        </p>
      </div>
    </Dialog>
  );
}
