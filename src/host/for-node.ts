import type { Host } from '../engine/host.ts';
import { nodeHost } from './node-host.ts';

/** `#host` in Node, which reads its fonts from the package. */
export function createHost(_appUrl: string | undefined): Host {
  return nodeHost;
}
