// Coretax's lists of faktur, held against the books.
import { setFaktur } from '#features/trade';
import type { ReadContext, WriteContext } from '#kernel/context';
import { query, type Db, type Row } from '#kernel/db';
import { pageInMemory } from '#kernel/paging';
import type { Input, Output } from '#shared/contracts/index';
import { addMonths, formatDay, formatMonth, monthOf, spanOfMonths, type Month } from '#shared/dates';
import { abs, formatRupiah, SEN_PER_RUPIAH } from '#shared/money';
import { keysOf, mapValues } from '#shared/records';
import { matchStatuses, type MatchStatus } from '#shared/tax';
import { foldName, text, toNotice, type Text } from '#shared/text';
import type { Side } from '#shared/trade';
import { ppnItems, type PpnItem } from './items.ts';

export type Listed = Row<'listedFaktur'>;
type Match = Output<'ppn.matches'>['items'][number];

interface Pair {
  item?: PpnItem;
  listed?: Listed;
}

export function digitsOf(number: string | null): string {
  return number?.replace(/\D/g, '') ?? '';
}

/** False where the same row is there already. */
export function saveListed(db: Db, listed: Listed): boolean {
  const known = db
    .prepare<Listed>('SELECT * FROM listedFaktur WHERE side = ? AND number = ?')
    .get(listed.side, listed.number);
  if (known && keysOf(listed).every((key) => known[key] === listed[key])) return false;
  db.run(query.replaceInto('listedFaktur').values(listed));
  return true;
}

/** The exact spelling of the cancelled status is not known. */
function isWithdrawn({ status }: Listed): boolean {
  return /^(AMENDED|CANCEL|BATAL|DIBATALKAN|DIGANTI|REJECT)/.test(status);
}

/** Coretax may round by line or by faktur. */
function isSamePpn(item: PpnItem, listed: Listed): boolean {
  return abs(item.ppn - listed.ppn) <= SEN_PER_RUPIAH;
}

/** Surest first: each pairs what the ones before left over. */
const rules: { ofItem(item: PpnItem): string[]; ofListed(listed: Listed): string | null; fits?: typeof isSamePpn }[] = [
  {
    ofItem: ({ fakturNumber, transactionCode }) => ownNumbers(fakturNumber, transactionCode),
    ofListed: ({ number }) => number,
  },
  {
    ofItem: ({ side, number, transactionCode }) => (side === 'SALES' ? [`${foldName(number)} ${transactionCode}`] : []),
    ofListed: ({ reference, number }) => reference && `${foldName(reference)} ${number.slice(0, 2)}`,
  },
  {
    ofItem: ({ side, number }) => (side === 'SALES' ? [foldName(number)] : []),
    ofListed: ({ reference }) => reference && foldName(reference),
  },
  {
    ofItem: ({ npwp, date }) => [`${npwp} ${date}`],
    ofListed: ({ npwp, date }) => npwp && `${npwp} ${date}`,
    fits: isSamePpn,
  },
];

/** An invoice with several codes holds a number for each, and a number begins with its code. */
function ownNumbers(written: string | null, transactionCode: string): string[] {
  const numbers = (written ?? '').split(',').map(digitsOf).filter(Boolean);
  return numbers.length > 1 ? numbers.filter((number) => number.startsWith(transactionCode)) : numbers;
}

/** Looks a month to either side, so that a wrong date shows as a difference. */
function pairsOf(context: ReadContext, side: Side, period: Month): Pair[] {
  const [first, last] = [addMonths(period, -1), addMonths(period, 1)];
  const { from, to } = spanOfMonths(first, last);
  const items = new Set(
    ppnItems(context, side, first, last, 'date').filter(
      ({ origin, field }) => origin !== 'credit' && origin !== 'opening' && field !== 'I.A.5' && field !== 'I.A.9',
    ),
  );
  const rows = context.db
    .prepare<Listed>('SELECT * FROM listedFaktur WHERE side = ? AND date BETWEEN ? AND ? ORDER BY date, number')
    .all(side, from, to);
  const pairs: Pair[] = [];
  // A replaced faktur is paired only where its replacement was not.
  for (const group of [rows.filter((row) => !isWithdrawn(row)), rows.filter(isWithdrawn)]) {
    const left = new Set(group);
    for (const { ofItem, ofListed, fits } of rules) {
      const byKey = Map.groupBy(left, ofListed);
      for (const item of items) {
        const listed = ofItem(item)
          .flatMap((key) => byKey.get(key) ?? [])
          .find((row) => left.has(row) && (fits?.(item, row) ?? true));
        if (!listed) continue;
        pairs.push({ item, listed });
        left.delete(listed);
        items.delete(item);
      }
    }
    pairs.push(...[...left].filter((row) => !isWithdrawn(row)).map((listed) => ({ listed })));
  }
  return [...pairs, ...Array.from(items, (item): Pair => ({ item }))].filter(({ item, listed }) =>
    [item, listed].some((one) => one && monthOf(one.date) === period),
  );
}

