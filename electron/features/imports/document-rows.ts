// Reads the rows of an invoice or bill file, and groups them into documents.
import type { Field } from '#formats/table/layout';
import type { SheetRow } from '#formats/table/sheet';
import type { Table } from '#formats/table/table';
import { lineInput, type LineInput } from '#shared/contracts/documents';
import type { Day } from '#shared/dates';
import { withholdingTypes } from '#shared/line-taxes';
import type { Sen } from '#shared/money';
import { keysOf } from '#shared/records';
import { exact } from '#shared/rounding';
import { foldName, text } from '#shared/text';
import { accountCodeHeaders, currencyField, validateRow } from './importer.ts';
import { taxField, unitField } from './items.ts';
import { readChoice, readCurrency, readTax, readUnit } from './words.ts';

export function documentFields(party: Field['label'], partyAliases: string[]): Field[] {
  return [
    {
      key: 'number',
      label: text('Nomor', 'Number'),
      required: true,
      preferred: [
        'no faktur',
        'nomor faktur',
        'no invoice',
        'nomor invoice',
        'invoice number',
        'invoice no',
        'no tagihan',
        'nomor tagihan',
        'bill number',
      ],
      aliases: ['no bukti', 'no'],
    },
    {
      key: 'date',
      label: text('Tanggal', 'Date'),
      type: 'date',
      required: true,
      aliases: ['tgl', 'tanggal faktur', 'invoice date', 'bill date'],
    },
    {
      key: 'contact',
      label: party,
      required: true,
      aliases: [...partyAliases, 'kontak', 'nama kontak', 'contact name'],
    },
    { key: 'dueDate', label: text('Jatuh tempo', 'Due date'), type: 'date', aliases: ['tanggal jatuh tempo', 'due'] },
    { key: 'reference', label: text('Referensi', 'Reference'), aliases: ['no po', 'nomor pesanan', 'po'] },
    { key: 'item', label: text('Kode barang', 'Item code'), aliases: ['sku', 'kode produk'] },
    {
      key: 'description',
      label: text('Uraian', 'Description'),
      aliases: ['keterangan', 'deskripsi', 'nama barang', 'barang', 'produk', 'item name'],
    },
    {
      key: 'quantity',
      label: text('Kuantitas', 'Quantity'),
      type: 'amount',
      aliases: ['qty', 'kuantiti', 'banyaknya', 'jumlah barang'],
    },
    unitField,
    {
      key: 'unitPrice',
      label: text('Harga satuan', 'Unit price'),
      type: 'amount',
      aliases: ['harga', 'price', 'unit amount'],
    },
    { key: 'discount', label: text('Diskon', 'Discount'), type: 'amount', aliases: ['potongan'] },
    {
      key: 'net',
      label: text('DPP', 'Amount before tax'),
      type: 'amount',
      aliases: ['subtotal', 'jumlah sebelum pajak', 'amount'],
    },
    taxField,
    {
      key: 'ppn',
      label: text('PPN', 'PPN'),
      type: 'amount',
      aliases: ['jumlah ppn', 'nilai ppn', 'tax amount', 'vat'],
    },
    { key: 'withholding', label: text('Jenis PPh', 'Withholding') },
    { key: 'account', label: text('Akun', 'Account'), preferred: accountCodeHeaders },
    currencyField,
    { key: 'rate', label: text('Kurs', 'Rate'), type: 'amount' },
    { key: 'fakturNumber', label: text('Nomor faktur pajak', 'Faktur number'), aliases: ['no faktur pajak', 'nsfp'] },
    { key: 'notes', label: text('Catatan', 'Notes') },
  ];
}

type Head = Record<'number' | 'contact' | 'reference' | 'currency' | 'rate' | 'fakturNumber' | 'notes', string> &
  Record<'date' | 'dueDate', Day | ''>;

export interface Listed {
  head: Head;
  rows: SheetRow[];
  lines: LineInput[];
  /** What the file says, where it has such a column. */
  ppn: Sen;
}

