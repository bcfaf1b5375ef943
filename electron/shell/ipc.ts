import { ipcMain } from 'electron';
import type { Desk } from '#features/desk';
import { channels } from '#shared/channels';
import type { DeskResult } from '#shared/desk';
import { refusal } from '#shared/errors';
import { text } from '#shared/text';
import { isOwnPage } from './app-url.ts';

export function answerWindow(desk: Desk, home: string): void {
  ipcMain.handle(channels.send, (event, action: unknown, input: unknown): Promise<DeskResult> | DeskResult => {
    if (isOwnPage(event.senderFrame?.url, home)) return desk.handle(String(action), input);
    return {
      error: refusal('FORBIDDEN', text('Halaman ini bukan milik Neraca.', "This page is not Neraca's own.")).data,
    };
  });
}
