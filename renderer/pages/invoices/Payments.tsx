import { Button, SimpleGrid, TextInput, Title } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { later } from '#shared/dates';
import { paths } from '../../app/navigation.ts';
import { useBook } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { CashPicker, useMainCash } from '../../ui/AccountPicker.tsx';
import { AmountInput } from '../../ui/AmountInput.tsx';
import { actionsColumn, dateColumn } from '../../ui/columns.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { openDialog } from '../../ui/dialogs.tsx';
import { Form, useSubmission, write } from '../../ui/forms.tsx';
import { askToVoid } from '../../ui/questions.tsx';
import { StatusBadge } from '../../ui/StatusBadge.tsx';
import type { Invoice } from './InvoiceParts.tsx';

function PaymentForm({ invoice, close }: { invoice: Invoice; close(): void }): ReactNode {
  const form = useForm({
    initialValues: {
      amount: invoice.amountDue,
      date: later(useBook().today, invoice.date),
      account: useMainCash(),
      reference: '',
    },
  });
  const submission = useSubmission(form);
  const save = (): void =>
    submission.run(() => write('invoices.pay', { id: invoice.id, ...form.getValues() }).then(close));
  return (
    <Form submission={submission} onSubmit={save} submitLabel={t('common.save')} onCancel={close}>
      <SimpleGrid cols={2} spacing="sm">
        <AmountInput label={t('common.amount')} data-autofocus {...form.getInputProps('amount')} />
        <DayInput label={t('common.date')} {...form.getInputProps('date')} />
        <CashPicker label={t('record.in.account')} {...form.getInputProps('account')} />
        <TextInput
          label={t('common.reference')}
          placeholder={t('common.optional')}
          {...form.getInputProps('reference')}
        />
      </SimpleGrid>
    </Form>
  );
}

export function recordPayment(invoice: Invoice): void {
  void openDialog(t('invoices.pay'), (close) => <PaymentForm invoice={invoice} close={close} />);
}

export function Payments({ id, payments }: Invoice): ReactNode {
  if (payments.length === 0) return null;
  const label = t('invoices.voidPayment');
  const action = (payment: Invoice['payments'][number]): ReactNode => {
    if (payment.isVoid) return <StatusBadge tone="quiet">{t('invoices.voided')}</StatusBadge>;
    const cancel = (): void =>
      askToVoid({
        title: label,
        message: t('invoices.voidPaymentMessage'),
        confirmLabel: label,
        reversalDate: payment.date,
        act: (answer) => write('invoices.voidPayment', { id, payment: payment.id, ...answer }),
      });
    return (
      <Button size="compact-xs" variant="subtle" color="gray" onClick={cancel}>
        {label}
      </Button>
    );
  };
  return (
    <>
      <Title order={2}>{t('invoices.payments')}</Title>
      <DataTable
        label={t('invoices.payments')}
        rows={payments}
        styleOf={({ isVoid }) => (isVoid ? 'muted' : undefined)}
        columns={[
          dateColumn(),
          { header: t('record.in.account'), cell: ({ accountName }) => accountName },
          actionsColumn(action),
          {
            header: t('common.amount'),
            amount: ({ amount }) => amount,
            link: ({ entry }) => paths.entry(entry),
            width: 150,
          },
        ]}
      />
    </>
  );
}
