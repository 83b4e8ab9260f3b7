import { expect, test } from 'vitest';
import { createReport } from '../report.ts';
import { addColumn } from './elements-from-columns.ts';

const frame = { x: 200, y: 0, width: 60, height: 14 };
const amount = { value: 'T.Amount', heading: 'Amount {net}', mask: '0.00', align: 'right', mayTotal: true };

function dropped(band, column, bands = {}) {
  const report = createReport({ name: 'R', source: { table: 'T' }, bands });
  addColumn(report, ['bands', band, 0], frame, column);
  return report.bands;
}

test('on a record line the heading comes along, its braces as text', () => {
  const { pageHeader, record } = dropped('record', amount);
  expect(record[0].elements).toMatchObject([{ value: 'T.Amount', format: '0.00', x: 200 }]);
  expect(pageHeader[0].elements).toMatchObject([{ text: 'Amount {{net}}', x: 200, style: { align: 'right' } }]);
});

test('the heading joins the other headings and looks like them', () => {
  const { pageHeader } = dropped('record', amount, {
    pageHeader: [
      { height: 20, elements: [{ type: 'text', text: 'Name', y: 4, width: 50, style: { color: '#336699' } }] },
      { height: 2, elements: [{ type: 'line', width: 300 }] },
    ],
    record: [{ height: 14, elements: [{ type: 'field', value: 'Name', width: 50 }] }],
  });
  expect(pageHeader[0].elements[1]).toMatchObject({ y: 4, style: { color: '#336699', align: 'right' } });
});

test('on the summary an amount becomes a total, and an id does not', () => {
  expect(dropped('summary', amount).summary[0].elements[0].value).toBe('SUM(T.Amount)');
  expect(dropped('summary', { ...amount, mayTotal: false }).summary[0].elements[0].value).toBe('T.Amount');
  expect(dropped('title', amount).title[0].elements[0].value).toBe('T.Amount');
});

test('a neighbour that is partly covered makes way, unless too little of it would be left', () => {
  const neighbourAfter = (box) => {
    const record = [{ height: 14, elements: [{ type: 'field', value: 'Name', ...box }] }];
    return dropped('record', amount, { record }).record[0].elements[0];
  };
  expect(neighbourAfter({ x: 0, width: 400 })).toMatchObject({ x: 0, width: 196 });
  expect(neighbourAfter({ x: 0, width: 400, style: { align: 'right' } })).toMatchObject({ x: 264, width: 136 });
  expect(neighbourAfter({ x: 190, width: 80 })).toMatchObject({ x: 190, width: 80 });
});
