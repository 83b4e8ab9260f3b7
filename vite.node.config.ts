import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  build: {
    ssr: true,
    outDir: 'dist/node',
    target: 'node20',
    rolldownOptions: {
      input: { cli: 'src/cli/main.ts', 'job-thread': 'src/cli/job-thread.ts' },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
