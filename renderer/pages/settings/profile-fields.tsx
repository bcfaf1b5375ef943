// The fields of a business's profile, shared by the new-book wizard and Settings.
import { Checkbox, Select, SimpleGrid, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { entityTypes, formatPtkpStatus, ptkpStatuses, regimesFor, taxRegimes, type EntityType } from '#shared/business';
import type { Request } from '#shared/contracts/index';
import { monthNames } from '#shared/dates';
import type { Book } from '../../app/queries.ts';
import { currentLanguage, t } from '../../locales/index.ts';
import { DecimalInput } from '../../ui/AmountInput.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { optionsOf } from '../../ui/filters.tsx';

export const blankProfileTexts = {
  name: '',
  npwp: '',
  nitku: '',
  normaPercent: '',
  startDate: '',
  address: '',
  city: '',
  phone: '',
  email: '',
  signerName: '',
  signerTitle: '',
};

export type ProfileValues = typeof blankProfileTexts &
  Pick<Book, 'entity' | 'pkp' | 'taxRegime' | 'ptkpStatus'> & { fiscalYearStartMonth: string };

interface FieldsProps {
  form: UseFormReturnType<ProfileValues>;
}

export function toProfileRequest(values: ProfileValues): Request<'book.update'> & { name: string } {
  return {
    ...values,
    normaPercent: (values.taxRegime === 'NORMA' && values.normaPercent) || null,
    fiscalYearStartMonth: Number(values.fiscalYearStartMonth),
  };
}

export const ptkpOptions = ptkpStatuses.map((value) => ({ value, label: formatPtkpStatus(value) }));

/** A new book takes its entity's usual regime; an existing one keeps its own while that is allowed. */
export function IdentityFields({ form, isNew }: FieldsProps & { isNew?: boolean }): ReactNode {
  const chooseEntity = (entity: EntityType | null): void => {
    if (!entity) return;
    const regimes = regimesFor(entity);
    const keepsRegime = !isNew && regimes.includes(form.values.taxRegime);
    form.setValues({ entity, ...(!keepsRegime && { taxRegime: regimes[0] }) });
  };
  return (
    <SimpleGrid cols={2} spacing="sm">
      <TextInput label={t('profile.name')} data-autofocus {...form.getInputProps('name')} />
      <Select
        label={t('profile.entity')}
        data={optionsOf(entityTypes)}
        value={form.values.entity}
        onChange={chooseEntity}
      />
    </SimpleGrid>
  );
}

export function TaxFields({ form }: FieldsProps): ReactNode {
  const { entity, taxRegime } = form.values;
  const isIndividual = entity === 'individual';
  const isClosedToNewcomers = taxRegime === 'UMKM' && regimesFor(entity)[0] !== 'UMKM';
  return (
    <>
      <SimpleGrid cols={2} spacing="sm">
        <TextInput
          label={t(isIndividual ? 'profile.npwpIndividual' : 'profile.npwp')}
          description={t('profile.npwpHint')}
          inputMode="numeric"
          {...form.getInputProps('npwp')}
        />
        <TextInput
          label="NITKU"
          description={t('profile.nitkuHint')}
          inputMode="numeric"
          {...form.getInputProps('nitku')}
        />
        <Select
          style={{ gridColumn: '1 / -1' }}
          label={t('profile.taxRegime')}
          description={t(isClosedToNewcomers ? 'profile.regimeClosed' : `profile.regime.${taxRegime}`)}
          data={optionsOf(taxRegimes, regimesFor(entity))}
          {...form.getInputProps('taxRegime')}
        />
        {isIndividual && (
          <Select
            label={t('profile.ptkp')}
            description={t('profile.ptkpHint')}
            data={ptkpOptions}
            {...form.getInputProps('ptkpStatus')}
          />
        )}
        {taxRegime === 'NORMA' && (
          <DecimalInput
            label={t('profile.normaPercent')}
            description={t('profile.normaHint')}
            rightSection="%"
            {...form.getInputProps('normaPercent')}
          />
        )}
      </SimpleGrid>
      <Checkbox
        mt={4}
        label={t('profile.pkp')}
        description={t('profile.pkpHint')}
        {...form.getInputProps('pkp', { type: 'checkbox' })}
      />
    </>
  );
}

export function CalendarFields({ form }: FieldsProps): ReactNode {
  const names = monthNames[currentLanguage()];
  const years = names.map((name, index) => ({ value: String(index + 1), label: `${name} – ${names.at(index - 1)}` }));
  return (
    <SimpleGrid cols={2} spacing="sm">
      <DayInput
        label={t('profile.startDate')}
        description={t('profile.startDateHint')}
        {...form.getInputProps('startDate')}
      />
      <Select label={t('common.fiscalYear')} data={years} {...form.getInputProps('fiscalYearStartMonth')} />
    </SimpleGrid>
  );
}
