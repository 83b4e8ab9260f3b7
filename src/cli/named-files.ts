import { randomUUID } from 'node:crypto';
import { createReadStream, existsSync } from 'node:fs';
import { access, constants, realpath, stat } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { basename } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { checkDataSize } from '../engine/data/files/data-size.ts';
import { BandwrightError } from '../model/problem.ts';
import { onFile } from './file-error.ts';

interface NamedFile {
  readonly name: string;
  readonly path: string;
}

/** The files given to `design`. They are asked for by position, so no request ever names a path. */
export class NamedFiles {
  /** Other users of this computer can reach the port, but do not see the address that holds the key. */
  readonly key = randomUUID();

  private constructor(private readonly files: readonly NamedFile[]) {}

  static async find(paths: readonly string[]): Promise<NamedFiles> {
    const files: NamedFile[] = [];
    for (const path of paths) files.push(await onFile('read', path, () => readableFile(path)));
    return new NamedFiles(files);
  }

  /** Answers `/files/KEY/` with the names, and `/files/KEY/N` with a file. False for any other address. */
  async answer(url: string, response: ServerResponse): Promise<boolean> {
    const folder = `/files/${this.key}/`;
    if (!url.startsWith(folder)) return false;
    // A log comes and goes with the program that writes the database.
    const files = this.withLogs();
    response.setHeader('Cache-Control', 'no-store');
    if (url === folder) {
      const names = files.map((file) => file?.name ?? null);
      response.setHeader('Content-Type', 'application/json').end(JSON.stringify(names));
      return true;
    }
    const file = files.find((_, index) => url === `${folder}${index}`);
    if (!file || !existsSync(file.path)) return false;
    await pipeline(createReadStream(file.path), response.setHeader('Content-Type', 'application/octet-stream'));
    return true;
  }

  /** A missing log keeps its place, so that positions never shift. */
  private withLogs(): (NamedFile | undefined)[] {
    return this.files.flatMap((file) => {
      const log = { name: `${file.name}-wal`, path: `${file.path}-wal` };
      const isNamed = this.files.some(({ path }) => path === log.path);
      return [file, existsSync(log.path) && !isNamed ? log : undefined];
    });
  }
}

async function readableFile(path: string): Promise<NamedFile> {
  const facts = await stat(path);
  if (!facts.isFile()) throw new BandwrightError(`"${path}" is not a file. Name a library or a data file.`);
  checkDataSize(path, facts.size);
  await access(path, constants.R_OK);
  return { name: basename(path), path: await realpath(path) };
}
