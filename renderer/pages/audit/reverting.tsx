import { Button, Group, Stack, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { auditedEntities } from '#shared/contracts/audit';
import type { Reply, Request } from '#shared/contracts/index';
import { formatInstant } from '#shared/dates';
import { call } from '../../app/client.ts';
import { READ_ONCE, useLoaded } from '../../app/queries.ts';
import { say, sayNotice, t } from '../../locales/index.ts';
import { BalanceChanges } from '../../ui/BalanceChanges.tsx';
import { actionsColumn } from '../../ui/columns.tsx';
import { DataTable, Waiting } from '../../ui/DataTable.tsx';
import { closeAllDialogs, openDialog } from '../../ui/dialogs.tsx';
import { ErrorAlert } from '../../ui/ErrorAlert.tsx';
import { Form, useSubmission, write } from '../../ui/forms.tsx';
import { TextButton } from '../../ui/menus.tsx';
import { Empty } from '../../ui/Page.tsx';
import { withProgress } from '../../ui/progress.tsx';
import { attempt, showDone } from '../../ui/toasts.tsx';

type Target = Request<'undo.revert'>;

function RevertPreview({ target, close }: { target: Target; close(): void }): ReactNode {
  const { data, error } = useQuery({
    ...READ_ONCE,
    queryKey: ['revert', target],
    queryFn: () => call('undo.revert', target, { dryRun: true }),
  });
  const submission = useSubmission(useForm());
  if (!data) return error ? <ErrorAlert error={error} /> : <Waiting />;
  const revert = async (): Promise<void> => {
    await withProgress(t('undo.revert'), (ticket) => write('undo.revert', target, { ticket }));
    closeAllDialogs();
    showDone(t('undo.done'));
  };
  return (
    <Form
      submission={submission}
      onSubmit={() => submission.run(revert)}
      submitLabel={t('undo.confirm')}
      onCancel={close}
      isDangerous
    >
      <Stack gap={2} mah={240} style={{ overflowY: 'auto' }} tabIndex={0}>
        {data.steps.map((step, index) => (
          <Text key={index} size="sm">
            {sayNotice(step)}
          </Text>
        ))}
      </Stack>
      <BalanceChanges preview={data.dryRun} />
    </Form>
  );
}

function askToRevert(target: Target): void {
  void openDialog(t('undo.revert'), (close) => <RevertPreview target={target} close={close} />, 680);
}

export function RevertButtons({ sequence, actor, at }: Reply<'audit.get'>): ReactNode {
  return (
    <Group justify="flex-end" gap="xs">
      {actor !== 'owner' && (
        <Button variant="default" onClick={() => askToRevert({ actor, since: at })}>
          {t('undo.allSince', { actor })}
        </Button>
      )}
      <Button variant="default" onClick={() => askToRevert({ batch: sequence })}>
        {t('undo.revert')}
      </Button>
    </Group>
  );
}

export function DeletedDrafts(): ReactNode {
  const { items } = useLoaded('undo.deletedDrafts', {});
  if (items.length === 0) return <Empty title={t('undo.noDeleted')} />;
  return (
    <DataTable
      label={t('undo.deletedDrafts')}
      rows={items}
      columns={[
        { header: t('audit.when'), cell: ({ at }) => formatInstant(at), nowrap: true },
        { header: t('audit.record'), cell: ({ entity, label }) => `${say(auditedEntities[entity])}: ${label}` },
        { header: t('common.total'), amount: ({ total }) => total },
        actionsColumn(({ batch, record }: (typeof items)[number]) => (
          <TextButton onClick={() => attempt(() => write('undo.revert', { batch, record }))}>
            {t('undo.restore')}
          </TextButton>
        )),
      ]}
    />
  );
}
