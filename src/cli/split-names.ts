import { extname, normalize } from 'node:path';
import type { NamePart } from '../engine/splitting.ts';

/** Separators, and what some file system forbids. */
const FORBIDDEN = /[/\\:*?"<>|\p{Cc}]/gu;
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
/** Leaves room in a name of 255 bytes. */
const LONGEST_VALUE_BYTES = 120;

/** Makes file names from data. They stay in the folders that the user wrote, and no two are the same. */
export class SplitNames {
  /** How often each name was asked for, as a file system that ignores letter case compares it. */
  private readonly uses = new Map<string, number>();

  pathFor(parts: readonly NamePart[]): string {
    const wanted = parts.map((part) => ('value' in part ? harmless(part.value) : part.written)).join('');
    const ending = extname(wanted);
    let path = wanted;
    while (this.uses.has(comparable(path))) {
      const number = (this.uses.get(comparable(wanted)) ?? 1) + 1;
      this.uses.set(comparable(wanted), number);
      path = `${wanted.slice(0, wanted.length - ending.length)} (${number})${ending}`;
    }
    this.uses.set(comparable(path), 1);
    return path;
  }
}

function comparable(path: string): string {
  return normalize(path).normalize().toLowerCase();
}

/** A leading dot would hide the file, or lead out of its folder. */
function harmless(value: string): string {
  const whole = Buffer.from(value.trim().replace(FORBIDDEN, '_'));
  const cut = whole
    .subarray(0, LONGEST_VALUE_BYTES)
    .toString()
    .replace(/\ufffd$/, '');
  const name = cut.replace(/^\.+|[. ]+$/g, '_') || '_';
  return DEVICE.test(name) ? `_${name}` : name;
}
