import { Copy, Ellipsis, FileText, Pencil, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import type { Report } from '../../model/report.ts';
import { CommandButton } from '../commands/command-controls.tsx';
import { documentStore, showReport } from '../state/document.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { Menu, MenuItem, MenuSeparator } from '../ui/menu.tsx';
import { NEW_REPORT } from './commands.ts';
import { NameInput } from './name-input.tsx';
import { duplicate, remove } from './report-actions.ts';
import styles from './reports-panel.module.css';

export function ReportsPanel(): ReactNode {
  const reports = useStore(documentStore, (state) => state.library.reports);
  return (
    <section aria-label="Reports" className={styles.panel}>
      <ul>
        {reports.map((report, index) => (
          <ReportRow key={report.name} report={report} index={index} />
        ))}
      </ul>
      <CommandButton command={NEW_REPORT} />
    </section>
  );
}

function ReportRow({ report, index }: { readonly report: Report; readonly index: number }): ReactNode {
  const isCurrent = useStore(documentStore, (state) => state.reportIndex === index);
  const [isRenaming, setRenaming] = useState(false);
  if (isRenaming) {
    return (
      <li className={styles.row}>
        <NameInput index={index} name={report.name} onDone={() => setRenaming(false)} />
      </li>
    );
  }
  return (
    <li className={styles.row}>
      <button
        type="button"
        className={styles.report}
        aria-current={isCurrent}
        title={report.name}
        onClick={() => showReport(index)}
        onDoubleClick={() => setRenaming(true)}
      >
        <FileText size={16} />
        <span className={styles.names}>
          <span>{report.name}</span>
          <small>{report.source.table}</small>
        </span>
      </button>
      <Menu trigger={<IconButton label={`Actions for ${report.name}`} icon={Ellipsis} />}>
        <MenuItem label="Rename" icon={Pencil} onAction={() => setRenaming(true)} />
        <MenuItem label="Duplicate" icon={Copy} onAction={() => duplicate(index)} />
        <MenuSeparator />
        <MenuItem label="Delete" icon={Trash2} onAction={() => remove(index)} />
      </Menu>
    </li>
  );
}
