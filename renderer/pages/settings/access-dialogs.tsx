import { Button, Code, CopyButton, Group, Select, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { accessPackages, usualPackage, type AccessPackage } from '#shared/access';
import type { Reply } from '#shared/contracts/index';
import { keysOf } from '#shared/records';
import { say, t } from '../../locales/index.ts';
import { openDialog } from '../../ui/dialogs.tsx';
import { Form, useSubmission, write } from '../../ui/forms.tsx';

export type AccessRequest = Reply<'access.requests'>['items'][number];

const OFFERED_DAYS = [30, 90, 365];

export function Copyable({ value }: { value: string }): ReactNode {
  return (
    <Group wrap="nowrap" gap="xs" align="flex-start" flex={1}>
      <Code flex={1} p={9} style={{ overflowWrap: 'anywhere' }}>
        {value}
      </Code>
      <CopyButton value={value}>
        {({ copied, copy }) => (
          <Button variant="default" flex="none" onClick={copy}>
            {t(copied ? 'access.copied' : 'access.copy')}
          </Button>
        )}
      </CopyButton>
    </Group>
  );
}

/** Sets the terms of a waiting program, or without one makes a key. */
function TermsForm({ request, close }: { request?: AccessRequest; close(): void }): ReactNode {
  const form = useForm<{ name: string; package: AccessPackage; days: string }>({
    initialValues: {
      name: '',
      package: request ? usualPackage(request.redirectUri === null) : 'read-only',
      days: '90',
    },
  });
  const submission = useSubmission(form);
  const [token, setToken] = useState<string>();
  const save = (): void =>
    submission.run(async () => {
      const { name, days, package: chosen } = form.getValues();
      const terms = { package: chosen, expiresInDays: Number(days) || undefined };
      if (request) await write('access.approveDevice', { userCode: request.userCode, ...terms }).then(close);
      else setToken((await write('access.grant', { name, ...terms })).token);
    });

  if (token) {
    return (
      <Stack gap="sm">
        <Text size="sm">{t('access.keyHint')}</Text>
        <Copyable value={token} />
      </Stack>
    );
  }
  const lifetimes = [
    ...OFFERED_DAYS.map((count) => ({ value: String(count), label: t('access.days', { count }) })),
    { value: '0', label: t('access.untilRevoked') },
  ];
  return (
    <Form
      submission={submission}
      onSubmit={save}
      submitLabel={t(request ? 'access.allow' : 'access.newKey')}
      onCancel={close}
    >
      {request ? (
        <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
          {t('access.allowHint', { code: request.userCode })}{' '}
          {request.redirectUri && t('access.sentTo', { address: request.redirectUri })}
        </Text>
      ) : (
        <TextInput label={t('common.name')} data-autofocus {...form.getInputProps('name')} />
      )}
      <SimpleGrid cols={2} spacing="sm">
        <Select
          label={t('access.package')}
          data={keysOf(accessPackages).map((value) => ({ value, label: say(accessPackages[value].label) }))}
          {...form.getInputProps('package')}
        />
        <Select label={t('access.expiry')} data={lifetimes} {...form.getInputProps('days')} />
      </SimpleGrid>
    </Form>
  );
}

export function askForTerms(request?: AccessRequest): void {
  const title = request ? t('access.allowTitle', { name: request.clientName }) : t('access.newKey');
  void openDialog(title, (close) => <TermsForm request={request} close={close} />, 520);
}
