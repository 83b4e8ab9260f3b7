import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

// Loaded ahead of each measured program.
if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));
