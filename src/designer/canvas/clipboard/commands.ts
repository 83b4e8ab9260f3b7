import { ClipboardPaste, Copy, CopyPlus, Scissors } from 'lucide-react';
import { addAsset } from '../../../model/edits/assets.ts';
import type { Asset } from '../../../model/library.ts';
import { bandAt } from '../../../model/paths.ts';
import { BandwrightError } from '../../../model/problem.ts';
import type { Command } from '../../commands/command.ts';
import { uploadPicture } from '../../data/assets/upload.ts';
import { documentStore, editReport } from '../../state/document.ts';
import { attempt } from '../../state/notices.ts';
import { REPORT_SELECTION, type Selection } from '../../state/selection.ts';
import { shortcutText } from '../../ui/shortcut.ts';
import { DELETE, removableSelection, removeSelected } from '../arrange/remove.ts';
import { shownReport } from '../arrange/selected.ts';
import { type Clipping, clip, readClipping, writeClipping } from './clipping.ts';
import { pictureElement, textElement } from './foreign.ts';
import { paste, pasteElement } from './paste.ts';

/** What the system's clipboard holds. */
export interface Pasted {
  readonly text: string;
  readonly picture?: File;
}

function clipOf(selection: Selection): Clipping | undefined {
  const report = shownReport();
  return report && clip(documentStore.getState().library, report, selection);
}

/** The text for the clipboard. A cut takes only what it can remove. */
export function copiedText(how: 'copy' | 'cut'): string | undefined {
  const clipping = clipOf(how === 'cut' ? removableSelection() : documentStore.getState().selection);
  return clipping && writeClipping(clipping);
}

export async function pasteIn({ text, picture }: Pasted): Promise<void> {
  const clipping = readClipping(text);
  const { selection } = documentStore.getState();
  if (clipping) {
    editReport('Paste', (report, library) => paste(report, library, clipping, selection));
  } else if (picture) {
    const { name, asset } = await uploadPicture(picture);
    const size = await pixelSizeOf(asset);
    // The report may have changed while the picture was read.
    const now = documentStore.getState().selection;
    editReport('Paste image', (report, library) =>
      pasteElement(report, pictureElement(addAsset(library, name, asset), size), now),
    );
  } else if (text.trim() !== '') {
    editReport('Paste text', (report) => pasteElement(report, textElement(text), selection));
  }
}

async function pixelSizeOf({ mediaType, data }: Asset): Promise<{ width: number; height: number }> {
  const image = new Image();
  image.src = `data:${mediaType};base64,${data}`;
  await image.decode();
  return { width: image.naturalWidth, height: image.naturalHeight };
}

/** A menu has no clipboard event to go by, so it must ask the browser, which may refuse. */
async function withClipboard<Result>(
  shortcut: string,
  use: (clipboard: Clipboard) => Promise<Result>,
): Promise<Result> {
  try {
    return await use(navigator.clipboard);
  } catch {
    throw new BandwrightError(
      `The browser keeps menus from the clipboard here. Press ${shortcutText(shortcut)} instead.`,
    );
  }
}

async function readPasted(clipboard: Clipboard): Promise<Pasted> {
  const [item] = await clipboard.read();
  const text = item?.types.includes('text/plain') ? await (await item.getType('text/plain')).text() : '';
  const type = item?.types.find((each) => each.startsWith('image/'));
  return { text, picture: item && type ? new File([await item.getType(type)], 'Pasted image', { type }) : undefined };
}

async function copyOut(how: 'copy' | 'cut', shortcut: string): Promise<void> {
  const text = copiedText(how);
  const { selection } = documentStore.getState();
  if (text !== undefined) await withClipboard(shortcut, (clipboard) => clipboard.writeText(text));
  if (how === 'cut' && documentStore.getState().selection === selection) removeSelected('Cut');
}

function hasSomethingToCopy(): boolean {
  const report = shownReport();
  const { selection } = documentStore.getState();
  if (selection.kind !== 'band') return DELETE.enabled();
  return report !== undefined && bandAt(report, selection.path).length > 0;
}

export const CUT: Command = {
  id: 'clipboard.cut',
  label: 'Cut',
  icon: Scissors,
  shortcut: 'Mod+X',
  hasNativeKeys: true,
  enabled: DELETE.enabled,
  run: () => attempt(() => copyOut('cut', 'Mod+X')),
};

export const COPY: Command = {
  id: 'clipboard.copy',
  label: 'Copy',
  icon: Copy,
  shortcut: 'Mod+C',
  hasNativeKeys: true,
  enabled: hasSomethingToCopy,
  run: () => attempt(() => copyOut('copy', 'Mod+C')),
};

export const PASTE: Command = {
  id: 'clipboard.paste',
  label: 'Paste',
  icon: ClipboardPaste,
  shortcut: 'Mod+V',
  hasNativeKeys: true,
  enabled: () => shownReport() !== undefined,
  run: () => attempt(async () => pasteIn(await withClipboard('Mod+V', readPasted))),
};

export const DUPLICATE: Command = {
  id: 'selection.duplicate',
  label: 'Duplicate',
  icon: CopyPlus,
  shortcut: 'Mod+D',
  enabled: DELETE.enabled,
  run: () => {
    const clipping = clipOf(documentStore.getState().selection);
    // With nothing selected, a copy goes where it came from.
    if (clipping) editReport('Duplicate', (report, library) => paste(report, library, clipping, REPORT_SELECTION));
  },
};
