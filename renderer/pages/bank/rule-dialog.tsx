import { Paper, Select, SimpleGrid, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { directions } from '#shared/contracts/bank-rules';
import { dimensions } from '#shared/contracts/dimensions';
import type { Reply } from '#shared/contracts/index';
import { formatDay } from '#shared/dates';
import { defined } from '#shared/errors';
import { formatAmount, sen } from '#shared/money';
import { mapValues } from '#shared/records';
import { keyIn } from '../../app/navigation.ts';
import { useWhileTyping } from '../../app/queries.ts';
import { say, t } from '../../locales/index.ts';
import { CashPicker } from '../../ui/AccountPicker.tsx';
import { AmountInput, DecimalInput } from '../../ui/AmountInput.tsx';
import { ContactPicker } from '../../ui/ContactPicker.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { FieldGrid } from '../../ui/field-dialog.tsx';
import { optionsOf } from '../../ui/filters.tsx';
import { openForm, type FieldsProps } from '../../ui/form-dialog.tsx';
import { orUndefined, write } from '../../ui/forms.tsx';
import { TextButton } from '../../ui/menus.tsx';
import { ClassSelect } from '../labels/label-dialogs.tsx';
import type { OpenLine } from './match-dialogs.tsx';
import { SplitGrid, splitPath, taxOptions, toRows, toSplits } from './SplitGrid.tsx';

export type BankRule = Reply<'bankRules.list'>['items'][number];

export function ruleFrom(
  { description, counterparty, amount, suggestions }: OpenLine,
  account: string,
): Partial<BankRule> {
  const phrase = counterparty ?? (/\p{L}[\p{L} ]{3,}/u.exec(description)?.[0] ?? description).trim().slice(0, 100);
  const { splits, contact } = suggestions.find(({ match }) => match.splits)?.match ?? {};
  return {
    name: phrase,
    when: { contains: [phrase], direction: sen(amount) > 0n ? 'IN' : 'OUT', account },
    splits,
    contact,
  };
}

function formValues({
  name = '',
  group,
  when = {},
  splits = [{ account: '' }],
  contact,
  tax,
  memo,
  class: className,
}: Partial<BankRule>) {
  const { contains = [], excludes = [], ...bounds } = when;
  const blank = {
    counterparty: '',
    account: '',
    direction: '',
    minAmount: '',
    maxAmount: '',
    from: '',
    to: '',
    firstDayOfMonth: '',
    lastDayOfMonth: '',
  };
  return {
    ...mapValues(blank, (_empty, key) => String(bounds[key] ?? '')),
    name,
    group: group ?? '',
    contains: contains.join('; '),
    excludes: excludes.join('; '),
    lines: toRows(splits),
    contact: contact ?? '',
    tax: tax ?? 'NONE',
    memo: memo ?? '',
    class: className ?? '',
  };
}

type Values = ReturnType<typeof formValues>;

function phrasesIn(typed: string): string[] {
  return typed.split(';').filter((phrase) => phrase.trim());
}

function toConditions({
  contains,
  excludes,
  direction,
  firstDayOfMonth,
  lastDayOfMonth,
  counterparty,
  account,
  minAmount,
  maxAmount,
  from,
  to,
}: Values): BankRule['when'] {
  return {
    ...mapValues({ counterparty, account, minAmount, maxAmount, from, to }, orUndefined),
    ...mapValues({ firstDayOfMonth, lastDayOfMonth }, (typed) => Number(typed) || undefined),
    contains: phrasesIn(contains),
    excludes: phrasesIn(excludes),
    direction: keyIn(directions, direction),
  };
}

function RuleFields({ form }: FieldsProps<Values>): ReactNode {
  const { data } = useWhileTyping('bankRules.preview', { when: toConditions(form.values) });
  const rare = ['counterparty', 'from', 'to', 'firstDayOfMonth', 'lastDayOfMonth', 'excludes'] as const;
  const [showsAll, setShowsAll] = useState(rare.some((key) => form.values[key]));
  return (
    <>
      <FieldGrid
        form={form}
        cols={4}
        fields={[
          { name: 'name', label: t('common.name'), span: 2 },
          { name: 'group', label: t('templates.group'), placeholder: t('common.optional') },
          { name: 'account', label: t('bank.account'), Input: CashPicker, placeholder: t('common.allAccounts') },
          { name: 'contains', label: t('bank.contains'), placeholder: 'PLN; token listrik' },
          {
            name: 'direction',
            label: t('bank.direction'),
            options: [{ value: '', label: t('bank.bothWays') }, ...optionsOf(directions)],
          },
          { name: 'minAmount', label: t('bank.minAmount'), Input: AmountInput },
          { name: 'maxAmount', label: t('bank.maxAmount'), Input: AmountInput },
          showsAll && { name: 'excludes', label: t('bank.excludes'), span: 2 },
          showsAll && { name: 'counterparty', label: t('bank.counterparty'), span: 2 },
          showsAll && { name: 'from', label: t('common.from'), Input: DayInput },
          showsAll && { name: 'to', label: t('common.to'), Input: DayInput },
          showsAll && { name: 'firstDayOfMonth', label: t('bank.firstDayOfMonth'), Input: DecimalInput },
          showsAll && { name: 'lastDayOfMonth', label: t('bank.lastDayOfMonth'), Input: DecimalInput },
        ]}
      />
      {!showsAll && (
        <TextButton size="xs" onClick={() => setShowsAll(true)}>
          {t('bank.moreConditions')}
        </TextButton>
      )}
      <Paper p="xs" bg="var(--band)" role="status" fz="xs" mih={84}>
        <b>{data && t('bank.previewCount', data)}</b>
        {data?.items.slice(0, 3).map(({ id, date, description, amount }) => (
          <Text
            key={id}
            size="xs"
            truncate
          >{`${formatDay(date)} · ${formatAmount(sen(amount))} · ${description}`}</Text>
        ))}
      </Paper>
      <SplitGrid form={form} />
      <SimpleGrid cols={4} spacing="sm">
        <ClassSelect label={say(dimensions.class)} {...form.getInputProps('class')} />
        <ContactPicker
          label={t('common.contact')}
          placeholder={t('common.optional')}
          {...form.getInputProps('contact')}
        />
        <Select label={t('bank.includedTax')} data={taxOptions()} {...form.getInputProps('tax')} />
        <TextInput
          label={t('common.description')}
          placeholder="Listrik {{MonthYear}}"
          {...form.getInputProps('memo')}
        />
      </SimpleGrid>
    </>
  );
}

export function editRule(rule: Partial<BankRule>): void {
  openForm({
    title: rule.id ? defined(rule.name) : t('bank.newRule'),
    size: 860,
    initial: formValues(rule),
    Fields: RuleFields,
    needsCtrlEnter: true,
    toFormPath: splitPath,
    send(values) {
      const { name, group, memo, tax, contact, lines } = values;
      const fields = {
        name,
        group,
        memo,
        tax,
        contact: contact || null,
        class: values.class || null,
        when: toConditions(values),
        splits: toSplits(lines),
      };
      return rule.id ? write('bankRules.update', { ...fields, id: rule.id }) : write('bankRules.create', fields);
    },
  });
}
