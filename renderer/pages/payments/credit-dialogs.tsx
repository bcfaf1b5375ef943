// Settling without money: applying a credit, and writing off.
import { Select, SimpleGrid, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { formatMoney } from '#shared/currency';
import { later } from '#shared/dates';
import { formatAmount, min, sen } from '#shared/money';
import { documentKinds, sides } from '#shared/trade';
import { useBook } from '../../app/queries.ts';
import { say, t } from '../../locales/index.ts';
import { AccountPicker } from '../../ui/AccountPicker.tsx';
import { AmountInput } from '../../ui/AmountInput.tsx';
import { inCurrency } from '../../ui/currency.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { openDialog } from '../../ui/dialogs.tsx';
import { Form, orUndefined, useSubmission, write } from '../../ui/forms.tsx';
import type { DocumentRow } from '../documents/kinds.ts';

function ApplicationForm({
  document,
  others,
  close,
}: {
  document: DocumentRow;
  others: DocumentRow[];
  close(): void;
}): ReactNode {
  const { side, nature } = documentKinds[document.kind];
  const form = useForm({ initialValues: { other: others[0]?.id ?? '', amount: '', date: '' } });
  const submission = useSubmission(form);
  const { other, amount, date } = form.values;
  const [credit, debt] = nature === 'credit' ? [document.id, other] : [other, document.id];
  const most = min(sen(document.amountDue), sen(others.find(({ id }) => id === other)?.amountDue ?? '0'));
  const save = (): void =>
    submission.run(
      () =>
        write(`${sides[side].payments}.applyCredit`, {
          credit,
          date: orUndefined(date),
          allocations: [{ document: debt, amount: orUndefined(amount) }],
        }).then(close),
      (field) => field.replace('allocations.0.', ''),
    );
  const data = others.map(({ id, kind, number, amountDue, currency }) => ({
    value: id,
    label: `${say(documentKinds[kind].label)} ${number} · ${formatMoney(sen(amountDue), currency)}`,
  }));
  return (
    <Form submission={submission} onSubmit={save} submitLabel={t('common.save')} onCancel={close}>
      <Select
        label={t(nature === 'credit' ? 'payments.forDocument' : 'payments.fromCredit')}
        data={data}
        {...form.getInputProps('other')}
      />
      <SimpleGrid cols={2} spacing="sm">
        <AmountInput
          label={t('common.amount')}
          data-autofocus
          placeholder={formatAmount(most)}
          {...inCurrency(document.currency)}
          {...form.getInputProps('amount')}
        />
        <DayInput label={t('common.date')} placeholder={t('imports.automatic')} {...form.getInputProps('date')} />
      </SimpleGrid>
    </Form>
  );
}

export function applyCredit(document: DocumentRow, others: DocumentRow[]): void {
  void openDialog(
    t('payments.useCredit'),
    (close) => <ApplicationForm document={document} others={others} close={close} />,
    520,
  );
}

function WriteOffForm({ document, close }: { document: DocumentRow; close(): void }): ReactNode {
  const form = useForm({
    initialValues: { amount: document.amountDue, date: later(useBook().today, document.date), account: '', notes: '' },
  });
  const submission = useSubmission(form);
  const save = (): void =>
    submission.run(() => {
      const values = form.getValues();
      return write(`${sides[documentKinds[document.kind].side].payments}.writeOff`, {
        ...values,
        document: document.id,
        account: orUndefined(values.account),
      }).then(close);
    });
  return (
    <Form submission={submission} onSubmit={save} submitLabel={t('payments.writeOff')} onCancel={close} isDangerous>
      <Text size="sm">{t('payments.writeOffMessage')}</Text>
      <SimpleGrid cols={2} spacing="sm">
        <AmountInput
          label={t('common.amount')}
          data-autofocus
          {...inCurrency(document.currency)}
          {...form.getInputProps('amount')}
        />
        <DayInput label={t('common.date')} {...form.getInputProps('date')} />
      </SimpleGrid>
      <AccountPicker
        label={t('common.account')}
        placeholder={t(document.kind === 'INVOICE' ? 'payments.badDebts' : 'payments.otherResult')}
        only={({ isCash }) => !isCash}
        {...form.getInputProps('account')}
      />
      <TextInput label={t('common.reason')} placeholder={t('common.optional')} {...form.getInputProps('notes')} />
    </Form>
  );
}

export function askToWriteOff(document: DocumentRow): void {
  void openDialog(`${t('payments.writeOff')} ${document.number}`, (close) => (
    <WriteOffForm document={document} close={close} />
  ));
}
