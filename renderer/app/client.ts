// The renderer's one way to the core: over the preload bridge in Electron, over HTTP in a browser.
import type { OperationName, Reply, Request } from '#shared/contracts/index';
import type { Bridge, DeskAction, DeskEvent, DeskOutputs, DeskRequest } from '#shared/desk';
import { NeracaError } from '#shared/errors';
import { httpBridge } from './http-bridge.ts';

const preloaded = (window as { neraca?: Bridge }).neraca;
const bridge = preloaded ?? httpBridge;

export const hasNativeDialogs = preloaded !== undefined;

const listeners = new Set<(event: DeskEvent) => void>();
bridge.onEvent((event) => {
  for (const listener of listeners) listener(event);
});

export function onDeskEvent(listener: (event: DeskEvent) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export async function desk<Action extends DeskAction>(
  action: Action,
  input: DeskRequest<Action>,
): Promise<DeskOutputs[Action]> {
  const result = await bridge.send(action, input);
  if ('error' in result) throw new NeracaError(result.error);
  return result.data as DeskOutputs[Action];
}

/** The core logs its own faults, so only those of the window are sent. */
export function logFault(error: unknown): void {
  if (!(error instanceof NeracaError))
    void bridge.send('logFault', { stack: String((error instanceof Error && error.stack) || error) });
}

export interface CallOptions {
  dryRun?: boolean;
  ticket?: string;
}

let shownBook: string | undefined;

/** Every call names the book on screen, so that none can land in another. */
export function showBook(path: string | undefined): void {
  shownBook = path;
}

export async function call<Name extends OperationName>(
  operation: Name,
  input: Request<Name>,
  options: CallOptions = {},
): Promise<Reply<Name>> {
  return (await desk('call', { operation, input, book: shownBook, ...options })) as Reply<Name>;
}
