// What follows a posted run: its payments and its files.
import { Button, Group, SimpleGrid, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { runReports } from '#shared/contracts/payroll-reports';
import { formatDay, formatMonth, later, type Month } from '#shared/dates';
import { formatRupiah, sen } from '#shared/money';
import { payrollDuties } from '#shared/payroll';
import { keysOf } from '#shared/records';
import { paths } from '../../app/navigation.ts';
import { useBook, useLoaded } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { CashPicker, useMainCash } from '../../ui/AccountPicker.tsx';
import { Amount } from '../../ui/Amount.tsx';
import { AmountInput } from '../../ui/AmountInput.tsx';
import { Dimmed } from '../../ui/columns.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { ExportLinks } from '../../ui/exports.tsx';
import { openForm, type FieldsProps } from '../../ui/form-dialog.tsx';
import { write } from '../../ui/forms.tsx';
import { TextButton, TextLink } from '../../ui/menus.tsx';
import { Card, FigureRow } from '../../ui/Page.tsx';
import { askToVoid } from '../../ui/questions.tsx';
import { StatusBadge } from '../../ui/StatusBadge.tsx';
import type { Run } from './run-dialogs.tsx';

type Standing = Reply<'payroll.dues'>;

function PaymentFields({ form }: FieldsProps<Record<'amount' | 'date' | 'account' | 'reference', string>>): ReactNode {
  return (
    <SimpleGrid cols={2} spacing="sm">
      <AmountInput label={t('common.amount')} data-autofocus {...form.getInputProps('amount')} />
      <DayInput label={t('common.date')} {...form.getInputProps('date')} />
      <CashPicker label={t('record.out.account')} {...form.getInputProps('account')} />
      <TextInput
        label={t('payroll.reference')}
        placeholder={t('common.optional')}
        {...form.getInputProps('reference')}
      />
    </SimpleGrid>
  );
}

function Duty({
  item: { duty, owed, carried, due },
  period,
  payments,
}: { item: Standing['items'][number] } & Standing): ReactNode {
  const [{ today }, account] = [useBook(), useMainCash()];
  const [label, left] = [say(payrollDuties[duty]), sen(due)];
  const pay = (): void =>
    openForm({
      title: `${label}, ${formatMonth(period, currentLanguage())}`,
      initial: { amount: due, date: later(today, `${period}-01`), account, reference: '' },
      Fields: PaymentFields,
      send: (values) => write('payroll.pay', { period, duty, ...values }),
    });
  const reverse = ({ id, date }: Standing['payments'][number]): void =>
    askToVoid({
      title: t('payroll.voidPayment'),
      message: t('payroll.voidPaymentMessage'),
      confirmLabel: t('payroll.voidPayment'),
      reversalDate: date,
      act: (answer) => write('payroll.voidPayment', { id, ...answer }),
    });
  return (
    <div>
      <FigureRow label={label}>
        <Group gap="sm" wrap="nowrap">
          <Amount value={left === 0n ? owed : due} />
          <Group w={96} justify="flex-end">
            {left > 0n ? (
              <Button size="compact-sm" variant="default" aria-label={`${t('payroll.pay')}: ${label}`} onClick={pay}>
                {t('payroll.pay')}
              </Button>
            ) : (
              <StatusBadge tone={left < 0n ? 'waiting' : 'good'}>
                {t(left < 0n ? 'payroll.overpaid' : 'payroll.paid')}
              </StatusBadge>
            )}
          </Group>
        </Group>
      </FigureRow>
      <Stack gap={0} fz="xs">
        {sen(carried) > 0n && <Dimmed>{t('payroll.carried', { amount: formatRupiah(sen(carried)) })}</Dimmed>}
        {payments
          .filter((payment) => payment.duty === duty)
          .map((payment) => (
            <Group key={payment.id} gap="xs">
              <Dimmed>
                {[formatDay(payment.date), formatRupiah(sen(payment.amount)), payment.reference]
                  .filter(Boolean)
                  .join(' · ')}
              </Dimmed>
              <TextButton size="xs" onClick={() => reverse(payment)}>
                {t('documents.void')}
              </TextButton>
            </Group>
          ))}
      </Stack>
    </div>
  );
}

export function Dues({ period }: { period: Month }): ReactNode {
  const standing = useLoaded('payroll.dues', { period });
  return (
    <Card title={t('payroll.dues', { month: formatMonth(period, currentLanguage()) })}>
      <Stack gap={6}>
        {standing.items
          .filter(({ owed, paid }) => sen(owed) !== 0n || sen(paid) !== 0n)
          .map((item) => (
            <Duty key={item.duty} item={item} {...standing} />
          ))}
      </Stack>
    </Card>
  );
}

export function RunFiles({ id, period }: Run): ReactNode {
  return (
    <Card title={t('payroll.files')}>
      <Stack gap={2}>
        {keysOf(runReports).map((report) => (
          <ExportLinks
            key={report}
            label={say(runReports[report])}
            formats={['xlsx', 'pdf']}
            operation="payroll.exportRun"
            input={{ id, report, language: currentLanguage() }}
          />
        ))}
        <TextLink to={paths.taxMonth({ period })}>{t('payroll.coretaxFiles')}</TextLink>
      </Stack>
    </Card>
  );
}
