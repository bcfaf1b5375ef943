import { Button, Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatDay } from '#shared/dates';
import type { DeskState } from '#shared/desk';
import { backUp, restoreBackup } from '../../app/book-actions.tsx';
import { desk } from '../../app/client.ts';
import { useDesk } from '../../app/desk-state.ts';
import { sayNotice, t } from '../../locales/index.ts';
import { Dimmed } from '../../ui/columns.tsx';
import { Warnings } from '../../ui/ErrorAlert.tsx';
import { ExportButton, ExportLinks } from '../../ui/exports.tsx';
import { openFields } from '../../ui/field-dialog.tsx';
import { orUndefined } from '../../ui/forms.tsx';
import { TextButton } from '../../ui/menus.tsx';
import { Card, Fact } from '../../ui/Page.tsx';
import { SecretInput } from '../../ui/SecretInput.tsx';

function editBackups({ secondFolder, hasPassword }: DeskState['backups']): void {
  openFields({
    title: t('backups.second'),
    intro: t('backups.secondIntro'),
    cols: 1,
    size: 560,
    initial: { secondFolder: secondFolder ?? '', isLocked: hasPassword, password: '' },
    fields: ({ isLocked }) => [
      { name: 'secondFolder', label: t('files.folder'), placeholder: t('common.none') },
      { name: 'isLocked', label: t('backups.lock') },
      isLocked && {
        name: 'password',
        label: t('backups.password'),
        Input: SecretInput,
        description: t('backups.passwordHint'),
      },
    ],
    send: (values) =>
      desk('setBackups', {
        secondFolder: values.secondFolder || null,
        password: values.isLocked ? (hasPassword ? orUndefined(values.password) : values.password) : null,
      }),
  });
}

export function BackupWarnings(): ReactNode {
  const { error, isSynced } = useDesk().backups;
  const messages = [isSynced && t('backups.synced'), error && `${t('backups.failed')} ${sayNotice(error)}`].filter(
    (message) => typeof message === 'string',
  );
  return <Warnings warnings={messages.map((message) => ({ message, messageEn: message }))} />;
}

export function DataSettings(): ReactNode {
  const { book, backups, logFile } = useDesk();
  const buttons = (
    <Group gap="xs">
      <Button size="compact-sm" variant="default" onClick={restoreBackup}>
        {t('book.restore')}
      </Button>
      <Button size="compact-sm" variant="default" onClick={backUp}>
        {t('book.backUp')}
      </Button>
    </Group>
  );
  return (
    <>
      <BackupWarnings />
      <Card title={t('backups.title')} aside={buttons}>
        <Stack gap="sm">
          <Dimmed>{`${t('backups.intro')} ${t('settings.backupHint')}`}</Dimmed>
          <Fact label={t('settings.bookFile')}>{book?.path}</Fact>
          <Fact label={t('files.folder')}>{backups.folder}</Fact>
          <Fact label={t('clients.lastBackup')}>{backups.last ? formatDay(backups.last) : t('clients.never')}</Fact>
          <Fact label={t('backups.second')}>
            {backups.secondFolder ?? t('common.none')}{' '}
            <TextButton onClick={() => editBackups(backups)}>{t('common.change')}</TextButton>
          </Fact>
          <Fact label={t('backups.log')}>{logFile}</Fact>
        </Stack>
      </Card>
      <Card title={t('backups.export')}>
        <ExportLinks label={t('backups.exportTables')} formats={['csv', 'xlsx']} operation="book.export" input={{}} />
        <Group justify="space-between" fz="sm">
          {t('backups.exportLedger')}
          <ExportButton variant="subtle" size="compact-sm" operation="book.export" input={{ format: 'ledger' }}>
            Ledger
          </ExportButton>
        </Group>
      </Card>
    </>
  );
}
