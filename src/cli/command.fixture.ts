import { resolve } from 'node:path';

/** The built command: `npm run build` comes before the tests that run it. */
export const COMMAND = resolve(process.env.BANDWRIGHT_COMMAND ?? 'dist/node/cli.js');
