import { Anchor, Select, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { mapValues } from '#shared/records';
import { useOperation } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { openDialog } from '../../ui/dialogs.tsx';
import { Form, useSubmission, write } from '../../ui/forms.tsx';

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
  const form = useForm({ initialValues: mapValues(blank, (fallback, key) => contact[key] ?? fallback) });
  const submission = useSubmission(form);
  const countries = useOperation('coretax.codes', {}).data?.countries ?? [];
  const [showsMore, setShowsMore] = useState(
    Boolean(contact.code ?? contact.nitku ?? contact.passport ?? contact.otherId) ||
      form.values.country !== blank.country,
  );
  const save = (): void =>
    submission.run(async () => {
      const { id, version } = contact;
      const saved = await (id
        ? write('contacts.update', { id, version, ...form.getValues() })
        : write('contacts.create', form.getValues()));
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
        {showsMore && (
          <>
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
      {!showsMore && (
        <Anchor component="button" type="button" size="sm" w="fit-content" onClick={() => setShowsMore(true)}>
          {t('contacts.more')}
        </Anchor>
      )}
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
