import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { libraryJsonSchema } from './scripts/library-schema.ts';

export default defineConfig({
  // Relative addresses let the built app run from any sub-path.
  base: './',
  plugins: [react(), libraryJsonSchema()],
  worker: { format: 'es' },
  optimizeDeps: { include: ['sql.js', 'comlink', 'jspdf'] },
  build: { outDir: 'dist/app', target: 'es2023', reportCompressedSize: false },
  test: { include: ['src/**/*.test.ts', 'scripts/**/*.test.ts'], testTimeout: 60_000 },
});
