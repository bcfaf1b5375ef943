// Operations that run on after their request has been answered. They live as long as the port does.
import { newId } from '#kernel/identifiers';
import type { JobControls } from '#kernel/job';
import { notFound } from '#kernel/references';
import { refusal, toErrorData, type ErrorData } from '#shared/errors';
import { text } from '#shared/text';

const MAX_KEPT = 100;

export interface JobView {
  id: string;
  operation: string;
  status: 'RUNNING' | 'DONE' | 'FAILED' | 'CANCELLED';
  progress: number;
  result?: object;
  error?: ErrorData;
}

interface Kept {
  owner: string;
  view: JobView;
  controller: AbortController;
  ended: Promise<void>;
}

export class Jobs {
  readonly #kept = new Map<string, Kept>();

  start(owner: string, operation: string, work: (controls: JobControls) => Promise<object>): JobView {
    this.#makeRoom();
    const view: JobView = { id: newId(), operation, status: 'RUNNING', progress: 0 };
    const controller = new AbortController();
    const run = async (): Promise<void> => {
      try {
        const result = await work({ signal: controller.signal, onProgress: (fraction) => (view.progress = fraction) });
        Object.assign(view, { status: 'DONE', progress: 1, result });
      } catch (thrown) {
        const error = toErrorData(thrown);
        Object.assign(view, { status: error.code === 'CANCELLED' ? 'CANCELLED' : 'FAILED', error });
      }
    };
    this.#kept.set(view.id, { owner, view, controller, ended: run() });
    return view;
  }

  get(owner: string, id: string): JobView {
    return this.#find(owner, id).view;
  }

  /** Waits for the job to end, so that the answer says whether it was rolled back or had already finished. */
  async cancel(owner: string, id: string): Promise<JobView> {
    const { controller, ended, view } = this.#find(owner, id);
    controller.abort();
    await ended;
    return view;
  }

  cancelAll(): void {
    for (const { controller } of this.#kept.values()) controller.abort();
  }

  #find(owner: string, id: string): Kept {
    const job = this.#kept.get(id);
    if (job?.owner !== owner) throw notFound(text('Pekerjaan', 'Job'), id);
    return job;
  }

  #makeRoom(): void {
    if (this.#kept.size < MAX_KEPT) return;
    const oldest = this.#kept.values().find(({ view }) => view.status !== 'RUNNING');
    if (!oldest)
      throw refusal('RATE_LIMITED', text('Terlalu banyak pekerjaan yang berjalan.', 'Too many jobs are running.'));
    this.#kept.delete(oldest.view.id);
  }
}
