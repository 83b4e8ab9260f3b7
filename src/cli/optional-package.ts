import { BandwrightError } from '../model/problem.ts';
import { errorCode } from './file-error.ts';

/** For a package that only some commands need, and that may not be installed. */
export async function importOptional<Module>(
  name: string,
  purpose: string,
  load: () => Promise<Module>,
): Promise<Module> {
  try {
    return await load();
  } catch (thrown) {
    if (!/MODULE_NOT_FOUND/.test(errorCode(thrown) ?? '')) throw thrown;
    throw new BandwrightError(`"${purpose}" needs the package ${name}. Run "npm install ${name}" beside Bandwright.`);
  }
}
