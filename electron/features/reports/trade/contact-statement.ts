// A contact's statement of account. It reads the ledger, so that entries made by hand are on it too.
import { chartOf, contactIdsOf, findContact, type Contact } from '#features/ledger';
import { Letter, stationeryOf } from '#features/stationery';
import { documentsOpenAt } from '#features/trade';
import { fileResult } from '#formats/file-result';
import type { GridRow } from '#formats/grid';
import { TablePrinter } from '#formats/pdf/table';
import type { ReadContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import type { FileResult } from '#shared/contracts/fields';
import type { Input } from '#shared/contracts/index';
import { formatMoney } from '#shared/currency';
import { daysBetween, formatDay, formatLongDay, type Day } from '#shared/dates';
import { entrySources, type EntrySource } from '#shared/journal';
import { formatRupiah, max, sumOf, type Sen } from '#shared/money';
import { assertOrdered } from '#shared/periods';
import { translator, type Language } from '#shared/text';
import { documentKinds, sides, type Side } from '#shared/trade';

interface Activity {
  date: Day;
  number: string;
  description: string;
  source: EntrySource;
  isReversal: bigint;
  amount: Sen;
}

/** Revaluations are our own estimate, and an entry voided on its own day never concerned the other party. */
function activityOf(db: Db, side: Side, contact: Contact, to: Day): Activity[] {
  const roles = side === 'SALES' ? ['RECEIVABLE', 'CUSTOMER_ADVANCES'] : ['PAYABLE', 'SUPPLIER_ADVANCES'];
  const accounts = chartOf(db).leaves.filter(
    ({ category, role }) => category === roles[0] || roles.includes(role ?? ''),
  );
  return db
    .prepare<Activity>(
      `SELECT entries.date, coalesce((SELECT number FROM payments WHERE uuid = sourceId), reference, number) AS number, description, source,
         reversesId IS NOT NULL AS isReversal, ${side === 'SALES' ? '' : '-'}sum(amount) AS amount
       FROM lines JOIN entries ON id = entryId
       WHERE contactId IN (${contactIdsOf(db, contact.id).join()}) AND lines.date <= ? AND +accountId IN (${accounts.map(({ id }) => id).join()})
         AND source <> 'revaluation' AND NOT EXISTS
           (SELECT 1 FROM entries AS other WHERE (other.reversesId = entries.id OR other.id = entries.reversesId) AND +other.date = entries.date)
       GROUP BY entries.id HAVING sum(amount) <> 0 ORDER BY entries.date, entries.id`,
    )
    .all(to);
}

function describe({ source, description, isReversal }: Activity, language: Language): string {
  const say = translator(language);
  const labels: Partial<Record<EntrySource, string>> = {
    invoice: say('Faktur', 'Invoice'),
    bill: say('Tagihan', 'Bill'),
    'credit-note': entrySources['credit-note'][language],
    'supplier-credit': entrySources['credit-note'][language],
  };
  const label =
    labels[source] ??
    (source.endsWith('payment')
      ? description.replace(/^Pembatalan \S+: /, '').replace(/( dari | kepada |, (?=\D+$)).*$/, '')
      : description);
  return isReversal && label !== description ? `${say('Pembatalan', 'Reversal')}: ${label}` : label;
}

export async function contactStatement(
  { from, to, language, ...input }: Input<'reports.contactStatement'>,
  { db, job }: ReadContext,
): Promise<FileResult> {
  assertOrdered({ from, to });
  const say = translator(language);
  const contact = findContact(db, input.contact);
  const side = input.side ?? (contact.type === 'SUPPLIER' ? 'PURCHASES' : 'SALES');
  const activity = activityOf(db, side, contact, to);
  let balance = sumOf(activity, ({ date, amount }) => (date < from ? amount : 0n));
  const rows: GridRow[] = [{ cells: [from, null, say('Saldo awal', 'Opening balance'), null, null, balance] }];
  for (const entry of activity.filter(({ date }) => date >= from)) {
    const { date, number, amount } = entry;
    rows.push({
      cells: [
        date,
        number,
        describe(entry, language),
        max(amount, 0n) || null,
        max(-amount, 0n) || null,
        (balance += amount),
      ],
    });
  }

  const title = say('Rincian Saldo', 'Statement');
  const letter = await Letter.open(db, { title, number: `${formatDay(from)} – ${formatDay(to)}`, language });
  const { paper } = letter;
  letter.address(say('Kepada', 'To'), contact, [[say('Per tanggal', 'As at'), formatLongDay(to, language)]]);
  const figures = [say('Ditagih', 'Charged'), say('Dilunasi', 'Settled'), say('Saldo', 'Balance')].map((header) => ({
    header,
    type: 'amount' as const,
  }));
  const dated = [
    { header: say('Tanggal', 'Date'), type: 'date' as const },
    { header: say('Nomor', 'Number'), width: 18 },
  ];
  await new TablePrinter(paper, {
    columns: [...dated, { header: say('Keterangan', 'Description') }, ...figures],
    rows,
    labelColumn: 2,
    size: 8.5,
    isRuled: true,
  }).print((done) => job.step(done));
  paper.keepTogether(50);
  paper.y =
    letter.highlight(letter.right, paper.y + 10, [say('Saldo akhir', 'Closing balance'), formatRupiah(balance)]) + 10;

  const { debt, credit, advance } = sides[side];
  const open = documentsOpenAt(db, [debt, credit, advance], to, { contactId: contact.id }).filter(
    ({ amount }) => amount !== 0n,
  );
  if (open.length > 0) {
    paper.keepTogether(70);
    paper.paragraph(say('Yang masih terbuka', 'Still open'), { bold: true }, 4);
    const standing = ({ kind, dueDate }: (typeof open)[number]): string => {
      if (kind !== debt) return documentKinds[kind].label[language];
      const late = daysBetween(dueDate, to);
      return late > 0
        ? say(`Lewat tempo ${late} hari`, `${late} days overdue`)
        : `${say('Jatuh tempo', 'Due')} ${formatDay(dueDate)}`;
    };
    await new TablePrinter(paper, {
      columns: [...dated, { header: 'Status' }, { header: say('Sisa', 'Open'), type: 'quantity', width: 24 }],
      rows: open.map((document) => ({
        cells: [
          document.date,
          (side === 'PURCHASES' && document.reference) || document.number,
          standing(document),
          formatMoney(document.kind === debt ? document.amount : -document.amount, document.currency),
        ],
      })),
      labelColumn: 2,
      size: 8.5,
      isRuled: true,
    }).print((done) => job.step(done));
    paper.y += 16;
  }
  if (side === 'SALES' && balance > 0n)
    letter.section(say('Pembayaran ke', 'Pay to'), stationeryOf(db).paymentInstructions);
  return fileResult(`${title} ${contact.name} ${to}`, 'pdf', await paper.finish());
}
