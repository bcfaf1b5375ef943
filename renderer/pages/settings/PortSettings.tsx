import { Group, NumberInput, Select, Stack, Switch, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { NeracaError } from '#shared/errors';
import { desk } from '../../app/client.ts';
import { refreshDesk, useDesk } from '../../app/desk-state.ts';
import { t } from '../../locales/index.ts';
import { ErrorAlert } from '../../ui/ErrorAlert.tsx';
import { Card } from '../../ui/Page.tsx';
import { attempt } from '../../ui/toasts.tsx';
import { Copyable } from './access-dialogs.tsx';

const MAX_PORT = 65_535;

const clientSetups: Record<string, (url: string) => string> = {
  'Claude Code': (url) => `claude mcp add --transport http neraca ${url}`,
  Cursor: (url) => JSON.stringify({ mcpServers: { neraca: { url } } }),
  'VS Code': (url) => JSON.stringify({ servers: { neraca: { type: 'http', url } } }),
  Windsurf: (url) => JSON.stringify({ mcpServers: { neraca: { serverUrl: url } } }),
};

export function PortSettings(): ReactNode {
  const { isOn, port, url, error } = useDesk().agentPort;
  const [typedPort, setTypedPort] = useState<string | number>(port);
  const [client, setClient] = useState('Claude Code');
  const turn = (on: boolean): void =>
    attempt(() =>
      desk('setAgentPort', { isOn: on, port: typedPort === '' ? port : Number(typedPort) }).finally(refreshDesk),
    );
  const setup = url && clientSetups[client]?.(`${url}/api/mcp`);
  return (
    <Card>
      <Stack gap="sm">
        <Group justify="space-between" wrap="nowrap" align="flex-start">
          <Switch
            label={t('access.portSwitch')}
            description={t('access.portHint')}
            checked={isOn}
            onChange={({ currentTarget }) => turn(currentTarget.checked)}
          />
          <NumberInput
            w={130}
            flex="none"
            aria-label={t('access.port')}
            leftSection={
              <Text size="sm" c="dimmed">
                {t('access.port')}
              </Text>
            }
            leftSectionWidth={48}
            hideControls
            allowDecimal={false}
            min={0}
            max={MAX_PORT}
            disabled={isOn}
            value={typedPort}
            onChange={setTypedPort}
          />
        </Group>
        {error && <ErrorAlert error={new NeracaError(error)} />}
        {setup && (
          <>
            <Text size="sm" role="status">
              {t('access.listening', { url })}
            </Text>
            <Group wrap="nowrap" gap="xs" align="flex-start">
              <Select
                w={160}
                aria-label={t('access.client')}
                data={Object.keys(clientSetups)}
                value={client}
                onChange={(chosen) => setClient(chosen ?? client)}
              />
              <Copyable value={setup} />
            </Group>
          </>
        )}
      </Stack>
    </Card>
  );
}
