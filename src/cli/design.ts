import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { APP_FOLDER } from '../host/app-folder.ts';
import { BandwrightError } from '../model/problem.ts';
import { CONTENT_POLICY } from './content-policy.ts';
import { EXIT_STATUS } from './exit-status.ts';
import { errorCode } from './file-error.ts';
import { NamedFiles } from './named-files.ts';

export interface DesignOptions {
  readonly port?: number;
  readonly open: boolean;
}

const LOOPBACK = '127.0.0.1';
/** Any port will do, since a tunnel may change it. */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;
const FIRST_PORT = 4680;
const PORTS_TRIED = 100;

const GUARDING_HEADERS = new Map([
  ['Content-Security-Policy', `${CONTENT_POLICY}; frame-ancestors 'self'`],
  ['Cross-Origin-Resource-Policy', 'same-origin'],
  ['X-Content-Type-Options', 'nosniff'],
]);

export async function design(paths: readonly string[], { port, open }: DesignOptions): Promise<void> {
  if (!existsSync(join(APP_FOLDER, 'index.html'))) {
    throw new BandwrightError('The designer is not built. Run "npm run build".');
  }
  const files = await NamedFiles.find(paths);
  const server = createServer(serve(files));
  await listen(server, port);
  process.once('SIGINT', () => process.exit(EXIT_STATUS.interrupted));
  const fragment = paths.length > 0 ? `#files=${files.key}` : '';
  const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${fragment}`;
  console.log(`Bandwright is at ${url}\nPress Ctrl+C to stop.`);
  if (open) await openBrowser(url);
}

function serve(files: NamedFiles): RequestListener {
  // `dev` looks files up at each request, so a new build shows without a restart.
  const serveApp = sirv(APP_FOLDER, { dev: true, etag: true });
  return async (request, response) => {
    response.setHeaders(GUARDING_HEADERS);
    // A web site can point its own name at this computer, but its requests still carry that name.
    if (!OWN_HOST.test(request.headers.host ?? '')) {
      response.writeHead(403).end(`Bandwright answers only as ${LOOPBACK} or localhost.`);
      return;
    }
    try {
      if (!(await files.answer(request.url ?? '', response))) serveApp(request, response);
    } catch {
      // The tab was closed or the file went away, which is no reason to stop serving.
      response.destroy();
    }
  };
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
