import { Checkbox, Select, SimpleGrid } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { monthNames } from '#shared/dates';
import { formatDecimal, sen, toDecimal } from '#shared/money';
import { bpjsProgrammes, payTotalLabels, recipients, type Recipient } from '#shared/payroll';
import { useWhileTyping } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { AmountInput, DecimalInput, typedSen } from '../../ui/AmountInput.tsx';
import { optionsOf } from '../../ui/filters.tsx';
import { Card } from '../../ui/Page.tsx';
import { StatusSelect } from '../payroll/pickers.tsx';

import { MonthInput } from '../../ui/months.tsx';
import { Result } from './CalculatorResult.tsx';

export function PayCalculator({ year }: { year: number }): ReactNode {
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

export function EmployeeCalculator({ year }: { year: number }): ReactNode {
  const form = useForm({ initialValues: { gross: '', bonus: '', ptkpStatus: 'TK_0', grossUp: false } });
  const { gross, bonus, ...terms } = form.values;
  const months = Array.from({ length: 12 }, (_, index) => ({
    month: index + 1,
    gross: toDecimal(typedSen(gross) + (index === 11 ? typedSen(bonus) : 0n)),
  }));
  const query = useWhileTyping('calc.pph21Employee', { year, ...terms, months });
  return (
    <Card title={t('calculators.employee')}>
      <SimpleGrid cols={2} spacing="sm">
        <AmountInput label={t('calculators.monthlyGross')} {...form.getInputProps('gross')} />
        <AmountInput label={t('calculators.bonus')} {...form.getInputProps('bonus')} />
        <StatusSelect {...form.getInputProps('ptkpStatus')} />
        <Checkbox mt={32} label="Gross-up" {...form.getInputProps('grossUp', { type: 'checkbox' })} />
      </SimpleGrid>
      <Result
        query={query}
        figures={({ months: [first, ...rest], annual, annualPph21 }) => [
          [`${t('calculators.eachMonth')} (TER ${formatDecimal(first?.rate ?? '0')}%)`, first?.pph21 ?? '0'],
          [monthNames[currentLanguage()][11] ?? '', rest.at(-1)?.pph21 ?? '0'],
          [t('spt.taxableIncome'), annual?.taxableIncome ?? '0'],
          [t('spt.taxDue'), annualPph21 ?? '0'],
        ]}
      />
    </Card>
  );
}

export function BpjsCalculator({ year }: { year: number }): ReactNode {
  const form = useForm({ initialValues: { wage: '', month: `${year}-12` } });
  const query = useWhileTyping('calc.bpjs', { ...form.values, wage: form.values.wage || '0' });
  return (
    <Card title={t('calculators.bpjs')}>
      <SimpleGrid cols={2} spacing="sm">
        <AmountInput label={t('calculators.wage')} {...form.getInputProps('wage')} />
        <MonthInput label={t('spt.month')} {...form.getInputProps('month')} />
      </SimpleGrid>
      <Result
        query={query}
        figures={({ items, employer, employee }) => [
          ...items.map((item): [string, string] => [
            say(bpjsProgrammes[item.programme]),
            toDecimal(sen(item.employer) + sen(item.employee)),
          ]),
          [say(payTotalLabels.bpjsEmployee), employee],
          [say(payTotalLabels.bpjsEmployer), employer],
        ]}
      />
    </Card>
  );
}
