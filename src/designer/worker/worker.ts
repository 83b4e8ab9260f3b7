import { expose, type ProxyMarked, proxy } from 'comlink';
import { createBrowserHost } from '../../host/browser-host.ts';
import { carryProblems } from './carry-problems.ts';
import { Service } from './service.ts';

/** Only the page knows where the app is served from. */
function connect(appUrl: string): Service & ProxyMarked {
  return proxy(new Service(createBrowserHost(appUrl)));
}

/** It never settles, so the lock is held until the worker ends, however that comes about. */
function listenForLife(): Promise<never> {
  postMessage('listening');
  return new Promise(() => {});
}

export type Connect = typeof connect;

carryProblems();
expose(connect);
if (navigator.locks) void navigator.locks.request(self.name, listenForLife);
else void listenForLife();
