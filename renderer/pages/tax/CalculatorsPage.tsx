import { Checkbox, Select, SimpleGrid, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ComponentType, ReactNode } from 'react';
import { depreciationMethods, fiscalGroups, type DepreciationMethod, type FiscalGroup } from '#shared/assets';
import { entityTypes } from '#shared/business';
import { monthNames, yearOf } from '#shared/dates';
import { formatAmount, formatDecimal, sen, sumOf, toDecimal } from '#shared/money';
import { useFilters } from '../../app/navigation.ts';
import { useBook, useWhileTyping } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { AmountInput } from '../../ui/AmountInput.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { optionsOf, YearFilter } from '../../ui/filters.tsx';
import { MonthInput } from '../../ui/months.tsx';
import { Card, Page } from '../../ui/Page.tsx';
import { PageTabs, type Tab } from '../../ui/PageTabs.tsx';
import { ptkpOptions } from '../settings/profile-fields.tsx';
import { Result } from './CalculatorResult.tsx';
import { BpjsCalculator, EmployeeCalculator, PayCalculator } from './pay-calculators.tsx';

function PpnCalculator(): ReactNode {
  const form = useForm({ initialValues: { price: '', date: useBook().today, luxury: false } });
  const query = useWhileTyping('calc.ppn', { ...form.values, price: form.values.price || '0' });
  return (
    <Card title="PPN">
      <SimpleGrid cols={2} spacing="sm">
        <AmountInput label={t('calculators.priceBeforePpn')} {...form.getInputProps('price')} />
        <DayInput label={t('common.date')} {...form.getInputProps('date')} />
        <Checkbox label={t('calculators.luxury')} {...form.getInputProps('luxury', { type: 'checkbox' })} />
      </SimpleGrid>
      <Result
        query={query}
        figures={({ dpp, rate, ppn, total }) => [
          ['DPP', dpp],
          [`PPN ${formatDecimal(rate)}%`, ppn],
          [t('common.total'), total],
        ]}
      />
    </Card>
  );
}

function IndividualCalculator({ year }: { year: number }): ReactNode {
  const form = useForm({ initialValues: { netIncome: '', ptkpStatus: useBook().ptkpStatus } });
  const query = useWhileTyping('calc.individualTax', { ...form.values, year, netIncome: form.values.netIncome || '0' });
  return (
    <Card title={t('calculators.individual')}>
      <SimpleGrid cols={2} spacing="sm">
        <AmountInput label={t('calculators.netIncome')} {...form.getInputProps('netIncome')} />
        <Select label={t('profile.ptkp')} data={ptkpOptions} {...form.getInputProps('ptkpStatus')} />
      </SimpleGrid>
      <Result
        query={query}
        figures={({ ptkp, taxableIncome, brackets, tax }) => [
          ['PTKP', ptkp],
          [t('spt.taxableIncome'), taxableIncome],
          ...brackets.map((bracket): [string, string] => [
            `${formatDecimal(bracket.rate)}% × ${formatAmount(sen(bracket.income))}`,
            bracket.tax,
          ]),
          [t('spt.taxDue'), tax],
        ]}
      />
    </Card>
  );
}

function CorporateCalculator({ year }: { year: number }): ReactNode {
  const form = useForm({ initialValues: { grossTurnover: '', taxableIncome: '' } });
  const query = useWhileTyping('calc.corporateTax', {
    year,
    grossTurnover: form.values.grossTurnover || '0',
    taxableIncome: form.values.taxableIncome || '0',
  });
  return (
    <Card title={t('calculators.corporate')}>
      <SimpleGrid cols={2} spacing="sm">
        <AmountInput label={t('spt.grossTurnover')} {...form.getInputProps('grossTurnover')} />
        <AmountInput label={t('spt.taxableIncome')} {...form.getInputProps('taxableIncome')} />
      </SimpleGrid>
      <Result
        query={query}
        figures={({ incomeAtHalfRate, incomeAtFullRate, tax }) => [
          [t('spt.atHalfRate'), incomeAtHalfRate],
          [t('spt.atFullRate'), incomeAtFullRate],
          [t('spt.taxDue'), tax],
        ]}
      />
    </Card>
  );
}

