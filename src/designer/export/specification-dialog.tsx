import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { specificationOf } from '../../export/specification.ts';
import { currentReport, documentStore } from '../state/document.ts';
import { closeExportDialog } from '../state/exporting.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import styles from './dialogs.module.css';
import { save } from './export-report.ts';

export function SpecificationDialog(): ReactNode {
  const library = useStore(documentStore, (state) => state.library);
  const report = useStore(documentStore, currentReport);
  if (!report) return null;
  const specification = specificationOf(library, report);
  const file = new Blob([specification], { type: 'text/plain' });
  const actions = (
    <Button variant="primary" onPress={() => save(file, `${report.name} specification.txt`)}>
      Save as text
    </Button>
  );
  return (
    <Dialog title="Specification" width={760} onClose={closeExportDialog} actions={actions}>
      <textarea aria-label="Specification" className={styles.specification} readOnly value={specification} wrap="off" />
    </Dialog>
  );
}
