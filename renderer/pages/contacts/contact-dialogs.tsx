import { Alert, Button, Group, SegmentedControl, SimpleGrid, Stack, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { intervalAround } from '#shared/periods';
import type { Side } from '#shared/trade';
import { useBook, useOperation } from '../../app/queries.ts';
import { currentLanguage, sayNotice, t } from '../../locales/index.ts';
import { Dimmed } from '../../ui/columns.tsx';
import { ContactPicker } from '../../ui/ContactPicker.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { openDialog } from '../../ui/dialogs.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { Form, useSubmission, write } from '../../ui/forms.tsx';
import type { Contact } from './ContactForm.tsx';

function MergeForm({ contact, into, close }: { contact: Contact; into: string; close(): void }): ReactNode {
  const form = useForm({ initialValues: { into } });
  const submission = useSubmission(form);
  return (
    <Form
      submission={submission}
      onSubmit={() =>
        submission.run(() => write('contacts.merge', { id: contact.id, ...form.getValues() }).then(close))
      }
      submitLabel={t('contacts.merge')}
      onCancel={close}
      isDangerous
    >
      <Text size="sm">{t('contacts.mergeMessage', { name: contact.name })}</Text>
      <ContactPicker isFilter label={t('contacts.mergeInto')} data-autofocus {...form.getInputProps('into')} />
    </Form>
  );
}

export function askToMerge(contact: Contact, into = ''): void {
  void openDialog(`${t('contacts.merge')} ${contact.name}`, (close) => (
    <MergeForm contact={contact} into={into} close={close} />
  ));
}

const SHOWN_PAIRS = 3;

export function Duplicates(): ReactNode {
  const [isDismissed, setDismissed] = useState(false);
  const pairs = useOperation('contacts.duplicates', {}).data?.items ?? [];
  if (pairs.length === 0 || isDismissed) return null;
  return (
    <Alert
      color="yellow"
      py="xs"
      title={t('contacts.duplicates', { count: pairs.length })}
      withCloseButton
      closeButtonLabel={t('common.close')}
      onClose={() => setDismissed(true)}
    >
      <Stack gap={4}>
        {pairs.slice(0, SHOWN_PAIRS).map(({ first, second, ...reason }) => (
          <Group key={second.id} gap="xs">
            {first.name} · {second.name} <Dimmed>{sayNotice(reason)}</Dimmed>
            <Button size="compact-xs" variant="default" onClick={() => askToMerge(second, first.id)}>
              {t('contacts.merge')}
            </Button>
          </Group>
        ))}
      </Stack>
    </Alert>
  );
}

function StatementForm({ contact, usualSide }: { contact: Contact; usualSide: Side }): ReactNode {
  const { today, fiscalYearStartMonth } = useBook();
  const form = useForm({
    initialValues: { from: intervalAround(today, 'year', fiscalYearStartMonth).from, to: today, side: usualSide },
  });
  return (
    <Stack gap="sm">
      <SegmentedControl
        data={(['SALES', 'PURCHASES'] as const).map((value) => ({ value, label: t(`${value}.title`) }))}
        {...form.getInputProps('side')}
      />
      <SimpleGrid cols={2} spacing="sm">
        <DayInput label={t('common.from')} data-autofocus {...form.getInputProps('from')} />
        <DayInput label={t('common.to')} {...form.getInputProps('to')} />
      </SimpleGrid>
      <ExportButton
        ml="auto"
        variant="filled"
        operation="reports.contactStatement"
        input={{ contact: contact.id, ...form.values, language: currentLanguage() }}
      >
        PDF
      </ExportButton>
    </Stack>
  );
}

export function openStatement(contact: Contact, usualSide: Side): void {
  void openDialog(`${t('contacts.statement')}: ${contact.name}`, () => (
    <StatementForm contact={contact} usualSide={usualSide} />
  ));
}
