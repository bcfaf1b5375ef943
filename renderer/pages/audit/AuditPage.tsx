import { Alert, Button, Group, SimpleGrid, Stack, Text, TextInput, Title } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { describeAction } from '#shared/actions';
import { auditedEntities, doors, shortHead } from '#shared/contracts/audit';
import type { Reply } from '#shared/contracts/index';
import { formatInstant } from '#shared/dates';
import { call } from '../../app/client.ts';
import { keyIn, useFilters } from '../../app/navigation.ts';
import { useLoaded, usePaged } from '../../app/queries.ts';
import { currentLanguage, say, sayNotice, t } from '../../locales/index.ts';
import { Dimmed, RowButton } from '../../ui/columns.tsx';
import { DataTable, PagedTable } from '../../ui/DataTable.tsx';
import { openDialog } from '../../ui/dialogs.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { ChoiceFilter, emptyList, optionsOf } from '../../ui/filters.tsx';
import { Form, orUndefined, useSubmission } from '../../ui/forms.tsx';
import { Fact, Page } from '../../ui/Page.tsx';
import { PeriodFilter, periodIn } from '../../ui/PeriodFilter.tsx';
import { withProgress } from '../../ui/progress.tsx';
import { formatCount } from '../imports/ImportPreview.tsx';
import { authorName } from '../tasks/task-dialogs.tsx';
import { DeletedDrafts, RevertButtons } from './reverting.tsx';
import { differences } from './snapshots.ts';

type AuditEvent = Reply<'audit.list'>['items'][number];

function when({ at }: AuditEvent): string {
  return formatInstant(at);
}

function who({ actor, door }: AuditEvent): string {
  return `${actor === 'owner' ? t('audit.owner') : actor} · ${say(doors[door])}`;
}

function multiline(content: string): ReactNode {
  return (
    <Text inherit style={{ whiteSpace: 'pre-line' }}>
      {content}
    </Text>
  );
}

function EventDetails({ sequence, recordId }: { sequence: number; recordId?: string }): ReactNode {
  const event = useLoaded('audit.get', { sequence });
  const ownChanges = event.changes.filter((change) => change.recordId === recordId);
  return (
    <Stack gap="sm">
      <SimpleGrid cols={3}>
        <Fact label={t('audit.when')}>{when(event)}</Fact>
        <Fact label={t('audit.who')}>{who(event)}</Fact>
        <Fact label={t('audit.head')}>
          <Text size="xs" ff="monospace">
            {shortHead(event.hash)}
          </Text>
        </Fact>
      </SimpleGrid>
      {(ownChanges.length > 0 ? ownChanges : event.changes).map(({ entity, label, before, after }, index) => (
        <Stack key={index} gap={4}>
          <Title order={3}>
            {say(auditedEntities[entity])}: {label}
          </Title>
          <DataTable
            label={label}
            dense
            rows={differences(before, after)}
            columns={[
              { header: t('audit.field'), cell: (row) => <Dimmed>{row.label}</Dimmed>, width: 170 },
              before !== null && { header: t('audit.before'), cell: (row) => multiline(row.before) },
              after !== null && { header: t('audit.after'), cell: (row) => multiline(row.after) },
            ]}
          />
        </Stack>
      ))}
      <RevertButtons {...event} />
    </Stack>
  );
}

function Verification(): ReactNode {
  const form = useForm({ initialValues: { head: '' } });
  const submission = useSubmission(form);
  const [result, setResult] = useState<Reply<'book.verify'>>();
  const verify = (): void =>
    submission.run(async () => {
      setResult(undefined);
      setResult(
        await withProgress(t('audit.verify'), (ticket) =>
          call('book.verify', { head: orUndefined(form.values.head) }, { ticket }),
        ),
      );
    });
  return (
    <Form submission={submission} onSubmit={verify} submitLabel={t('audit.verifyNow')}>
      <Text size="sm">{t('audit.verifyIntro')}</Text>
      <TextInput
        label={t('audit.knownHead')}
        description={t('audit.knownHeadHint')}
        placeholder={t('common.optional')}
        data-autofocus
        {...form.getInputProps('head')}
      />
      {result && (
        <Alert color={result.ok ? undefined : 'red'} title={t(result.ok ? 'audit.sound' : 'audit.faulty')}>
          {result.ok &&
            t('audit.soundDetails', {
              entries: formatCount(result.entries),
              events: formatCount(result.events),
              head: shortHead(result.head),
            })}
          {result.faults.map((fault, index) => (
            <Text key={index} size="sm">
              {sayNotice(fault)}
            </Text>
          ))}
        </Alert>
      )}
    </Form>
  );
}

export default function AuditPage(): ReactNode {
  const [filters, setFilters] = useFilters();
  const filter = {
    entity: keyIn(auditedEntities, filters.entity),
    recordId: filters.record,
    actor: filters.actor,
    ...periodIn(filters),
  };
  const list = usePaged('audit.list', filter);
  const actors = [...new Set([filters.actor, ...(list.items ?? []).map(({ actor }) => actor)])].filter(
    (actor) => actor !== undefined,
  );
  const open = ({ sequence, operation }: AuditEvent): void =>
    void openDialog(
      say(describeAction(operation)),
      () => <EventDetails sequence={sequence} recordId={filters.record} />,
      820,
    );
  const actions = (
    <>
      <Button variant="default" onClick={() => openDialog(t('undo.deletedDrafts'), () => <DeletedDrafts />, 760)}>
        {t('undo.deletedDrafts')}
      </Button>
      <ExportButton operation="audit.export" input={{ ...filter, language: currentLanguage() }} />
      <Button onClick={() => openDialog(t('audit.verify'), () => <Verification />, 560)}>{t('audit.verify')}</Button>
    </>
  );
  return (
    <Page title={t('nav.audit')} intro={t('audit.intro')} actions={actions}>
      <Group gap="xs">
        <PeriodFilter />
        <ChoiceFilter
          name="entity"
          label={t('audit.record')}
          all={t('audit.allRecords')}
          options={optionsOf(auditedEntities)}
        />
        <ChoiceFilter
          name="actor"
          label={t('audit.who')}
          all={t('undo.anyone')}
          options={actors.map((value) => ({ value, label: authorName(value) }))}
        />
        {filters.record && (
          <Button variant="light" onClick={() => setFilters({ record: null })}>
            {t('audit.showAll')}
          </Button>
        )}
      </Group>
      <PagedTable
        label={t('nav.audit')}
        list={list}
        empty={emptyList(filter, null)}
        onOpen={open}
        columns={[
          { header: 'No.', cell: ({ sequence }) => <Dimmed>{sequence}</Dimmed>, width: 60, nowrap: true },
          { header: t('audit.when'), cell: when, width: 150, nowrap: true },
          {
            header: t('audit.action'),
            cell: (event) => <RowButton onClick={() => open(event)}>{say(describeAction(event.operation))}</RowButton>,
          },
          {
            header: t('audit.record'),
            cell: ({ subject, changeCount }) =>
              changeCount > 1 ? t('audit.andMore', { subject, count: changeCount - 1 }) : subject,
          },
          { header: t('audit.who'), cell: (event) => <Dimmed>{who(event)}</Dimmed>, width: 200 },
        ]}
      />
    </Page>
  );
}
