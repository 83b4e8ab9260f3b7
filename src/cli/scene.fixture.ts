import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'libsql';
import { onTestFinished } from 'vitest';
import { COMMAND } from './command.fixture.ts';

const field = (value) => ({ type: 'field', value, width: 200 });
const line = (value) => [{ height: 14, elements: [field(value)] }];

const REPORTS = [
  {
    name: 'Sales',
    source: { table: 'sales' },
    parameters: [{ name: 'Least', type: 'number', default: 0 }],
    filter: 'amount >= :Least',
    groups: [{ name: 'Shop', by: 'shop' }],
    bands: { record: line('amount'), summary: line('SUM(amount)') },
  },
  // It waits in the plugin for as long as the file "hold" exists.
  { name: 'Held', source: { sql: 'SELECT 1 AS n' }, bands: { record: line('DLLFUNC("gate", "pass", "through")') } },
];

const GATE = `import { existsSync, writeFileSync } from 'node:fs';
export default { gate: { pass(text) {
  writeFileSync('held-' + process.pid, '');
  while (existsSync('hold')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  return text;
} } };`;

/** A folder with data, a library and a table of jobs, in which the built command runs. */
export function setScene(jobColumns = 'library, report, db, output, params, tag, status') {
  const folder = mkdtempSync(join(tmpdir(), 'bandwright-'));
  const at = (name) => join(folder, name);
  const shop = new Database(at('shop.db'));
  shop.exec("CREATE TABLE sales(shop, amount); INSERT INTO sales VALUES ('A', 10), ('A', 20), ('../b', 40)");
  shop.close();
  const jobs = new Database(at('jobs.db'));
  jobs.exec(`PRAGMA busy_timeout = 30000; CREATE TABLE jobs(${jobColumns})`);
  writeFileSync(at('l.json'), JSON.stringify({ format: 'bandwright', version: 1, reports: REPORTS }));
  writeFileSync(at('gate.mjs'), GATE);
  onTestFinished(() => rmSync(folder, { recursive: true }));

  function start(words) {
    const child = spawn(process.execPath, [COMMAND, ...words.split(' ')], { cwd: folder });
    const said = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr']) {
      child[stream].on('data', (text) => {
        said[stream] += text;
      });
    }
    const ended = once(child, 'close').then(([status]) => ({ status, ...said }));
    onTestFinished(async () => {
      child.kill('SIGKILL');
      await ended;
    });
    return { child, said, ended };
  }

  return {
    folder,
    at,
    start,
    run: (words) => start(words).ended,
    wordsIn: (name) => readFileSync(at(name), 'utf8').trim().split(/\s+/),
    sql: (text) => jobs.exec(text),
    column: (name) => jobs.prepare(`SELECT "${name}" FROM jobs ORDER BY rowid`).raw().all().flat(),
    addJob: (report, output, params = null, tag = null) =>
      jobs
        .prepare("INSERT INTO jobs VALUES ('l.json', ?, 'shop.db', ?, ?, ?, NULL)")
        .run([report, output, params, tag]),
  };
}

export const PATIENTLY = { timeout: 50_000 };
