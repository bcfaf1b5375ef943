// Changing many rows at once: first a preview, row by row, then the change.

import { Group, Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { draftSteps } from '#shared/contracts/bulk';
import type { Reply } from '#shared/contracts/index';
import type { SearchList } from '#shared/contracts/search';
import { keysOf } from '#shared/records';
import { contactTypes } from '#shared/trade';
import { call, type CallOptions } from '../../app/client.ts';
import { paths } from '../../app/navigation.ts';
import { READ_ONCE } from '../../app/queries.ts';
import { say, sayNotice, t } from '../../locales/index.ts';
import { AccountPicker } from '../../ui/AccountPicker.tsx';
import { DecimalInput } from '../../ui/AmountInput.tsx';
import { BalanceChanges } from '../../ui/BalanceChanges.tsx';
import { CheckMark } from '../../ui/CheckMark.tsx';
import { ContactPicker } from '../../ui/ContactPicker.tsx';
import { Waiting } from '../../ui/DataTable.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { openDialog } from '../../ui/dialogs.tsx';
import { ErrorAlert, Warnings } from '../../ui/ErrorAlert.tsx';
import { openFields, type Field } from '../../ui/field-dialog.tsx';
import { optionsOf } from '../../ui/filters.tsx';
import { Form, useSubmission } from '../../ui/forms.tsx';
import type { Action } from '../../ui/menus.tsx';
import { withProgress } from '../../ui/progress.tsx';
import { showDone } from '../../ui/toasts.tsx';
import { labelMany } from '../labels/label-dialogs.tsx';

type Results = Reply<'bulk.fix'>;
type Run = (allOrNothing: boolean, options?: CallOptions) => Promise<Results>;

function BulkPreview({ run, isCheck, close }: { run: Run; isCheck: boolean; close(): void }): ReactNode {
  const [id] = useState(() => crypto.randomUUID());
  const { data, error } = useQuery({
    ...READ_ONCE,
    queryKey: ['bulk', id],
    queryFn: () => run(false, { dryRun: true }),
  });
  const submission = useSubmission(useForm());
  if (!data) return error ? <ErrorAlert error={error} /> : <Waiting />;
  const apply = async (): Promise<void> => {
    const done = await withProgress(t('bulk.working'), (ticket) => run(data.failed === 0, { ticket }));
    close();
    showDone(t(done.isApplied ? 'bulk.done' : 'imports.nothingChanged', done), paths.audit());
  };
  const canApply = !isCheck && data.succeeded > 0;
  return (
    <Form
      submission={submission}
      onSubmit={canApply ? () => submission.run(apply) : close}
      onCancel={canApply ? close : undefined}
      submitLabel={canApply ? t(data.failed > 0 ? 'bulk.applyGood' : 'bulk.apply', data) : t('common.close')}
      hint={t('bulk.summary', data)}
    >
      <Warnings warnings={data.warnings} />
      <Stack gap={4} mah={340} style={{ overflowY: 'auto' }} tabIndex={0}>
        {data.items
          .toSorted((a, b) => Number(Boolean(b.error)) - Number(Boolean(a.error)))
          .map(({ row, label, error: fault }) => (
            <Group key={row} gap="xs" wrap="nowrap" align="flex-start" fz="sm">
              <CheckMark passed={!fault} blocks />
              <span>{fault ? `${label}: ${sayNotice(fault)}` : label}</span>
            </Group>
          ))}
      </Stack>
      {!isCheck && <BalanceChanges preview={data.dryRun} />}
    </Form>
  );
}

function preview(title: string, run: Run, isCheck = false): void {
  void openDialog(title, (close) => <BulkPreview run={run} isCheck={isCheck} close={close} />, 680);
}

type Fixable = Field<Record<string, string>>;

function fixableFields(list: SearchList): Fixable[] {
  if (list === 'contacts')
    return [
      { name: 'type', label: t('accounts.type'), options: optionsOf(contactTypes) },
      { name: 'termDays', label: t('contacts.termDays'), Input: DecimalInput },
      { name: 'groups', label: t('contacts.groups') },
    ];
  if (list === 'items')
    return [
      { name: 'salePrice', label: t('items.salePrice'), Input: DecimalInput },
      { name: 'purchasePrice', label: t('items.purchasePrice'), Input: DecimalInput },
      { name: 'salesAccount', label: t('common.account'), Input: AccountPicker },
    ];
  const own: Fixable[] =
    list === 'journal'
      ? [{ name: 'description', label: t('common.description') }]
      : [
          { name: 'dueDate', label: t('documents.dueDate'), Input: DayInput },
          { name: 'contact', label: t('common.contact'), Input: ContactPicker },
        ];
  return [
    { name: 'date', label: t('common.date'), Input: DayInput },
    { name: 'reference', label: t('common.reference') },
    ...own,
  ];
}

function fix(list: SearchList, ids: string[]): void {
  const fields = fixableFields(list);
  const converted = (name: string, value: string): unknown =>
    name === 'termDays' ? Number(value) : name === 'groups' ? value.split(',') : value;
  openFields({
    title: t('bulk.fix'),
    intro: t('bulk.fixIntro'),
    submitLabel: t('bulk.preview'),
    initial: Object.fromEntries(fields.map(({ name }) => [name, ''])),
    fields: () => fields,
    async send(values) {
      const changes = Object.fromEntries(
        Object.entries(values).flatMap(([name, value]) => (value ? [[name, converted(name, value)]] : [])),
      );
      preview(t('bulk.fix'), (allOrNothing, options) =>
        call('bulk.fix', { list, ids, changes, allOrNothing }, options),
      );
    },
  });
}

function reclassify(ids: string[]): void {
  openFields({
    title: t('bulk.reclassify'),
    intro: t('bulk.reclassifyIntro'),
    size: 600,
    submitLabel: t('bulk.preview'),
    initial: { from: '', to: '' },
    fields: () => [
      { name: 'from', label: t('bulk.fromAccount'), Input: AccountPicker },
      { name: 'to', label: t('bulk.toAccount'), Input: AccountPicker },
    ],
    async send(accounts) {
      const run: Run = (allOrNothing, options) => call('bulk.reclassify', { ids, ...accounts, allOrNothing }, options);
      // Tried here too, so that a wrong account is named at its field.
      await run(false, { dryRun: true });
      preview(t('bulk.reclassify'), run);
    },
  });
}

export function bulkActions(list: SearchList, ids: string[]): Action[] {
  const hasDrafts = list !== 'contacts' && list !== 'items';
  const steps = keysOf(draftSteps).filter((step) => list !== 'journal' || step !== 'submit');
  return [
    [t('labels.edit'), () => labelMany(ids)],
    [t('bulk.fix'), () => fix(list, ids)],
    hasDrafts && list !== 'quotes' && [t('bulk.reclassify'), () => reclassify(ids)],
    ...steps.map((step): Action => {
      const title = `${t('documents.draft')}: ${say(draftSteps[step]).toLowerCase()}`;
      return (
        hasDrafts && [
          title,
          () =>
            preview(
              title,
              (allOrNothing, options) => call('bulk.advance', { list, step, ids, allOrNothing }, options),
              step === 'validate',
            ),
        ]
      );
    }),
  ];
}
