// Runs long work in a second process. Slices are not enough: one commit, integrity check or library can take seconds.
import { NeracaError, refusal, toErrorData, type ErrorData } from '#shared/errors';
import { text } from '#shared/text';
import { inPieces, type Channel, type ChildChannel, type PieceChannel } from './channels.ts';
import type { JobControls } from './job.ts';
import type { Log } from './log.ts';

const IDLE_MS = 120_000;
/** A job that does not answer a cancel in this time is ended with its process. */
const CANCEL_PATIENCE_MS = 15_000;
/** A process that has grown past this is ended once it is idle, which gives the memory back. */
const KEPT_BYTES = 300 * 1024 * 1024;

type Order = { id: number; task: string; input: unknown } | { id: number; cancel: true };
type Ending = { id: number; residentBytes: number } & ({ result: unknown } | { error: ErrorData });
type Report = { ready: true } | { id: number; fraction: number } | Ending;

export type Task = (input: never, controls: JobControls) => Promise<unknown>;

/** The second process's side. */
export function serveTasks(line: Channel, tasks: Record<string, Task>, log: Log): void {
  const channel = inPieces(line);
  const running = new Map<number, AbortController>();
  const report = (message: Report): Promise<void> => channel.send(message);
  const perform = async (id: number, task: string, input: unknown): Promise<void> => {
    const controller = new AbortController();
    running.set(id, controller);
    try {
      const controls: JobControls = {
        signal: controller.signal,
        onProgress: (fraction) => void report({ id, fraction }),
      };
      await report({
        id,
        result: await tasks[task]?.(input as never, controls),
        residentBytes: process.memoryUsage.rss(),
      });
    } catch (error) {
      log.fault(task, error);
      await report({ id, error: toErrorData(error), residentBytes: process.memoryUsage.rss() });
    } finally {
      running.delete(id);
    }
  };
  channel.onMessage((message) => {
    const order = message as Order;
    if ('cancel' in order) running.get(order.id)?.abort();
    else void perform(order.id, order.task, order.input);
  });
  void report({ ready: true });
}

interface Pending extends JobControls {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

interface Started {
  channel: PieceChannel & Omit<ChildChannel, 'send'>;
  /** False if it ended before it could take work. */
  isReady: Promise<boolean>;
  pending: Map<number, Pending>;
}

/** The host's side. The process starts when it is needed, and ends when it has been idle for a while. */
export class JobProcess {
  readonly #start: () => ChildChannel;
  readonly #log: Log;
  #started: Started | undefined;
  #idleTimer: NodeJS.Timeout | undefined;
  #lastId = 0;

  constructor(start: () => ChildChannel, log: Log) {
    this.#start = start;
    this.#log = log;
  }

  /** `here` does the same work in this process. A slow window is better than no export, where no process can start. */
  async perform<T>(task: string, input: unknown, controls: JobControls, here: () => Promise<T>): Promise<T> {
    clearTimeout(this.#idleTimer);
    const { channel, isReady, pending } = (this.#started ??= this.#launch());
    const id = (this.#lastId += 1);
    const ending = Promise.withResolvers<unknown>();
    pending.set(id, { ...controls, ...ending });
    // It may fail while its input is still being sent, before anything awaits it.
    ending.promise.catch(() => undefined);
    const isSent =
      (await isReady) &&
      (await channel.send({ id, task, input } satisfies Order).then(
        () => true,
        () => false,
      ));
    if (!isSent) {
      this.#forget(pending, id);
      return here();
    }

    let patience: NodeJS.Timeout | undefined;
    const cancel = (): void => {
      void channel.send({ id, cancel: true } satisfies Order);
      patience = setTimeout(() => channel.kill(), CANCEL_PATIENCE_MS);
    };
    if (controls.signal?.aborted) cancel();
    controls.signal?.addEventListener('abort', cancel);
    return ending.promise.finally(() => {
      clearTimeout(patience);
      controls.signal?.removeEventListener('abort', cancel);
    }) as Promise<T>;
  }

  stop(): void {
    clearTimeout(this.#idleTimer);
    this.#started?.channel.kill();
    this.#started = undefined;
  }

  #launch(): Started {
    const [child, readiness] = [this.#start(), Promise.withResolvers<boolean>()];
    const channel = { ...child, ...inPieces(child) };
    const started: Started = { channel, isReady: readiness.promise, pending: new Map() };
    let wasReady = false;
    channel.onMessage((message) => {
      const report = message as Report;
      if ('ready' in report) readiness.resolve((wasReady = true));
      else if ('fraction' in report) started.pending.get(report.id)?.onProgress?.(report.fraction);
      else this.#end(started, report);
    });
    channel.onExit(() => {
      if (this.#started === started) this.#started = undefined;
      readiness.resolve(false);
      if (!wasReady) return this.#log.fault('job process', 'It did not start, so the job runs in the host.');
      for (const { reject } of started.pending.values())
        reject(
          refusal(
            'JOB_STOPPED',
            text('Pekerjaan ini berhenti sebelum menjawab.', 'This job stopped before it answered.'),
          ),
        );
    });
    return started;
  }

  #end({ pending }: Started, ending: Ending): void {
    const job = pending.get(ending.id);
    if ('error' in ending) job?.reject(new NeracaError(ending.error));
    else job?.resolve(ending.result);
    this.#forget(pending, ending.id, ending.residentBytes);
  }

  #forget(pending: Started['pending'], id: number, residentBytes = 0): void {
    pending.delete(id);
    if (pending.size > 0 || pending !== this.#started?.pending) return;
    if (residentBytes > KEPT_BYTES) this.stop();
    else this.#idleTimer = setTimeout(() => this.stop(), IDLE_MS).unref();
  }
}
