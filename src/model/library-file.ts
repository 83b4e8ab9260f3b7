import { decodeText } from './decode-text.ts';
import { formatJson, isJsonObject, parseJson } from './json-text.ts';
import { FORMAT_VERSION, type Library, librarySchema } from './library.ts';
import { libraryProblems } from './library-problems.ts';
import { foldName } from './names.ts';
import { BandwrightError } from './problem.ts';
import { withoutDefaults } from './schema-walk.ts';

const MOST_MEGABYTES = 64;

export function readLibrary(bytes: Uint8Array, fileName: string): Library {
  checkLibrarySize(bytes.length, fileName);
  const text = decodeText(bytes);
  checkOpening(text, fileName);
  const written = parseJson(text, fileName);
  checkFormat(written, fileName);
  const { data: library, error } = librarySchema.safeParse(written);
  if (error) throw new BandwrightError(libraryProblems(written, error.issues, fileName));
  const reportNames = library.reports.map((report) => report.name);
  checkDistinct(reportNames, 'reports', fileName);
  for (const kind of ['assets', 'calendars', 'memos', 'styles'] as const) {
    checkDistinct(Object.keys(library[kind]), kind, fileName);
  }
  return library;
}

export function writeLibrary(library: Library): string {
  return `${formatJson(withoutDefaults(librarySchema, librarySchema.encode(library)))}\n`;
}

/** Lets a caller refuse a file before reading it. */
export function checkLibrarySize(byteCount: number, fileName: string): void {
  if (byteCount <= MOST_MEGABYTES * 1024 * 1024) return;
  throw new BandwrightError(
    `"${fileName}" is larger than ${MOST_MEGABYTES} MB, the limit for a library. Use smaller images, or split it.`,
  );
}

/** Two common slips, for which a JSON syntax error would be no help. */
function checkOpening(text: string, fileName: string): void {
  if (text.trim() === '') throw new BandwrightError(`"${fileName}" is empty. Choose a saved library (.json).`);
  if (text.startsWith('SQLite format 3')) {
    throw new BandwrightError(`"${fileName}" is a SQLite database, not a library. Open it as data instead.`);
  }
}

/** Comes before the schema, which would bury the one cause under its many effects. */
function checkFormat(written: unknown, fileName: string): void {
  if (!isJsonObject(written) || written.format !== 'bandwright') {
    throw new BandwrightError(
      `"${fileName}" is not a Bandwright library: it lacks "format": "bandwright". Choose a saved library (.json).`,
    );
  }
  if (typeof written.version === 'number' && written.version > FORMAT_VERSION) {
    throw new BandwrightError(
      `"${fileName}" has format version ${written.version}, but this Bandwright reads up to version ${FORMAT_VERSION}. Update Bandwright.`,
    );
  }
}

function checkDistinct(names: readonly string[], kind: string, fileName: string): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(foldName(name))) {
      throw new BandwrightError(
        `"${fileName}" has two ${kind} named "${name}" (names ignore letter case). Rename one.`,
      );
    }
    seen.add(foldName(name));
  }
}