function readHead(table: Table, row: SheetRow): Head {
  const cell = (field: string): string => table.text(row, field);
  return {
    number: cell('number'),
    contact: cell('contact'),
    reference: cell('reference'),
    notes: cell('notes'),
    fakturNumber: table.identifier(row, 'fakturNumber'),
    date: table.day(row, 'date') ?? '',
    dueDate: table.day(row, 'dueDate') ?? '',
    currency: readCurrency(table, row),
    rate: table.decimal(row, 'rate') ?? '',
  };
}

function readLine(table: Table, row: SheetRow, ppn: Sen, isItem: (name: string) => boolean): LineInput | undefined {
  const discountPercent = /^(\d+(?:[.,]\d+)?) ?%$/.exec(table.text(row, 'discount'))?.[1]?.replace(',', '.');
  const [quantity, price, net] = ['quantity', 'unitPrice', 'net'].map((field) => table.decimal(row, field));
  const discount = discountPercent ? null : table.decimal(row, 'discount');
  const [description, code] = [table.text(row, 'description'), table.text(row, 'item')];
  const derived =
    net && !discountPercent && Number(quantity ?? '1') > 0
      ? exact(net)
          .plus(discount ?? '0')
          .div(quantity ?? '1')
          .toFixed(6)
      : undefined;
  if (
    price &&
    net &&
    !discountPercent &&
    exact(price)
      .times(quantity ?? '1')
      .minus(discount ?? '0')
      .minus(net)
      .abs()
      .gt('1')
  )
    table.problems.add(
      'INVALID_INPUT',
      text(
        'Tidak sama dengan kuantitas kali harga, dikurangi diskon.',
        'Differs from quantity times price, less the discount.',
      ),
      table.place(row.number, 'net'),
    );
  return validateRow(table, row, lineInput, {
    discountPercent,
    item: code || (description && isItem(description) ? description : ''),
    description,
    quantity: quantity ?? '',
    unitPrice: price ?? derived,
    discount: discount ?? '',
    unit: readUnit(table, row),
    account: table.text(row, 'account'),
    tax: readTax(table, row) ?? (table.has('ppn') ? (ppn > 0n ? 'PPN' : 'NONE') : undefined),
    withholding: readChoice(table, row, 'withholding', withholdingTypes, { PPH23_SERVICES: /^pph ?23$/ }),
  });
}

/** Rows that share a number form one document; a row without one continues the document above. */
export function groupRows(
  table: Table,
  rows: readonly SheetRow[],
  isNumberedByContact: boolean,
  isItem: (name: string) => boolean,
): Listed[] {
  const documents = new Map<string, Listed>();
  let previous: Listed | undefined;
  for (const row of rows) {
    const head = readHead(table, row);
    const continues =
      previous &&
      (head.number === '' ? !head.contact && !head.date : head.number === previous.head.number && !head.contact);
    const key = foldName(isNumberedByContact ? `${head.contact}\n${head.number}` : head.number);
    const document = (continues ? previous : documents.get(key)) ?? { head, rows: [], lines: [], ppn: 0n };
    if (!continues) documents.set(key, document);
    for (const field of keysOf(head)) {
      document.head[field] ||= head[field];
      if (head[field] && field !== 'notes' && foldName(head[field]) !== foldName(document.head[field])) {
        const first = document.rows[0]?.number;
        table.problems.add(
          'INVALID_INPUT',
          text(
            `Berbeda dari baris ${first}, yang bernomor sama.`,
            `Differs from row ${first}, which has the same number.`,
          ),
          table.place(row.number, field),
        );
      }
    }
    const ppn = table.amount(row, 'ppn') ?? 0n;
    const line = readLine(table, row, ppn, isItem);
    document.rows.push(row);
    if (line) document.lines.push(line);
    document.ppn += ppn;
    previous = document;
  }
  return [...documents.values()];
}
