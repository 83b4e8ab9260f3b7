import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { contentPolicy, ZOD_WITHOUT_EVAL } from './scripts/content-policy.ts';
import { withoutJsPdfExtras } from './scripts/jspdf-extras.ts';
import { libraryJsonSchema } from './scripts/library-schema.ts';
import { offline } from './scripts/offline.ts';

const rolldownOptions = { output: { intro: ZOD_WITHOUT_EVAL } };

export default defineConfig({
  // Relative addresses let the built app run from any sub-path.
  base: './',
  plugins: [react(), withoutJsPdfExtras(), libraryJsonSchema(), offline(), contentPolicy()],
  worker: { format: 'es', plugins: () => [withoutJsPdfExtras()], rolldownOptions },
  // HarfBuzz finds its WebAssembly beside its own script, so that must stay where it is.
  optimizeDeps: { include: ['sql.js', 'comlink', 'jspdf'], exclude: ['harfbuzzjs'] },
  build: {
    outDir: 'dist/app',
    target: 'es2023',
    reportCompressedSize: false,
    license: { fileName: 'licenses.md' },
    rolldownOptions,
  },
  test: { include: ['src/**/*.test.ts', 'scripts/**/*.test.ts'], exclude: ['**/*.redis.test.ts'], testTimeout: 60_000 },
});
