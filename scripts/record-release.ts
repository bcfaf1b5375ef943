// Run at a release: from then on, the tests refuse any change that breaks these operations, or this format's books.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Core } from '#features';
import { owner } from '#kernel/context';
import { migrations } from '#migrations/index';
import { figuresOf, recordBook, releasedFormats } from '#testing/released-books';
import { RELEASED, surfaceOf } from '#testing/surface';

writeFileSync(
  RELEASED,
  Object.entries(surfaceOf())
    .map((entry) => `${JSON.stringify(entry)}\n`)
    .join(''),
);

const name = `${Object.keys(migrations).at(-1)?.slice(0, 4)}-company`;
if (!releasedFormats.includes(name)) {
  const [core, folder] = [new Core(), mkdtempSync(join(tmpdir(), 'neraca-release-'))];
  const path = join(folder, 'demo.neraca');
  await core.createDemo(path, 'pt');
  recordBook(name, path, await core.using(path, (book) => figuresOf(core.runner.bind(book, owner('cli')))));
  rmSync(folder, { recursive: true });
}
