// What the native menu, the sidebar and the welcome screen can do with whole books.
import { spotlight } from '@mantine/spotlight';
import type { DemoEntity } from '#shared/business';
import { shortHead } from '#shared/contracts/audit';
import type { BookOnDisk, MenuCommand } from '#shared/desk';
import { defined, toErrorData } from '#shared/errors';
import { t } from '../locales/index.ts';
import { NewBookWizard } from '../pages/welcome/NewBookWizard.tsx';
import { openDialog } from '../ui/dialogs.tsx';
import { openFields } from '../ui/field-dialog.tsx';
import { choosePath } from '../ui/PathChooser.tsx';
import { withProgress } from '../ui/progress.tsx';
import { SecretInput } from '../ui/SecretInput.tsx';
import { attempt, showDone } from '../ui/toasts.tsx';
import { call, desk } from './client.ts';
import { refreshDesk } from './desk-state.ts';
import { go, paths } from './navigation.ts';

function onDesk(work: () => Promise<unknown>): void {
  attempt(() => work().finally(refreshDesk));
}

export function newBook(copyFrom?: BookOnDisk): void {
  void openDialog(t('book.new'), (close) => <NewBookWizard onDone={close} copyFrom={copyFrom} />, 640);
}

export function openBook(known?: string): void {
  onDesk(async () => {
    const path = known ?? (await choosePath('book'));
    if (path) await desk('open', { path });
  });
}

export function openDemo(entity: DemoEntity): void {
  onDesk(() => withProgress(t('welcome.buildingDemo'), (ticket) => desk('demo', { entity, ticket })));
}

export function closeBook(): void {
  onDesk(() => desk('close', {}));
}

export function forgetBook(path: string): void {
  onDesk(() => desk('forget', { path }));
}

export function backUp(): void {
  attempt(async () => {
    const { name } = await call('book.get', {});
    const chosen = await choosePath('backup', await desk('suggestPath', { name, kind: 'backup' }));
    if (!chosen) return;
    const { path, head } = await desk('backup', { path: chosen });
    showDone(t('book.backedUp', { path, head: shortHead(head) }));
  });
}

export function restoreBackup(): void {
  onDesk(async () => {
    const backup = await choosePath('backup');
    const restore = async (password?: string): Promise<void> =>
      showDone(t('book.restored', await desk('restore', { backup: defined(backup), password })));
    if (!backup) return;
    await restore().catch((error: unknown) => {
      if (toErrorData(error).code !== 'PASSWORD_REQUIRED') throw error;
      openFields({
        title: t('book.restore'),
        cols: 1,
        submitLabel: t('undo.restore'),
        initial: { password: '' },
        fields: () => [{ name: 'password', label: t('backups.password'), Input: SecretInput }],
        send: ({ password }) => restore(password),
      });
    });
  });
}

export const menuActions: Record<MenuCommand, () => void> = {
  'new-book': () => newBook(),
  'open-book': () => openBook(),
  'close-book': closeBook,
  backup: backUp,
  restore: restoreBackup,
  settings: () => go(paths.settings()),
  search: spotlight.open,
};
