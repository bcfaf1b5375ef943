import { Box } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { call } from '../../app/client.ts';
import { leaveFor, paths, useParameter } from '../../app/navigation.ts';
import { useLoaded, useOperation } from '../../app/queries.ts';
import { labelOfRecord, pathOfRecord } from '../../app/records.ts';
import { t } from '../../locales/index.ts';
import { Dimmed } from '../../ui/columns.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { openFields } from '../../ui/field-dialog.tsx';
import { write } from '../../ui/forms.tsx';
import { MoreMenu, TextButton, TextLink } from '../../ui/menus.tsx';
import { Card, FigureRow, Page } from '../../ui/Page.tsx';
import { withProgress } from '../../ui/progress.tsx';
import { askToDelete } from '../../ui/questions.tsx';
import { StatusBadge } from '../../ui/StatusBadge.tsx';
import { attempt } from '../../ui/toasts.tsx';
import { Preview } from './Preview.tsx';
import { ReceiptForm } from './ReceiptForm.tsx';

export type Attachment = Reply<'attachments.get'>;

function rename({ id, name, folder }: Attachment): void {
  openFields({
    title: name,
    cols: 1,
    initial: { name, folder: folder ?? '' },
    fields: () => [
      { name: 'name', label: t('common.name') },
      { name: 'folder', label: t('files.folder') },
    ],
    send: (values) => write('attachments.update', { id, ...values }),
  });
}

function Records({ id, records }: Attachment): ReactNode {
  return (
    <Card title={t('files.attachedTo')}>
      {records.length === 0 && <Dimmed>{t('files.unattachedHint')}</Dimmed>}
      {records.map((record) => (
        <FigureRow key={record.id} label={<TextLink to={pathOfRecord(record)}>{labelOfRecord(record)}</TextLink>}>
          <TextButton
            size="xs"
            onClick={() => attempt(() => write('attachments.update', { id, detachFrom: record.id }))}
          >
            {t('bank.unmatch')}
          </TextButton>
        </FigureRow>
      ))}
    </Card>
  );
}

export default function AttachmentPage(): ReactNode {
  const attachment = useLoaded('attachments.get', { id: useParameter('id') });
  const { id, name, folder, records, reading } = attachment;
  const billId = records.find(({ entity }) => entity === 'bill')?.id;
  const bill = useOperation('bills.get', reading && billId ? { id: billId } : null).data;
  const remove = (): void =>
    askToDelete(name, () => call('attachments.delete', { id }).then(() => leaveFor(paths.attachments())));
  const read = async (): Promise<unknown> => {
    const { content } = await call('attachments.content', { id });
    return withProgress(t('files.reading'), (ticket) =>
      write('receipts.capture', { file: { name, content } }, { ticket }),
    );
  };
  const actions = (
    <>
      <MoreMenu
        actions={[
          [t('files.rename'), () => rename(attachment)],
          !billId && [t('files.readAsBill'), () => attempt(read)],
          [t('common.delete'), remove],
        ]}
      />
      <ExportButton operation="attachments.content" input={{ id }}>
        {t('files.save')}
      </ExportButton>
    </>
  );
  return (
    <Page
      title={name}
      back={{ to: paths.attachments(), label: t('nav.attachments') }}
      badge={folder && <StatusBadge tone="quiet">{folder}</StatusBadge>}
      actions={actions}
    >
      <Box
        display="grid"
        style={{ gridTemplateColumns: 'minmax(0, 4fr) minmax(0, 3fr)', gap: 14, alignItems: 'start' }}
      >
        <Preview id={id} name={name} />
        {reading && bill?.status === 'DRAFT' && bill.lines.length === 1 ? (
          <ReceiptForm key={bill.id} bill={bill} reading={reading} />
        ) : (
          <Records {...attachment} />
        )}
      </Box>
    </Page>
  );
}
