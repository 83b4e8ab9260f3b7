import { readFileSync } from 'node:fs';
import initSqlJs from 'sql.js';

const money = new Intl.NumberFormat('en-US', { minimumFractionDigits: 2 });

/** The rows of a workload as a peer's user would make them: sorted by SQL, with subtotals and a grand total. */
export async function readTable() {
  const [databasePath, workloadPath, fontPath, output] = process.argv.slice(2);
  const { sql, columns, levels } = JSON.parse(readFileSync(workloadPath, 'utf8'));
  const database = new (await initSqlJs()).Database(readFileSync(databasePath));
  const records = database.exec(sql)[0].values;

  const rows = [];
  const totalRow = (label, cents) => [label, ...Array(columns.length - 2).fill(''), money.format(cents / 100)];
  const subtotals = Array(levels).fill(0);
  let total = 0;
  for (const [index, record] of records.entries()) {
    const amount = record.at(-1);
    const cents = Math.round(amount * 100);
    rows.push([...record.slice(0, -1).map(String), money.format(amount)]);
    total += cents;
    const next = records[index + 1];
    for (let level = levels - 1; level >= 0; level--) {
      subtotals[level] += cents;
      if (next && record.slice(0, level + 1).every((key, column) => key === next[column])) continue;
      rows.push(totalRow('Subtotal', subtotals[level]));
      subtotals[level] = 0;
    }
  }
  rows.push(totalRow('Grand total', total));
  return { columns, rows, fontPath, output };
}
