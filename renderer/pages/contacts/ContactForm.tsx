import { Checkbox, Select, SimpleGrid, TagsInput, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { collectors } from '#shared/line-taxes';
import { mapValues } from '#shared/records';
import { contactTypes, DEFAULT_TERM_DAYS } from '#shared/trade';
import { keyIn } from '../../app/navigation.ts';
import { useBook, useOperation } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { DecimalInput } from '../../ui/AmountInput.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { openDialog } from '../../ui/dialogs.tsx';
import { optionsOf } from '../../ui/filters.tsx';
import { Form, useSubmission, write } from '../../ui/forms.tsx';
import { TextButton } from '../../ui/menus.tsx';

export type Contact = Reply<'contacts.get'>;

const blank = {
  name: '',
  code: '',
  npwp: '',
  nik: '',
  nitku: '',
  passport: '',
  otherId: '',
  country: 'IDN',
  address: '',
  email: '',
  phone: '',
  collector: '',
  umkmCertificate: '',
  umkmValidUntil: '',
};

function ContactForm({
  contact,
  onSaved,
  close,
}: {
  contact: Partial<Contact>;
  onSaved?(saved: Contact): void;
  close(): void;
}): ReactNode {
  const form = useForm({
    initialValues: {
      ...mapValues(blank, (fallback, key) => contact[key] ?? fallback),
      type: contact.type ?? 'BOTH',
      isPkp: contact.isPkp ?? false,
      isRetail: contact.isRetail ?? false,
      termDays: String(contact.termDays ?? ''),
      groups: contact.groups ?? [],
    },
  });
  const groups = useOperation('contacts.groups', {}).data?.items;
  const [{ type }, { pkp }] = [form.values, useBook()];
  const submission = useSubmission(form);
  const countries = useOperation('coretax.codes', {}).data?.countries ?? [];
  const [showsMore, setShowsMore] = useState(
    Boolean(
      contact.code ??
      contact.nitku ??
      contact.passport ??
      contact.otherId ??
      contact.collector ??
      contact.umkmCertificate ??
      contact.groups?.[0],
    ) || form.values.country !== blank.country,
  );
  const save = (): void =>
    submission.run(async () => {
      const { id, version } = contact;
      const values = form.getValues();
      const fields = {
        ...values,
        collector: keyIn(collectors, values.collector) ?? null,
        umkmValidUntil: values.umkmValidUntil || null,
        termDays: values.termDays === '' ? null : Number(values.termDays),
      };
      const saved = await (id
        ? write('contacts.update', { id, version, ...fields })
        : write('contacts.create', fields));
      onSaved?.(saved);
      close();
    });
  return (
    <Form submission={submission} onSubmit={save} submitLabel={t('common.save')} onCancel={close}>
      <TextInput label={t('common.name')} data-autofocus {...form.getInputProps('name')} />
      <SimpleGrid cols={2} spacing="sm">
        <TextInput
          label="NPWP"
          inputMode="numeric"
          description={t('contacts.npwpHint')}
          {...form.getInputProps('npwp')}
        />
        <TextInput label="NIK" inputMode="numeric" description={t('contacts.nikHint')} {...form.getInputProps('nik')} />
      </SimpleGrid>
      <Textarea label={t('common.address')} rows={2} {...form.getInputProps('address')} />
      <SimpleGrid cols={2} spacing="sm">
        <TextInput label="Email" {...form.getInputProps('email')} />
        <TextInput label={t('common.phone')} {...form.getInputProps('phone')} />
        <Select label={t('documents.kind')} data={optionsOf(contactTypes)} {...form.getInputProps('type')} />
        <DecimalInput
          label={t('contacts.termDays')}
          placeholder={String(DEFAULT_TERM_DAYS)}
          {...form.getInputProps('termDays')}
        />
        {showsMore && (
          <>
            <TagsInput label={t('contacts.groups')} data={groups} {...form.getInputProps('groups')} />
            {type !== 'SUPPLIER' && (
              <Select
                label={t('contacts.collector')}
                data={[{ value: '', label: t('common.no') }, ...optionsOf(collectors)]}
                {...form.getInputProps('collector')}
              />
            )}
            {type !== 'CUSTOMER' && (
              <TextInput
                label={t('contacts.umkmCertificate')}
                placeholder={t('common.number')}
                {...form.getInputProps('umkmCertificate')}
              />
            )}
            {form.values.umkmCertificate && (
              <DayInput label={t('contacts.umkmValidUntil')} {...form.getInputProps('umkmValidUntil')} />
            )}
            <TextInput
              label="NITKU"
              placeholder={t('contacts.nitkuHint')}
              inputMode="numeric"
              {...form.getInputProps('nitku')}
            />
            <TextInput label={t('common.code')} {...form.getInputProps('code')} />
            <TextInput label={t('contacts.passport')} {...form.getInputProps('passport')} />
            <TextInput label={t('contacts.otherId')} {...form.getInputProps('otherId')} />
            <Select
              label={t('contacts.country')}
              searchable
              data={countries.map(({ code, name }) => ({ value: code, label: `${name} (${code})` }))}
              {...form.getInputProps('country')}
            />
          </>
        )}
      </SimpleGrid>
      {type !== 'CUSTOMER' && (
        <Checkbox label={t('contacts.isPkp')} {...form.getInputProps('isPkp', { type: 'checkbox' })} />
      )}
      {type !== 'SUPPLIER' && pkp && (
        <Checkbox label={t('contacts.isRetail')} {...form.getInputProps('isRetail', { type: 'checkbox' })} />
      )}
      {!showsMore && <TextButton onClick={() => setShowsMore(true)}>{t('contacts.more')}</TextButton>}
    </Form>
  );
}

/** Edits a contact that has an id, and otherwise makes one. */
export function editContact(contact: Partial<Contact>, onSaved?: (saved: Contact) => void): void {
  void openDialog(
    t(contact.id ? 'contacts.edit' : 'contacts.new'),
    (close) => <ContactForm contact={contact} onSaved={onSaved} close={close} />,
    560,
  );
}
