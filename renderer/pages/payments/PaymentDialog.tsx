// Paying one invoice or bill, or refunding one credit.
import { Paper, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { RUPIAH } from '#shared/currency';
import { later } from '#shared/dates';
import { withholdingTypes } from '#shared/line-taxes';
import { formatAmount, sen } from '#shared/money';
import { balanceSign, documentFamilies, documentKinds, remainders, sides } from '#shared/trade';
import { keyIn } from '../../app/navigation.ts';
import { useBook, useWhileTyping } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { useMainCash } from '../../ui/AccountPicker.tsx';
import { Amount } from '../../ui/Amount.tsx';
import { AmountInput } from '../../ui/AmountInput.tsx';
import { inCurrency } from '../../ui/currency.tsx';
import { openDialog } from '../../ui/dialogs.tsx';
import { Warnings } from '../../ui/ErrorAlert.tsx';
import { Form, orUndefined, useSubmission, write } from '../../ui/forms.tsx';
import { FigureRow } from '../../ui/Page.tsx';
import type { Document } from '../documents/kinds.ts';
import { ObjectCodePicker } from '../tax/mending.tsx';
import { WithholdingSelect } from '../documents/LineDetails.tsx';
import { BLANK_CASH, CashFields, RemainderSelect, toCashRequest } from './cash-fields.tsx';

function PaymentForm({ document, close }: { document: Document; close(): void }): ReactNode {
  const { id, kind, currency, amountDue } = document;
  const { side, nature } = documentKinds[kind];
  const isDebt = nature === 'debt';
  const form = useForm({
    initialValues: {
      ...BLANK_CASH,
      amount: '',
      date: later(useBook().today, document.date),
      account: useMainCash(),
      withholding: { type: '', amount: '', document: '', objectCode: '' },
    },
  });
  const submission = useSubmission(form);
  const { values } = form;
  const type = keyIn(withholdingTypes, values.withholding.type);
  const cash = { ...toCashRequest(values, currency), amount: orUndefined(values.amount) };
  const withholding = type && { ...values.withholding, type, amount: orUndefined(values.withholding.amount) };
  const taxRate = currency === RUPIAH ? undefined : orUndefined(values.taxRate);
  const tried = useWhileTyping(
    `${sides[side].payments}.create`,
    isDebt
      ? {
          ...cash,
          reference: null,
          taxRate,
          remainder: 'WRITE_OFF',
          allocations: [{ document: id, withholding: withholding && { type, amount: withholding.amount } }],
        }
      : null,
    { dryRun: true },
  );
  const preview = tried.error ? undefined : tried.data;
  const [paid, withheld] = [
    sen(preview?.allocations[0]?.amount ?? amountDue),
    sen(preview?.allocations[0]?.withheld ?? '0'),
  ];
  const excess = sen(preview?.remainder ?? '0');

  const send = (): Promise<unknown> =>
    isDebt
      ? write(`${documentFamilies[sides[side].debt]}.pay`, {
          id,
          ...cash,
          withholding,
          taxRate,
          remainder: excess > 0n ? keyIn(remainders, values.remainder) : undefined,
        })
      : write(`${sides[side].payments}.refund`, { credit: id, ...cash });
  const save = (): void =>
    submission.run(
      () => send().then(close),
      (field) => (field === 'withholding' ? 'withholding.type' : field),
    );
  const showSen = currency !== RUPIAH;
  return (
    <Form submission={submission} onSubmit={save} submitLabel={t('common.save')} onCancel={close}>
      <SimpleGrid cols={2} spacing="sm">
        <AmountInput
          label={t('common.amount')}
          data-autofocus
          placeholder={formatAmount(paid, showSen)}
          description={t('payments.emptyIsAll')}
          {...inCurrency(currency)}
          {...form.getInputProps('amount')}
        />
        <CashFields
          form={form}
          currency={currency}
          isReceived={balanceSign(kind) > 0n}
          withholds={type !== undefined}
        />
        {isDebt && document.withholdings.length === 0 && (
          <WithholdingSelect {...form.getInputProps('withholding.type')} />
        )}
        {type && (
          <>
            <AmountInput
              label={t('payments.withheld')}
              placeholder={formatAmount(withheld, showSen)}
              {...inCurrency(currency)}
              {...form.getInputProps('withholding.amount')}
            />
            {side === 'SALES' ? (
              <TextInput
                label={t('payments.slipNumber')}
                placeholder={t('common.optional')}
                {...form.getInputProps('withholding.document')}
              />
            ) : (
              <ObjectCodePicker label={t('documents.objectCode')} {...form.getInputProps('withholding.objectCode')} />
            )}
          </>
        )}
      </SimpleGrid>
      <RemainderSelect form={form} excess={excess} currency={currency} />
      {preview && (
        <Paper p="sm" bg="var(--band)" role="status">
          <Stack gap={2}>
            <FigureRow label={t(`${side}.moneyMoved`)}>
              <Amount value={preview.amount} showSen={showSen} />
            </FigureRow>
            {withheld > 0n && (
              <FigureRow label={t('payments.withheld')}>
                <Amount value={withheld} showSen={showSen} />
              </FigureRow>
            )}
            <FigureRow label={t('payments.leftAfter')}>
              <Amount value={sen(amountDue) - paid - withheld} showSen={showSen} />
            </FigureRow>
          </Stack>
        </Paper>
      )}
      {type && <Warnings warnings={preview?.warnings} />}
    </Form>
  );
}

export function recordPayment(document: Document): void {
  const title = t(documentKinds[document.kind].nature === 'debt' ? 'payments.record' : 'payments.refund');
  void openDialog(title, (close) => <PaymentForm document={document} close={close} />, 560);
}
