import { Download } from 'lucide-react';
import { problemsOf } from '../../model/problem.ts';
import type { Command } from '../commands/command.ts';
import { dataStore } from '../state/data.ts';
import { currentReport, documentStore } from '../state/document.ts';
import { notify } from '../state/notices.ts';
import { previewStore } from '../state/preview.ts';
import { engine } from '../worker/client.ts';

/** A browser may ask where to save before it reads the file. */
const DOWNLOAD_MILLISECONDS = 600_000;

const EXPORT_PDF: Command = {
  id: 'export-pdf',
  label: 'Export PDF',
  icon: Download,
  shortcut: 'Mod+E',
  enabled: () => dataStore.getState().catalogs.length > 0 && currentReport(documentStore.getState()) !== undefined,
  run: () => void exportPdf(),
};

export const EXPORT_COMMANDS: readonly Command[] = [EXPORT_PDF];

async function exportPdf(): Promise<void> {
  if (isExporting()) return notify('A PDF is being written. The status bar shows how far it is.');
  const state = documentStore.getState();
  const fileName = `${currentReport(state)?.name}.pdf`;
  previewStore.setState({ exportPercent: 0 });
  try {
    const pdf = await engine.exportPdf(state.library, state.reportIndex, showPercent);
    if (!pdf) return;
    download(pdf.blob, fileName);
    notify(pdf.warnings.length > 0 ? pdf.warnings : `Exported “${fileName}”.`);
  } catch (thrown) {
    notify(problemsOf(thrown));
  } finally {
    previewStore.setState({ exportPercent: undefined });
  }
}

function isExporting(): boolean {
  return previewStore.getState().exportPercent !== undefined;
}

/** Progress comes by a channel of its own, and so may arrive after the PDF. */
function showPercent(exportPercent: number): void {
  if (isExporting()) previewStore.setState({ exportPercent });
}

/** The browser takes out of the name what a file name cannot hold. */
function download(blob: Blob, fileName: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MILLISECONDS);
}
