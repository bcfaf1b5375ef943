import { contextBridge, ipcRenderer } from 'electron';
import { channels } from '#shared/channels';
import type { Bridge, DeskEvent } from '#shared/desk';

const bridge: Bridge = {
  send: (action, input) => ipcRenderer.invoke(channels.send, action, input),
  onEvent(listener) {
    const forward = (_event: unknown, event: DeskEvent): void => listener(event);
    ipcRenderer.on(channels.event, forward);
    return () => ipcRenderer.removeListener(channels.event, forward);
  },
};

contextBridge.exposeInMainWorld('neraca', bridge);
