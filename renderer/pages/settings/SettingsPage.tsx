import { SimpleGrid, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { mapValues } from '#shared/records';
import { useFilters } from '../../app/navigation.ts';
import { useBook } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { Form, useSubmission, write } from '../../ui/forms.tsx';
import { Card, Page } from '../../ui/Page.tsx';
import { PageTabs } from '../../ui/PageTabs.tsx';
import { useLeaveGuard } from '../../ui/questions.tsx';
import { showDone } from '../../ui/toasts.tsx';
import { DataSettings } from './DataSettings.tsx';
import { DeviceSettings } from './DeviceSettings.tsx';
import { LawSettings } from './LawSettings.tsx';
import {
  blankProfileTexts,
  CalendarFields,
  IdentityFields,
  TaxFields,
  toProfileRequest,
  type ProfileValues,
} from './profile-fields.tsx';
import { StationerySettings } from './StationerySettings.tsx';
import { TaxStatusSettings } from './TaxStatusSettings.tsx';

function ProfileSettings(): ReactNode {
  const book = useBook();
  const { entity, pkp, taxRegime, ptkpStatus } = book;
  const form = useForm<ProfileValues>({
    initialValues: {
      ...mapValues(blankProfileTexts, (blank, key) => book[key] ?? blank),
      entity,
      pkp,
      taxRegime,
      ptkpStatus,
      fiscalYearStartMonth: String(book.fiscalYearStartMonth),
    },
  });
  const submission = useSubmission(form);
  useLeaveGuard(() => form.isDirty());
  const save = (): void =>
    submission.run(async () => {
      await write('book.update', toProfileRequest(form.getValues()));
      form.resetDirty();
      showDone(t('common.saved'));
    });
  return (
    <Form submission={submission} onSubmit={save} submitLabel={t('common.save')}>
      <SimpleGrid cols={2} spacing={14}>
        <Card title={t('wizard.business')}>
          <Stack gap="sm">
            <IdentityFields form={form} />
            <TextInput label={t('common.address')} {...form.getInputProps('address')} />
            <SimpleGrid cols={3} spacing="sm">
              <TextInput label={t('profile.city')} {...form.getInputProps('city')} />
              <TextInput label={t('common.phone')} {...form.getInputProps('phone')} />
              <TextInput label="Email" {...form.getInputProps('email')} />
            </SimpleGrid>
          </Stack>
        </Card>
        <Card title={t('nav.tax')}>
          <Stack gap="sm">
            <TaxFields form={form} />
          </Stack>
        </Card>
        <Card title={t('settings.signer')}>
          <SimpleGrid cols={2} spacing="sm">
            <TextInput label={t('profile.signerName')} {...form.getInputProps('signerName')} />
            <TextInput label={t('profile.signerTitle')} {...form.getInputProps('signerTitle')} />
          </SimpleGrid>
        </Card>
        <Card title={t('period.label')}>
          <CalendarFields form={form} />
        </Card>
      </SimpleGrid>
    </Form>
  );
}

export default function SettingsPage(): ReactNode {
  const [filters, setFilters] = useFilters();
  const tabs = [
    { key: 'profile', label: t('settings.profile'), content: <ProfileSettings /> },
    { key: 'documents', label: t('stationery.title'), content: <StationerySettings /> },
    { key: 'backup', label: t('backups.tab'), content: <DataSettings /> },
    { key: 'tax', label: t('taxStatus.title'), content: <TaxStatusSettings /> },
    { key: 'law', label: t('settings.law'), content: <LawSettings /> },
    { key: 'devices', label: t('access.devices'), content: <DeviceSettings /> },
  ];
  return (
    <Page title={t('nav.settings')}>
      <PageTabs tabs={tabs} shown={filters.tab} onChange={(tab) => setFilters({ tab })} />
    </Page>
  );
}
