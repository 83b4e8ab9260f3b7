import { join } from 'node:path';

/** The built designer, which lies beside the built command. */
export const APP_FOLDER = join(import.meta.dirname, '..', 'app');
