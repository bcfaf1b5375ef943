// What a return needs that no ledger holds.

import { Button, Group, SimpleGrid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { spouseStatuses, sptForms } from '#shared/contracts/spt-inputs';
import { formatRupiah, sen } from '#shared/money';
import { keysOf, mapValues } from '#shared/records';
import { keyIn } from '../../app/navigation.ts';
import { useBook, useLoaded } from '../../app/queries.ts';
import { say, t } from '../../locales/index.ts';
import { AmountInput, blankIfZero } from '../../ui/AmountInput.tsx';
import { openFields } from '../../ui/field-dialog.tsx';
import { optionsOf } from '../../ui/filters.tsx';
import { write } from '../../ui/forms.tsx';
import { Card, Fact } from '../../ui/Page.tsx';
import { describeTaxYear, editTaxYear } from '../settings/TaxStatusSettings.tsx';
import { Corrections } from './Corrections.tsx';
import { inputLists, listsFor, type SptInputs } from './input-lists.ts';
import { ListEditor } from './ListEditor.tsx';

function editFigures(year: number, inputs: SptInputs, isIndividual: boolean): void {
  const { form, spouse } = inputs;
  const forms = keysOf(sptForms).filter((key) => key.startsWith('L3A') === isIndividual);
  const figures = ['zakat', 'billedInstalments', 'irregularIncome', 'spouseNetIncome'] as const;
  const amounts = Object.fromEntries(figures.map((key) => [key, blankIfZero(String(inputs[key]))])) as Record<
    (typeof figures)[number],
    string
  >;
  openFields({
    title: t('spt.figures'),
    size: 620,
    initial: {
      form: form ?? '',
      ...amounts,
      status: spouse?.status ?? '',
      name: spouse?.name ?? '',
      nik: spouse?.nik ?? '',
    },
    fields: ({ status }) => [
      {
        name: 'form',
        label: t('spt.form'),
        options: [{ value: '', label: t('spt.byIndustry') }, ...optionsOf(sptForms, forms)],
      },
      isIndividual && { name: 'zakat', label: t('spt.zakat'), Input: AmountInput },
      { name: 'billedInstalments', label: t('spt.billedInstalments'), Input: AmountInput },
      { name: 'irregularIncome', label: t('spt.irregularIncome'), Input: AmountInput },
      isIndividual && {
        name: 'status',
        label: t('spt.spouse'),
        options: [{ value: '', label: t('spt.spouseJoint') }, ...optionsOf(spouseStatuses)],
        isWide: true,
      },
      status !== '' && { name: 'name', label: t('spt.spouseName') },
      status !== '' && { name: 'nik', label: t('audit.nik') },
      status !== '' && { name: 'spouseNetIncome', label: t('spt.spouseNetIncome'), Input: AmountInput },
    ],
    toFormPath: (field) => field.replace('spouse.', ''),
    send({ form: chosen, status, name, nik, ...typed }) {
      const apart = keyIn(spouseStatuses, status);
      return write('spt.setInputs', {
        year,
        ...mapValues(typed, (value) => value || '0'),
        form: keyIn(sptForms, chosen) ?? null,
        spouse: apart ? { status: apart, name, nik } : null,
      });
    },
  });
}

function Figures({ year, inputs, isReadOnly }: { year: number; inputs: SptInputs; isReadOnly: boolean }): ReactNode {
  const [book, settings] = [useBook(), useLoaded('taxpayer.get', {})];
  const isIndividual = book.entity === 'individual';
  const { form, spouse } = inputs;
  const figure = (key: 'zakat' | 'billedInstalments' | 'irregularIncome' | 'spouseNetIncome'): ReactNode => (
    <Fact label={t(`spt.${key}`)}>{formatRupiah(sen(String(inputs[key])))}</Fact>
  );
  const buttons = (
    <Group gap="xs">
      <Button size="compact-sm" variant="default" onClick={() => editTaxYear(year, settings, book)}>
        {t('spt.changeRegime')}
      </Button>
      <Button size="compact-sm" variant="default" onClick={() => editFigures(year, inputs, isIndividual)}>
        {t('spt.changeFigures')}
      </Button>
    </Group>
  );
  return (
    <Card title={t('period.year', { year })} aside={!isReadOnly && buttons}>
      <SimpleGrid cols={3} verticalSpacing="sm">
        <Fact label={t('profile.taxRegime')}>{describeTaxYear(year, settings, book)}</Fact>
        <Fact label={t('spt.form')}>{form ? say(sptForms[form]) : t('spt.byIndustry')}</Fact>
        {isIndividual && figure('zakat')}
        {figure('billedInstalments')}
        {figure('irregularIncome')}
        {spouse && <Fact label={t('spt.spouse')}>{`${spouse.name}, ${say(spouseStatuses[spouse.status])}`}</Fact>}
        {spouse && figure('spouseNetIncome')}
      </SimpleGrid>
    </Card>
  );
}

export function ReturnInputs({ year, isReadOnly }: { year: number; isReadOnly: boolean }): ReactNode {
  const [book, { years }, { inputs, losses }] = [
    useBook(),
    useLoaded('taxpayer.get', {}),
    useLoaded('spt.inputs', { year }),
  ];
  const regime = years.find((own) => own.year === year)?.taxRegime ?? book.taxRegime;
  return (
    <Stack gap="lg">
      <Figures year={year} inputs={inputs} isReadOnly={isReadOnly} />
      {listsFor(book.entity, regime).map((name) => (
        <ListEditor
          key={name}
          title={t(`spt.list.${name}`)}
          hint={t(`spt.hint.${name}`)}
          fields={inputLists[name]}
          items={inputs[name]}
          isReadOnly={isReadOnly}
          save={(items) => write('spt.setInputs', { year, [name]: items })}
        />
      ))}
      {regime !== 'NORMA' && <Corrections year={year} isReadOnly={isReadOnly} />}
      <ListEditor
        title={t('spt.list.losses')}
        hint={t('spt.hint.losses')}
        fields={[
          { name: 'year', label: 'spt.year', type: 'year' },
          { name: 'amount', label: 'spt.unusedLoss', type: 'amount' },
        ]}
        items={losses}
        isReadOnly={isReadOnly}
        save={(items) => write('spt.setLosses', { items: items as typeof losses })}
      />
    </Stack>
  );
}
