import { Box, Button, Checkbox, Group, Stack, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { DEFAULT_TERM_DAYS } from '#shared/contracts/invoices';
import { addDays, formatDay, isDay } from '#shared/dates';
import { leaveFor, paths } from '../../app/navigation.ts';
import { useBook, useWhileTyping } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { Amount } from '../../ui/Amount.tsx';
import { AmountInput, DecimalInput } from '../../ui/AmountInput.tsx';
import { ContactPicker } from '../../ui/ContactPicker.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { Warnings } from '../../ui/ErrorAlert.tsx';
import { Form, linePaths, useSubmission, write } from '../../ui/forms.tsx';
import { InputGrid } from '../../ui/InputGrid.tsx';
import { useLeaveGuard } from '../../ui/questions.tsx';
import { useGridRows } from '../../ui/useGridRows.ts';
import { blankLine, isBlankLine, toLineRequest, toLineValues, type LineValues } from './invoice-values.ts';
import { InvoiceTotals, type Invoice } from './InvoiceParts.tsx';
import { LineDetails } from './LineDetails.tsx';

const NO_TOTALS = { subtotal: '0', ppnBase: '0', ppn: '0', total: '0' };

/** `start` is a draft to edit if it has an id, and otherwise what a new invoice begins with. */
export function InvoiceForm({ start }: { start: Partial<Invoice> }): ReactNode {
  const { today, pkp } = useBook();
  const form = useForm({
    initialValues: {
      contact: start.contact ?? '',
      date: start.date ?? today,
      dueDate: start.dueDate ?? '',
      reference: start.reference ?? '',
      notes: start.notes ?? '',
      lines: start.lines?.map(toLineValues) ?? [],
    },
  });
  const submission = useSubmission(form);
  const { filled, filledAt, ...grid } = useGridRows(form, blankLine, isBlankLine, 2);
  const [wantsDetails, setWantsDetails] = useState(false);
  const showsDetails =
    wantsDetails || Object.keys(form.errors).some((path) => /\.(account|tax|unit|itemCode)$/.test(path));

  const { date } = form.values;
  const usualDueDate = isDay(date) ? addDays(date, DEFAULT_TERM_DAYS) : undefined;
  const fields = { ...form.values, dueDate: form.values.dueDate || usualDueDate, lines: filled.map(toLineRequest) };
  const [untouched] = useState(JSON.stringify(fields));
  useLeaveGuard(() => filled.length > 0 && JSON.stringify(fields) !== untouched);
  const priced = useWhileTyping('invoices.calculate', {
    date,
    lines: fields.lines.map((line) => ({ ...line, description: undefined, unitPrice: line.unitPrice || '0' })),
  }).data;

  const save = (post: boolean): void => {
    if (filled.length === 0) return form.setFieldError('lines.0.description', t('common.required'));
    submission.run(async () => {
      const { id, version } = start;
      const saved = await (id
        ? write('invoices.update', { id, version, ...fields, post })
        : write('invoices.create', { ...fields, post }));
      leaveFor(paths.invoice(saved.id));
    }, linePaths(filledAt));
  };
  const field = (row: number, name: keyof LineValues): ReturnType<typeof form.getInputProps> =>
    form.getInputProps(`lines.${row}.${name}`);
  const lineAmount = (row: number): ReactNode => (
    <Box pt={8} pr={12}>
      <Amount value={priced?.lines[filledAt.indexOf(row)]?.amount ?? 0n} blankZero />
    </Box>
  );

  return (
    <Form
      submission={submission}
      needsCtrlEnter
      onSubmit={() => save(true)}
      submitLabel={t('invoices.post')}
      actions={
        <Button variant="default" onClick={() => save(false)}>
          {t('journal.saveDraft')}
        </Button>
      }
    >
      <Group align="flex-start" gap="sm" wrap="nowrap">
        <ContactPicker flex={1} label={t('invoices.customer')} autoFocus {...form.getInputProps('contact')} />
        <DayInput w={150} label={t('common.date')} {...form.getInputProps('date')} />
        <DayInput
          w={150}
          label={t('invoices.dueDate')}
          placeholder={usualDueDate && formatDay(usualDueDate)}
          {...form.getInputProps('dueDate')}
        />
        <TextInput
          w={190}
          label={t('invoices.orderNumber')}
          placeholder={t('common.optional')}
          {...form.getInputProps('reference')}
        />
      </Group>
      <InputGrid
        label={t('invoices.lines')}
        {...grid}
        below={(row) => showsDetails && filledAt.includes(row) && <LineDetails field={(name) => field(row, name)} />}
        columns={[
          {
            header: t('invoices.item'),
            cell: (row, label) => <TextInput aria-label={label} {...field(row, 'description')} />,
          },
          {
            header: t('invoices.quantity'),
            width: 100,
            right: true,
            cell: (row, label) => <DecimalInput aria-label={label} placeholder="1" {...field(row, 'quantity')} />,
          },
          {
            header: t(pkp ? 'invoices.priceBeforePpn' : 'invoices.unitPrice'),
            width: 160,
            right: true,
            cell: (row, label) => <AmountInput aria-label={label} {...field(row, 'unitPrice')} />,
          },
          {
            header: t('invoices.discount'),
            width: 130,
            right: true,
            cell: (row, label) => <AmountInput aria-label={label} data-optional {...field(row, 'discount')} />,
          },
          { header: t('common.amount'), width: 150, right: true, cell: lineAmount },
        ]}
      />
      <Group align="flex-start" justify="space-between" wrap="nowrap" pr={43}>
        <Stack gap="sm" w={420}>
          <Checkbox
            label={t(pkp ? 'invoices.showDetailsPkp' : 'invoices.showDetails')}
            checked={showsDetails}
            onChange={({ currentTarget }) => setWantsDetails(currentTarget.checked)}
          />
          <Textarea label={t('invoices.notes')} rows={2} {...form.getInputProps('notes')} />
        </Stack>
        <InvoiceTotals {...(priced ?? NO_TOTALS)} />
      </Group>
      <Warnings warnings={priced?.warnings} />
    </Form>
  );
}
