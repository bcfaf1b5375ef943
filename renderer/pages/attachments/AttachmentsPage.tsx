import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatDay } from '#shared/dates';
import { limits } from '#shared/limits';
import { formatDecimal } from '#shared/money';
import { go, paths, useFilters } from '../../app/navigation.ts';
import { usePaged } from '../../app/queries.ts';
import { labelOfRecord, pathOfRecord } from '../../app/records.ts';
import { currentLanguage, t } from '../../locales/index.ts';
import { Dimmed } from '../../ui/columns.tsx';
import { PagedTable } from '../../ui/DataTable.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { DropArea, readUpload, UploadButton } from '../../ui/files.tsx';
import { ChoiceFilter, emptyList, SearchFilter, TickFilter } from '../../ui/filters.tsx';
import { write } from '../../ui/forms.tsx';
import { Link } from '../../ui/Link.tsx';
import { Empty, Page } from '../../ui/Page.tsx';
import { withProgress } from '../../ui/progress.tsx';
import { useSort } from '../../ui/sorting.tsx';
import { attempt, showDone, showError } from '../../ui/toasts.tsx';
import { addFiles, ATTACHMENT_TYPES } from './Attached.tsx';

/** A file that fails stops none of the others. */
async function capture(files: File[], folder: string | undefined): Promise<void> {
  const read: string[] = [];
  for (const [index, chosen] of files.entries())
    await withProgress(`${t('files.reading')} ${index + 1}/${files.length}`, async (ticket) => {
      const { attachment } = await write(
        'receipts.capture',
        { file: await readUpload(chosen, limits.attachmentBytes), folder },
        { ticket },
      );
      read.push(attachment.id);
    }).catch(showError);
  if (files.length === 1 && read[0]) go(paths.attachment(read[0]));
  else if (read.length > 0) showDone(t('files.captured', { count: read.length }));
}

function sizeOf(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1000)} kB` : `${formatDecimal((bytes / 1e6).toFixed(1))} MB`;
}

export default function AttachmentsPage(): ReactNode {
  const [{ search, folder, record, unlinked }] = useFilters();
  const filter = { search, folder, record, isUnlinked: Boolean(unlinked), sort: useSort('addedOn', 'name', 'size') };
  const list = usePaged('attachments.list', filter);
  const onFiles = (files: File[]): void =>
    record ? addFiles(files, { record, folder }) : attempt(() => capture(files, folder));
  const actions = (
    <>
      <ExportButton operation="attachments.export" input={{ ...filter, language: currentLanguage() }} />
      <UploadButton
        accept={ATTACHMENT_TYPES}
        isMultiple
        variant="default"
        onFiles={(files) => addFiles(files, { record, folder })}
      >
        {t(record ? 'files.attach' : 'files.keepOnly')}
      </UploadButton>
      {!record && (
        <UploadButton accept={ATTACHMENT_TYPES} isMultiple onFiles={onFiles}>
          {t('files.capture')}
        </UploadButton>
      )}
    </>
  );
  return (
    <DropArea fillsPage onFiles={onFiles}>
      <Page title={t('nav.attachments')} intro={t(record ? 'files.ofRecord' : 'files.intro')} actions={actions}>
        <Group gap="xs">
          <SearchFilter label={t('files.search')} />
          <ChoiceFilter
            name="folder"
            label={t('files.folder')}
            all={t('files.allFolders')}
            options={(list.first?.folders ?? []).map((value) => ({ value, label: value }))}
          />
          {!record && <TickFilter name="unlinked" label={t('files.unattached')} />}
        </Group>
        <PagedTable
          label={t('nav.attachments')}
          list={list}
          empty={emptyList(
            { search, folder, unlinked },
            <Empty title={t('files.empty')} hint={t('files.emptyHint')} />,
          )}
          onOpen={({ id }) => go(paths.attachment(id))}
          columns={[
            {
              header: t('common.name'),
              sortBy: 'name',
              cell: ({ id, name }) => <Link to={paths.attachment(id)}>{name}</Link>,
            },
            { header: t('files.folder'), cell: (item) => <Dimmed>{item.folder}</Dimmed> },
            {
              header: t('files.attachedTo'),
              cell: ({ records }) =>
                records.map((each) => (
                  <div key={each.id}>
                    <Link to={pathOfRecord(each)}>{labelOfRecord(each)}</Link>
                  </div>
                )),
            },
            { header: t('common.total'), amount: ({ reading }) => reading?.total, width: 130 },
            {
              header: t('files.addedOn'),
              sortBy: 'addedOn',
              cell: ({ addedOn }) => formatDay(addedOn),
              width: 120,
              nowrap: true,
            },
            {
              header: t('files.size'),
              sortBy: 'size',
              cell: ({ size }) => <Dimmed>{sizeOf(size)}</Dimmed>,
              right: true,
              nowrap: true,
              width: 90,
            },
          ]}
        />
      </Page>
    </DropArea>
  );
}
