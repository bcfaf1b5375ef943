import { createContact } from '#features/contacts';
import { createDocument } from '#features/trade';
import { assertHolds } from '#kernel/authorisation';
import type { WriteContext } from '#kernel/context';
import { notFound } from '#kernel/references';
import { lineTaxOf } from '#law/supply-taxes';
import type { DocumentView } from '#shared/contracts/documents';
import type { Input } from '#shared/contracts/index';
import { monthOf } from '#shared/dates';
import { refusal } from '#shared/errors';
import { isFacility } from '#shared/line-taxes';
import { toDecimal } from '#shared/money';
import { text } from '#shared/text';
import { compare, digitsOf, type Listed } from './matching.ts';

function supplierOf(context: WriteContext, { name, npwp }: Listed): string {
  const known = context.db
    .prepare<{ uuid: string }>(
      'SELECT uuid FROM contacts WHERE (npwp = @npwp OR nik = @npwp) AND mergedIntoId IS NULL ORDER BY isArchived',
    )
    .get({ npwp });
  if (known) return known.uuid;
  assertHolds(context.caller, 'contacts:write');
  return createContact({ name, npwp, type: 'SUPPLIER', isPkp: true }, context).id;
}

export function draftBill({ fakturNumber, account }: Input<'ppn.draftBill'>, context: WriteContext): DocumentView {
  const { db } = context;
  const listed = db
    .prepare<Listed>("SELECT * FROM listedFaktur WHERE side = 'PURCHASES' AND number = ?")
    .get(digitsOf(fakturNumber));
  if (!listed) throw notFound(text('Faktur pajak', 'Faktur'), fakturNumber);
  const { number, date, price, ppn, reference } = listed;
  if (compare(context, 'PURCHASES', monthOf(date)).find(({ id }) => id === number)?.status !== 'NOT_BOOKED')
    throw refusal(
      'DUPLICATE',
      text(
        'Faktur ini sudah ada di buku, atau sudah dibatalkan di Coretax.',
        'This faktur is in the books already, or was cancelled in Coretax.',
      ),
    );
  const contact = supplierOf(context, listed);
  const usual = db
    .prepare<{ uuid: string }>(
      `SELECT accounts.uuid FROM contacts CROSS JOIN documents ON contactId = contacts.id CROSS JOIN documentLines AS lines ON documentId = documents.id
       CROSS JOIN accounts ON accounts.id = lines.accountId
       WHERE contacts.uuid = ? AND documents.kind = 'BILL' AND itemId IS NULL AND NOT accounts.isArchived ORDER BY date DESC LIMIT 1`,
    )
    .get(contact);
  const tax = lineTaxOf(number.slice(0, 2));
  const line = {
    description: `Faktur pajak ${number}`,
    quantity: '1',
    unitPrice: toDecimal(price),
    account: account ?? usual?.uuid,
    tax,
  };
  const printedPpn = isFacility(tax) || ppn === 0n ? null : ppn;
  return createDocument(
    'BILL',
    { contact, date, reference, fakturNumber: number, printedPpn, lines: [line], post: false },
    context,
  );
}
