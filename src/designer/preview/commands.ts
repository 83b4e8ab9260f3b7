import { CircleStop, Download, ListTree, Printer, RotateCw, Search } from 'lucide-react';
import { problemsOf } from '../../model/problem.ts';
import type { Command } from '../commands/command.ts';
import { dataStore } from '../state/data.ts';
import { currentReport, documentStore } from '../state/document.ts';
import { notify } from '../state/notices.ts';
import { previewStore } from '../state/preview.ts';
import { runAgain, workStore } from '../state/work.ts';
import { engine } from '../worker/client.ts';
import { download, print } from './pdf-delivery.ts';
import { viewerRef } from './viewer-ref.ts';

const EXPORT_PDF: Command = {
  id: 'export-pdf',
  label: 'Export PDF',
  icon: Download,
  shortcut: 'Mod+E',
  enabled: canRun,
  run: () => void writePdf(save),
};

export const EXPORT_COMMANDS: readonly Command[] = [EXPORT_PDF];

export const PRINT: Command = {
  id: 'print',
  label: 'Print',
  icon: Printer,
  shortcut: 'Mod+P',
  whileTyping: true,
  enabled: canRun,
  run: printPdf,
};

export const READING_COMMANDS: readonly Command[] = [
  {
    id: 'find-in-pages',
    label: 'Find in pages',
    icon: Search,
    shortcut: 'Mod+F',
    enabled: showsPages,
    run: () => viewerRef.current?.openSearch(),
  },
  {
    id: 'outline-of-groups',
    label: 'Outline of groups',
    icon: ListTree,
    enabled: showsPages,
    run: () => viewerRef.current?.toggleOutline(),
  },
];

export const RUN_COMMANDS: readonly Command[] = [
  {
    id: 'cancel-work',
    label: 'Cancel the running report',
    icon: CircleStop,
    shortcut: 'Mod+.',
    whileTyping: true,
    enabled: isWorking,
    run: () => engine.cancel(),
  },
  { id: 'run-again', label: 'Run again', icon: RotateCw, enabled: isHalted, run: runAgain },
];

export function printPdf(): void {
  void writePdf(async (pdf, fileName) => {
    if (await print(pdf)) return;
    download(pdf, fileName);
    notify(`This browser cannot print a PDF itself. Open “${fileName}” and print it from there.`);
  });
}

function canRun(): boolean {
  return dataStore.getState().catalogs.length > 0 && currentReport(documentStore.getState()) !== undefined;
}

function showsPages(): boolean {
  return viewerRef.current !== null;
}

function isWorking(): boolean {
  const { updating, shown } = previewStore.getState();
  return updating || shown?.finished === false || workStore.getState().silentSeconds > 0;
}

function isHalted(): boolean {
  return workStore.getState().halt !== undefined;
}

function save(pdf: Blob, fileName: string): void {
  download(pdf, fileName);
  notify(`Exported “${fileName}”.`);
}

async function writePdf(deliver: (pdf: Blob, fileName: string) => void): Promise<void> {
  if (isExporting()) return notify('A PDF is being written. The status bar shows how far it is.');
  const state = documentStore.getState();
  const fileName = `${currentReport(state)?.name}.pdf`;
  if (isHalted()) runAgain();
  previewStore.setState({ exportPercent: 0 });
  try {
    const pdf = await engine.exportPdf(state.library, state.reportIndex, showPercent);
    if (!pdf) return;
    deliver(pdf.blob, fileName);
    if (pdf.warnings.length > 0) notify(pdf.warnings);
  } catch (thrown) {
    if (workStore.getState().halt?.cause !== 'cancelled') notify(problemsOf(thrown));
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
