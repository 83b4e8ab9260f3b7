import { readFileSync, writeFileSync } from 'node:fs';
import { jsPDF } from 'jspdf';
import { autoTable } from 'jspdf-autotable';
import { readTable } from './table.js';

const { columns, rows, fontPath, output } = await readTable();
const pdf = new jsPDF({ unit: 'pt', compress: true });
pdf.addFileToVFS('body.ttf', readFileSync(fontPath, 'base64'));
pdf.addFont('body.ttf', 'Body', 'normal');
autoTable(pdf, {
  head: [columns.map(({ name }) => name)],
  body: rows,
  theme: 'plain',
  margin: 36,
  styles: { font: 'Body', fontSize: 8, cellPadding: { top: 2.5, bottom: 2.5, right: 2 } },
  headStyles: { fontStyle: 'normal' },
  columnStyles: Object.fromEntries(columns.map(({ width }, index) => [index, { cellWidth: width }])),
});
const count = pdf.getNumberOfPages();
for (let page = 1; page <= count; page++)
  pdf.setPage(page).setFont('Body').setFontSize(8).text(`Page ${page} of ${count}`, 36, 820);
writeFileSync(output, Buffer.from(pdf.output('arraybuffer')));
