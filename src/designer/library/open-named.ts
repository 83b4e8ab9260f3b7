import { BandwrightError } from '../../model/problem.ts';
import { attempt } from '../state/notices.ts';
import { openFiles } from './open-files.ts';

/** Opens the files named to `bandwright design`. Its address says that there are some, so no other host is asked. */
export async function openNamedFiles(): Promise<void> {
  const [, key] = /^#files=([\w-]+)$/.exec(location.hash) ?? [];
  if (key === undefined) return;
  // A reload should bring back the work, not the files as they were.
  history.replaceState(null, '', location.pathname);
  await attempt(async () => openFiles(await fetchFiles(`files/${key}/`)));
}

async function fetchFiles(folder: string): Promise<File[]> {
  const names: (string | null)[] = await (await fetchServed(folder, 'The files')).json();
  const files: File[] = [];
  for (const [index, name] of names.entries()) {
    if (name === null) continue;
    const response = await fetchServed(`${folder}${index}`, `"${name}"`);
    files.push(new File([await response.blob()], name));
  }
  return files;
}

async function fetchServed(url: string, what: string): Promise<Response> {
  const response = await fetch(url).catch(() => undefined);
  if (response?.ok) return response;
  throw new BandwrightError(`${what} could not be fetched. Run "bandwright design" again, and use its new address.`);
}
