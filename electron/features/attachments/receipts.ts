import type { WriteContext } from '#kernel/context';
import { query, type Db, type RowId } from '#kernel/db';
import { amountsToJson } from '#kernel/json';
import { profileOf } from '#kernel/profile';
import type { Input, Output } from '#shared/contracts/index';
import { toDecimal } from '#shared/money';
import { quote, text } from '#shared/text';
import { attachmentView, keepFile, link, recordChange, searchable } from './attachments.ts';
import { textOf } from './file-text.ts';
import { readReceipt } from './receipt-fields.ts';

function comparable(name: string): string {
  return name.toLowerCase().replace(/\b(pt|cv|ud|tbk)\b|[^\p{L}\d]/gu, '');
}

/** The account of the supplier's latest bill, unless that was for stock. */
function usualAccount(db: Db, contactId: RowId): string | undefined {
  return db
    .prepare<{ uuid: string }>(
      `SELECT accounts.uuid FROM documents CROSS JOIN documentLines AS line ON documentId = documents.id CROSS JOIN accounts ON accounts.id = line.accountId
      WHERE contactId = ? AND documents.kind = 'BILL' AND itemId IS NULL AND NOT isArchived ORDER BY date DESC LIMIT 1`,
    )
    .get(contactId)?.uuid;
}

export async function captureReceipt(
  input: Input<'receipts.capture'>,
  context: WriteContext,
): Promise<Output<'receipts.capture'>> {
  const { db, today, warn } = context;
  const attachment = keepFile(context, input, []);
  const before = attachmentView(db, attachment);
  const known = before.records.find(({ entity }) => entity === 'bill');
  if (known) return { bill: known.id, isNew: false, attachment: before };

  const lines = await textOf(input.file.content, true);
  if (lines.length === 0)
    warn(
      text(
        `Tidak ada tulisan yang terbaca di ${quote(input.file.name)}.`,
        `No text could be read in ${quote(input.file.name)}.`,
      ),
    );
  const contacts = new Map(
    db
      .all(query.selectFrom('contacts').select(['id', 'uuid', 'name']).where('isArchived', '=', 0n))
      .map((contact) => [comparable(contact.name), contact]),
  );
  const reading = readReceipt(lines, today, profileOf(db).name, (name) => contacts.has(comparable(name)));
  const { supplier, date, number, total, ppn } = reading;
  const contact = supplier ? contacts.get(comparable(supplier)) : undefined;
  const line = {
    description: supplier ?? input.file.name,
    unitPrice: total && toDecimal(total - ppn),
    tax: ppn > 0n ? 'PPN' : 'NONE',
    account: contact && usualAccount(db, contact.id),
  };
  const draft = {
    contact: contact?.uuid,
    date: date ?? today,
    reference: number,
    printedPpn: ppn > 0n ? toDecimal(ppn) : undefined,
    lines: [line],
  };
  const bill = String((await context.perform('bills.create', draft)).id);
  db.run(
    query
      .updateTable('attachments')
      .set({ reading: amountsToJson(reading), words: searchable(lines) })
      .where('id', '=', attachment.id),
  );
  link(context, attachment, bill, 'file');
  return { bill, isNew: true, attachment: recordChange(context, attachment) };
}
