import { Box, Checkbox, Group, PasswordInput, Select, SimpleGrid } from '@mantine/core';
import { useForm } from '@mantine/form';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { OTHER_TABLE } from '#shared/contracts/bank';
import type { Reply, Request } from '#shared/contracts/index';
import { formatDay } from '#shared/dates';
import { toErrorData } from '#shared/errors';
import { limits } from '#shared/limits';
import { formatAmount, sen } from '#shared/money';
import { call } from '../../app/client.ts';
import { go, paths } from '../../app/navigation.ts';
import { READ_ONCE } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { CashPicker } from '../../ui/AccountPicker.tsx';
import { DataTable, Waiting } from '../../ui/DataTable.tsx';
import { openDialog } from '../../ui/dialogs.tsx';
import { ErrorAlert, Warnings } from '../../ui/ErrorAlert.tsx';
import { readUpload, type Upload } from '../../ui/files.tsx';
import { Form, orUndefined, useSubmission } from '../../ui/forms.tsx';
import { TextButton } from '../../ui/menus.tsx';
import { Fact } from '../../ui/Page.tsx';
import { withProgress } from '../../ui/progress.tsx';
import { attempt, showDone } from '../../ui/toasts.tsx';
import { ColumnMapping } from '../imports/ColumnMapping.tsx';

type Choices = Omit<Request<'bank.import'>, 'file'>;
type Preview = Reply<'bank.import'>;

function Summary({ layout, from, to, openingBalance, closingBalance, lines, pending, warnings }: Preview): ReactNode {
  const balance = (value: string | null): string => (value === null ? '–' : formatAmount(sen(value)));
  return (
    <>
      <SimpleGrid cols={4}>
        <Fact label={t('bank.layout')}>{layout}</Fact>
        <Fact label={t('period.label')}>{from && to ? `${formatDay(from)} – ${formatDay(to)}` : '–'}</Fact>
        <Fact label={t('bank.openingBalance')}>{balance(openingBalance)}</Fact>
        <Fact label={t('bank.closingBalance')}>{balance(closingBalance)}</Fact>
      </SimpleGrid>
      <Warnings warnings={warnings} />
      <Box mah={230} style={{ overflowY: 'auto' }} tabIndex={0}>
        <DataTable
          label={t('bank.lines')}
          dense
          rows={[...lines, ...pending.map((line) => ({ ...line, date: null, isNew: false }))]}
          styleOf={({ isNew }) => (isNew ? undefined : 'muted')}
          columns={[
            { header: t('common.date'), cell: ({ date }) => date && formatDay(date), width: 100, nowrap: true },
            { header: t('common.description'), cell: ({ description }) => description },
            { header: t('common.amount'), amount: ({ amount }) => amount, width: 130 },
            {
              header: t('common.status'),
              cell: ({ date, isNew }) => t(date ? (isNew ? 'imports.new' : 'imports.known') : 'bank.pending'),
              nowrap: true,
            },
          ]}
        />
      </Box>
    </>
  );
}

function StatementImport({
  file,
  account,
  close,
}: {
  file: Upload;
  account: string | undefined;
  close(): void;
}): ReactNode {
  const [[id], [choices, setChoices], [password, setPassword]] = [
    useState(() => crypto.randomUUID()),
    useState<Choices>({ account }),
    useState(''),
  ];
  const change = (changes: Choices): void => setChoices({ ...choices, ...changes });
  const { data, error } = useQuery({
    ...READ_ONCE,
    queryKey: ['statement', id, choices],
    queryFn: () => call('bank.import', { file, ...choices }, { dryRun: true }),
  });
  const code = error && toErrorData(error).code;
  const isMappable = data ? data.layout === OTHER_TABLE : code !== null && code !== 'PASSWORD_REQUIRED';
  const { sheet, columns } = choices;
  const inspection = useQuery({
    ...READ_ONCE,
    queryKey: ['inspect', id, sheet, columns],
    queryFn: () => call('imports.inspect', { kind: 'bank', file, sheet, columns, password: choices.password }),
    enabled: isMappable && !/\.pdf$/i.test(file.name),
    placeholderData: keepPreviousData,
  }).data;
  const [showsColumns, setShowsColumns] = useState(false);
  const submission = useSubmission(useForm());
  const save = (): void => {
    if (code === 'PASSWORD_REQUIRED') return change({ password });
    if (!data?.created) return undefined;
    return submission.run(async () => {
      const done = await withProgress(t('imports.importing'), (ticket) =>
        call('bank.import', { file, ...choices }, { ticket }),
      );
      close();
      go(paths.bank({ account: done.account }));
      showDone(t('imports.done', done));
    });
  };
  const hint = data && (data.created === 0 ? t('imports.nothingNew') : t('imports.summary', data));
  return (
    <Form
      submission={submission}
      onSubmit={save}
      submitLabel={t(code === 'PASSWORD_REQUIRED' ? 'common.open' : 'imports.run')}
      onCancel={close}
      hint={hint}
    >
      <Group align="flex-end" gap="sm">
        <CashPicker
          w={260}
          label={t('bank.account')}
          value={choices.account ?? data?.account ?? ''}
          onChange={(chosen) => change({ account: orUndefined(chosen) })}
        />
        {code === 'PASSWORD_REQUIRED' && (
          <PasswordInput
            w={260}
            label={t('bank.password')}
            autoFocus
            value={password}
            onChange={({ currentTarget }) => setPassword(currentTarget.value)}
          />
        )}
        {(choices.year ?? data?.isYearGuessed) && (
          <Select
            w={150}
            label={t('bank.lastYear')}
            data={Array.from({ length: 10 }, (_, back) => String(new Date().getFullYear() - back))}
            value={String(choices.year ?? data?.to?.slice(0, 4))}
            onChange={(year) => change({ year: Number(year) })}
          />
        )}
        {(code === 'STATEMENT_UNBALANCED' || choices.ignoreBalances) && (
          <Checkbox
            mb={8}
            label={t('bank.ignoreBalances')}
            checked={Boolean(choices.ignoreBalances)}
            onChange={({ currentTarget }) => change({ ignoreBalances: currentTarget.checked })}
          />
        )}
        {data && inspection && !showsColumns && (
          <TextButton onClick={() => setShowsColumns(true)}>{t('bank.changeColumns')}</TextButton>
        )}
      </Group>
      <ErrorAlert error={error} />
      {inspection && (showsColumns || (error && code !== 'STATEMENT_UNBALANCED')) && (
        <ColumnMapping
          kind="bank"
          inspection={inspection}
          choices={choices}
          onChange={(chosen) => {
            setShowsColumns(true);
            setChoices({ account: choices.account, password: choices.password, ...chosen });
          }}
        />
      )}
      {data ? <Summary {...data} /> : !error && <Waiting />}
    </Form>
  );
}

export const STATEMENT_TYPES = '.csv,.tsv,.txt,.xlsx,.pdf,.ofx,.qfx,.xml,.sta,.mt940';

/** One after another. Without `account`, the file's account number decides. */
export function importStatements(files: File[], account?: string): void {
  attempt(async () => {
    for (const chosen of files) {
      const file = await readUpload(chosen, limits.tableBytes);
      await openDialog(file.name, (close) => <StatementImport file={file} account={account} close={close} />, 900);
    }
  });
}
