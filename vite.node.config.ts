import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  ssr: { external: ['bullmq', 'ioredis', 'libsql'] },
  build: {
    ssr: true,
    outDir: 'dist/node',
    target: 'node20',
    rolldownOptions: {
      input: { index: 'src/index.ts', cli: 'src/cli/main.ts', 'job-thread': 'src/cli/job-thread.ts' },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
