import { Box, Checkbox, Group, Select, SimpleGrid, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import type { MatchRequest } from '#shared/contracts/bank';
import { dimensions } from '#shared/contracts/dimensions';
import type { Reply } from '#shared/contracts/index';
import { formatDay, type Day } from '#shared/dates';
import { defined } from '#shared/errors';
import { abs, formatAmount, sen, sumOf, toDecimal, type Sen } from '#shared/money';
import { mapValues } from '#shared/records';
import { useWhileTyping, type Account } from '../../app/queries.ts';
import { say, t } from '../../locales/index.ts';
import { AccountPicker } from '../../ui/AccountPicker.tsx';
import { Amount } from '../../ui/Amount.tsx';
import { AmountInput } from '../../ui/AmountInput.tsx';
import { Dimmed } from '../../ui/columns.tsx';
import { ContactPicker } from '../../ui/ContactPicker.tsx';
import { openDialog } from '../../ui/dialogs.tsx';
import { openForm } from '../../ui/form-dialog.tsx';
import { Form, orUndefined, useSubmission } from '../../ui/forms.tsx';
import { Empty } from '../../ui/Page.tsx';
import { ClassSelect } from '../labels/label-dialogs.tsx';
import { SplitGrid, splitPath, taxOptions, toRows, toSplits } from './SplitGrid.tsx';

export type OpenLine = Reply<'bank.suggestions'>['items'][number];
export type Send = (match: MatchRequest) => Promise<unknown>;

function titleOf(lines: OpenLine[]): string {
  const total = formatAmount(sumOf(lines, ({ amount }) => sen(amount)));
  return lines.length > 1
    ? `${t('bank.lineCount', { count: lines.length })}, ${total}`
    : `${formatDay(defined(lines[0]).date)}, ${total}`;
}

/** Several lines are each booked on their own day. */
export function bookLines(lines: OpenLine[], accounts: Account[], send: Send): void {
  const first = defined(lines[0]);
  const proposed = first.suggestions.find(({ match }) => match.splits)?.match;
  const initial = {
    lines: toRows(proposed?.splits ?? [{ account: '' }]),
    description: proposed?.description ?? (lines.length > 1 ? '' : first.description),
    contact: proposed?.contact ?? '',
    class: proposed?.class ?? '',
    tax: proposed?.tax ?? 'NONE',
    fee: String(proposed?.fee ?? ''),
  };
  const sent = new Set<string>();
  openForm({
    title: `${t('bank.book')}: ${titleOf(lines)}`,
    size: 660,
    initial,
    submitLabel: t('journal.post'),
    needsCtrlEnter: true,
    toFormPath: splitPath,
    Fields: ({ form }) => (
      <>
        <SplitGrid form={form} prefer={sen(first.amount) > 0n ? 'REVENUE' : 'EXPENSE'} takesFocus />
        <Group gap="sm" wrap="nowrap">
          <TextInput flex={1} label={t('common.description')} {...form.getInputProps('description')} />
          <ClassSelect w={160} label={say(dimensions.class)} {...form.getInputProps('class')} />
        </Group>
        <SimpleGrid cols={3} spacing="sm">
          <ContactPicker
            label={t('common.contact')}
            placeholder={t('common.optional')}
            {...form.getInputProps('contact')}
          />
          <Select label={t('bank.includedTax')} data={taxOptions()} {...form.getInputProps('tax')} />
          <AmountInput label={t('bank.fee')} {...form.getInputProps('fee')} />
        </SimpleGrid>
        <Text size="xs" c="dimmed">
          {t('bank.bookHint')}
        </Text>
      </>
    ),
    async send({ lines: rows, tax, ...typed }) {
      const splits = toSplits(rows);
      const other =
        splits.length === 1 ? accounts.find(({ id, isCash }) => isCash && id === splits[0]?.account) : undefined;
      const how = other
        ? { transfer: { account: other.id, amount: other.currency ? splits[0]?.amount : undefined } }
        : { splits, tax };
      for (const { id } of lines.filter((line) => !sent.has(line.id))) {
        await send({ lines: [id], ...how, ...mapValues(typed, orUndefined) });
        sent.add(id);
      }
    },
  });
}

interface Candidate {
  key: string;
  date: Day;
  label: string;
  /** With the sign that it has on the statement. */
  amount: Sen;
  match: Pick<MatchRequest, 'entries' | 'documents'>;
}

function toCandidates({ entries, documents }: Reply<'bank.candidates'>, sign: bigint): Candidate[] {
  return [
    ...documents.map(({ document, number, date, contactName, amountDue }) => ({
      key: document,
      date,
      label: `${contactName}: ${number}`,
      amount: sign * sen(amountDue),
      match: { documents: [{ document }] },
    })),
    ...entries.map(({ entry, position, number, date, description, amount }) => ({
      key: `${entry} ${position}`,
      date,
      label: `${description} (${number})`,
      amount: sen(amount),
      match: { entries: [{ entry, position }] },
    })),
  ];
}

type Remedy = 'part' | 'fee' | 'pph23' | 'advance' | 'account';

/** `gap` is what the bank moved beyond the chosen items, money in positive. */
function remediesFor(gap: Sen, total: Sen, documents: number): Remedy[] {
  const isShort = gap > 0n !== total > 0n;
  const offered = [
    documents > 0 && isShort && 'part',
    gap < 0n && 'fee',
    documents === 1 && isShort && 'pph23',
    documents > 0 && !isShort && 'advance',
    'account',
  ] as const;
  return offered.filter((remedy) => remedy !== false);
}

function MatchFinder({ lines, send, close }: { lines: OpenLine[]; send: Send; close(): void }): ReactNode {
  const form = useForm({ initialValues: { search: '', remedy: '', account: '' } });
  const [submission, [chosen, setChosen]] = [useSubmission(form), useState<Candidate[]>([])];
  const total = sumOf(lines, ({ amount }) => sen(amount));
  const { data } = useWhileTyping('bank.candidates', { id: defined(lines[0]).id, search: form.values.search });
  const isChosen = ({ key }: Candidate): boolean => chosen.some((other) => other.key === key);
  const found = (data ? toCandidates(data, total < 0n ? -1n : 1n) : []).toSorted(
    (a, b) => Number(b.amount === total) - Number(a.amount === total),
  );
  const rows = [...chosen.filter(({ key }) => !found.some((other) => other.key === key)), ...found];
  const toggle = (row: Candidate): void =>
    setChosen(isChosen(row) ? chosen.filter(({ key }) => key !== row.key) : [...chosen, row]);
  const [entries, documents] = [
    chosen.flatMap(({ match }) => match.entries ?? []),
    chosen.flatMap(({ match }) => match.documents ?? []),
  ];
  const gap = total - sumOf(chosen, ({ amount }) => amount);
  const remedies = gap === 0n || chosen.length === 0 ? [] : remediesFor(gap, total, documents.length);
  const remedy = remedies.find((each) => each === form.values.remedy) ?? remedies[0];
  const amount = toDecimal(abs(gap));
  const settled: Record<Remedy, Partial<MatchRequest>> = {
    part: {},
    fee: { fee: amount },
    pph23: {
      documents: documents.map((document) => ({ ...document, withholding: { type: 'PPH23_SERVICES', amount } })),
    },
    advance: { remainder: 'ADVANCE' },
    account: { splits: [{ account: form.values.account }] },
  };
  const save = (): void =>
    submission.run(
      () => send({ lines: lines.map(({ id }) => id), entries, documents, ...(remedy && settled[remedy]) }).then(close),
      (field) => field.replace('splits.0.', ''),
    );
  return (
    <Form
      submission={submission}
      onSubmit={save}
      submitLabel={t('bank.match')}
      onCancel={close}
      hint={`${t('assets.difference')}: ${formatAmount(gap)}`}
    >
      <TextInput
        type="search"
        aria-label={t('bank.searchCandidates')}
        placeholder={t('bank.searchCandidates')}
        data-autofocus
        {...form.getInputProps('search')}
      />
      <Box h={300} style={{ overflowY: 'auto' }}>
        {data && rows.length === 0 && <Empty title={t('common.nothingFound')} hint={t('bank.noCandidates')} />}
        {rows.map((row) => (
          <Group key={row.key} wrap="nowrap" py={4} px={4} fz="sm">
            <Checkbox flex={1} label={row.label} checked={isChosen(row)} onChange={() => toggle(row)} />
            <Dimmed>{formatDay(row.date)}</Dimmed>
            <Box w={120} ta="right" pr={6}>
              <Amount value={row.amount} />
            </Box>
          </Group>
        ))}
      </Box>
      {remedy && (
        <SimpleGrid cols={2} spacing="sm">
          <Select
            label={t('bank.differenceIs')}
            data={remedies.map((value) => ({ value, label: t(`bank.remedy.${value}`) }))}
            {...form.getInputProps('remedy')}
            value={remedy}
          />
          {remedy === 'account' && <AccountPicker label={t('common.account')} {...form.getInputProps('account')} />}
        </SimpleGrid>
      )}
    </Form>
  );
}

export function findMatch(lines: OpenLine[], send: Send): void {
  void openDialog(
    `${t('bank.find')}: ${titleOf(lines)}`,
    (close) => <MatchFinder lines={lines} send={send} close={close} />,
    760,
  );
}
