// Whether the agent port is listening. The entry points hand in how to start it, since no feature knows a door.
import type { Core } from '#features';
import type { Book } from '#kernel/book';
import type { PortState } from '#shared/desk';
import { toErrorData, type ErrorData } from '#shared/errors';
import type { Preferences } from './preferences.ts';

interface Running {
  url: string;
  close(): Promise<void>;
}

export type StartPort = (core: Core, openBook: () => Book | undefined, port: number) => Promise<Running>;

export class PortSwitch {
  readonly #preferences: Preferences;
  readonly #start: (port: number) => Promise<Running>;
  #running: Running | undefined;
  #error: ErrorData | null = null;
  #lastChange: Promise<void> = Promise.resolve();

  constructor(preferences: Preferences, start: (port: number) => Promise<Running>) {
    this.#preferences = preferences;
    this.#start = start;
  }

  get state(): PortState {
    return { ...this.#preferences.values.agentPort, url: this.#running?.url ?? null, error: this.#error };
  }

  /** Listens if the preferences say so and a book is open. A failure is kept to be shown, and stops nothing. */
  follow(hasBook: boolean): Promise<void> {
    this.#lastChange = this.#lastChange.then(async () => {
      await this.#running?.close();
      [this.#running, this.#error] = [undefined, null];
      const { isOn, port } = this.#preferences.values.agentPort;
      try {
        if (isOn && hasBook) this.#running = await this.#start(port);
      } catch (error) {
        this.#error = toErrorData(error);
      }
      return undefined;
    });
    return this.#lastChange;
  }
}
