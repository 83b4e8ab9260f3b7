import pdfmake from 'pdfmake';
import { readTable } from './table.js';

const { columns, rows, fontPath, output } = await readTable();
pdfmake.addFonts({ Body: { normal: fontPath } });
const table = {
  headerRows: 1,
  widths: columns.map(({ width }) => width - 8),
  body: [columns.map(({ name }) => name), ...rows],
};
const pdf = pdfmake.createPdf({
  pageMargins: 36,
  defaultStyle: { font: 'Body', fontSize: 8 },
  content: [{ layout: 'noBorders', table }],
  footer: (page, count) => ({ text: `Page ${page} of ${count}`, marginLeft: 36 }),
});
await pdf.write(output);
