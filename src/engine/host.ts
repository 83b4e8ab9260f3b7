import type { SqlJsStatic } from 'sql.js';

/** All that the engine needs from outside, so that it runs the same in a worker and in Node. */
export interface Host {
  loadSqlite(): Promise<SqlJsStatic>;
  /** A file of the `fonts` folder that ships with the app: a face, or the WebAssembly that reads faces. */
  readFontFile(name: string): Promise<Uint8Array>;
  /** zlib-wrapped deflate. */
  deflate(bytes: Uint8Array): Promise<Uint8Array>;
  /** Lets waiting messages and signals in during long work. */
  pause(): Promise<void>;
  now(): Date;
  /** What `OPSYS()` gives. */
  readonly system: string;
}