function differencesOf(item: PpnItem, listed: Listed): Text[] {
  const numbers = ownNumbers(item.fakturNumber, item.transactionCode).filter((number) => number.length >= 16);
  const { creditedIn } = listed;
  return [
    isWithdrawn(listed) && text('Di Coretax sudah dibatalkan atau diganti.', 'Cancelled or replaced in Coretax.'),
    !isSamePpn(item, listed) &&
      text(
        `PPN berselisih ${formatRupiah(abs(item.ppn - listed.ppn))}.`,
        `PPN differs by ${formatRupiah(abs(item.ppn - listed.ppn))}.`,
      ),
    item.date !== listed.date &&
      text(`Di Coretax bertanggal ${formatDay(listed.date)}.`, `Dated ${formatDay(listed.date)} in Coretax.`),
    listed.npwp !== null &&
      item.npwp !== null &&
      item.npwp !== listed.npwp &&
      text(`NPWP di Coretax ${listed.npwp}.`, `The NPWP in Coretax is ${listed.npwp}.`),
    numbers.length > 0 &&
      !numbers.includes(listed.number) &&
      text('Nomor faktur di buku berbeda.', 'The books have another faktur number.'),
    creditedIn !== null &&
      item.field === 'II.H' &&
      text('Dikreditkan di Coretax, tetapi tidak di buku.', 'Credited in Coretax, but not in the books.'),
    creditedIn !== null &&
      item.field !== 'II.H' &&
      creditedIn !== item.period &&
      text(
        `Di Coretax dikreditkan pada ${formatMonth(creditedIn, 'id')}.`,
        `Credited in ${formatMonth(creditedIn, 'en')} in Coretax.`,
      ),
    listed.status === 'UNCREDITED' &&
      item.field !== 'II.H' &&
      text('Dikreditkan di buku, tetapi tidak di Coretax.', 'Credited in the books, but not in Coretax.'),
  ].filter((difference) => difference !== false);
}

export function draftsByNumber(db: Db): Map<string, string> {
  const drafts = db.prepare<{ uuid: string; fakturNumber: string | null }>(
    "SELECT uuid, fakturNumber FROM documents WHERE kind = 'BILL' AND status IN ('DRAFT', 'SUBMITTED')",
  );
  return new Map(drafts.all().map(({ uuid, fakturNumber }) => [digitsOf(fakturNumber), uuid]));
}

export function compare(context: ReadContext, side: Side, period: Month): Match[] {
  const [drafts, order] = [draftsByNumber(context.db), keysOf(matchStatuses)];
  const matches = pairsOf(context, side, period).map(({ item, listed }): Match => {
    const differences = item && listed ? differencesOf(item, listed) : [];
    const draft = side === 'PURCHASES' && listed ? drafts.get(listed.number) : undefined;
    let status: MatchStatus = differences.length > 0 ? 'DIFFERENT' : 'MATCHED';
    if (!listed) status = 'NOT_LISTED';
    else if (!item) status = draft ? 'DRAFTED' : 'NOT_BOOKED';
    return {
      id: listed?.number ?? item?.id ?? '',
      status,
      fakturNumber: listed?.number ?? item?.fakturNumber ?? null,
      contactName: item?.contactName ?? listed?.name ?? null,
      number: item?.number ?? null,
      record: item?.record ?? (draft ? { entity: 'bill', id: draft } : null),
      booked: item ?? null,
      listed: listed ?? null,
      differences: differences.map(toNotice),
    };
  });
  return matches.toSorted((a, b) => order.indexOf(a.status) - order.indexOf(b.status));
}

export function listMatches(
  { period, side, status, ...page }: Input<'ppn.matches'>,
  context: ReadContext,
): Output<'ppn.matches'> {
  const matches = compare(context, side, period);
  return {
    ...pageInMemory(
      matches.filter((match) => (status ?? match.status) === match.status),
      page,
    ),
    listedCount: matches.filter(({ listed }) => listed).length,
    counts: mapValues(matchStatuses, (_label, key) => matches.filter((match) => match.status === key).length),
  };
}

/** Gives each matched document the number that Coretax assigned. A supplier's number that was typed stays. */
export async function learnNumbers(context: WriteContext, side: Side, period: Month): Promise<void> {
  const matched = pairsOf(context, side, period).flatMap(({ item, listed }) =>
    item?.origin === 'debt' && listed && !isWithdrawn(listed) ? { item, listed } : [],
  );
  for (const [id, pairs] of Map.groupBy(matched, ({ item }) => item.record.id)) {
    const [known, fakturNumber] = [
      pairs[0]?.item.fakturNumber,
      pairs
        .map(({ listed }) => listed.number)
        .toSorted()
        .join(', '),
    ];
    if (side === 'SALES' ? known !== fakturNumber : !known)
      setFaktur(side === 'SALES' ? 'INVOICE' : 'BILL', { id, fakturNumber }, context);
    await context.job.step(1);
  }
}