function UmkmCalculator({ year }: { year: number }): ReactNode {
  const months = monthNames[currentLanguage()];
  const form = useForm({
    initialValues: { isIndividual: useBook().entity === 'individual', turnover: months.map(() => '') },
  });
  const { isIndividual, turnover } = form.values;
  const query = useWhileTyping('calc.umkm', {
    year,
    entity: isIndividual ? 'individual' : 'pt-perorangan',
    monthlyTurnover: turnover.map((amount) => amount || '0'),
  });
  return (
    <Card title={t('calculators.umkm')}>
      <SimpleGrid cols={4} spacing={6}>
        {months.map((month, index) => (
          <AmountInput
            key={index}
            size="xs"
            aria-label={month}
            placeholder={month}
            {...form.getInputProps(`turnover.${index}`)}
          />
        ))}
      </SimpleGrid>
      <Checkbox
        mt="sm"
        label={t('calculators.isIndividual')}
        {...form.getInputProps('isIndividual', { type: 'checkbox' })}
      />
      <Result
        query={query}
        figures={(data) => [
          [t('spt.turnover'), data.turnover],
          [t('spt.taxableTurnover'), data.taxableTurnover],
          [t('spt.taxDue'), data.tax],
        ]}
      />
    </Card>
  );
}

function EligibilityCalculator({ year }: { year: number }): ReactNode {
  const form = useForm({
    initialValues: { entity: useBook().entity, registeredOn: '', turnover: '', otherTurnover: '' },
  });
  const { entity, registeredOn, turnover, otherTurnover } = form.values;
  const query = useWhileTyping('calc.umkmEligibility', {
    year,
    entity,
    registeredOn: registeredOn || undefined,
    turnover: turnover || '0',
    otherTurnover: otherTurnover || '0',
  });
  return (
    <Card title={t('calculators.eligibility')}>
      <SimpleGrid cols={2} spacing="sm">
        <Select label={t('profile.entity')} data={optionsOf(entityTypes)} {...form.getInputProps('entity')} />
        <DayInput label={t('taxStatus.registeredOn')} {...form.getInputProps('registeredOn')} />
        <AmountInput label={t('calculators.priorTurnover')} {...form.getInputProps('turnover')} />
        <AmountInput label={t('taxStatus.otherTurnover')} {...form.getInputProps('otherTurnover')} />
      </SimpleGrid>
      <Result query={query} figures={({ testedTurnover }) => [[t('calculators.tested'), testedTurnover]]} />
      {query.data && (
        <Text size="sm" mt={4}>
          {say(query.data.reason)}
        </Text>
      )}
    </Card>
  );
}

function DepreciationCalculator({ year }: { year: number }): ReactNode {
  const form = useForm({
    initialValues: {
      cost: '',
      startMonth: `${year}-01`,
      group: 'GROUP_1' as FiscalGroup,
      method: 'STRAIGHT_LINE' as DepreciationMethod,
    },
  });
  const { cost, group, ...terms } = form.values;
  const query = useWhileTyping('calc.fiscalDepreciation', {
    ...terms,
    cost: cost || '0',
    group: group === 'PERMANENT' || group === 'NON_PERMANENT' ? group : Number(group.slice(-1)),
  });
  return (
    <Card title={t('assets.fiscalCharge')}>
      <SimpleGrid cols={2} spacing="sm">
        <AmountInput label={t('assets.cost')} {...form.getInputProps('cost')} />
        <MonthInput label={t('assets.startMonth')} {...form.getInputProps('startMonth')} />
        <Select label={t('assets.fiscalGroup')} data={optionsOf(fiscalGroups)} {...form.getInputProps('group')} />
        <Select
          label={t('assets.fiscalMethod')}
          data={optionsOf(depreciationMethods)}
          {...form.getInputProps('method')}
        />
      </SimpleGrid>
      <Result
        query={query}
        figures={({ years }) => [
          ...years.map((row): [string, string] => [String(row.year), row.charge]),
          [t('common.total'), toDecimal(sumOf(years, ({ charge }) => sen(charge)))],
        ]}
      />
    </Card>
  );
}

export default function CalculatorsPage(): ReactNode {
  const [filters, setFilters] = useFilters();
  const { today } = useBook();
  const year = Number(filters.year) || yearOf(today);
  const tab = (key: 'sales' | 'umkm' | 'income' | 'pay', calculators: ComponentType<{ year: number }>[]): Tab => ({
    key,
    label: t(`calculators.tab.${key}`),
    content: (
      <SimpleGrid cols={2} spacing={14}>
        {calculators.map((Calculator, index) => (
          <Calculator key={index} year={year} />
        ))}
      </SimpleGrid>
    ),
  });
  const tabs = [
    tab('sales', [PpnCalculator, DepreciationCalculator]),
    tab('umkm', [UmkmCalculator, EligibilityCalculator]),
    tab('income', [IndividualCalculator, CorporateCalculator]),
    tab('pay', [EmployeeCalculator, PayCalculator, BpjsCalculator]),
  ];
  return (
    <Page title={t('nav.calculators')} intro={t('calculators.intro')} actions={<YearFilter shown={year} />}>
      <PageTabs tabs={tabs} shown={filters.tab} onChange={(chosen) => setFilters({ tab: chosen })} />
    </Page>
  );
}
