import { Select, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { templateGroups } from '#shared/contracts/templates';
import { addMonths, formatMonth, isDay, monthOf } from '#shared/dates';
import { hasWords } from '#shared/text';
import { useFilters } from '../../app/navigation.ts';
import { useBook, useLoaded } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { AccountPicker } from '../../ui/AccountPicker.tsx';
import { AmountInput } from '../../ui/AmountInput.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { orUndefined } from '../../ui/forms.tsx';
import { Picker } from '../../ui/Picker.tsx';
import { ContactAndReference } from './field-pairs.tsx';
import { RecordForm } from './RecordForm.tsx';

const OFFERED_TAX_MONTHS = 14;

function withoutEmpty(values: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== ''));
}

function FilledTemplate({ template }: { template: Reply<'templates.get'> }): ReactNode {
  const { today } = useBook();
  const cleared = {
    variables: Object.fromEntries(template.variables.map(({ key }) => [key, ''])),
    description: '',
    contact: '',
    reference: '',
    taxPeriod: '',
  };
  const form = useForm({
    initialValues: {
      ...cleared,
      date: today,
      slots: Object.fromEntries(template.slots.map(({ key, account }) => [key, account ?? ''])),
    },
  });
  const { values } = form;
  const month = monthOf(isDay(values.date) ? values.date : today);
  const taxPeriod = template.asksTaxPeriod ? values.taxPeriod || addMonths(month, -1) : undefined;
  const taxMonths = Array.from({ length: OFFERED_TAX_MONTHS }, (_, back) => addMonths(month, -back)).map((value) => ({
    value,
    label: formatMonth(value, currentLanguage()),
  }));
  const request = {
    ...values,
    id: template.id,
    variables: withoutEmpty(values.variables),
    slots: values.slots,
    description: orUndefined(values.description),
    contact: orUndefined(values.contact),
    taxPeriod,
  };
  const isReady = template.variables.every(({ key, optional }) => optional || values.variables[key]);

  return (
    <RecordForm
      form={form}
      operation="templates.apply"
      request={request}
      hasInput={Object.values(values.variables).some(Boolean)}
      isReady={isReady}
      onSaved={() => form.setValues(cleared)}
    >
      <SimpleGrid cols={2} spacing="sm">
        {template.variables.map(({ key, label, optional }, index) => (
          <AmountInput
            key={key}
            label={label}
            placeholder={optional ? t('common.optional') : undefined}
            autoFocus={index === 0}
            {...form.getInputProps(`variables.${key}`)}
          />
        ))}
        <DayInput label={t('common.date')} {...form.getInputProps('date')} />
        {taxPeriod && (
          <Select
            label={t('journal.taxPeriod')}
            data={taxMonths}
            {...form.getInputProps('taxPeriod')}
            value={taxPeriod}
          />
        )}
        {template.slots.map(({ key, label, category }) => (
          <AccountPicker
            key={key}
            label={label}
            only={(account) => (category ?? account.category) === account.category}
            creates={category ?? undefined}
            {...form.getInputProps(`slots.${key}`)}
          />
        ))}
      </SimpleGrid>
      <TextInput label={t('common.description')} placeholder={template.name} {...form.getInputProps('description')} />
      <ContactAndReference form={form} label={t('common.contact')} />
    </RecordForm>
  );
}

export function TemplateForm(): ReactNode {
  const [filters, setFilters] = useFilters();
  const [search, setSearch] = useState<string>();
  const { items } = useLoaded('templates.list', {});
  const template = items.find(({ id }) => id === filters.template);
  const options = items
    .filter(({ name, hint }) => hasWords(`${name} ${hint ?? ''}`, search))
    .toSorted((a, b) => Number(hasWords(b.name, search)) - Number(hasWords(a.name, search)))
    .map(({ id, name, group }) => ({ value: id, label: name, aside: say(templateGroups[group]) }));
  return (
    <Stack gap="sm">
      <Picker
        maw="min(520px, 50% - 10px)"
        movesFocus
        label={t('record.whatHappened')}
        placeholder={t('record.templateExample')}
        description={template?.hint}
        autoFocus={!template}
        chosenLabel={template?.name ?? ''}
        options={options}
        search={search}
        onSearch={setSearch}
        onChange={(id) => setFilters({ template: id })}
      />
      {template && <FilledTemplate key={`${template.id} ${template.version}`} template={template} />}
    </Stack>
  );
}
