/** A browser may ask where to save before it reads the file. */
const DOWNLOAD_MILLISECONDS = 600_000;

let printFrame: HTMLIFrameElement | undefined;

/** The browser takes out of the name what a file name cannot hold. */
export function download(blob: Blob, fileName: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MILLISECONDS);
}

/** Whether the browser opened its print dialog. Nothing tells when that closes, so the frame stays until the next. */
export async function print(pdf: Blob): Promise<boolean> {
  if (!navigator.pdfViewerEnabled) return false;
  if (printFrame) URL.revokeObjectURL(printFrame.src);
  printFrame?.remove();
  const frame = document.createElement('iframe');
  printFrame = frame;
  frame.src = URL.createObjectURL(pdf);
  // A frame that is not displayed may never load its PDF.
  frame.style.cssText = 'position: fixed; width: 0; height: 0; border: 0; visibility: hidden';
  await new Promise((loaded) => {
    frame.onload = loaded;
    document.body.append(frame);
  });
  try {
    frame.contentWindow?.print();
    return true;
  } catch {
    return false;
  }
}
