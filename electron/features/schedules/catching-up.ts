// The app is not always running, so whatever has fallen due is made when a book is opened, and hourly while it is open.
import type { Call } from '#kernel/runner';
import { NeracaError } from '#shared/errors';
import { limits } from '#shared/limits';

/** Each occurrence is its own transaction. A schedule that is refused stays due, and holds up no other. */
export async function catchUp(call: Call, signal?: AbortSignal): Promise<void> {
  const stuck = new Set<string>();
  for (;;) {
    const { items } = await call('schedules.list', { status: 'ACTIVE', sort: 'nextDate', limit: limits.listItems });
    const due = items.filter(({ id, isDue }) => isDue && !stuck.has(id));
    if (due.length === 0 || signal?.aborted) return;
    for (const { id, nextDate } of due.filter((schedule) => schedule.nextDate === due[0]?.nextDate)) {
      await call('schedules.run', { id, through: nextDate ?? undefined }).catch((error: unknown) => {
        if (!(error instanceof NeracaError)) throw error;
        stuck.add(id);
      });
    }
  }
}

async function preparePayroll(call: Call): Promise<void> {
  const [{ schedule }, { today }] = [await call('payroll.settings', {}), await call('book.get', {})];
  if (schedule?.isActive && schedule.nextDate <= today) await call('payroll.prepare', {});
}

const HOUR_MS = 3_600_000;

/** Returns the way to stop, which waits for the occurrence under way. */
export function keepCaughtUp(call: Call, onFault: (error: unknown) => void): () => Promise<void> {
  const stopping = new AbortController();
  let running = Promise.resolve();
  const run = (): void => {
    running = running
      .then(() => catchUp(call, stopping.signal))
      .then(() => preparePayroll(call))
      .catch(onFault);
  };
  const timer = setInterval(run, HOUR_MS).unref();
  run();
  return () => {
    clearInterval(timer);
    stopping.abort();
    return running;
  };
}
