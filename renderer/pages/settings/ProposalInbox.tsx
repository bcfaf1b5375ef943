import { Button, Group, Stack, Text, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { describeAction } from '#shared/actions';
import type { ProposalView } from '#shared/contracts/proposals';
import { call } from '../../app/client.ts';
import { useLoaded } from '../../app/queries.ts';
import { say, t } from '../../locales/index.ts';
import { DataTable } from '../../ui/DataTable.tsx';
import { ErrorAlert, Warnings } from '../../ui/ErrorAlert.tsx';
import { write } from '../../ui/forms.tsx';
import { Card, Fact } from '../../ui/Page.tsx';
import { ask } from '../../ui/questions.tsx';
import { attempt } from '../../ui/toasts.tsx';
import { differences } from '../audit/snapshots.ts';

const SHOWN_AT_ONCE = 10;

function Proposal({ id, operation, proposedBy }: ProposalView): ReactNode {
  const { data, error } = useQuery({
    queryKey: ['proposal', id],
    queryFn: () => call('proposals.accept', { id }, { dryRun: true }),
    gcTime: 0,
  });
  const title = `${proposedBy === 'owner' ? t('audit.owner') : proposedBy}: ${say(describeAction(operation))}`;
  const reject = (): void =>
    void ask({
      title,
      message: t('access.rejectMessage'),
      confirmLabel: t('access.deny'),
      isDangerous: true,
      reasons: [],
      act: ({ reason }) => write('proposals.reject', { id, reason }),
    });
  const posted = data?.dryRun?.entries.flatMap(({ lines }) => lines) ?? [];
  // A draft's lines are among its fields, while posted ones get a table of their own.
  const facts = data
    ? differences(null, {
        ...data.result,
        // It has no number yet, and a status of posted would read as if it had been accepted.
        number: null,
        ...(posted.length > 0 && { status: null }),
        ...(posted.length > 0 && 'source' in data.result && { lines: null }),
      })
    : [];
  return (
    <Card title={title}>
      <Stack gap="xs">
        <ErrorAlert error={error} />
        <Warnings warnings={data?.warnings} />
        {data?.dryRun?.records
          .filter(({ isRemoved }) => isRemoved)
          .map(({ label }) => (
            <Text key={label} size="sm">
              {t('access.removes', { name: label })}
            </Text>
          ))}
        <Group gap="xl" align="flex-start">
          {facts.map(({ label, after }) => (
            <Fact key={label} label={label}>
              <span style={{ whiteSpace: 'pre-line' }}>{after}</span>
            </Fact>
          ))}
        </Group>
        {posted.length > 0 && (
          <DataTable
            label={t('journal.lines')}
            dense
            rows={posted}
            columns={[
              { header: t('common.account'), cell: ({ accountCode, accountName }) => `${accountCode} ${accountName}` },
              { header: t('common.debit'), amount: ({ debit }) => debit, blankZero: true, width: 160 },
              { header: t('common.credit'), amount: ({ credit }) => credit, blankZero: true, width: 160 },
            ]}
          />
        )}
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={reject}>
            {t('access.deny')}
          </Button>
          <Button disabled={!data} onClick={() => attempt(() => write('proposals.accept', { id }))}>
            {t('access.accept')}
          </Button>
        </Group>
      </Stack>
    </Card>
  );
}

export function ProposalInbox(): ReactNode {
  const { items } = useLoaded('proposals.list', { status: 'WAITING', limit: 1000 });
  if (items.length === 0) return null;
  return (
    <>
      <Title order={2}>{t('access.inbox', { count: items.length })}</Title>
      {items
        .toReversed()
        .slice(0, SHOWN_AT_ONCE)
        .map((proposal) => (
          <Proposal key={proposal.id} {...proposal} />
        ))}
    </>
  );
}
