// The layout of a write-ahead log is in https://www.sqlite.org/fileformat2.html#walformat.

const LOG_HEADER = 32;
const FRAME_HEADER = 24;
/** Its lowest bit tells whether checksums read their words big-endian. */
const MAGIC = 0x377f0682;

type Checksum = readonly [number, number];

interface Frame {
  readonly pageNumber: number;
  readonly page: Uint8Array;
}

export interface Committed {
  readonly frames: readonly Frame[];
  readonly pageSize: number;
  /** The database's size after the last commit. */
  readonly pageCount: number;
}

/** The frames up to the last commit. As in SQLite, the log ends at the first frame whose salt or checksum is wrong. */
export function committedFrames(log: Uint8Array): Committed | undefined {
  if (log.length < LOG_HEADER) return undefined;
  const view = new DataView(log.buffer, log.byteOffset, log.length);
  const word = (offset: number): number => view.getUint32(offset);
  if (word(0) >>> 1 !== MAGIC >>> 1) return undefined;
  const extend = (sum: Checksum, start: number, end: number): Checksum =>
    checksum(view, sum, start, end, word(0) === MAGIC);
  const holds = ([first, second]: Checksum, offset: number): boolean =>
    first === word(offset) && second === word(offset + 4);

  let sum = extend([0, 0], 0, 24);
  if (!holds(sum, 24)) return undefined;
  const pageSize = word(8);
  const frames: Frame[] = [];
  let committed = 0;
  let pageCount = 0;
  for (let at = LOG_HEADER; at + FRAME_HEADER + pageSize <= log.length; at += FRAME_HEADER + pageSize) {
    const body = at + FRAME_HEADER;
    sum = extend(extend(sum, at, at + 8), body, body + pageSize);
    if (word(at) === 0 || word(at + 8) !== word(16) || word(at + 12) !== word(20) || !holds(sum, at + 16)) break;
    frames.push({ pageNumber: word(at), page: log.subarray(body, body + pageSize) });
    if (word(at + 4) > 0) [committed, pageCount] = [frames.length, word(at + 4)];
  }
  return { frames: frames.slice(0, committed), pageSize, pageCount };
}

/** A copy of the database as a checkpoint would leave it. */
export function withFrames(database: Uint8Array, { frames, pageSize, pageCount }: Committed): Uint8Array {
  const merged = new Uint8Array(pageCount * pageSize);
  merged.set(database.subarray(0, merged.length));
  for (const { pageNumber, page } of frames) {
    if (pageNumber <= pageCount) merged.set(page, (pageNumber - 1) * pageSize);
  }
  return merged;
}

function checksum(view: DataView, from: Checksum, start: number, end: number, littleEndian: boolean): Checksum {
  let [first, second] = from;
  for (let at = start; at + 8 <= end; at += 8) {
    first = (first + view.getUint32(at, littleEndian) + second) >>> 0;
    second = (second + view.getUint32(at + 4, littleEndian) + first) >>> 0;
  }
  return [first, second];
}
