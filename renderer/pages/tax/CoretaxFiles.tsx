import { Group, Paper, Select, SimpleGrid, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { formatInstant, type Month } from '#shared/dates';
import { coretaxDocuments } from '#shared/tax';
import { useWhileTyping } from '../../app/queries.ts';
import { say, t } from '../../locales/index.ts';
import { DecimalInput } from '../../ui/AmountInput.tsx';
import { Dimmed } from '../../ui/columns.tsx';
import { openDialog } from '../../ui/dialogs.tsx';
import { ErrorAlert } from '../../ui/ErrorAlert.tsx';
import { ExportButton, saveResult } from '../../ui/exports.tsx';
import { write } from '../../ui/forms.tsx';
import { TextButton } from '../../ui/menus.tsx';
import { Card } from '../../ui/Page.tsx';
import { ask } from '../../ui/questions.tsx';
import { attempt } from '../../ui/toasts.tsx';
import { DeadlineBadge, DueDate, type Deadline } from './deadlines.tsx';
import { mend } from './mending.tsx';

type Item = Reply<'coretax.preflight'>['items'][number];

function LineFinder({ period, items, close }: { period: Month; items: Item[]; close(): void }): ReactNode {
  const files = items.flatMap(({ document, sent }) =>
    sent.map(({ id, name }) => ({ document, value: id, label: name })),
  );
  const [[file, setFile], [line, setLine]] = [useState(files.at(-1)), useState('')];
  const { data, error } = useWhileTyping(
    'coretax.locate',
    file && Number(line) >= 1
      ? { document: file.document, period, file: file.value, line: Math.floor(Number(line)) }
      : null,
  );
  const record = data?.record;
  return (
    <Stack gap="sm">
      <Text size="sm">{t('tax.locateIntro')}</Text>
      <SimpleGrid cols={2} spacing="sm">
        <Select
          label={t('book.file')}
          data={files}
          value={file?.value}
          onChange={(chosen) => setFile(files.find(({ value }) => value === chosen))}
        />
        <DecimalInput label={t('tax.lineNumber')} data-autofocus value={line} onChange={setLine} />
      </SimpleGrid>
      <ErrorAlert error={error} />
      {data && !error && (
        <Paper p="sm" bg="var(--band)" role="status">
          <Text size="sm" fw={600}>
            {data.label ?? t('tax.fileHead')}
          </Text>
          <Text size="xs" ff="monospace" style={{ overflowWrap: 'anywhere' }}>
            {data.content}
          </Text>
          {record && (
            <TextButton
              onClick={() => {
                close();
                mend(record);
              }}
            >
              {t('common.open')}
            </TextButton>
          )}
        </Paper>
      )}
    </Stack>
  );
}

function FileRow({ period, document, count, unsent, isBlocked, sent }: Item & { period: Month }): ReactNode {
  const label = say(coretaxDocuments[document]);
  const withdraw = (id: string): void =>
    void ask({
      title: t('tax.withdrawTitle'),
      message: t('tax.withdrawMessage'),
      confirmLabel: t('tax.withdraw'),
      act: () => write('coretax.withdraw', { id }),
    });
  const button = { variant: 'subtle', size: 'compact-sm', w: 76, isQuiet: true };
  return (
    <div>
      <Group justify="space-between" wrap="nowrap" fz="sm">
        <span>
          {label} <Dimmed>({unsent > 0 && unsent < count ? t('tax.someNew', { count, unsent }) : count})</Dimmed>
        </span>
        <Group gap={2} wrap="nowrap" flex="none">
          <ExportButton
            {...button}
            aria-label={`${label}, XLSX`}
            disabled={isBlocked || count === 0}
            operation="coretax.export"
            input={{ document, period, format: 'xlsx', part: 'all' }}
          >
            XLSX
          </ExportButton>
          <ExportButton
            {...button}
            aria-label={`${label}, XML`}
            disabled={isBlocked || unsent === 0}
            operation="coretax.send"
            input={{ document, period }}
          >
            XML
          </ExportButton>
        </Group>
      </Group>
      {sent
        .filter(({ isWithdrawn }) => !isWithdrawn)
        .map(({ id, at, count: held }) => (
          <Group key={id} gap="xs" fz="xs">
            <Dimmed>{t('tax.exportedAt', { count: held, at: formatInstant(at) })}</Dimmed>
            <TextButton size="xs" onClick={() => attempt(() => saveResult('coretax.sentFile', { id }))}>
              {t('tax.saveAgain')}
            </TextButton>
            <TextButton size="xs" onClick={() => withdraw(id)}>
              {t('tax.withdraw')}
            </TextButton>
          </Group>
        ))}
    </div>
  );
}

export function CoretaxFiles({
  period,
  items,
  upload,
}: {
  period: Month;
  items: Item[];
  upload?: Deadline;
}): ReactNode {
  const locate = (): void =>
    void openDialog(t('tax.locate'), (close) => <LineFinder period={period} items={items} close={close} />, 560);
  return (
    <Card title={t('tax.files')}>
      <Stack gap={6}>
        {items.map((item) => (
          <FileRow key={item.document} period={period} {...item} />
        ))}
        <Text size="xs" c="dimmed">
          {t(items.length > 0 ? 'tax.filesHint' : 'tax.noFiles')}
        </Text>
        {upload && (
          <Group gap="xs" fz="sm">
            <span>
              {t('tax.uploadBy')} <DueDate {...upload} />
            </span>
            <DeadlineBadge {...upload} />
          </Group>
        )}
        {items.some(({ sent }) => sent.length > 0) && <TextButton onClick={locate}>{t('tax.locate')}</TextButton>}
      </Stack>
    </Card>
  );
}
