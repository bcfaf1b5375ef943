import { Button, Group, type ButtonProps } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { FileResult } from '#shared/contracts/fields';
import type { OperationName, Reply, Request } from '#shared/contracts/index';
import { call, desk, hasNativeDialogs } from '../app/client.ts';
import { t } from '../locales/index.ts';
import { withProgress } from './progress.tsx';
import { attempt, showDone } from './toasts.tsx';

type FileOperation = { [Name in OperationName]: Reply<Name> extends FileResult ? Name : never }[OperationName];

async function saveFile({ fileName, mediaType, content }: FileResult): Promise<void> {
  if (hasNativeDialogs) {
    const path = await desk('saveFile', { name: fileName, content });
    if (path) showDone(t('common.savedTo', { path }));
    return;
  }
  const url = URL.createObjectURL(new Blob([content as Uint8Array<ArrayBuffer>], { type: mediaType }));
  Object.assign(document.createElement('a'), { href: url, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

interface ExportButtonProps<Name extends FileOperation> extends ButtonProps {
  operation: Name;
  input: Request<Name>;
}

export function ExportButton<Name extends FileOperation>({
  operation,
  input,
  children = t('common.export'),
  ...button
}: ExportButtonProps<Name>): ReactNode {
  const [isBusy, setBusy] = useState(false);
  const run = async (): Promise<void> => {
    setBusy(true);
    await saveFile(
      await withProgress(t('common.preparingFile'), (ticket) => call(operation, input, { ticket })).finally(() =>
        setBusy(false),
      ),
    );
  };
  return (
    <Button
      variant="default"
      leftSection={<IconDownload size={16} />}
      loading={isBusy}
      onClick={() => attempt(run)}
      {...button}
    >
      {children}
    </Button>
  );
}

export function ExportButtons<Name extends FileOperation>({
  operation,
  input,
}: {
  operation: Name;
  input: Omit<Request<Name>, 'format'>;
}): ReactNode {
  return (
    <Group gap="xs" wrap="nowrap">
      {['xlsx', 'pdf'].map((format) => (
        <ExportButton key={format} operation={operation} input={{ ...input, format } as Request<Name>}>
          {format.toUpperCase()}
        </ExportButton>
      ))}
    </Group>
  );
}
