import { Group } from '@mantine/core';
import { IconPaperclip } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { limits } from '#shared/limits';
import { paths } from '../../app/navigation.ts';
import { useOperation } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { DropArea, readUpload, UploadButton } from '../../ui/files.tsx';
import { write } from '../../ui/forms.tsx';
import { TextLink } from '../../ui/menus.tsx';
import { attempt } from '../../ui/toasts.tsx';

export const ATTACHMENT_TYPES = '.pdf,.jpg,.jpeg,.png,.webp';

export function addFiles(files: File[], place: { record?: string; folder?: string }): void {
  for (const file of files)
    attempt(async () => write('attachments.add', { file: await readUpload(file, limits.attachmentBytes), ...place }));
}

/** The files of one record, for its page. */
export function Attached({ record }: { record: string }): ReactNode {
  const items = useOperation('attachments.list', { record }).data?.items ?? [];
  const onFiles = (files: File[]): void => addFiles(files, { record });
  return (
    <DropArea onFiles={onFiles}>
      <Group gap="sm">
        <UploadButton
          accept={ATTACHMENT_TYPES}
          isMultiple
          onFiles={onFiles}
          variant="default"
          size="compact-sm"
          leftSection={<IconPaperclip size={14} />}
        >
          {t('files.attach')}
        </UploadButton>
        {items.map(({ id, name }) => (
          <TextLink key={id} to={paths.attachment(id)}>
            {name}
          </TextLink>
        ))}
      </Group>
    </DropArea>
  );
}
