import { findNamed, sameName, suggestName } from '../../model/names.ts';
import { BandwrightError } from '../../model/problem.ts';
import type { DataFile } from './data-file.ts';

/** The open data files. The first is the default database; the others are known by name. */
export class DataSet {
  constructor(readonly files: readonly DataFile[] = []) {}

  file(name?: string): DataFile {
    const [first] = this.files;
    if (!first) throw new BandwrightError('No data is open. Open the data file that this report reads.');
    const file = name === undefined ? first : findNamed(this.files, name);
    if (file) return file;
    const cure = suggestName(
      name ?? '',
      this.files.map((open) => open.name),
    );
    throw new BandwrightError(`No database called "${name}" is open. Open its file under that name. ${cure}`);
  }

  /** A file of the same name is replaced where it stands. */
  with(file: DataFile): DataSet {
    const files = this.files.map((open) => (sameName(open.name, file.name) ? file : open));
    return new DataSet(files.includes(file) ? files : [...files, file]);
  }

  without(name: string): DataSet {
    return new DataSet(this.files.filter((open) => !sameName(open.name, name)));
  }

  /** Closes the files that `next` does not keep. */
  giveWayTo(next: DataSet): void {
    for (const { database } of this.files) database.detachAll();
    for (const file of this.files) {
      if (!next.files.includes(file)) file.database.close();
    }
  }
}
