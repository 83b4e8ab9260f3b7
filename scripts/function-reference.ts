// Writes docs/functions.md. Run it with `npx tsx scripts/function-reference.ts`.
import { writeFileSync } from 'node:fs';
import { functionReference } from '../src/engine/formula/functions/reference.ts';

writeFileSync(new URL('../docs/functions.md', import.meta.url), functionReference());
