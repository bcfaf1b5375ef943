import { Button, Group, type ButtonProps } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { FileResult } from '#shared/contracts/fields';
import type { OperationName, Reply, Request } from '#shared/contracts/index';
import { call, desk, hasNativeDialogs } from '../app/client.ts';
import { t } from '../locales/index.ts';
import { withProgress } from './progress.tsx';
import { attempt, showDone, showWarnings } from './toasts.tsx';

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

export async function saveResult<Name extends FileOperation>(
  operation: Name,
  input: Request<Name>,
  isQuiet = false,
): Promise<void> {
  const reply = await withProgress(t('common.preparingFile'), (ticket) => call(operation, input, { ticket }));
  if (!isQuiet) showWarnings(reply);
  await saveFile(reply);
}

interface ExportButtonProps<Name extends FileOperation> extends ButtonProps {
  operation: Name;
  input: Request<Name>;
  /** Its warnings are on the page already. */
  isQuiet?: boolean;
}

export function ExportButton<Name extends FileOperation>({
  operation,
  input,
  isQuiet,
  children = t('common.export'),
  ...button
}: ExportButtonProps<Name>): ReactNode {
  const [isBusy, setBusy] = useState(false);
  const run = (): Promise<void> => {
    setBusy(true);
    return saveResult(operation, input, isQuiet).finally(() => setBusy(false));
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

/** One row of a list of files. */
export function ExportLinks<Name extends FileOperation>({
  label,
  formats,
  operation,
  input,
}: {
  label: string;
  formats: string[];
  operation: Name;
  input: Omit<Request<Name>, 'format'>;
}): ReactNode {
  return (
    <Group justify="space-between" wrap="nowrap" fz="sm">
      <span>{label}</span>
      <Group gap={2} flex="none" wrap="nowrap">
        {formats.map((format) => (
          <ExportButton
            key={format}
            variant="subtle"
            size="compact-sm"
            w={80}
            aria-label={`${label}, ${format.toUpperCase()}`}
            operation={operation}
            input={{ ...input, format } as Request<Name>}
          >
            {format.toUpperCase()}
          </ExportButton>
        ))}
      </Group>
    </Group>
  );
}

export function SaveJsonButton({ name, value }: { name: string; value: object }): ReactNode {
  const fileName = `${name.replace(/[^\p{L}\p{N}]+/gu, '-')}.json`;
  const save = (): Promise<void> =>
    saveFile({
      fileName,
      mediaType: 'application/json',
      content: new TextEncoder().encode(JSON.stringify(value, null, 2)),
    });
  return (
    <Button variant="default" leftSection={<IconDownload size={16} />} onClick={() => attempt(save)}>
      JSON
    </Button>
  );
}
