import {
  Download,
  FileCode,
  FileSpreadsheet,
  FileText,
  type LucideIcon,
  Printer,
  ScrollText,
  Settings2,
  Table,
} from 'lucide-react';
import { FORMATS, type Format } from '../../export/formats.ts';
import type { Command } from '../commands/command.ts';
import { dataStore } from '../state/data.ts';
import { currentReport, documentStore } from '../state/document.ts';
import { exportingStore } from '../state/exporting.ts';
import { exportReport, printReport } from './export-report.ts';

export const EXPORT_PDF: Command = { ...exportCommand('pdf', Download), label: 'Export PDF', shortcut: 'Mod+E' };

export const OTHER_EXPORTS: readonly Command[] = [
  exportCommand('xlsx', FileSpreadsheet),
  exportCommand('csv', Table),
  exportCommand('html', FileCode),
  exportCommand('txt', FileText),
  {
    id: 'export-with-options',
    label: 'Pages, copies and test pattern…',
    icon: Settings2,
    enabled: canRun,
    run: () => exportingStore.setState({ dialog: 'options' }),
  },
  {
    id: 'specification',
    label: 'Specification…',
    icon: ScrollText,
    enabled: hasReport,
    run: () => exportingStore.setState({ dialog: 'specification' }),
  },
];

export const PRINT: Command = {
  id: 'print',
  label: 'Print',
  icon: Printer,
  shortcut: 'Mod+P',
  whileTyping: true,
  enabled: canRun,
  run: () => printReport(),
};

function exportCommand(format: Format, icon: LucideIcon): Command {
  return {
    id: `export-${format}`,
    label: `Export as ${FORMATS[format].label}`,
    icon,
    enabled: canRun,
    run: () => exportReport({ format }),
  };
}

function hasReport(): boolean {
  return currentReport(documentStore.getState()) !== undefined;
}

function canRun(): boolean {
  return dataStore.getState().catalogs.length > 0 && hasReport();
}
