import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['**/*.test.ts'],
    // The default leaves a core idle, which on two cores is half of them.
    maxWorkers: '100%',
    // Loading the core afresh for each file would take a fifth of the run.
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Otherwise Yoga loads another build of `graphql` than the schema was made with.
    server: { deps: { inline: [/graphql/, /envelop/] } },
  },
});
