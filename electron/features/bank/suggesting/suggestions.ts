import { z } from 'zod';
import { chartOf, currencyOf, firstOpenDay, isCash, type Account } from '#features/ledger';
import { lawOn } from '#features/rates';
import type { ReadContext, WriteContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { readCursor, rowIdKey, toPage } from '#kernel/paging';
import { importedStatement, type Suggestion } from '#shared/contracts/bank';
import { day } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import { addDays, FIRST_DAY, formatDay, LAST_DAY } from '#shared/dates';
import { defined, NeracaError, Problems } from '#shared/errors';
import { toDecimal } from '#shared/money';
import { memoised } from '#shared/records';
import { hasWords, quote, text, toNotice } from '#shared/text';
import { countOpenLines, lineView, openLines, unclearedItems, type BankLine } from '../store.ts';
import { contactsByName, DocumentFinder, unpaidDocuments } from './documents.ts';
import { EntryFinder, REACH_DAYS } from './entries.ts';
import { HabitFinder } from './habits.ts';
import { SURE, type Idea } from './idea.ts';

const SHOWN = 4;
/** From here on, something that waits in the books outweighs booking the line afresh. */
const PLAUSIBLE = 50;
const TRANSFER_DAYS = 2;

function transferFinder(db: Db, account: Account): (line: BankLine) => Idea[] {
  const others = chartOf(db).leaves.filter(
    (other) => isCash(other) && other.id !== account.id && other.currency === account.currency,
  );
  const byAmount = Map.groupBy(
    others.flatMap((other) => openLines(db, other)),
    ({ amount, date }) => `${-amount} ${date}`,
  );
  return (line) =>
    Array.from(
      { length: byAmount.size > 0 ? 2 * TRANSFER_DAYS + 1 : 0 },
      (_, index) => byAmount.get(`${line.amount} ${addDays(line.date, index - TRANSFER_DAYS)}`)?.[0] ?? [],
    )
      .flat()
      .map((other) => {
        const { uuid, name } = chartOf(db).get(other.accountId);
        return {
          confidence: other.date === line.date ? 85 : 70,
          label: name,
          reason: text(
            'Transfer: jumlah yang sama ada di mutasi rekening itu',
            'A transfer: its statement has the same amount',
          ),
          match: { transfer: { account: uuid } },
        };
      });
}

function targetsOf({ entries = [], documents = [] }: Idea['match']): string[] {
  return [
    ...entries.map(({ entry, position }) => `${entry} ${position}`),
    ...documents.map(({ document }) => document),
  ];
}

/** No two lines are sure of one entry or document, and none is sure while another reading is nearly as good. */
export async function suggest(
  context: ReadContext,
  account: Account,
  lines: BankLine[],
): Promise<Map<BankLine, Suggestion[]>> {
  const { db, job, today } = context;
  const suggestions = new Map<BankLine, Suggestion[]>();
  if (lines.length === 0) return suggestions;
  const period = {
    from: addDays(defined(lines[0]).date, -REACH_DAYS),
    to: addDays(defined(lines.at(-1)).date, REACH_DAYS),
  };
  const entries = new EntryFinder(unclearedItems(db, account, period), lines);
  await job.step(0);
  const [names, rate] = [
    contactsByName(db),
    lawOn({ ...context, warn: () => undefined }, today).value('PPH23_SERVICES'),
  ];
  const documents = memoised(
    (isIncoming: boolean) =>
      new DocumentFinder(
        db,
        unpaidDocuments(db, isIncoming).filter(({ currency }) => currency === currencyOf(account)),
        names,
        rate,
      ),
  );
  const [habits, transfers, claimed] = [new HabitFinder(db), transferFinder(db, account), new Set<string>()];
  const firstOpen = firstOpenDay(db, FIRST_DAY);
  for (const line of lines) {
    const isFree = ({ match }: Idea): boolean => !targetsOf(match).some((each) => claimed.has(each));
    const booked = entries.ideasFor(line).filter(isFree);
    // An entry of this amount may be the very payment, so paying a document is then never sure.
    const cap = booked.some(({ confidence }) => confidence >= PLAUSIBLE) ? SURE - 5 : 100;
    const waiting = [
      ...booked,
      ...documents(line.amount > 0n)
        .ideasFor(line)
        .map((idea) => ({ ...idea, confidence: Math.min(idea.confidence, cap) })),
      ...transfers(line),
    ].filter(isFree);
    const ceiling = Math.min(
      ...waiting.map(({ confidence }) => (confidence >= PLAUSIBLE ? Math.min(confidence, SURE) - 5 : 100)),
    );
    const afresh = habits.ideasFor(line).map((idea) => ({ ...idea, confidence: Math.min(idea.confidence, ceiling) }));
    const ranked = [
      ...Map.groupBy(
        [...waiting, ...afresh].toSorted((a, b) => b.confidence - a.confidence),
        ({ label }) => label,
      ).values(),
    ].map(([idea]) => defined(idea));
    const [best, next] = ranked;
    const needsPosting = best?.match.entries === undefined || best.match.fee !== undefined;
    const isSure =
      best !== undefined &&
      best.confidence >= SURE &&
      (next?.confidence ?? 0) < SURE &&
      (!needsPosting || line.date >= firstOpen);
    if (isSure) for (const each of targetsOf(best.match)) claimed.add(each);
    suggestions.set(
      line,
      ranked.slice(0, SHOWN).map((idea) => ({
        ...idea,
        isSure: isSure && idea === best,
        reason: toNotice(idea.reason),
        match: { lines: [line.uuid], ...idea.match },
      })),
    );
    await job.step(suggestions.size / lines.length);
  }
  return suggestions;
}

/** Rows that were pending in the latest statement. */
function pendingOf(db: Db, { id }: Account): Output<'bank.suggestions'>['pending'] {
  const latest = db
    .prepare<{ pending: string }>('SELECT pending FROM bankImports WHERE accountId = ? ORDER BY lastDate DESC, id DESC')
    .get(id);
  return importedStatement.shape.pending.parse(JSON.parse(latest?.pending ?? '[]'));
}

export async function listSuggestions(
  { account: name, search, limit, cursor }: Input<'bank.suggestions'>,
  context: ReadContext,
): Promise<Output<'bank.suggestions'>> {
  const { db } = context;
  const account = chartOf(db).find(name);
  const [date = '', id = 0n] = readCursor(z.tuple([day, rowIdKey]), cursor) ?? [];
  const isAhead = (line: BankLine): boolean => line.date > date || (line.date === date && line.id > id);
  const open = openLines(db, account);
  const shown = [
    ...open
      .values()
      .filter((line) => isAhead(line) && (!search || hasWords(`${line.description} ${toDecimal(line.amount)}`, search)))
      .take(limit + 1),
  ];
  // The lines around the page compete for the same entries.
  const [from, to] = [addDays(shown[0]?.date ?? FIRST_DAY, -3), addDays(shown.at(-1)?.date ?? FIRST_DAY, 3)];
  const rivals = new Set([
    ...shown,
    ...open
      .values()
      .filter((line) => line.date >= from && line.date <= to)
      .take(limit + 500),
  ]);
  const suggestions = await suggest(
    context,
    account,
    open.filter((line) => rivals.has(line)),
  );
  const page = toPage(
    shown,
    limit,
    (line) => [line.date, line.id],
    (line) => ({ ...lineView(db, line), suggestions: suggestions.get(line) ?? [] }),
  );
  return { ...page, pending: pendingOf(db, account) };
}

export async function acceptSure(
  { account: name }: Input<'bank.acceptSure'>,
  context: WriteContext,
): Promise<Output<'bank.acceptSure'>> {
  const { db, job } = context;
  const account = chartOf(db).find(name);
  const lines = openLines(db, account);
  for (const [line, [best]] of await suggest(context, account, lines)) {
    if (!best?.isSure) continue;
    await context.perform('bank.match', best.match).catch((error: unknown) => {
      if (!(error instanceof NeracaError)) throw error;
      const [problems, where] = [new Problems(), `${formatDay(line.date)} ${quote(line.description)}`];
      problems.absorb(error, ({ message, messageEn }) => ({
        field: undefined,
        message: `${where}: ${message}`,
        messageEn: `${where}: ${messageEn}`,
      }));
      problems.throwIfAny();
    });
    await job.step(1);
  }
  const open = countOpenLines(db, LAST_DAY, account);
  return { matched: lines.length - open, open };
}
