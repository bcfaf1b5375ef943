import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['**/*.test.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Otherwise Yoga loads another build of `graphql` than the schema was made with.
    server: { deps: { inline: [/graphql/, /envelop/] } },
  },
});
