// An invoice, quote, bill or credit note on the business's letterhead.
import { contactById } from '#features/ledger';
import { CAPTION, Letter, stationeryOf, type LetterRow, type Passage } from '#features/stationery';
import { fileResult } from '#formats/file-result';
import { ink } from '#formats/pdf/paper';
import { TablePrinter } from '#formats/pdf/table';
import type { ReadContext } from '#kernel/context';
import { profileOf } from '#kernel/profile';
import { amountInWords } from '#shared/amount-words';
import type { DocumentView } from '#shared/contracts/documents';
import type { FileResult } from '#shared/contracts/fields';
import { formatMoney, RUPIAH } from '#shared/currency';
import { formatLongDay } from '#shared/dates';
import { totalRows } from '#shared/document-totals';
import { isFacility, lineTaxes } from '#shared/line-taxes';
import {
  formatAccounting,
  formatAmount,
  formatDecimal,
  formatRupiah,
  hasSen,
  parseSen,
  sumOf,
  type Sen,
} from '#shared/money';
import { translator, type Language } from '#shared/text';
import { documentKinds, documentStatuses, isUnposted, isWrittenOff, type WrittenKind } from '#shared/trade';
import { findDocument, linesOf } from '../document-store.ts';
import { documentView } from '../document-views.ts';
import { fakturTotals } from '../faktur-totals.ts';

function factsOf(document: DocumentView, rupiahPpn: Sen, language: Language): LetterRow[] {
  const say = translator(language);
  const { kind, date, dueDate, reference, currency, taxRate, ppn } = document;
  const { nature } = documentKinds[kind];
  const original = document.related.find(({ id }) => id === document.original);
  const rows: (LetterRow | false)[] = [
    [say('Tanggal', 'Date'), formatLongDay(date, language)],
    nature !== 'credit' && [
      nature === 'offer' ? say('Berlaku sampai', 'Valid until') : say('Jatuh tempo', 'Due date'),
      formatLongDay(dueDate, language),
    ],
    reference !== null && [say('Referensi', 'Reference'), reference],
    original !== undefined && [documentKinds[original.kind].label[language], original.number ?? ''],
    currency !== RUPIAH && [say('Mata uang', 'Currency'), currency],
    taxRate !== null && ppn > 0n && nature !== 'offer' && ['Kurs pajak', `Rp${formatDecimal(taxRate)}`],
    taxRate !== null &&
      ppn > 0n &&
      nature !== 'offer' && [say('PPN dalam rupiah', 'PPN in rupiah'), formatRupiah(rupiahPpn)],
  ];
  return rows.filter((row) => row !== false);
}

async function printLines(
  { paper }: Letter,
  { lines, ppn, pricesIncludeTax }: DocumentView,
  language: Language,
  showSen: boolean,
): Promise<void> {
  const say = translator(language);
  const hasDiscounts = lines.some(({ discount }) => discount > 0n);
  const price = (written: string): string => {
    const amount = parseSen(written);
    return amount === undefined ? formatDecimal(written) : formatAmount(amount, showSen);
  };
  const rows = lines.map(({ description, quantity, unitName, unitPrice, discount, amount, tax }, index) => ({
    cells: [
      String(index + 1),
      isFacility(tax) || (ppn > 0n && tax === 'NONE') ? `${description} (${lineTaxes[tax][language]})` : description,
      `${formatDecimal(quantity)} ${unitName}`,
      unitPrice && price(unitPrice),
      ...(hasDiscounts ? [discount] : []),
      amount,
    ],
  }));
  const widest = (column: number): number => Math.max(11, ...rows.map(({ cells }) => String(cells[column]).length + 2));
  const columns = [
    { header: 'No.', width: 4 },
    { header: say('Uraian', 'Description') },
    { header: say('Kuantitas', 'Quantity'), type: 'quantity' as const, width: widest(2) },
    {
      header: pricesIncludeTax ? say('Harga dengan pajak', 'Price with tax') : say('Harga satuan', 'Unit price'),
      type: 'quantity' as const,
      width: Math.max(15, widest(3)),
    },
    ...(hasDiscounts ? [{ header: say('Diskon', 'Discount'), type: 'amount' as const }] : []),
    { header: say('Jumlah', 'Amount'), type: 'amount' as const, width: 14 },
  ];
  await new TablePrinter(paper, { columns, rows, labelColumn: 1, size: 9, isRuled: true }, showSen).print();
  paper.y += 10;
}

