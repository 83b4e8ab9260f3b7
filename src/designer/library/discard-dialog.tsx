import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { filesStore } from '../state/files.ts';
import { hasUnsavedWork } from '../state/json-drafts.ts';
import { attempt } from '../state/notices.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { saveLibrary } from './library-files.ts';

export function DiscardDialog(): ReactNode {
  const { discard, libraryFile } = useStore(filesStore);
  if (!discard) return null;
  const cancel = (): void => filesStore.setState({ discard: undefined });
  const saveFirst = async (): Promise<void> => {
    await attempt(saveLibrary);
    if (!hasUnsavedWork()) discard();
  };
  const actions = (
    <>
      <Button variant="danger" onPress={discard}>
        Discard changes
      </Button>
      <Button onPress={cancel}>Cancel</Button>
      <Button variant="primary" autoFocus onPress={saveFirst}>
        Save first
      </Button>
    </>
  );
  return (
    <Dialog title="Save your changes?" onClose={cancel} actions={actions}>
      <p>{libraryFile?.name ?? 'This library'} has unsaved changes. They are lost if you go on without saving.</p>
    </Dialog>
  );
}
