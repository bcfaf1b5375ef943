// Suggests how to book a line that has nothing waiting for it: by a rule, as before, or by the bank's usual words.

import { chartOf, classes, contactById, isCash, isKeptByContact, loadEntry, postableAccount } from '#features/ledger';
import type { Db, RowId } from '#kernel/db';
import type { MatchRequest } from '#shared/contracts/bank';
import { formatDay } from '#shared/dates';
import { Problems } from '#shared/errors';
import { isOwnedBySource } from '#shared/journal';
import { abs, toDecimal } from '#shared/money';
import { quote, text } from '#shared/text';
import { shareOut } from '../booking.ts';
import { allRules, memoFor, tester, type StoredRule } from '../rules.ts';
import type { BankLine } from '../store.ts';
import { grossAmounts, tellingWords } from '../wording.ts';
import { SURE, type Idea } from './idea.ts';

const REMEMBERED_LINES = 3000;
const ALIKE = 0.6;

type Target = Pick<Idea, 'label' | 'match'>;

/** An account that has gone or was archived makes no suggestion. */
function target(
  db: Db,
  line: BankLine,
  splits: NonNullable<MatchRequest['splits']>,
  extra: Idea['match'] = {},
): Target | undefined {
  const accounts = splits.flatMap(
    ({ account }) => new Problems().attempt({}, () => postableAccount(db, account)) ?? [],
  );
  const [first] = accounts;
  if (!first || accounts.length < splits.length || accounts.some(({ id }) => id === line.accountId)) return undefined;
  const label = accounts.map(({ name }) => name).join(', ');
  if (accounts.length === 1 && isCash(first))
    return { label, match: { transfer: { account: first.uuid }, description: extra.description } };
  const stated = grossAmounts(line).find(({ isStated }) => isStated);
  return { label, match: { splits, ...extra, ...(stated && { fee: toDecimal(stated.fee) }) } };
}

const usualWords: [pattern: RegExp, isIncoming: boolean, confidence: number, account: string][] = [
  [/^(pajak|tax|pph)\b(?!.*(ntpn|mpn|billing))|pajak bunga/i, false, 80, 'Pajak atas Bunga Bank'],
  [/^(bunga|jasa giro|interest)\b/i, true, 85, 'Pendapatan Bunga Bank'],
  [
    /\b(biaya (adm|txn|transfer|kartu|admin)|by trx|adm(in)? fee|monthly fee)|^(\S+ )?transfer fee/i,
    false,
    85,
    'BANK_FEES',
  ],
  [/\bsetor(an)? tunai\b/i, true, 55, 'Kas'],
  [/\btarik(an)? (atm|tunai)\b/i, false, 55, 'Kas'],
];

export class HabitFinder {
  readonly #db: Db;
  readonly #rules: { rule: StoredRule; fits(line: BankLine): boolean }[];
  readonly #byWord = new Map<string, { words: Set<string>; line: BankLine }[]>();

  constructor(db: Db) {
    this.#db = db;
    this.#rules = allRules(db)
      .filter(({ isEnabled }) => isEnabled !== false)
      .map((rule) => ({ rule, fits: tester(db, rule.when) }));
    const seen = new Set<string>();
    for (const line of db
      .prepare<BankLine>(
        `SELECT * FROM bankLines WHERE matchId IS NOT NULL ORDER BY matchId DESC LIMIT ${REMEMBERED_LINES}`,
      )
      .all()) {
      const words = tellingWords(line.description);
      const key = [line.amount > 0n, ...words].join();
      if (!seen.has(key))
        for (const word of words)
          this.#byWord.set(word, [...(this.#byWord.get(word) ?? []), { words, line }].slice(0, 20));
      seen.add(key);
    }
  }

  #byRule(line: BankLine): Idea | undefined {
    const rule = this.#rules.find(({ fits }) => fits(line))?.rule;
    if (
      !rule ||
      shareOut(abs(line.amount), rule.splits).some(
        (share, index) => share < 0n && rule.splits[index]?.amount === undefined,
      )
    )
      return undefined;
    const splits = rule.splits.map(({ amount, ...split }) => ({
      ...split,
      amount: amount === undefined ? undefined : toDecimal(amount),
    }));
    const found = target(this.#db, line, splits, {
      contact: rule.contact ?? undefined,
      tax: rule.tax ?? undefined,
      class: rule.class && classes.get(this.#db, rule.class) ? rule.class : undefined,
      description: memoFor(rule, line),
    });
    return (
      found && {
        ...found,
        confidence: SURE,
        reason: text(`Aturan ${quote(rule.name)}`, `The rule ${quote(rule.name)}`),
      }
    );
  }

  /** Only a plain entry is repeated: a payment of an invoice, wages or tax belongs to its own page. */
  #bookedAs(earlierLine: BankLine, line: BankLine): Target | undefined {
    const [only, ...more] = this.#db
      .prepare<{ entryId: RowId }>('SELECT DISTINCT entryId FROM clearedLines WHERE matchId = ?')
      .all(earlierLine.matchId);
    const entry = only && more.length === 0 ? loadEntry(this.#db, only.entryId) : undefined;
    const [other, ...rest] =
      entry?.lines.filter(
        ({ account, amount }) => account.id !== earlierLine.accountId && amount > 0n === line.amount < 0n,
      ) ?? [];
    if (!entry || !other || rest.length > 0 || isOwnedBySource(entry.source) || isKeptByContact(other.account))
      return undefined;
    return target(this.#db, line, [{ account: other.account.uuid }], {
      contact: other.contactId ? contactById(this.#db, other.contactId).uuid : undefined,
    });
  }

  #asBefore(line: BankLine): Idea | undefined {
    const words = tellingWords(line.description);
    const [best] = [...words]
      .flatMap((word) => this.#byWord.get(word) ?? [])
      .filter((other) => other.line.amount > 0n === line.amount > 0n)
      .map((other) => ({
        line: other.line,
        likeness: words.intersection(other.words).size / words.union(other.words).size,
      }))
      .toSorted((a, b) => b.likeness - a.likeness);
    const found = best && best.likeness >= ALIKE ? this.#bookedAs(best.line, line) : undefined;
    const day = formatDay(best?.line.date ?? line.date);
    return (
      best &&
      found && {
        ...found,
        confidence: Math.round(86 * best.likeness),
        reason: text(`Seperti baris serupa pada ${day}`, `As a similar line of ${day}`),
      }
    );
  }

  #byUsualWords(line: BankLine): Idea | undefined {
    const [, , confidence = 0, name] =
      usualWords.find(([pattern, isIncoming]) => isIncoming === line.amount > 0n && pattern.test(line.description)) ??
      [];
    const account = name === 'BANK_FEES' ? chartOf(this.#db).holderOf(name)?.uuid : name;
    const found = account ? target(this.#db, line, [{ account }]) : undefined;
    return found && { ...found, confidence, reason: text('Dari keterangan bank', "From the bank's wording") };
  }

  ideasFor(line: BankLine): Idea[] {
    const ruled = this.#byRule(line);
    return ruled ? [ruled] : [this.#asBefore(line), this.#byUsualWords(line)].filter((idea) => idea !== undefined);
  }
}
