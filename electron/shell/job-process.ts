import { utilityProcess } from 'electron';
import type { ChildChannel } from '#kernel/channels';

/** A packaged app cannot fork Node, since its fuses forbid running as Node. */
export function startUtilityProcess(script: string): ChildChannel {
  const child = utilityProcess.fork(script, [], { serviceName: 'Neraca jobs' });
  return {
    // oxlint-disable-next-line unicorn/require-post-message-target-origin -- This is no window.
    send: (message) => child.postMessage(message),
    onMessage: (listener) => child.on('message', listener),
    onExit: (listener) => child.once('exit', listener),
    kill: () => child.kill(),
  };
}
