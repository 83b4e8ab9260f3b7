import { defineConfig } from 'vite';
import { withoutJsPdfExtras } from './scripts/jspdf-extras.ts';

/** These find files beside their own scripts, or may not be installed. */
const UNBUNDLED = ['bullmq', 'harfbuzzjs', 'ioredis', 'libsql', 'open', 'piscina', 'sql.js'];

export default defineConfig({
  publicDir: false,
  plugins: [withoutJsPdfExtras()],
  // Finding and parsing hundreds of small files would take a third of a short run.
  ssr: { noExternal: true, external: UNBUNDLED },
  build: {
    ssr: true,
    outDir: 'dist/node',
    target: 'node20',
    reportCompressedSize: false,
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      input: { index: 'src/index.ts', cli: 'src/cli/main.ts', 'job-thread': 'src/cli/job-thread.ts' },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
