import { contactById, type Contact } from '#features/ledger';
import { documentsWithFaktur, fakturTotals, linesOf, type Document, type FakturTotals } from '#features/trade';
import { fileResult } from '#formats/file-result';
import type { ReadContext } from '#kernel/context';
import type { Db, RowId } from '#kernel/db';
import { profileOf } from '#kernel/profile';
import { MAX_FAKTUR_PER_FILE } from '#law/faktur-codes';
import type { FileResult } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import { formatMonth, monthPeriod, type Month } from '#shared/dates';
import { defined, Problems, refusal } from '#shared/errors';
import { sumOf } from '#shared/money';
import { headOfficeNitku } from '#shared/tax-identity';
import { text, toNotice } from '#shared/text';
import { fakturWorkbook, fakturXml } from './faktur-files.ts';
import { toFaktur } from './faktur.ts';
import { findingsFor, reportFindings, type Finding } from './findings.ts';

interface MonthOfFaktur {
  faktur: (FakturTotals & { invoice: Document })[];
  buyerOf(invoice: Document): Contact;
  findings: Finding[];
  parts: number;
}

function gather(db: Db, month: Month): MonthOfFaktur {
  const invoices = documentsWithFaktur(db, 'INVOICE', monthPeriod(month));
  const faktur = invoices.flatMap((invoice) =>
    fakturTotals(linesOf(db, invoice.id)).map((totals) => ({ ...totals, invoice })),
  );
  const buyers = new Map<RowId, Contact>(
    Array.from(new Set(invoices.map(({ contactId }) => defined(contactId))), (id) => [id, contactById(db, id)]),
  );
  return {
    faktur,
    buyerOf: ({ contactId }) => defined(buyers.get(defined(contactId))),
    findings: findingsFor(db, month, buyers.values()),
    parts: Math.ceil(faktur.length / MAX_FAKTUR_PER_FILE),
  };
}

export function checkFaktur({ period }: Input<'coretax.check'>, { db }: ReadContext): Output<'coretax.check'> {
  const { faktur, buyerOf, findings, parts } = gather(db, period);
  const items = faktur.map(({ invoice, transactionCode, price: dpp, base: ppnBase, ppn }) => {
    const { name, npwp, nik, passport, otherId } = buyerOf(invoice);
    const { uuid, date } = invoice;
    return {
      invoice: uuid,
      number: defined(invoice.number),
      date,
      buyerName: name,
      buyerId: npwp ?? nik ?? passport ?? otherId,
      transactionCode,
      dpp,
      ppnBase,
      ppn,
    };
  });
  return {
    items,
    dpp: sumOf(items, ({ dpp }) => dpp),
    ppnBase: sumOf(items, ({ ppnBase }) => ppnBase),
    ppn: sumOf(items, ({ ppn }) => ppn),
    parts,
    findings: findings.map(({ text: message, ...finding }) => ({ ...toNotice(message), ...finding })),
  };
}

function assertExportable(
  { findings, parts }: MonthOfFaktur,
  { period, part }: Input<'coretax.export'>,
  context: ReadContext,
): void {
  if (parts === 0 && !profileOf(context.db).pkp)
    throw refusal('NOT_PKP', text('Hanya PKP yang menerbitkan faktur pajak.', 'Only a PKP issues faktur pajak.'));
  if (parts === 0) {
    throw refusal(
      'NOTHING_TO_EXPORT',
      text(
        `Tidak ada faktur ber-PPN pada ${formatMonth(period, 'id')}.`,
        `There is no invoice with PPN in ${formatMonth(period, 'en')}.`,
      ),
    );
  }
  const problems = reportFindings(findings, new Problems(), context);
  if (part === undefined ? parts > 1 : part > parts) {
    problems.add(
      'LIMIT_EXCEEDED',
      text(
        `Satu berkas memuat paling banyak 1.000 faktur. Pilih bagian 1 sampai ${parts}.`,
        `A file holds at most 1,000 faktur. Choose a part from 1 to ${parts}.`,
      ),
      { field: 'part' },
    );
  }
  problems.throwIfAny();
}

export async function exportFaktur(input: Input<'coretax.export'>, context: ReadContext): Promise<FileResult> {
  const { db } = context;
  const { period, format, part = 1 } = input;
  const month = gather(db, period);
  assertExportable(month, input, context);

  const npwp = defined(profileOf(db).npwp);
  const nitku = profileOf(db).nitku ?? headOfficeNitku(npwp);
  const faktur = month.faktur
    .slice((part - 1) * MAX_FAKTUR_PER_FILE, part * MAX_FAKTUR_PER_FILE)
    .map((totals) => toFaktur(totals.invoice, totals, month.buyerOf(totals.invoice), nitku));
  const name = `Faktur Keluaran ${period}${month.parts > 1 ? ` bagian ${part}` : ''}`;
  return fileResult(name, format, format === 'xml' ? fakturXml(npwp, faktur) : await fakturWorkbook(npwp, faktur));
}
