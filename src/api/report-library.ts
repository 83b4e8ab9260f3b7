import { specificationOf } from '../export/specification.ts';
import { type Library, parametersOf } from '../model/library.ts';
import { readLibrary } from '../model/library-file.ts';
import { findNamed, suggestName } from '../model/names.ts';
import type { Report } from '../model/report.ts';
import { refuse, rethrow } from './report-problem.ts';

export interface ParameterInfo {
  readonly name: string;
  readonly label: string;
  readonly type: string;
  readonly required: boolean;
  readonly multiple: boolean;
}

export class ReportLibrary {
  readonly reportNames: readonly string[];
  /** @internal */
  readonly definition: Library;
  /** @internal */
  readonly fileName: string;

  /** @internal */
  constructor(definition: Library, fileName: string) {
    this.definition = definition;
    this.fileName = fileName;
    this.reportNames = definition.reports.map(({ name }) => name);
  }

  parameters(report: string): ParameterInfo[] {
    return parametersOf(this.definition, this.report(report)).map(
      ({ name, label = name, type, multiple, ...rest }) => ({
        name,
        label,
        type,
        required: rest.default === undefined,
        multiple,
      }),
    );
  }

  /** The report's specification, for people to read. */
  describe(report: string): string {
    return specificationOf(this.definition, this.report(report));
  }

  /** @internal */
  report(name: string): Report {
    const found = findNamed(this.definition.reports, name);
    return found ?? refuse(`"${this.fileName}" has no report "${name}". ${suggestName(name, this.reportNames)}`);
  }
}

/** Takes the text or the bytes of a library file. */
export function loadLibrary(source: string | Uint8Array, fileName = 'library.json'): ReportLibrary {
  try {
    const bytes = typeof source === 'string' ? new TextEncoder().encode(source) : source;
    return new ReportLibrary(readLibrary(bytes, fileName), fileName);
  } catch (thrown) {
    return rethrow(thrown);
  }
}
