// Choosing a file on this computer: the native dialog in Electron, and a small one of our own in a browser.
import { NavLink, Paper, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconArrowUp, IconBook2, IconFolder } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { FileKind } from '#shared/desk';
import { desk, hasNativeDialogs } from '../app/client.ts';
import { useDesk } from '../app/desk-state.ts';
import { t } from '../locales/index.ts';
import { openDialog } from './dialogs.tsx';
import { ErrorAlert } from './ErrorAlert.tsx';
import { Form, useSubmission } from './forms.tsx';

const LAST_PART = /[\\/]([^\\/]*)$/;

function PathChooser({
  kind,
  suggested,
  onChoose,
}: {
  kind: FileKind;
  suggested?: string;
  onChoose(path: string | null): void;
}): ReactNode {
  const { booksFolder } = useDesk();
  const [folder, setFolder] = useState(suggested?.replace(LAST_PART, '') ?? booksFolder);
  const form = useForm({ initialValues: { path: suggested ?? '' } });
  const submission = useSubmission(form);
  const { data: listing, error } = useQuery({
    queryKey: ['folder', folder, kind],
    queryFn: () => desk('listFolder', { folder, kind }),
    gcTime: 0,
    placeholderData: keepPreviousData,
  });

  const enter = (path: string): void => {
    setFolder(path);
    if (suggested)
      form.setFieldValue('path', `${path}${listing?.separator}${LAST_PART.exec(form.values.path)?.[1] ?? ''}`);
  };
  const choose = (): void =>
    form.values.path.trim() ? onChoose(form.values.path.trim()) : form.setFieldError('path', t('common.required'));
  const parent = listing?.parent;
  return (
    <Form
      submission={submission}
      onSubmit={choose}
      submitLabel={t(suggested ? 'common.save' : 'common.open')}
      onCancel={() => onChoose(null)}
    >
      <Text size="xs" c="dimmed">
        {folder}
      </Text>
      <Paper h={240} style={{ overflowY: 'auto' }}>
        {parent && (
          <NavLink
            component="button"
            type="button"
            label={t('book.parentFolder')}
            leftSection={<IconArrowUp size={16} />}
            onClick={() => enter(parent)}
          />
        )}
        {listing?.entries.map(({ name, path, isFolder }) => (
          <NavLink
            key={path}
            component="button"
            type="button"
            label={name}
            active={path === form.values.path}
            disabled={!isFolder && suggested !== undefined}
            leftSection={isFolder ? <IconFolder size={16} /> : <IconBook2 size={16} />}
            onClick={() => (isFolder ? enter(path) : form.setFieldValue('path', path))}
            onDoubleClick={() => isFolder || onChoose(path)}
          />
        ))}
      </Paper>
      <ErrorAlert error={error} />
      <TextInput label={t('book.file')} data-autofocus {...form.getInputProps('path')} />
    </Form>
  );
}

/** To save where `suggested` is given, else to open. Null if nothing was chosen. */
export async function choosePath(kind: FileKind, suggested?: string): Promise<string | null> {
  if (hasNativeDialogs) return desk('choosePath', { kind, suggested });
  let chosen: string | null = null;
  const title = suggested ? t('book.saveAs') : t(kind === 'book' ? 'book.open' : 'book.restore');
  await openDialog(
    title,
    (close) => (
      <PathChooser
        kind={kind}
        suggested={suggested}
        onChoose={(path) => {
          chosen = path;
          close();
        }}
      />
    ),
    600,
  );
  return chosen;
}
