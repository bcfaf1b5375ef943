// Run at a release: from then on, the tests refuse any change that breaks these operations.
import { writeFileSync } from 'node:fs';
import { RELEASED, surfaceOf } from '#testing/surface';

writeFileSync(
  RELEASED,
  Object.entries(surfaceOf())
    .map((entry) => `${JSON.stringify(entry)}\n`)
    .join(''),
);
