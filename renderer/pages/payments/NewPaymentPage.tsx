// One payment across many documents, or a down payment with none.
import { Box, Checkbox, Paper, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { formatMoney, RUPIAH } from '#shared/currency';
import { formatDay } from '#shared/dates';
import { withholdingTypes } from '#shared/line-taxes';
import { formatAmount, sen } from '#shared/money';
import { remainders, sides } from '#shared/trade';
import { keyIn, leaveFor, paths, useFilters } from '../../app/navigation.ts';
import { useBook, useOperation, useWhileTyping } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { useMainCash } from '../../ui/AccountPicker.tsx';
import { AmountInput } from '../../ui/AmountInput.tsx';
import { Dimmed } from '../../ui/columns.tsx';
import { ContactPicker } from '../../ui/ContactPicker.tsx';
import { CurrencySelect, inCurrency } from '../../ui/currency.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { Form, orUndefined, useSubmission, write } from '../../ui/forms.tsx';
import { Empty, Page } from '../../ui/Page.tsx';
import { useLeaveGuard } from '../../ui/questions.tsx';
import { useSide, type DocumentRow } from '../documents/kinds.ts';
import { WithholdingSelect } from '../documents/LineDetails.tsx';
import { BLANK_CASH, CashFields, RemainderSelect, toCashRequest } from './cash-fields.tsx';

type Row = { isTicked: boolean } & Record<'amount' | 'withholding', string>;
const UNTICKED: Row = { isTicked: false, amount: '', withholding: '' };

export default function NewPaymentPage(): ReactNode {
  const side = useSide();
  const { payments, debt } = sides[side];
  const [filters] = useFilters();
  const form = useForm({
    initialValues: {
      ...BLANK_CASH,
      contact: filters.contact ?? '',
      currency: '',
      amount: '',
      notes: '',
      date: useBook().today,
      account: useMainCash(),
      rows: {} as Partial<Record<string, Row>>,
    },
  });
  const submission = useSubmission(form);
  const { values } = form;
  const found =
    useOperation(`${payments}.openItems`, values.contact ? { contact: values.contact } : null).data?.items ?? [];
  const debts = found.filter(({ kind, contact }) => kind === debt && contact === values.contact);
  const currency = values.currency || (debts[0]?.currency ?? RUPIAH);
  const offered = debts.filter((document) => document.currency === currency);
  const rowOf = ({ id }: DocumentRow): Row => values.rows[id] ?? UNTICKED;
  const change = (changes: Partial<Row>, ...documents: DocumentRow[]): void =>
    form.setFieldValue('rows', {
      ...values.rows,
      ...Object.fromEntries(
        documents.map((document) => [document.id, { ...rowOf(document), isTicked: true, ...changes }]),
      ),
    });
  const ticked = offered.filter((document) => rowOf(document).isTicked);
  useLeaveGuard(() => ticked.length > 0 || values.amount !== '');

  const allocations = ticked.map((document) => {
    const type = keyIn(withholdingTypes, rowOf(document).withholding);
    return { document: document.id, amount: orUndefined(rowOf(document).amount), withholding: type && { type } };
  });
  const taxRate = currency === RUPIAH ? undefined : orUndefined(values.taxRate);
  const request = {
    ...toCashRequest(values, currency),
    contact: values.contact,
    currency,
    amount: orUndefined(values.amount),
    taxRate,
    allocations,
  };
  const isReady = values.contact !== '' && (ticked.length > 0 || values.amount !== '');
  const tried = useWhileTyping(
    `${payments}.create`,
    isReady ? { ...request, reference: null, remainder: 'WRITE_OFF' } : null,
    { dryRun: true },
  );
  const preview = isReady && !tried.error ? tried.data : undefined;
  const shareOf = ({ id }: DocumentRow): { amount: string; withheld: string } | undefined =>
    preview?.allocations.find(({ document }) => document === id);
  const excess = sen(preview?.remainder ?? '0');

  const save = (): void =>
    submission.run(
      async () =>
        leaveFor(
          paths.payment(
            side,
            (
              await write(`${payments}.create`, {
                ...request,
                notes: values.notes,
                remainder: keyIn(remainders, values.remainder),
              })
            ).id,
          ),
        ),
      (field) => field.replace(/^allocations\.(\d+)/, (_match, index: string) => `rows.${ticked[Number(index)]?.id}`),
    );
  const table = (
    <DataTable
      label={t('payments.documents')}
      rows={offered}
      dense
      showsSen={currency !== RUPIAH}
      columns={[
        {
          header: (
            <Checkbox
              size="xs"
              aria-label={t('payments.tickAll')}
              checked={ticked.length === offered.length}
              onChange={({ currentTarget }) => change({ isTicked: currentTarget.checked }, ...offered)}
            />
          ),
          cell: (document) => (
            <Checkbox
              size="xs"
              aria-label={document.number ?? ''}
              checked={rowOf(document).isTicked}
              onChange={({ currentTarget }) => change({ isTicked: currentTarget.checked }, document)}
            />
          ),
          width: 36,
        },
        {
          header: t('common.number'),
          cell: ({ number, reference }) => (
            <>
              {number} <Dimmed>{reference}</Dimmed>
            </>
          ),
        },
        { header: t('documents.dueDate'), cell: ({ dueDate }) => formatDay(dueDate), width: 104, nowrap: true },
        { header: t('documents.amountDue'), amount: ({ amountDue }) => amountDue, width: 130 },
        {
          header: t('documents.withholding'),
          width: 190,
          cell: (document) =>
            sen(document.withheld) === 0n && (
              <WithholdingSelect
                size="xs"
                label={null}
                aria-label={`${t('documents.withholding')} ${document.number}`}
                value={rowOf(document).withholding}
                error={form.errors[`rows.${document.id}.withholding`]}
                onChange={(withholding) => change({ withholding: withholding ?? '' }, document)}
              />
            ),
        },
        {
          header: t('payments.withheld'),
          amount: (document) => shareOf(document)?.withheld,
          blankZero: true,
          width: 110,
        },
        {
          header: t('payments.paid'),
          right: true,
          width: 160,
          cell: (document) => (
            <AmountInput
              size="xs"
              aria-label={`${t('payments.paid')} ${document.number}`}
              placeholder={rowOf(document).isTicked ? formatAmount(sen(shareOf(document)?.amount ?? '0')) : undefined}
              value={rowOf(document).amount}
              error={form.errors[`rows.${document.id}.amount`]}
              onChange={(amount) => change({ amount }, document)}
            />
          ),
        },
      ]}
    />
  );
  return (
    <Page title={t(`${side}.newPayment`)} width={1056} back={{ to: paths.payments(side), label: t('payments.list') }}>
      <Form
        submission={submission}
        needsCtrlEnter
        onSubmit={save}
        submitLabel={t('common.save')}
        hint={preview && `${t(`${side}.moneyMoved`)}: ${formatMoney(sen(preview.amount), currency)}`}
      >
        <SimpleGrid cols={4} spacing="sm">
          <ContactPicker
            label={t(`${side}.contact`)}
            autoFocus
            prefer={side === 'SALES' ? 'CUSTOMER' : 'SUPPLIER'}
            {...form.getInputProps('contact')}
          />
          <AmountInput
            label={t('common.amount')}
            placeholder={preview ? formatAmount(sen(preview.amount)) : t('payments.sumOfTicked')}
            {...inCurrency(currency)}
            {...form.getInputProps('amount')}
          />
          <CashFields
            form={form}
            currency={currency}
            isReceived={side === 'SALES'}
            withholds={allocations.some(({ withholding }) => withholding)}
          />
          <CurrencySelect {...form.getInputProps('currency')} value={currency} />
          <TextInput label={t('documents.notes')} placeholder={t('common.optional')} {...form.getInputProps('notes')} />
        </SimpleGrid>
        {offered.length > 0 ? (
          table
        ) : (
          <Paper>
            <Empty
              title={t(values.contact ? 'payments.nothingOpen' : 'payments.chooseContact')}
              hint={t('payments.downPaymentHint')}
            />
          </Paper>
        )}
        <Box maw={400}>
          <RemainderSelect form={form} excess={excess} currency={currency} />
        </Box>
      </Form>
    </Page>
  );
}
