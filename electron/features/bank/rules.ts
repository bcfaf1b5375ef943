import { z } from 'zod';
import { cashAccount, chartOf, findClass, findContact, postableAccount } from '#features/ledger';
import type { ReadContext, WriteContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import { amountsToJson } from '#kernel/json';
import { notFound } from '#kernel/references';
import { Shelf } from '#kernel/shelf';
import { auditedEntities } from '#shared/contracts/audit';
import { ruleFields, type Conditions, type Rule } from '#shared/contracts/bank-rules';
import type { Input, Output } from '#shared/contracts/index';
import { FIRST_DAY, formatDay, formatMonth, LAST_DAY, monthOf } from '#shared/dates';
import { defined, Problems } from '#shared/errors';
import { abs, MAX_AMOUNT, sum } from '#shared/money';
import { withChanges } from '#shared/records';
import { foldName, hasWords, text } from '#shared/text';
import { shareOut } from './booking.ts';
import { lineView, type BankLine } from './store.ts';

export type StoredRule = Rule & { id: string };

const shelf = new Shelf('bank-rules', 'bankRule', ruleFields);
const order = new Shelf('bank-rule-order', 'bankRule', z.object({ ids: z.array(z.string()).default([]) }));
const PREVIEWED_LINES = 20;
const PLACEHOLDER = /\{\{\s*(\w*)\s*\}\}/g;

/** A group stands where its first rule does. Ids sort by age, so new rules come last. */
function groupedRules(db: Db): StoredRule[][] {
  const [all, { ids }] = [shelf.all(db), order.getOrBlank(db)];
  const rules = [...new Set([...ids, ...all.keys()])].flatMap((id) =>
    all.has(id) ? { ...defined(all.get(id)), id } : [],
  );
  return [...Map.groupBy(rules, ({ group }) => group ?? '').values()];
}

export function allRules(db: Db): StoredRule[] {
  return groupedRules(db).flat();
}

export function listRules(_input: unknown, { db }: ReadContext): Output<'bankRules.list'> {
  return { items: JSON.parse(amountsToJson(allRules(db))) as Output<'bankRules.list'>['items'] };
}

function findRule(db: Db, name: string): StoredRule {
  const rules = allRules(db);
  const rule = rules.find((each) => each.id === name || foldName(each.name) === foldName(name));
  if (!rule)
    throw notFound(
      auditedEntities.bankRule,
      name,
      rules.map((each) => each.name),
    );
  return rule;
}

/** Digits may touch it, since banks glue them to names. */
function asWholeWords(phrase: string): RegExp {
  return new RegExp(`(?<!\\p{L})${foldName(phrase).replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')}(?!\\p{L})`, 'u');
}

export function tester(db: Db, when: Conditions): (line: BankLine) => boolean {
  const {
    direction,
    counterparty,
    minAmount = 0n,
    maxAmount = MAX_AMOUNT,
    from = FIRST_DAY,
    to = LAST_DAY,
    firstDayOfMonth = 1,
    lastDayOfMonth = 31,
  } = when;
  const [contains = [], excludes = []] = [when.contains, when.excludes].map((phrases) => phrases?.map(asWholeWords));
  const accountId = when.account ? chartOf(db).accounts.find(({ uuid }) => uuid === when.account)?.id : undefined;
  return (line) => {
    const [size, dayOfMonth] = [abs(line.amount), Number(line.date.slice(8))];
    if ((when.account && line.accountId !== accountId) || (direction && line.amount > 0n !== (direction === 'IN')))
      return false;
    if (
      size < minAmount ||
      size > maxAmount ||
      line.date < from ||
      line.date > to ||
      dayOfMonth < firstDayOfMonth ||
      dayOfMonth > lastDayOfMonth
    )
      return false;
    const words = line.description.toLowerCase();
    const has = (phrase: RegExp): boolean => phrase.test(words);
    return (
      (contains.length === 0 || contains.some(has)) &&
      !excludes.some(has) &&
      (!counterparty || hasWords(`${line.counterparty ?? ''} ${words}`, counterparty))
    );
  };
}

function placeholdersOf({
  description,
  counterparty,
  reference,
  date,
}: Pick<BankLine, 'description' | 'counterparty' | 'reference' | 'date'>): Partial<Record<string, string>> {
  return {
    description,
    counterparty: counterparty ?? '',
    reference: reference ?? '',
    date: formatDay(date),
    MonthYear: formatMonth(monthOf(date), 'id'),
  };
}

export function memoFor({ memo }: Rule, line: BankLine): string | undefined {
  return (
    memo
      ?.replace(PLACEHOLDER, (_whole, name: string) => placeholdersOf(line)[name] ?? '')
      .trim()
      .slice(0, 500) || undefined
  );
}

function withAccountId(db: Db, when: Conditions, problems: Problems): Conditions {
  return {
    ...when,
    account: when.account && problems.attempt({ field: 'when.account' }, () => cashAccount(db, when.account).uuid),
  };
}

/** Names become ids, so that a rule outlasts a renaming. */
function save(context: WriteContext, id: string, rule: Rule): { id: string } {
  const { db, today } = context;
  const { name, when, contact, tax, memo } = rule;
  const problems = new Problems();
  const fault = (field: string, message: string, messageEn: string): void =>
    problems.add('INVALID_INPUT', text(message, messageEn), { field });
  if (allRules(db).some((other) => other.id !== id && foldName(other.name) === foldName(name)))
    fault('name', 'Nama ini sudah dipakai.', 'This name is taken.');
  if (
    Object.values(when)
      .flat()
      .every((value) => value === undefined)
  )
    fault('when.contains', 'Isi paling sedikit satu syarat.', 'Give at least one condition.');
  if ((when.minAmount ?? 0n) > (when.maxAmount ?? MAX_AMOUNT))
    fault('when.maxAmount', 'Lebih kecil daripada batas bawahnya.', 'It is below the lower bound.');
  if (tax && tax !== 'NONE' && !contact)
    fault(
      'contact',
      'Pajak dibukukan lewat faktur atau tagihan, yang memerlukan kontak.',
      'Tax is booked through an invoice or a bill, which needs a contact.',
    );
  if (
    sum(shareOut(MAX_AMOUNT, rule.splits)) !== MAX_AMOUNT ||
    shareOut(MAX_AMOUNT, rule.splits).some((share, index) => share <= 0n && rule.splits[index]?.amount === undefined)
  )
    fault(
      'splits',
      'Persennya harus berjumlah 100, atau tepat satu akun menampung sisanya.',
      'The percents must come to 100, or exactly one account takes the rest.',
    );
  const known = placeholdersOf({ description: '', counterparty: '', reference: '', date: today });
  for (const [whole, key = ''] of memo?.matchAll(PLACEHOLDER) ?? [])
    if (!Object.hasOwn(known, key))
      problems.add('INVALID_INPUT', text(`${whole} tidak dikenal.`, `${whole} is unknown.`), {
        field: 'memo',
        candidates: Object.keys(known),
      });
  const splits = rule.splits.map((split, index) => ({
    ...split,
    account:
      problems.attempt({ field: `splits.${index}.account` }, () => postableAccount(db, split.account).uuid) ?? '',
  }));
  const resolved = {
    ...rule,
    splits,
    class: rule.class && problems.attempt({ field: 'class' }, () => findClass(db, rule.class ?? '').id),
    when: withAccountId(db, when, problems),
    contact: contact && problems.attempt({ field: 'contact' }, () => findContact(db, contact).uuid),
  };
  shelf.put(context, id, name, problems.settle(resolved));
  return { id };
}

export function createRule(rule: Rule, context: WriteContext): { id: string } {
  return save(context, newId(), rule);
}

export function updateRule({ id: name, ...changes }: Input<'bankRules.update'>, context: WriteContext): { id: string } {
  const { id, ...rule } = findRule(context.db, name);
  return save(context, id, withChanges(rule, changes));
}

export function deleteRule({ id: name }: Input<'bankRules.delete'>, context: WriteContext): { id: string } {
  const rule = findRule(context.db, name);
  shelf.put(context, rule.id, rule.name, undefined);
  return { id: rule.id };
}

function moved<Item>(items: Item[], index: number, by: number): Item[] {
  return index < 0 ? items : items.toSpliced(index, 1).toSpliced(Math.max(0, index + by), 0, defined(items[index]));
}

export function moveRule(
  { id: name, by, wholeGroup }: Input<'bankRules.move'>,
  context: WriteContext,
): Output<'bankRules.move'> {
  const [rule, groups] = [
    findRule(context.db, name),
    groupedRules(context.db).map((rules) => rules.map(({ id }) => id)),
  ];
  const ids = wholeGroup
    ? moved(
        groups,
        groups.findIndex((group) => group.includes(rule.id)),
        by,
      )
    : groups.map((group) => moved(group, group.indexOf(rule.id), by));
  order.put(context, '', rule.name, { ids: ids.flat() });
  return listRules({}, context);
}

export function previewRule({ when }: Input<'bankRules.preview'>, { db }: ReadContext): Output<'bankRules.preview'> {
  const problems = new Problems();
  const fits = tester(db, problems.settle(withAccountId(db, when, problems)));
  const lines = Iterator.from(db.prepare<BankLine>('SELECT * FROM bankLines ORDER BY id DESC').iterate())
    .filter(fits)
    .toArray();
  return {
    count: lines.length,
    open: lines.filter(({ matchId }) => matchId === null).length,
    items: lines.slice(0, PREVIEWED_LINES).map((line) => lineView(db, line)),
  };
}
