import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { defined } from '#shared/errors';
import { LAUNCHER, time } from './measure.ts';
import type { Report } from './table.ts';
import type { Workbench } from './workbench.ts';

const WRITERS = 8;
const DURATION_MS = 10_000;
const READ_PAUSE_MS = 10;
const READS = ['reports/trial-balance?asOf=2025-12-31', 'journal', 'accounts'];

const entry = {
  date: '2025-12-20',
  description: 'Listrik',
  lines: [
    { account: '6-2200', debit: 150_000 },
    { account: 'Bank', credit: 150_000 },
  ],
  post: true,
};

/** Posts as fast as `neraca serve` answers, while one more client reads. */
async function measureRest(book: string, key: { token: string; bookId: string }, report: Report): Promise<void> {
  const server = spawn(process.execPath, [LAUNCHER, 'serve', book, '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [firstLine] = (await once(createInterface({ input: server.stdout }), 'line')) as [string];
    const { url } = JSON.parse(firstLine) as { url: string };
    // Not `fetch`, which costs the client as much as a posting costs the server.
    const send = async (path: string, body?: string): Promise<void> => {
      const sent = request(`${url}/api/v1/books/${key.bookId}/${path}`, {
        method: body ? 'POST' : 'GET',
        headers: { Authorization: `Bearer ${key.token}` },
      }).end(body);
      const [response] = (await once(sent, 'response')) as [IncomingMessage];
      const answer = await text(response);
      if (Number(response.statusCode) >= 300) throw new Error(answer);
    };

    const start = performance.now();
    const readTimes: number[] = [];
    let postings = 0;
    const write = async (): Promise<void> => {
      for (; performance.now() - start < DURATION_MS; postings += 1) await send('journal', JSON.stringify(entry));
    };
    const read = async (): Promise<void> => {
      while (performance.now() - start < DURATION_MS) {
        const sent = performance.now();
        await send(defined(READS[readTimes.length % READS.length]));
        readTimes.push(performance.now() - sent);
        await sleep(READ_PAUSE_MS);
      }
    };
    await Promise.all([read(), ...Array.from({ length: WRITERS }, write)]);

    const p99 = defined(readTimes.toSorted((a, b) => a - b)[Math.floor(readTimes.length * 0.99)]);
    report({
      name: `Durable postings over REST, ${WRITERS} clients`,
      value: (1000 * postings) / (performance.now() - start),
      unit: '/s',
      atLeast: 500,
    });
    report({ name: '… reads meanwhile, p99', value: p99, unit: 'ms', atMost: 50 });
  } finally {
    server.kill();
    await once(server, 'exit');
  }
}

export async function measurePosting(bench: Workbench): Promise<void> {
  const { path, key } = await bench.using('trade', async (call, book) => {
    const value = await time(300, () => call('journal.create', entry));
    bench.report({ name: 'One durable posting', value, unit: 'ms', atMost: 5 });
    return { path: book, key: await call('access.grant', { name: 'bench', package: 'bookkeeper' }) };
  });
  await measureRest(await bench.backedUp(path), key, bench.report);
}
