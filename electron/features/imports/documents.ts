// Invoices and bills. Each is posted as if it had been typed, in date order.
import { createContact } from '#features/contacts';
import { itemsNamed } from '#features/inventory';
import { findContact, type Contact } from '#features/ledger';
import { calculateDocument, createDocument, documentNamed, namesakeOf } from '#features/trade';
import { profileOf } from '#kernel/profile';
import { validate } from '#kernel/validation';
import { contactFields } from '#shared/contracts/contacts';
import type { DocumentInput } from '#shared/contracts/documents';
import { billFields, invoiceFields } from '#shared/contracts/invoices';
import { formatMoney, RUPIAH } from '#shared/currency';
import { formatDay } from '#shared/dates';
import { defined, NeracaError, refusal, type Place, type Problem } from '#shared/errors';
import { abs } from '#shared/money';
import { quote, text } from '#shared/text';
import { documentFields, groupRows, type Listed } from './document-rows.ts';
import { allRows, type Importer, type ImportRun } from './importer.ts';

type Kind = 'INVOICE' | 'BILL';

function contactFor({ context }: ImportRun, kind: Kind, name: string): Contact {
  try {
    return findContact(context.db, name);
  } catch (error) {
    if (!(error instanceof NeracaError) || error.code !== 'NOT_FOUND') throw error;
    const { id } = createContact(
      validate(contactFields, { name, type: kind === 'BILL' ? 'SUPPLIER' : 'CUSTOMER' }),
      context,
    );
    context.warn(text(`Kontak baru: ${name}.`, `New contact: ${name}.`));
    return findContact(context.db, id);
  }
}

function toInput({ context }: ImportRun, kind: Kind, { head, lines, ppn }: Listed): DocumentInput {
  const { number, fakturNumber, currency, rate, ...rest } = head;
  const foreign = currency && currency !== RUPIAH ? { currency, rate } : {};
  const own = kind === 'BILL' ? { reference: number, fakturNumber } : { number };
  const given = Object.fromEntries(Object.entries({ ...rest, ...foreign, ...own }).filter(([, value]) => value !== ''));
  if (number === '' || head.contact === '')
    throw refusal('INVALID_INPUT', text('Wajib diisi.', 'Required.'), { field: number === '' ? 'number' : 'contact' });
  const fields = validate(kind === 'BILL' ? billFields : invoiceFields, given);
  return {
    ...fields,
    lines,
    broughtForward: fields.date < profileOf(context.db).startDate,
    ...(kind === 'BILL' && ppn > 0n && { printedPpn: ppn }),
  };
}

/** Our own PPN follows the law, so a file that says otherwise has prices with tax in them, or other rates. */
function assertSamePpn(stated: bigint, { ppn, currency }: { ppn: bigint; currency: string }, lineCount: number): void {
  if (abs(stated - ppn) <= BigInt(lineCount) * 100n) return;
  const computed = formatMoney(ppn, currency);
  throw refusal(
    'INVALID_INPUT',
    text(`Dari harga-harga ini PPN-nya ${computed}.`, `These prices give a PPN of ${computed}.`),
    { field: 'ppn' },
  );
}

function importDocument(run: ImportRun, kind: Kind, listed: Listed): void {
  const { table, tally, context } = run;
  const { db, warn } = context;
  const written = toInput(run, kind, listed);
  const contact = contactFor(run, kind, listed.head.contact);
  const input = { ...written, contact: contact.uuid };
  const { number } = listed.head;
  const ownNumber =
    kind === 'BILL' ? namesakeOf(db, { uuid: '', kind, contactId: contact.id, reference: number })?.number : number;
  const existing = ownNumber ? documentNamed(db, kind, ownNumber) : undefined;
  const result = existing
    ? calculateDocument(kind, input, context)
    : createDocument(kind, { ...input, post: true }, context);
  if (kind === 'INVOICE' && table.has('ppn')) assertSamePpn(listed.ppn, result, listed.lines.length);
  if (
    existing &&
    (existing.total !== result.total || existing.date !== input.date || existing.contactId !== contact.id)
  )
    throw refusal(
      'DUPLICATE',
      text(
        `${number} sudah ada dengan tanggal, kontak atau total yang lain.`,
        `${number} exists with another date, contact or total.`,
      ),
      { field: 'number' },
    );
  if (input.broughtForward && !existing)
    warn(
      text(
        'Dokumen sebelum hari pertama buku dicatat tanpa jurnal, sebagai rincian saldo awal.',
        "Documents from before the book's first day get no entry: they detail the opening balances.",
      ),
    );
  const detail = `${formatDay(input.date)} · ${contact.name} · ${formatMoney(result.total, result.currency)}`;
  tally.add(defined(listed.rows[0]).number, !existing, () => ({ label: number, detail: text(detail, detail) }));
}

function warnOfUnreadFigures({ table: { layout }, context }: ImportRun): void {
  const read = new Set(layout.columns.values());
  for (const header of layout.headers.filter(
    (name, index) => !read.has(index) && /pph|potong|total|bayar|paid|withh/i.test(name),
  ))
    context.warn(
      text(
        `Kolom ${quote(header)} tidak dibaca, dan tidak mengubah jumlah apa pun.`,
        `The column ${quote(header)} is not read, and changes no amount.`,
      ),
    );
}

function importerOf(kind: Kind, fields: Importer['fields'], templateFields: string[]): Importer {
  return {
    fields,
    templateFields: [
      'number',
      'date',
      'contact',
      'dueDate',
      'item',
      'description',
      'quantity',
      'unitPrice',
      'discount',
      'tax',
      ...templateFields,
    ],
    async run(run) {
      const { table, context } = run;
      warnOfUnreadFigures(run);
      const documents = groupRows(
        table,
        await allRows(run),
        kind === 'BILL',
        (name) => itemsNamed(context.db, name).length === 1,
      );
      table.problems.throwIfAny();
      for (const [index, listed] of documents.toSorted((a, b) => a.head.date.localeCompare(b.head.date)).entries()) {
        const atCell = ({ field = '' }: Problem): Place => {
          const [, line = '0', column = field] = /^lines\.(\d+)\.(\w+)$/.exec(field) ?? [];
          return { field: undefined, ...table.place(defined(listed.rows[Number(line)]).number, column) };
        };
        table.problems.attempt(atCell, () => importDocument(run, kind, listed));
        await context.job.step(0.5 + index / documents.length / 2);
      }
    },
  };
}

export const invoiceImporter = importerOf(
  'INVOICE',
  documentFields(text('Pelanggan', 'Customer'), ['nama pelanggan', 'customer name', 'pembeli']),
  [],
);
export const billImporter = importerOf(
  'BILL',
  documentFields(text('Pemasok', 'Supplier'), ['nama pemasok', 'supplier name', 'vendor', 'penjual']),
  ['ppn', 'account'],
);
