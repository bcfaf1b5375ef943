// An invoice restated as DJP's faktur. The keys are the XML's element names, in its order, which is also the workbook's.
import type { Contact } from '#features/ledger';
import type { Document, DocumentLine, FakturTotals } from '#features/trade';
import { facilityStamp, OTHER_UNIT, units } from '#law/faktur-codes';
import { defined } from '#shared/errors';
import { formatDecimal, max, parseSen, toShortDecimal, type Sen } from '#shared/money';
import { exact, round, roundToSen, rupiah } from '#shared/rounding';
import { headOfficeNitku } from '#shared/tax-identity';

/** Each element with its header in sheet `Faktur`. */
export const fakturColumns = {
  TaxInvoiceDate: 'Tanggal Faktur',
  TaxInvoiceOpt: 'Jenis Faktur',
  TrxCode: 'Kode Transaksi',
  AddInfo: 'Keterangan Tambahan',
  CustomDoc: 'Dokumen Pendukung',
  CustomDocMonthYear: 'Period Dok Pendukung',
  RefDesc: 'Referensi',
  FacilityStamp: 'Cap Fasilitas',
  SellerIDTKU: 'ID TKU Penjual',
  BuyerTin: 'NPWP/NIK Pembeli',
  BuyerDocument: 'Jenis ID Pembeli',
  BuyerCountry: 'Negara Pembeli',
  BuyerDocumentNumber: 'Nomor Dokumen Pembeli',
  BuyerName: 'Nama Pembeli',
  BuyerAdress: 'Alamat Pembeli',
  BuyerEmail: 'Email Pembeli',
  BuyerIDTKU: 'ID TKU Pembeli',
};

/** Each element with its header in sheet `DetailFaktur`: first the texts, then the numbers. */
export const detailTextColumns = {
  Opt: 'Barang/Jasa',
  Code: 'Kode Barang Jasa',
  Name: 'Nama Barang/Jasa',
  Unit: 'Nama Satuan Ukur',
};
export const detailNumberColumns = {
  Price: 'Harga Satuan',
  Qty: 'Jumlah Barang Jasa',
  TotalDiscount: 'Total Diskon',
  TaxBase: 'DPP',
  OtherTaxBase: 'DPP Nilai Lain',
  VATRate: 'Tarif PPN',
  VAT: 'PPN',
  STLGRate: 'Tarif PPnBM',
  STLG: 'PPnBM',
};

type Detail = Record<keyof typeof detailTextColumns | keyof typeof detailNumberColumns, string>;

export interface Faktur {
  head: Record<keyof typeof fakturColumns, string>;
  details: Detail[];
}

type BuyerIdentity = Pick<Faktur['head'], 'BuyerTin' | 'BuyerDocument' | 'BuyerDocumentNumber' | 'BuyerIDTKU'>;

export function buyerIdentity({ npwp, nitku, nik, passport, otherId }: Contact): BuyerIdentity | undefined {
  // A NITKU belongs only to a registered taxpayer, so a NIK that has one is an NPWP.
  const tin = npwp ?? (nitku && nik);
  if (tin)
    return { BuyerTin: tin, BuyerDocument: 'TIN', BuyerDocumentNumber: '-', BuyerIDTKU: nitku ?? headOfficeNitku(tin) };
  const documents = { 'National ID': nik, Passport: passport, 'Other ID': otherId };
  const [kind, number] = Object.entries(documents).find(([, given]) => given) ?? [];
  return kind && number
    ? { BuyerTin: '0'.repeat(16), BuyerDocument: kind, BuyerDocumentNumber: number, BuyerIDTKU: '000000' }
    : undefined;
}

type InRupiah = Pick<DocumentLine, 'description' | 'quantity' | 'unit' | 'amount' | 'discount'> & { unitPrice: string };

/** A faktur states prices without tax and in rupiah, and has no discount but that of each line. */
function inRupiah(line: DocumentLine, { taxRate, pricesIncludeTax }: Document): InRupiah {
  const { gross, quantity, fakturPrice: amount } = line;
  const listed = max(taxRate === null ? gross : roundToSen(rupiah(gross).times(taxRate)), amount);
  const unitPrice =
    taxRate === null && !pricesIncludeTax
      ? defined(line.unitPrice)
      : round(rupiah(listed).div(quantity), 6, 'up').toFixed();
  return { ...line, unitPrice, amount, discount: listed - amount };
}

/**
 * DJP takes two decimals, and Price x Qty - TotalDiscount must equal the DPP exactly. A finer price is rounded up and
 * the excess becomes discount; a fractional quantity that cannot be made exact moves into the name.
 */
function restate({
  description,
  quantity,
  unitPrice,
  unit,
  amount,
  discount,
}: InRupiah): Pick<Detail, 'Name' | 'Unit' | 'Qty'> & { price: Sen; discount: Sen } {
  const price = roundToSen(exact(unitPrice), 'up');
  const gross = parseSen(exact(toShortDecimal(price)).times(quantity).toFixed());
  if (parseSen(quantity) !== undefined && gross !== undefined)
    return { Name: description, Unit: unit, Qty: quantity, price, discount: gross - amount };
  const Name = `${description} (${formatDecimal(quantity)} ${units[unit]} x ${formatDecimal(unitPrice)})`;
  return { Name, Unit: OTHER_UNIT, Qty: '1', price: amount + discount, discount };
}

export function toDetail(line: DocumentLine, invoice: Document): Detail {
  const { price, discount, ...stated } = restate(inRupiah(line, invoice));
  return {
    ...stated,
    Opt: line.kind === 'GOODS' ? 'A' : 'B',
    Code: line.itemCode,
    Price: toShortDecimal(price),
    TotalDiscount: toShortDecimal(discount),
    TaxBase: toShortDecimal(line.fakturPrice),
    OtherTaxBase: toShortDecimal(line.fakturBase),
    VATRate: defined(line.ppnRate),
    VAT: toShortDecimal(line.fakturPpn),
    STLGRate: line.ppnbmRate ?? '0',
    STLG: toShortDecimal(line.fakturPpnbm),
  };
}

export function toFaktur(
  invoice: Document,
  { transactionCode, paidBy, lines }: FakturTotals,
  buyer: Contact,
  sellerNitku: string,
): Faktur {
  const facility = paidBy === 'nobody' ? defined(invoice.facility) : '';
  return {
    head: {
      TaxInvoiceDate: invoice.date,
      TaxInvoiceOpt: 'Normal',
      TrxCode: transactionCode,
      AddInfo: facility,
      CustomDoc: (facility && invoice.customsDocument) ?? '',
      CustomDocMonthYear: (facility && invoice.customsMonth?.split('-').toReversed().join('')) ?? '',
      RefDesc: defined(invoice.number),
      FacilityStamp: facility && facilityStamp(facility),
      SellerIDTKU: sellerNitku,
      ...defined(buyerIdentity(buyer)),
      BuyerCountry: buyer.country,
      BuyerName: buyer.name,
      BuyerAdress: defined(buyer.address),
      BuyerEmail: buyer.email ?? '',
    },
    details: lines.map((line) => toDetail(line, invoice)),
  };
}
