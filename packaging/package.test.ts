// Packs the app with the real electron-builder, around a stand-in for Electron's binary, and runs what was packed.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { extractAll } from '@electron/asar';
import { expect, test } from 'vitest';
import { scratchFolder } from '#testing/books';

const ROOT = join(import.meta.dirname, '..');
/** What marks the fuses in the binary, followed by their version and number. */
const FUSE_MARK = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08';

function pack(folder) {
  const electron = join(folder, 'electron');
  for (const part of ['resources/placeholder', 'locales/id.pak']) {
    mkdirSync(dirname(join(electron, part)), { recursive: true });
    writeFileSync(join(electron, part), '');
  }
  writeFileSync(join(electron, 'electron'), `${FUSE_MARK}10110001`);
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [
      'node_modules/electron-builder/cli.js',
      '--linux',
      'dir',
      '--x64',
      `-c.electronDist=${electron}`,
      `-c.directories.output=${folder}`,
    ],
    { cwd: ROOT, encoding: 'utf8', env: { ...process.env, NO_UPDATE_NOTIFIER: '1' } },
  );
  if (status !== 0) throw new Error(stdout + stderr);
  return join(folder, 'linux-unpacked');
}

test.skipIf(process.platform === 'win32')(
  'the packed app has its fuses set, and all that it needs',
  { timeout: 240_000 },
  () => {
    const folder = scratchFolder();
    const packed = pack(folder);
    // In their order: as Node, cookies, NODE_OPTIONS, inspect, integrity, only asar, snapshot, file privileges.
    expect(readFileSync(join(packed, 'neraca'), 'latin1')).toBe(`${FUSE_MARK}00001100`);

    // Node cannot read the archive, so a folder takes its name.
    const app = join(packed, 'resources/app.asar');
    extractAll(app, `${app}-files`);
    renameSync(app, `${app}-archive`);
    renameSync(`${app}-files`, app);
    const has = (path) => existsSync(join(app, path));
    const { main } = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
    expect(
      [main, 'out/main/jobs.js', 'out/preload/preload.cjs', 'out/renderer/index.html'].filter((path) => !has(path)),
    ).toEqual([]);
    expect(
      ['node_modules/node', 'node_modules/better-sqlite3/build', 'node_modules/react', 'electron'].filter(has),
    ).toEqual([]);

    const neraca = (...words) => {
      const env = { ...process.env, NERACA_HOME: folder };
      const { stdout, stderr } = spawnSync(process.execPath, [join(app, 'out/main/cli.js'), ...words], {
        cwd: folder,
        env,
        encoding: 'utf8',
      });
      return JSON.parse(stdout || stderr);
    };
    const call = (operation, input) => neraca('call', 'a.neraca', operation, JSON.stringify(input));
    neraca('new', 'a.neraca', '--name', 'Uji', '--start', '2025-01-01');
    call('money.in', {
      date: '2025-03-10',
      description: 'Jual',
      amount: 1000,
      account: 'Kas',
      category: '4-1100',
      post: true,
    });
    expect(call('statements.pdf', { year: 2025 })).toMatchObject({ mediaType: 'application/pdf' });
    expect(call('accounts.export', {}).fileName).toMatch(/\.xlsx$/);
    const locked = join(ROOT, 'testing/bank/mandiri-livin-locked.xlsx');
    expect(
      neraca('import', 'a.neraca', 'bank', locked, '--account', 'Bank', '--password', 'contoh123').created,
    ).toBeGreaterThan(0);
    const file = { name: 'nota.jpg', content: readFileSync(join(ROOT, 'testing/receipt.jpg'), 'base64') };
    expect(call('receipts.capture', { file })).toMatchObject({ attachment: { reading: { total: '385000.00' } } });
  },
);
