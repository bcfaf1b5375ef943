import { setImmediate as nextTurn } from 'node:timers/promises';
import { refusal } from '#shared/errors';
import { text } from '#shared/text';

const SLICE_MS = 20;

export interface JobControls {
  signal?: AbortSignal;
  /** Receives the share done, from 0 to 1. */
  onProgress?: (fraction: number) => void;
}

/** Lets long work share the event loop, report its progress and be cancelled. */
export class Job {
  readonly #controls: JobControls;
  #sliceStart = performance.now();

  constructor(controls: JobControls = {}) {
    this.#controls = controls;
  }

  /** Call often. It costs nothing until the current slice of time is used up. */
  async step(fraction: number): Promise<void> {
    if (performance.now() - this.#sliceStart >= SLICE_MS) {
      this.#controls.onProgress?.(Math.min(1, fraction));
      await nextTurn();
      this.#sliceStart = performance.now();
    }
    if (this.#controls.signal?.aborted) throw refusal('CANCELLED', text('Dibatalkan.', 'Cancelled.'));
  }
}
