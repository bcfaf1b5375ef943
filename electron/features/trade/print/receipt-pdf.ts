// The kuitansi for a customer, and the payment advice for a supplier.
import { contactById } from '#features/ledger';
import { lawOn } from '#features/rates';
import { CAPTION, Letter, type LetterRow } from '#features/stationery';
import { fileResult } from '#formats/file-result';
import type { GridRow } from '#formats/grid';
import { TablePrinter } from '#formats/pdf/table';
import type { ReadContext } from '#kernel/context';
import { profileOf } from '#kernel/profile';
import { amountInWords } from '#shared/amount-words';
import type { FileResult } from '#shared/contracts/fields';
import type { PaymentView } from '#shared/contracts/payments';
import { formatMoney, inRupiah, RUPIAH } from '#shared/currency';
import { formatLongDay } from '#shared/dates';
import { refusal } from '#shared/errors';
import { text, translator, type Language } from '#shared/text';
import { documentKinds, paymentTypes, type Side } from '#shared/trade';
import { findPayment, paymentView } from '../payment-views.ts';

function purposes(
  { allocations, remainder, advance, notes }: PaymentView,
  side: Side,
  language: Language,
  hasWithheld: boolean,
): GridRow[] {
  const say = translator(language);
  const row = (label: string, date: string | null, withheld: bigint, amount: bigint): GridRow => ({
    cells: [label, date, ...(hasWithheld ? [withheld] : []), amount],
  });
  const rest = advance ? [say('Uang muka', 'Advance'), notes].filter(Boolean).join(': ') : say('Selisih', 'Difference');
  return [
    ...allocations.map(({ kind, number, reference, date, withheld, amount }) =>
      row(
        `${documentKinds[kind].label[language]} ${(side === 'PURCHASES' && reference) || number}`,
        date,
        withheld,
        amount,
      ),
    ),
    ...(remainder > 0n ? [row(rest, null, 0n, remainder)] : []),
  ];
}

export async function receiptPdf(
  side: Side,
  { id, language }: { id: string; language: Language },
  context: ReadContext,
): Promise<FileResult> {
  const { db } = context;
  const say = translator(language);
  const stored = findPayment(db, side, id);
  const payment = paymentView(context, stored);
  const { number, type, date, amount, currency, reference, accountName, allocations } = payment;
  if (type !== 'PAYMENT' && type !== 'REFUND')
    throw refusal(
      'WRONG_STATUS',
      text(`Pada ${number} tidak ada uang yang berpindah.`, `No money changed hands in ${number}.`),
    );
  const isReceived = (side === 'SALES') === (type === 'PAYMENT');
  const title = isReceived
    ? say('Kuitansi', 'Receipt')
    : type === 'REFUND'
      ? paymentTypes.REFUND[language]
      : say('Bukti pembayaran', 'Payment advice');

  const letter = await Letter.open(db, {
    title,
    number,
    mark: payment.isVoid ? say('Batal', 'Void') : undefined,
    language,
  });
  const { paper, left, right } = letter;
  const facts: LetterRow[] = [
    [say('Tanggal', 'Date'), formatLongDay(date, language)],
    [say('Melalui', 'Through'), accountName ?? ''],
  ];
  if (reference) facts.push([say('Referensi', 'Reference'), reference]);
  letter.address(
    isReceived ? say('Telah diterima dari', 'Received from') : say('Dibayarkan kepada', 'Paid to'),
    contactById(db, stored.contactId),
    facts,
  );

  const hasWithheld = allocations.some(({ withheld }) => withheld > 0n);
  const columns = [
    { header: say('Untuk pembayaran', 'In payment of') },
    { header: say('Tanggal', 'Date'), type: 'date' as const },
    ...[...(hasWithheld ? [say('PPh dipotong', 'Tax withheld')] : []), say('Dibayar', 'Paid')].map((header) => ({
      header,
      type: 'amount' as const,
      width: 15,
    })),
  ];
  await new TablePrinter(
    paper,
    { columns, rows: purposes(payment, side, language, hasWithheld), size: 9, isRuled: true },
    currency !== RUPIAH || undefined,
  ).print();
  paper.y += 12;
  paper.keepTogether(60);
  const words = letter.write(left, paper.y, [
    [say('Uang sejumlah', 'The sum of'), CAPTION],
    [amountInWords(amount, currency, language), { bold: true }],
  ]);
  paper.y =
    Math.max(words, letter.highlight(right, paper.y, [say('Jumlah', 'Amount'), formatMoney(amount, currency)])) + 16;
  if (!payment.advance) letter.section(say('Catatan', 'Notes'), payment.notes);

  const needsStamp =
    isReceived &&
    date >= '2021-01-01' &&
    inRupiah(amount, { currency, rate: payment.rate ?? '1' }) > lawOn(context, date).amount('stampDutyFloor');
  letter.sign(
    [profileOf(db).city, formatLongDay(date, language)].filter(Boolean).join(', '),
    [],
    needsStamp ? say('Meterai', 'Duty stamp') : undefined,
  );
  return fileResult(`${number} ${payment.contactName}`, 'pdf', await paper.finish());
}
