import type { Host } from '../engine/host.ts';
import { appAddress } from './app-address.ts';
import { createBrowserHost } from './browser-host.ts';

/** `#host` in a browser. */
export function createHost(appUrl: string | undefined): Host {
  return { ...createBrowserHost(appAddress(appUrl).href), now: () => new Date() };
}
