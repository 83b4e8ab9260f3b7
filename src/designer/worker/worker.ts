import { expose, type ProxyMarked, proxy } from 'comlink';
import { createBrowserHost } from './browser-host.ts';
import { carryProblems } from './carry-problems.ts';
import { Service } from './service.ts';

/** Only the page knows where the app is served from. */
function connect(appUrl: string): Service & ProxyMarked {
  return proxy(new Service(createBrowserHost(appUrl)));
}

export type Connect = typeof connect;

carryProblems();
expose(connect);
postMessage('listening');
