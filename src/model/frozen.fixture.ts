import { readdirSync, readFileSync } from 'node:fs';

const folder = new URL('./frozen/', import.meta.url);

/** Libraries as released versions saved them. They are never edited. */
export const frozenFiles = readdirSync(folder).map((name) => ({ name, bytes: readFileSync(new URL(name, folder)) }));
