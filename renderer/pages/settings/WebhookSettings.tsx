import { Button, Group, Stack, Text, TextInput, Title } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { formatInstant } from '#shared/dates';
import { useLoaded } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { actionsColumn } from '../../ui/columns.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { openDialog } from '../../ui/dialogs.tsx';
import { Form, useSubmission, write } from '../../ui/forms.tsx';
import { askToDelete } from '../../ui/questions.tsx';
import { StatusBadge } from '../../ui/StatusBadge.tsx';
import { Copyable } from './access-dialogs.tsx';

function WebhookForm({ close }: { close(): void }): ReactNode {
  const form = useForm({ initialValues: { url: '' } });
  const submission = useSubmission(form);
  const [secret, setSecret] = useState<string>();
  const save = (): void =>
    submission.run(async () => setSecret((await write('webhooks.create', form.getValues())).secret));
  return secret ? (
    <Stack gap="sm">
      <Text size="sm">{t('access.keyHint')}</Text>
      <Copyable value={secret} />
    </Stack>
  ) : (
    <Form submission={submission} onSubmit={save} submitLabel={t('common.save')} onCancel={close}>
      <TextInput
        label={t('common.address')}
        description={t('access.webhookWarning')}
        data-autofocus
        {...form.getInputProps('url')}
      />
    </Form>
  );
}

function Deliveries({ id }: { id: string }): ReactNode {
  const { items } = useLoaded('webhooks.deliveries', { id });
  if (items.length === 0) return <Text size="sm">{t('access.nothingSent')}</Text>;
  return (
    <DataTable
      label={t('access.deliveries')}
      dense
      rows={items}
      columns={[
        {
          header: t('audit.when'),
          cell: ({ at }) => formatInstant(at),
        },
        { header: t('nav.audit'), cell: ({ sequence }) => `No. ${sequence}` },
        {
          header: t('common.status'),
          cell: ({ status, isDelivered }) => (
            <StatusBadge tone={isDelivered ? 'good' : 'bad'}>
              {status === null ? t('access.noAnswer') : `HTTP ${status}`}
            </StatusBadge>
          ),
        },
      ]}
    />
  );
}

function actions({ id, url }: { id: string; url: string }): ReactNode {
  return (
    <Button.Group style={{ justifyContent: 'flex-end' }}>
      <Button
        size="compact-xs"
        variant="subtle"
        onClick={() => openDialog(t('access.deliveries'), () => <Deliveries id={id} />)}
      >
        {t('access.deliveries')}
      </Button>
      <Button
        size="compact-xs"
        variant="subtle"
        onClick={() => askToDelete(url, () => write('webhooks.delete', { id }))}
      >
        {t('common.delete')}
      </Button>
    </Button.Group>
  );
}

export function WebhookSettings(): ReactNode {
  const { items } = useLoaded('webhooks.list', {});
  return (
    <>
      <Group justify="space-between" wrap="nowrap">
        <div>
          <Title order={2}>Webhook</Title>
          <Text size="sm" c="dimmed">
            {t('access.webhookHint')}
          </Text>
        </div>
        <Button
          variant="default"
          onClick={() => openDialog(t('access.newWebhook'), (close) => <WebhookForm close={close} />)}
        >
          {t('access.newWebhook')}
        </Button>
      </Group>
      {items.length > 0 && (
        <DataTable
          label="Webhook"
          rows={items}
          columns={[
            { header: t('common.address'), cell: ({ url }) => url },
            { header: t('access.unsent'), cell: ({ pending }) => pending, right: true, width: 140 },
            actionsColumn(actions, 200),
          ]}
        />
      )}
    </>
  );
}
