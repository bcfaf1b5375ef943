import { Checkbox, Divider, Select, SimpleGrid, Stack, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { ReplyExtras } from '#shared/contracts/index';
import { monthNames, yearOf } from '#shared/dates';
import { toErrorData } from '#shared/errors';
import { formatDecimal } from '#shared/money';
import { recipients, type Recipient } from '#shared/payroll';
import { useFilters } from '../../app/navigation.ts';
import { useBook, useWhileTyping } from '../../app/queries.ts';
import { currentLanguage, t } from '../../locales/index.ts';
import { Amount } from '../../ui/Amount.tsx';
import { AmountInput, DecimalInput } from '../../ui/AmountInput.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { problemText, Warnings } from '../../ui/ErrorAlert.tsx';
import { optionsOf, YearFilter } from '../../ui/filters.tsx';
import { Card, FigureRow, Page } from '../../ui/Page.tsx';
import { StatusSelect } from '../payroll/pickers.tsx';
import { ptkpOptions } from '../settings/profile-fields.tsx';

/** `figures` lists the steps; the last is the answer. */
function Result<Data extends ReplyExtras & { basis: string }>({
  query,
  figures,
}: {
  query: UseQueryResult<Data>;
  figures(data: Data): [string, string][];
}): ReactNode {
  const { data, error } = query;
  if (error)
    return (
      <Text size="sm" c="dimmed" mt="sm">
        {toErrorData(error).details.slice(0, 1).map(problemText)}
      </Text>
    );
  return (
    data && (
      <Stack gap={4} mt="sm">
        <Divider mb={4} />
        {figures(data).map(([label, amount], index, all) => (
          <FigureRow key={label} label={label} strong={index === all.length - 1}>
            <Amount value={amount} />
          </FigureRow>
        ))}
        <Text size="xs" c="dimmed">
          {data.basis}
        </Text>
        <Warnings warnings={data.warnings} />
      </Stack>
    )
  );
}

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
        figures={({ ptkp, taxableIncome, tax }) => [
          ['PTKP', ptkp],
          [t('spt.taxableIncome'), taxableIncome],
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

function PayCalculator({ year }: { year: number }): ReactNode {
  const form = useForm({
    initialValues: { gross: '', recipient: 'permanent' as Recipient, ptkpStatus: 'TK_0', days: '' },
  });
  const { gross, recipient, ptkpStatus, days } = form.values;
  const isDaily = recipient === 'non-permanent-daily';
  const query = useWhileTyping('calc.pph21Other', {
    year,
    recipient,
    ptkpStatus,
    gross: gross || '0',
    days: (isDaily && Number(days)) || 1,
  });
  return (
    <Card title={t('calculators.pph21')}>
      <SimpleGrid cols={2} spacing="sm">
        <Select
          label={t('calculators.recipient')}
          data={optionsOf(recipients)}
          style={{ gridColumn: 'span 2' }}
          {...form.getInputProps('recipient')}
        />
        <AmountInput label={t('payroll.gross')} {...form.getInputProps('gross')} />
        {isDaily ? (
          <DecimalInput label={t('payroll.daysWorked')} placeholder="1" {...form.getInputProps('days')} />
        ) : (
          <StatusSelect {...form.getInputProps('ptkpStatus')} />
        )}
      </SimpleGrid>
      <Result
        query={query}
        figures={({ base, rate, pph21 }) => [
          ['DPP', base],
          [`PPh 21 (${formatDecimal(rate)}%)`, pph21],
        ]}
      />
    </Card>
  );
}

export default function CalculatorsPage(): ReactNode {
  const [filters] = useFilters();
  const { today } = useBook();
  const year = Number(filters.year) || yearOf(today);
  return (
    <Page title={t('nav.calculators')} intro={t('calculators.intro')} actions={<YearFilter shown={year} />}>
      <SimpleGrid cols={2} spacing={14}>
        <PpnCalculator />
        <UmkmCalculator year={year} />
        <IndividualCalculator year={year} />
        <CorporateCalculator year={year} />
        <PayCalculator year={year} />
      </SimpleGrid>
    </Page>
  );
}
