import { Alert, Button, Group, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { accessPackages, accessStatuses } from '#shared/access';
import type { Reply } from '#shared/contracts/index';
import { formatInstant, formatInstantDay } from '#shared/dates';
import { useLoaded, usePaged } from '../../app/queries.ts';
import { say, t } from '../../locales/index.ts';
import { actionsColumn, Dimmed } from '../../ui/columns.tsx';
import { PagedTable } from '../../ui/DataTable.tsx';
import { write } from '../../ui/forms.tsx';
import { Empty } from '../../ui/Page.tsx';
import { ask } from '../../ui/questions.tsx';
import { StatusBadge } from '../../ui/StatusBadge.tsx';
import { attempt } from '../../ui/toasts.tsx';
import { askForTerms, type AccessRequest } from './access-dialogs.tsx';
import { PortSettings } from './PortSettings.tsx';
import { ProposalInbox } from './ProposalInbox.tsx';
import { WebhookSettings } from './WebhookSettings.tsx';

type Device = Reply<'access.list'>['items'][number];

function WaitingRequest({ request }: { request: AccessRequest }): ReactNode {
  const { clientName, userCode } = request;
  return (
    <Alert color="yellow" py="xs">
      <Group justify="space-between" wrap="nowrap">
        {t('access.asking', { name: clientName, code: userCode })}
        <Group gap="xs" flex="none">
          <Button variant="default" onClick={() => attempt(() => write('access.denyDevice', { userCode }))}>
            {t('access.deny')}
          </Button>
          <Button onClick={() => askForTerms(request)}>{t('access.allow')}</Button>
        </Group>
      </Group>
    </Alert>
  );
}

function revokeButton({ id, name, status }: Device): ReactNode {
  const title = t('access.revokeTitle', { name });
  const revoke = (): void =>
    void ask({
      title,
      message: t('access.revokeMessage'),
      confirmLabel: t('access.revoke'),
      isDangerous: true,
      act: () => write('access.revoke', { id }),
    });
  return (
    status === 'ACTIVE' && (
      <Button size="compact-xs" variant="subtle" aria-label={title} onClick={revoke}>
        {t('access.revoke')}
      </Button>
    )
  );
}

export function DeviceSettings(): ReactNode {
  const requests = useLoaded('access.requests', {}).items;
  const list = usePaged('access.list', {});
  return (
    <>
      {requests.map((request) => (
        <WaitingRequest key={request.userCode} request={request} />
      ))}
      <ProposalInbox />
      <PortSettings />
      <Group justify="space-between">
        <Title order={2}>{t('access.devices')}</Title>
        <Button variant="default" onClick={() => askForTerms()}>
          {t('access.newKey')}
        </Button>
      </Group>
      <PagedTable
        label={t('access.devices')}
        list={list}
        empty={<Empty title={t('access.empty')} hint={t('access.emptyHint')} />}
        columns={[
          {
            header: t('common.name'),
            cell: ({ name, grantedBy }) => (
              <>
                {name} {grantedBy && <Dimmed>{t('access.via', { name: grantedBy })}</Dimmed>}
              </>
            ),
          },
          {
            header: t('access.package'),
            cell: (device) => (device.package ? say(accessPackages[device.package].label) : t('access.custom')),
          },
          {
            header: t('access.lastUsed'),
            cell: ({ lastUsedAt: at }) => (at ? formatInstant(at) : <Dimmed>{t('access.never')}</Dimmed>),
          },
          {
            header: t('access.expiresAt'),
            cell: ({ expiresAt }) =>
              expiresAt ? formatInstantDay(expiresAt) : <Dimmed>{t('access.untilRevoked')}</Dimmed>,
          },
          {
            header: t('common.status'),
            cell: ({ status }) => (
              <StatusBadge tone={status === 'ACTIVE' ? 'good' : 'quiet'}>{say(accessStatuses[status])}</StatusBadge>
            ),
          },
          actionsColumn(revokeButton, 80),
        ]}
      />
      <WebhookSettings />
    </>
  );
}
