// Retur Masukan: goods and services that went back to a supplier.
import { contactById } from '#features/ledger';
import { isPkpIn } from '#features/taxpayer';
import { digitsOf } from '#features/ppn';
import { documentById, fakturIn, linesOf, type Document, type DocumentLine, type StatedFaktur } from '#features/trade';
import type { ReadContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { formatDay, monthPeriod, type Month } from '#shared/dates';
import { defined } from '#shared/errors';
import { max, sumOf, toShortDecimal, type Sen } from '#shared/money';
import { exact, round, roundToSen } from '#shared/rounding';
import { text } from '#shared/text';
import { batchOf, type Batch } from './batch.ts';
import { toDetail } from './faktur.ts';
import { findingsOn, type Finding } from './findings.ts';
import { returnWorkbook, returnXml, type InputReturn } from './return-files.ts';

interface Credit extends StatedFaktur {
  original: Document | undefined;
  returnsGoods: boolean;
  /** Every line of the original faktur, with what came back of it. */
  lines: { bought: DocumentLine; returned: DocumentLine[] }[];
  isWhole: boolean;
}

function withLines(db: Db, faktur: StatedFaktur): Credit {
  const original = faktur.originalId === null ? undefined : documentById(db, faktur.originalId);
  const onFaktur = (id: bigint): DocumentLine[] =>
    linesOf(db, id).filter(({ transactionCode }) => transactionCode === faktur.transactionCode);
  const bought = original ? onFaktur(original.id) : [];
  const sourceOf = ({ itemId, description, unitPrice }: DocumentLine): DocumentLine | undefined => {
    const alike = bought.filter((line) =>
      itemId === null ? line.description === description : line.itemId === itemId,
    );
    return (
      alike.find((line) => line.unitPrice === unitPrice) ?? alike[0] ?? (bought.length === 1 ? bought[0] : undefined)
    );
  };
  const returned = Map.groupBy(onFaktur(faktur.id), sourceOf);
  return {
    ...faktur,
    original,
    returnsGoods: documentById(db, faktur.id).returnsGoods === 1n,
    lines: bought.map((line) => ({ bought: line, returned: returned.get(line) ?? [] })),
    isWhole: !returned.has(undefined),
  };
}

function findingsOf(
  { uuid, number, original, returnsGoods, isWhole, npwp, contactName }: Credit,
  supplier: string,
): Finding[] {
  const record = { entity: 'supplierCredit', id: uuid };
  if (!returnsGoods)
    return findingsOn(
      record,
      [],
      [
        text(
          `${number} hanya menurunkan harga, jadi bukan retur. Mintakan faktur pengganti kepada ${contactName}.`,
          `${number} only lowers the price, so it is no return. Ask ${contactName} for a replacement faktur.`,
        ),
      ],
    );
  if (!original)
    return findingsOn(record, [
      text(
        `${number} tidak menyebut tagihan asalnya. Batalkan, lalu buat lagi dari tagihan itu.`,
        `${number} names no bill. Void it, and make it again from that bill.`,
      ),
    ]);
  return [
    ...findingsOn(record, [
      !isWhole &&
        text(
          `${number} memuat baris yang tidak ada pada ${original.number}.`,
          `${number} has a line that ${original.number} lacks.`,
        ),
    ]),
    ...findingsOn({ entity: 'faktur', id: original.uuid }, [
      digitsOf(original.fakturNumber).length !== 17 &&
        text(
          `Retur ${number} memerlukan nomor faktur pajak ${original.number}, 17 angka.`,
          `The return ${number} needs the 17-digit faktur number of ${original.number}.`,
        ),
    ]),
    ...findingsOn({ entity: 'contact', id: supplier }, [
      !npwp && text(`${contactName} belum memiliki NPWP.`, `${contactName} has no NPWP.`),
    ]),
  ];
}

/** The quantity is in the terms of the original's row, and the discount is whatever makes it come to the base. */
function toRow({ bought, returned }: Credit['lines'][number], original: Document): InputReturn['rows'][number] {
  const { Opt, Name, Code, Qty, Unit, Price, STLGRate } = toDetail(bought, original);
  const total = (column: `faktur${'Price' | 'Base' | 'Ppn' | 'Ppnbm'}`): Sen => sumOf(returned, (line) => line[column]);
  const share = returned.reduce((quantity, line) => quantity.plus(line.quantity), exact('0')).div(bought.quantity);
  const quantity = round(share.times(Qty), 2, 'up');
  return {
    Type: Opt,
    Name,
    Code,
    Quantity: Qty,
    Unit,
    UnitPrice: Price,
    STLGRate,
    ReturnQuantity: quantity.toFixed(),
    ReturnDiscount: toShortDecimal(max(0n, roundToSen(quantity.times(Price)) - total('fakturPrice'))),
    ReturnTaxBase: toShortDecimal(total('fakturPrice')),
    ReturnOtherTaxBase: toShortDecimal(total('fakturBase')),
    ReturnOtherTaxBaseCheck: String(bought.fakturBase !== bought.fakturPrice),
    ReturnVAT: toShortDecimal(total('fakturPpn')),
    ReturnSTLG: toShortDecimal(total('fakturPpnbm')),
  };
}

function toReturn({ original, npwp, date, price, base, ppn, ppnbm, lines }: Credit): InputReturn {
  const bill = defined(original);
  return {
    head: {
      InvoiceNumber: digitsOf(bill.fakturNumber),
      SellerTIN: defined(npwp),
      ReturnDate: formatDay(date).replaceAll('/', '-'),
    },
    totals: {
      ReturnTaxBase: toShortDecimal(price),
      ReturnOtherTaxBase: toShortDecimal(base),
      ReturnVAT: toShortDecimal(ppn),
      ReturnSTLG: toShortDecimal(ppnbm),
    },
    rows: lines.map((line) => toRow(line, bill)),
  };
}

export function returnBatch({ db }: ReadContext, period: Month): Batch {
  const credits = isPkpIn(db, period)
    ? fakturIn(db, 'SUPPLIER_CREDIT', monthPeriod(period)).map((faktur) => withLines(db, faktur))
    : [];
  return batchOf(
    credits.filter(({ returnsGoods }) => returnsGoods),
    credits.flatMap((credit) => findingsOf(credit, contactById(db, credit.contactId).uuid)),
    ({ uuid, transactionCode, number, contactName, original, ppn }) => ({
      key: `${uuid} ${transactionCode}`,
      label: `${number}, ${contactName}`,
      record: { entity: 'supplierCredit', id: uuid },
      figures: [original?.fakturNumber, ppn].join(),
    }),
    (chosen, format, npwp) => (format === 'xml' ? returnXml : returnWorkbook)(npwp, chosen.map(toReturn)),
  );
}
