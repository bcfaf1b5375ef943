import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Core } from '#features';
import { codeOf, newBook, refusalOf, scratchFolder } from '#testing/books';
import { forkJobProcess } from './channels.ts';
import { owner } from './context.ts';
import { JobProcess } from './job-process.ts';
import { Log } from './log.ts';

const SCRIPT = join(import.meta.dirname, '../jobs.ts');

async function hosted(script = SCRIPT) {
  vi.stubEnv('NERACA_HOME', scratchFolder());
  const [books, started, log] = [await newBook(), [], new Log(join(scratchFolder(), 'log'))];
  const startJobProcess = () => started[started.push(forkJobProcess(script)) - 1];
  const core = new Core(undefined, { log, startJobProcess });
  onTestFinished(() => core.stop());
  return { ...books, started, log, call: core.runner.bind(books.book, owner('cli')) };
}

function journalOf(entries) {
  const rows = Array.from({ length: entries }, (_, index) =>
    ['Kas,1,', '4-1100,,1'].map((side) => `2025-01-15,${index},${'Impor '.repeat(20)},${side}`),
  );
  const content = Buffer.from(['date,number,description,account,debit,credit', ...rows.flat()].join('\n'));
  return { kind: 'journal', file: { name: 'jurnal.csv', content } };
}

test('files of several pieces go there and back, and a later write waits its turn', async () => {
  const { call, post, balances, started, book } = await hosted();
  let changes = 0;
  book.onChange(() => (changes += 1));
  const importing = call('imports.run', journalOf(7000));
  await new Promise(setImmediate);
  const later = await post('2025-01-20', { Kas: 5, 'Modal Pemilik': -5 });
  await importing;
  expect([later.number, (await balances()).Kas, changes]).toEqual(['JU-202501-7001', 7005, 2]);

  const { content } = await call('book.export', { format: 'ledger' });
  expect(content.length).toBeGreaterThan(1024 * 1024);
  expect(
    Buffer.from(content)
      .toString()
      .match(/^2025-01-\d\d \(JU/gm),
  ).toHaveLength(7001);
  expect(started).toHaveLength(1);
});

test('a refusal keeps its details, and a cancelled or killed job leaves nothing', async () => {
  const { call, balances, started } = await hosted();
  const bad = { kind: 'journal', file: { name: 'a.csv', content: Buffer.from('date,amount\n2025-01-01,1') } };
  expect((await refusalOf(call('imports.run', bad))).details[0]).toMatchObject({ code: 'COLUMN_MISSING', row: 1 });

  const tooDeepToClone = JSON.parse(`${'{"a":'.repeat(50_000)}1${'}'.repeat(50_000)}`);
  expect(await codeOf(call('journal.export', tooDeepToClone))).toBe('INVALID_INPUT');

  const controller = new AbortController();
  const cancelling = { signal: controller.signal, onProgress: () => controller.abort() };
  expect(await codeOf(call('imports.run', journalOf(30_000), cancelling))).toBe('CANCELLED');
  const killing = { onProgress: () => started[0].kill() };
  expect(await codeOf(call('imports.run', journalOf(30_000), killing))).toBe('JOB_STOPPED');
  expect(await balances()).toEqual({});
  expect(await call('book.verify', {})).toMatchObject({ ok: true });
  expect(started).toHaveLength(2);
});

test('where no process can start, the job runs in the host and the log says so', async () => {
  const { call, balances, log } = await hosted(join(import.meta.dirname, 'json.ts'));
  await call('imports.run', journalOf(3));
  expect((await balances()).Kas).toBe(3);
  expect(readFileSync(log.path, 'utf8')).toContain('did not start');
});

test('a job that ignores a cancel is ended with its process', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  let exit;
  const deaf = {
    send() {},
    onMessage: (listener) => listener({ message: { ready: true } }),
    onExit: (listener) => (exit = listener),
    kill: () => exit(),
  };
  const code = codeOf(new JobProcess(() => deaf, new Log()).perform('any', {}, { signal: AbortSignal.abort() }));
  await vi.advanceTimersByTimeAsync(15_000);
  expect(await code).toBe('JOB_STOPPED');
});

test('a pre-flight is a job only for a month of over a thousand entries', async () => {
  const { call, importFile, started } = await hosted();
  await importFile('journal', journalOf(1001).file.content);
  await call('coretax.preflight', { period: '2025-02' });
  expect(started).toHaveLength(0);
  expect(await call('coretax.preflight', { period: '2025-01' })).toMatchObject({ items: [] });
  expect(started).toHaveLength(1);
});
