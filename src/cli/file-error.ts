import { BandwrightError } from '../model/problem.ts';

const NO_PERMISSION = 'permission is denied. Check who may use the file and its folder';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder. Check the path',
  ENOTDIR: 'part of its path is not a folder. Check the path',
  EISDIR: 'it is a folder. Name a file',
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EBUSY: 'another program has it open. Close it there',
  EROFS: 'the disk is read-only. Choose another place',
  ENOSPC: 'the disk is full. Make room, or choose another place',
  ENAMETOOLONG: 'its name is too long. Shorten it',
  ERR_FS_FILE_TOO_LARGE: 'it is larger than 2 GB, the limit for a file. Copy what the report needs into a smaller one',
};

export function errorCode(thrown: unknown): string | undefined {
  return (thrown as NodeJS.ErrnoException | undefined)?.code;
}

/** Runs a step on a file, and puts the system's error into plain words. */
export async function onFile<Result>(
  verb: 'read' | 'write',
  path: string,
  step: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await step();
  } catch (thrown) {
    const code = errorCode(thrown);
    if (code === undefined) throw thrown;
    throw new BandwrightError(`Cannot ${verb} "${path}": ${CAUSES[code] ?? (thrown as Error).message}.`);
  }
}