function printTotals(letter: Letter, document: DocumentView, language: Language, showSen: boolean): void {
  const say = translator(language);
  const { paper, left, right } = letter;
  const { kind, status, currency, amountPayable, amountDue } = document;
  const isPartlyPaid = documentKinds[kind].nature === 'debt' && status === 'PARTLY_PAID';
  const rows = totalRows(document);
  const inset = { x: right.x + 5, width: right.width - 10 };
  paper.keepTogether(rows.length * 17 + (isPartlyPaid ? 70 : 30));
  const words = letter.write(left, paper.y, [
    [say('Terbilang', 'In words'), CAPTION],
    [amountInWords(amountPayable, currency, language), { size: 9.5 }],
  ]);
  let end = rows.reduce(
    (y, { label, amount, style }) =>
      style === 'total'
        ? letter.highlight(right, y + 2, [label[language], formatMoney(amount, currency, showSen)])
        : letter.rows(
            inset,
            y,
            [[label[language], formatAccounting(amount, showSen)]],
            style === 'aside' ? { size: 8.5, color: ink.muted } : {},
          ),
    paper.y,
  );
  if (isPartlyPaid) {
    end = letter.rows(inset, end, [
      [
        document.payments.every(({ type, isVoid }) => isVoid || type === 'PAYMENT')
          ? say('Sudah dibayar', 'Already paid')
          : say('Sudah dibayar atau dikurangi', 'Paid or credited'),
        formatAccounting(amountDue - amountPayable, showSen),
      ],
    ]);
    end = letter.rows(inset, end, [[say('Sisa tagihan', 'Amount due'), formatMoney(amountDue, currency, showSen)]], {
      bold: true,
      color: ink.text,
    });
  }
  paper.y = Math.max(words, end) + 16;
}

function markOf({ kind, status, payments }: DocumentView, language: Language): string | undefined {
  if (isUnposted(status)) return documentStatuses.DRAFT[language];
  return status === 'VOID' || (status === 'PAID' && documentKinds[kind].nature === 'debt' && !isWrittenOff(payments))
    ? documentStatuses[status][language]
    : undefined;
}

export async function documentPdf(
  kind: WrittenKind,
  { id, language }: { id: string; language: Language },
  context: ReadContext,
): Promise<FileResult> {
  const { db } = context;
  const say = translator(language);
  const stored = findDocument(db, id, kind);
  const document = documentView(context, stored);
  const { number, currency, notes, contactName } = document;
  const { label, side, nature } = documentKinds[kind];
  const showSen =
    currency !== RUPIAH ||
    [
      ...document.lines.flatMap(({ amount, discount }) => [amount, discount]),
      ...totalRows(document).map(({ amount }) => amount),
    ].some(hasSen);

  const letter = await Letter.open(db, { title: label[language], number, mark: markOf(document, language), language });
  letter.address(
    side === 'SALES' ? say('Kepada', 'To') : say('Dari', 'From'),
    stored.contactId === null ? undefined : contactById(db, stored.contactId),
    factsOf(
      document,
      sumOf(fakturTotals(linesOf(db, stored.id)), ({ paidBy, ppn }) => (paidBy === 'nobody' ? 0n : ppn)),
      language,
    ),
  );
  await printLines(letter, document, language, showSen);
  printTotals(letter, document, language, showSen);
  letter.section(say('Catatan', 'Notes'), notes);
  const bank = nature === 'credit' ? null : stationeryOf(db).paymentInstructions;
  const beside: Passage[] = bank
    ? [
        [say('Pembayaran ke', 'Pay to'), CAPTION],
        [bank, { size: 9.5 }],
      ]
    : [];
  if (side === 'SALES')
    letter.sign([profileOf(db).city, formatLongDay(document.date, language)].filter(Boolean).join(', '), beside);
  return fileResult([number ?? label[language], contactName].join(' '), 'pdf', await letter.paper.finish());
}
