// The line between a host and its job process.
import { fork } from 'node:child_process';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { defined } from '#shared/errors';
import { mapValues } from '#shared/records';

const PIECE_BYTES = 1024 * 1024;

/** One end of the line between the two processes. Messages are structured clones. */
export interface Channel {
  send(message: object): void;
  onMessage(listener: (message: unknown) => void): void;
}

export interface ChildChannel extends Channel {
  onExit(listener: () => void): void;
  kill(): void;
}

/** For a host that runs on Node. Electron has its own way, in `shell/`. */
export function forkJobProcess(script: string): ChildChannel {
  const child = fork(script, {
    serialization: 'advanced',
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  return {
    send: (message) => child.send(message, () => undefined),
    onMessage: (listener) => child.on('message', listener),
    onExit: (listener) => child.once('error', listener).once('exit', listener),
    kill: () => child.kill(),
  };
}

/** The second process's line to whichever of the two started it. */
export function channelToHost(): Channel {
  const { parentPort } = process as Partial<Pick<typeof process, 'parentPort'>>;
  if (parentPort)
    return {
      // oxlint-disable-next-line unicorn/require-post-message-target-origin -- This is no window.
      send: (message) => parentPort.postMessage(message),
      onMessage: (listener) => parentPort.on('message', ({ data }) => listener(data)),
    };
  // Ctrl+C at a terminal reaches both processes, and the host cancels what is running.
  process.on('SIGINT', () => undefined).once('disconnect', () => process.exit());
  return { send: (message) => process.send?.(message), onMessage: (listener) => process.on('message', listener) };
}

export interface PieceChannel extends Channel {
  /** Rejects for a message that cannot be cloned. */
  send(message: object): Promise<void>;
}

type Envelope = { piece: Uint8Array; index: number; offset: number; total: number } | { message: unknown };

/** Goes through plain objects only, since no list holds a file. */
function replacing(value: unknown, replace: (part: unknown) => unknown): unknown {
  const replaced = replace(value);
  return replaced === value && typeof value === 'object' && value?.constructor === Object
    ? mapValues(value as Record<string, unknown>, (part) => replacing(part, replace))
    : replaced;
}

/** Sends a message's large file ahead of it, a piece at a time, since copying it at once would stall both ends. */
export function inPieces(channel: Channel): PieceChannel {
  let sending = Promise.resolve();
  const send = async (whole: object): Promise<void> => {
    const files: Uint8Array[] = [];
    const message = replacing(whole, (part) =>
      part instanceof Uint8Array && part.length > PIECE_BYTES ? { sentAhead: files.push(part) - 1 } : part,
    );
    for (const [index, file] of files.entries())
      for (let offset = 0; offset < file.length; offset += PIECE_BYTES) {
        // A copy, since a clone of a view takes its whole buffer along.
        const piece = new Uint8Array(file.subarray(offset, offset + PIECE_BYTES));
        channel.send({ piece, index, offset, total: file.length } satisfies Envelope);
        await nextTurn();
      }
    channel.send({ message } satisfies Envelope);
  };
  return {
    send(message) {
      const sent = sending.then(() => send(message));
      sending = sent.catch(() => undefined);
      return sent;
    },
    onMessage(listener) {
      const files: Uint8Array[] = [];
      channel.onMessage((received) => {
        const envelope = received as Envelope;
        if ('piece' in envelope) {
          if (envelope.offset === 0) files[envelope.index] = Buffer.allocUnsafeSlow(envelope.total);
          return defined(files[envelope.index]).set(envelope.piece, envelope.offset);
        }
        const ahead = files.splice(0);
        const restored = (part: unknown): unknown =>
          // Node hands over a view into the message, at any address, which not every library can read.
          part instanceof Uint8Array
            ? new Uint8Array(part)
            : (ahead[(part as { sentAhead?: number } | null)?.sentAhead ?? -1] ?? part);
        listener(replacing(envelope.message, restored));
      });
    },
  };
}
