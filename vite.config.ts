import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { contentPolicy, ZOD_WITHOUT_EVAL } from './scripts/content-policy.ts';
import { libraryJsonSchema } from './scripts/library-schema.ts';
import { offline } from './scripts/offline.ts';

/** jsPDF can draw HTML and SVG through these large optional packages. We never ask it to. */
function isJsPdfExtra(id: string, importer: string | undefined): boolean {
  return ['html2canvas', 'dompurify', 'canvg'].includes(id) && (importer?.includes('jspdf') ?? false);
}

const rolldownOptions = { external: isJsPdfExtra, output: { intro: ZOD_WITHOUT_EVAL } };

export default defineConfig({
  // Relative addresses let the built app run from any sub-path.
  base: './',
  plugins: [react(), libraryJsonSchema(), offline(), contentPolicy()],
  worker: { format: 'es', rolldownOptions },
  // HarfBuzz finds its WebAssembly beside its own script, so that must stay where it is.
  optimizeDeps: { include: ['sql.js', 'comlink', 'jspdf'], exclude: ['harfbuzzjs'] },
  build: {
    outDir: 'dist/app',
    target: 'es2023',
    reportCompressedSize: false,
    rolldownOptions,
  },
  test: { include: ['src/**/*.test.ts', 'scripts/**/*.test.ts'], testTimeout: 60_000 },
});
