import { Alert, Button, FileButton, Group, Paper, Text } from '@mantine/core';
import { IconCircleCheck, IconFileSpreadsheet } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState, type DragEvent, type ReactNode } from 'react';
import { importKinds, type ImportKind } from '#shared/contracts/imports';
import type { Reply } from '#shared/contracts/index';
import { limits } from '#shared/limits';
import { keysOf } from '#shared/records';
import { call, desk } from '../../app/client.ts';
import { go, paths, useFilters } from '../../app/navigation.ts';
import { READ_ONCE } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { Waiting } from '../../ui/DataTable.tsx';
import { ErrorAlert } from '../../ui/ErrorAlert.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { readUpload } from '../../ui/files.tsx';
import { Empty, Page } from '../../ui/Page.tsx';
import { PageTabs } from '../../ui/PageTabs.tsx';
import { withProgress } from '../../ui/progress.tsx';
import { attempt } from '../../ui/toasts.tsx';
import { importStatements, STATEMENT_TYPES } from '../bank/StatementImport.tsx';
import { ColumnMapping, type Choices } from './ColumnMapping.tsx';
import { formatCount, ImportPreview } from './ImportPreview.tsx';

interface Upload {
  id: string;
  file: { name: string; content: Uint8Array };
}

const destinations: Record<ImportKind, string> = {
  journal: paths.journal(),
  bank: paths.bank(),
  accounts: paths.accounts,
  contacts: paths.contacts,
  'opening-balances': paths.openingBalances,
  items: paths.items(),
  invoices: paths.documents('INVOICE'),
  bills: paths.documents('BILL'),
  employees: paths.payroll('employees'),
  'exchange-rates': paths.currencies(),
  assets: paths.assets,
  templates: paths.templates,
  'faktur-masukan': paths.taxMonth({ tab: 'matches' }),
  'faktur-keluaran': paths.taxMonth({ tab: 'matches', side: 'SALES' }),
};

function ChooseFile({ onChoose, isMain }: { onChoose(file: File | null): void; isMain?: boolean }): ReactNode {
  return (
    <FileButton onChange={onChoose} accept={STATEMENT_TYPES}>
      {(button) => (
        <Button variant={isMain ? 'filled' : 'default'} {...button}>
          {t(isMain ? 'imports.choose' : 'imports.chooseAnother')}
        </Button>
      )}
    </FileButton>
  );
}

function FileImport({
  kind,
  upload,
  onChoose,
  onDone,
}: {
  kind: ImportKind;
  upload: Upload;
  onChoose(file: File | null): void;
  onDone(result: Reply<'imports.run'>): void;
}): ReactNode {
  const { id, file } = upload;
  const [choices, setChoices] = useState<Choices>({});
  const [isImporting, setImporting] = useState(false);
  const { sheet, columns } = choices;
  const inspection = useQuery({
    ...READ_ONCE,
    queryKey: ['inspect', id, sheet, columns],
    queryFn: () => call('imports.inspect', { kind, file, sheet, columns }),
    placeholderData: keepPreviousData,
  });
  const preview = useQuery({
    ...READ_ONCE,
    queryKey: ['preview', id, choices],
    queryFn: ({ signal }) =>
      withProgress(t('imports.checking'), (ticket) => {
        signal.addEventListener('abort', () => void desk('cancel', { ticket }));
        return call('imports.run', { kind, file, ...choices }, { dryRun: true, ticket });
      }),
  });
  const commit = async (): Promise<void> => {
    setImporting(true);
    onDone(
      await withProgress(t('imports.importing'), (ticket) =>
        call('imports.run', { kind, file, ...choices }, { ticket }),
      ).finally(() => setImporting(false)),
    );
  };

  const { data } = preview;
  const summary =
    data &&
    (data.created === 0
      ? t('imports.nothingNew')
      : t('imports.summary', { created: formatCount(data.created), skipped: formatCount(data.skipped) }));
  return (
    <>
      <Paper p="sm">
        <Group wrap="nowrap" gap="xs">
          <IconFileSpreadsheet size={28} stroke={1.4} />
          <div style={{ flex: 1 }}>
            <Text size="sm" fw={600}>
              {file.name}
            </Text>
            <Text size="xs" c="dimmed" role="status">
              {summary ?? t(preview.error ? 'imports.nothingChanged' : 'imports.checking')}
            </Text>
          </div>
          <ChooseFile onChoose={onChoose} />
          <Button disabled={!data?.created} loading={isImporting} onClick={() => attempt(commit)}>
            {t('imports.run')}
          </Button>
        </Group>
      </Paper>
      <ErrorAlert error={preview.error} />
      {inspection.data && (
        <ColumnMapping kind={kind} inspection={inspection.data} choices={choices} onChange={setChoices} />
      )}
      {data ? <ImportPreview {...data} /> : !preview.error && <Waiting />}
    </>
  );
}

function KindImport({ kind }: { kind: ImportKind }): ReactNode {
  const [upload, setUpload] = useState<Upload>();
  const [done, setDone] = useState<Reply<'imports.run'>>();
  const choose = (file: File | null | undefined): void =>
    attempt(async () => {
      if (!file) return;
      if (kind === 'bank') return importStatements([file]);
      setUpload({ id: crypto.randomUUID(), file: await readUpload(file, limits.tableBytes) });
      setDone(undefined);
    });
  const drop = (event: DragEvent): void => {
    event.preventDefault();
    choose(event.dataTransfer.files[0]);
  };

  if (upload && !done)
    return <FileImport key={upload.id} kind={kind} upload={upload} onChoose={choose} onDone={setDone} />;
  return (
    <>
      {done && (
        <Alert icon={<IconCircleCheck />} py="xs" role="status" styles={{ wrapper: { alignItems: 'center' } }}>
          <Group justify="space-between">
            {t('imports.done', { created: formatCount(done.created), skipped: formatCount(done.skipped) })}
            <Button size="compact-sm" onClick={() => go(destinations[kind])}>
              {t('common.view')}
            </Button>
          </Group>
        </Alert>
      )}
      <Paper style={{ borderStyle: 'dashed' }} onDragOver={(event) => event.preventDefault()} onDrop={drop}>
        <Empty title={t('imports.drop')} hint={t(`imports.hint.${kind}`)}>
          <ChooseFile isMain onChoose={choose} />
          <ExportButton operation="imports.template" input={{ kind, language: currentLanguage() }}>
            {t('imports.template')}
          </ExportButton>
        </Empty>
      </Paper>
    </>
  );
}

export default function ImportPage(): ReactNode {
  const [filters, setFilters] = useFilters();
  const tabs = keysOf(importKinds).map((key) => ({
    key,
    label: say(importKinds[key]),
    content: <KindImport kind={key} />,
  }));
  return (
    <Page title={t('nav.imports')} intro={t('imports.intro')}>
      <PageTabs isVertical tabs={tabs} shown={filters.kind} onChange={(kind) => setFilters({ kind })} />
    </Page>
  );
}
