// The draft that a receipt became, to be checked against its picture.

import { Button, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { receiptFields, type ReceiptField } from '#shared/contracts/attachments';
import type { Reply } from '#shared/contracts/index';
import { toDecimal } from '#shared/money';
import { paths } from '../../app/navigation.ts';
import { say, t } from '../../locales/index.ts';
import { AccountPicker, CashPicker } from '../../ui/AccountPicker.tsx';
import { AmountInput, blankIfZero, typedSen } from '../../ui/AmountInput.tsx';
import { ContactPicker } from '../../ui/ContactPicker.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { Form, useSubmission, write } from '../../ui/forms.tsx';
import { TextButton, TextLink } from '../../ui/menus.tsx';
import { Card } from '../../ui/Page.tsx';
import { showDone, showError } from '../../ui/toasts.tsx';
import type { ValueInputProps } from '../../ui/TypedInput.tsx';
import { editContact } from '../contacts/ContactForm.tsx';

type Reading = NonNullable<Reply<'attachments.get'>['reading']>;

export function ReceiptForm({ bill, reading }: { bill: Reply<'bills.get'>; reading: Reading }): ReactNode {
  const {
    id,
    contact,
    date,
    reference,
    total,
    ppn,
    lines: [line],
  } = bill;
  const initialValues = {
    contact: contact ?? '',
    date,
    reference: reference ?? '',
    total: blankIfZero(total),
    ppn: blankIfZero(ppn),
    account: line?.account ?? '',
    paidFrom: '',
  };
  const form = useForm({ initialValues });
  const submission = useSubmission(form);
  const { values } = form;
  const field = (name: keyof typeof initialValues, read: ReceiptField): ValueInputProps => {
    const isDoubtful = reading.doubtful.includes(read) && values[name] === initialValues[name];
    return {
      ...form.getInputProps(name),
      label: say(receiptFields[read]),
      ...(isDoubtful && { description: t('files.doubtful'), classNames: { input: 'doubtful' } }),
    };
  };
  const save = (post: boolean): void =>
    submission.run(
      async () => {
        const tax = typedSen(values.ppn);
        const lines = [
          {
            description: line?.description,
            unitPrice: values.total ? toDecimal(typedSen(values.total) - tax) : null,
            account: values.account || null,
            tax: tax > 0n ? ('PPN' as const) : ('NONE' as const),
          },
        ];
        await write('bills.update', {
          id,
          contact: values.contact || null,
          date: values.date,
          reference: values.reference,
          printedPpn: tax > 0n ? values.ppn : null,
          lines,
          post,
        });
        if (post && values.paidFrom)
          await write('bills.pay', { id, date: values.date, account: values.paidFrom }).catch(showError);
        showDone(t('common.saved'), paths.document('BILL', id));
      },
      (path) => ({ 'lines.0.account': 'account', 'lines.0.unitPrice': 'total', printedPpn: 'ppn' })[path] ?? path,
    );
  const keep = (
    <Button variant="default" onClick={() => save(false)}>
      {t('files.keepDraft')}
    </Button>
  );
  return (
    <Card
      title={t('BILL.draft')}
      aside={<TextLink to={paths.editDocument('BILL', id)}>{t('files.fullForm')}</TextLink>}
    >
      <Form
        submission={submission}
        onSubmit={() => save(true)}
        submitLabel={t('journal.post')}
        actions={keep}
        needsCtrlEnter
      >
        <ContactPicker prefer="SUPPLIER" {...field('contact', 'supplier')} />
        {!values.contact && reading.supplier && (
          <TextButton
            onClick={() =>
              editContact({ name: reading.supplier ?? '', type: 'SUPPLIER' }, (made) =>
                form.setFieldValue('contact', made.id),
              )
            }
          >
            {t('common.createNamed', { name: reading.supplier })}
          </TextButton>
        )}
        <SimpleGrid cols={2} spacing="sm">
          <DayInput {...field('date', 'date')} />
          <TextInput {...field('reference', 'number')} onChange={form.getInputProps('reference').onChange} />
          <AmountInput {...field('total', 'total')} />
          <AmountInput {...field('ppn', 'ppn')} />
        </SimpleGrid>
        <AccountPicker label={t('files.whatFor')} prefer="EXPENSE" {...form.getInputProps('account')} />
        <CashPicker label={t('assets.paidFrom')} placeholder={t('files.unpaid')} {...form.getInputProps('paidFrom')} />
      </Form>
    </Card>
  );
}
