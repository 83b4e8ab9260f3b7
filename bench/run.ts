import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { measureInBrowser } from './browser.ts';
import { ourCost, peerCost } from './processes.ts';
import { LISTING, WRAPPED, writeWorkload } from './workloads.ts';

// Name parts to run just those: npm run bench -- wrapped browser
const asked = process.argv.slice(2);
const wants = (part: string): boolean => asked.length === 0 || asked.includes(part);

function show(subject: string, figure: number, unit: string, goal: { least: number } | { most: number }): void {
  const isMet = 'least' in goal ? figure >= goal.least : figure <= goal.most;
  const wanted = 'least' in goal ? `at least ${goal.least}` : `at most ${goal.most}`;
  console.log(
    `${subject.padEnd(58)}${figure.toFixed(1).padStart(7)} ${unit.padEnd(3)} ${isMet ? 'meets' : 'MISSES'} ${wanted}`,
  );
}

const folder = await mkdtemp(join(tmpdir(), 'bandwright-bench-'));
try {
  const listing = await writeWorkload(folder, LISTING, 100_000);
  const ours = await ourCost(listing, 3);
  show(`100,000 records in ${ours.seconds.toFixed(2)} s: memory`, ours.megabytes, 'MB', { most: 300 });

  if (wants('listing')) {
    show('  faster than jspdf-autotable', (await peerCost('autotable', listing)).seconds / ours.seconds, '×', {
      least: 10,
    });
  }
  if (wants('million')) {
    const { seconds, megabytes } = await ourCost(await writeWorkload(folder, LISTING, 1_000_000), 1);
    show('1,000,000 records: memory', megabytes, 'MB', { most: 1000 });
    show('  time beside 100,000', seconds / ours.seconds, '×', { most: 11 });
  }
  if (wants('wrapped')) {
    const wrapped = await writeWorkload(folder, WRAPPED, 10_000);
    const { seconds } = await ourCost(wrapped, 3);
    console.log(`10,000 wrapped records, two joins, three groups in ${seconds.toFixed(2)} s`);
    show('  faster than jspdf-autotable', (await peerCost('autotable', wrapped)).seconds / seconds, '×', { least: 5 });
    show('  faster than pdfmake', (await peerCost('pdfmake', wrapped)).seconds / seconds, '×', { least: 5 });
  }
  if (wants('browser')) {
    const figures = await measureInBrowser(listing);
    show("Export of 100,000 in Chromium, beside the command's time", figures.exportSeconds / ours.seconds, '×', {
      most: 2,
    });
    show('  longest main-thread task, if over 50 ms', figures.longestTask, 'ms', { most: 50 });
    show('Edit to repainted page at 100,000, 95th percentile', figures.editAt95th, 'ms', { most: 100 });
    show('Script for each frame of a drag among 500 elements', figures.dragScript, 'ms', { most: 8 });
    show('First load of the start page, gzipped', figures.firstLoadKilobytes, 'kB', { most: 350 });
  }
} finally {
  await rm(folder, { recursive: true });
}
