/** jsPDF can draw HTML and SVG through these large optional packages. We never ask it to. */
export function isJsPdfExtra(id: string, importer: string | undefined): boolean {
  return ['html2canvas', 'dompurify', 'canvg'].includes(id) && (importer?.includes('jspdf') ?? false);
}
