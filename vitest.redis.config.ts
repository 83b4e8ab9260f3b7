import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { include: ['src/**/*.redis.test.ts'], testTimeout: 120_000 } });
