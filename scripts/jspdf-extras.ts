import type { Plugin } from 'vite';

const EXTRAS = /^(html2canvas|dompurify|canvg)$/;
const NOTHING = '\0no-jspdf-extra';

/** jsPDF can draw HTML and SVG through these large optional packages. We never ask it to. */
export function withoutJsPdfExtras(): Plugin {
  return {
    name: 'without-jspdf-extras',
    enforce: 'pre',
    resolveId: { filter: { id: EXTRAS }, handler: (_id, importer) => (importer?.includes('jspdf') ? NOTHING : null) },
    load: { filter: { id: /no-jspdf-extra$/ }, handler: () => 'export default undefined;' },
  };
}
