import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { BandwrightError } from '../model/problem.ts';
import { APP_FOLDER } from './app-folder.ts';
import { EXIT_STATUS } from './exit-status.ts';
import { errorCode } from './file-error.ts';

export interface DesignOptions {
  readonly port?: number;
  readonly open: boolean;
}

const LOOPBACK = '127.0.0.1';
const FIRST_PORT = 4680;
const PORTS_TRIED = 100;

export async function design({ port, open }: DesignOptions): Promise<void> {
  if (!existsSync(join(APP_FOLDER, 'index.html'))) {
    throw new BandwrightError('The designer is not built. Run "npm run build".');
  }
  // `dev` looks files up at each request, so a new build shows without a restart.
  const server = createServer(sirv(APP_FOLDER, { dev: true, etag: true }));
  await listen(server, port);
  process.once('SIGINT', () => process.exit(EXIT_STATUS.interrupted));
  const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  console.log(`Bandwright is at ${url}\nPress Ctrl+C to stop.`);
  if (open) await openBrowser(url);
}

async function listen(server: Server, wanted: number | undefined): Promise<void> {
  const ports = wanted === undefined ? Array.from({ length: PORTS_TRIED }, (_, step) => FIRST_PORT + step) : [wanted];
  for (const port of ports) {
    try {
      await once(server.listen(port, LOOPBACK), 'listening');
      return;
    } catch (thrown) {
      if (errorCode(thrown) !== 'EADDRINUSE' && errorCode(thrown) !== 'EACCES') throw thrown;
    }
  }
  throw new BandwrightError(`Port ${ports[0]} is in use or reserved. Choose another with --port.`);
}

async function openBrowser(url: string): Promise<void> {
  const { default: open } = await import('open');
  await open(url).catch(() => console.log('Open that address in your browser.'));
}
