// A document's lines: what the caller wrote, filled in from the item and the book.
import { findItem, unitCode, unitName, type Item } from '#features/inventory';
import { assertWithinLimit, chartOf, isCash, isKeptByContact, postableAccount, type Account } from '#features/ledger';
import type { Db } from '#kernel/db';
import { profileOf } from '#kernel/profile';
import { defaultUnits, GENERIC_ITEM_CODE } from '#law/faktur-codes';
import { sellsServices } from '#shared/business';
import { accountLabel } from '#shared/chart';
import type { LineInput } from '#shared/contracts/documents';
import { roundIn, RUPIAH } from '#shared/currency';
import { refusal, type Problems } from '#shared/errors';
import { isPpn, type LineTax } from '#shared/line-taxes';
import type { Sen } from '#shared/money';
import { exact, percentOf, roundToSen } from '#shared/rounding';
import { text } from '#shared/text';
import { documentKinds } from '#shared/trade';
import { linesOf, type DocumentLine } from './document-store.ts';
import type { Terms } from './terms.ts';

export type StatedLine = Pick<
  DocumentLine,
  | 'itemId'
  | 'description'
  | 'quantity'
  | 'unitPrice'
  | 'discount'
  | 'discountPercent'
  | 'amount'
  | 'accountId'
  | 'tax'
  | 'ppnbmRate'
  | 'withholding'
  | 'withholdingRate'
  | 'objectCode'
  | 'kind'
  | 'unit'
  | 'itemCode'
>;

/** A discount, given as an amount or as a percentage of `price`. */
export function discountOn(
  price: Sen,
  { discount = 0n, discountPercent }: Pick<LineInput, 'discount' | 'discountPercent'>,
  currency: string,
): Sen {
  if (discountPercent && discount > 0n)
    throw refusal(
      'INVALID_INPUT',
      text(
        'Isi diskon sebagai jumlah atau persen, salah satu saja.',
        'Give the discount as an amount or a percentage, not both.',
      ),
    );
  if (discount > price)
    throw refusal('INVALID_INPUT', text('Diskon melebihi harganya.', 'The discount is more than the price.'));
  const share = discountPercent ? roundIn(currency, percentOf(price, discountPercent)) : discount;
  return share < price ? share : price;
}

export function isTurnover({ category, taxTreatment }: Account): boolean {
  return category === 'SALES' && taxTreatment === 'ORDINARY';
}

function usualAccount(db: Db, { head: { kind } }: Terms, item: Item | undefined): Account | undefined {
  const chart = chartOf(db);
  if (documentKinds[kind].side === 'PURCHASES') {
    const id = item?.stockAccountId ?? item?.costAccountId;
    return id ? chart.get(id) : undefined;
  }
  return item?.salesAccountId ? chart.get(item.salesAccountId) : chart.holderOf('SALES');
}

function chosenAccount(db: Db, terms: Terms, reference: string, item: Item | undefined): Account {
  const account = postableAccount(db, reference);
  const label = accountLabel(account);
  if (isCash(account) || isKeptByContact(account))
    throw refusal(
      'INVALID_INPUT',
      text(
        `${label} bergerak lewat pembayaran, bukan lewat baris dokumen.`,
        `${label} moves by a payment, not by a document's line.`,
      ),
    );
  if (item?.stockAccountId && documentKinds[terms.head.kind].side === 'PURCHASES' && account.id !== item.stockAccountId)
    throw refusal(
      'INVALID_INPUT',
      text(`${item.name} masuk ke akun persediaannya sendiri.`, `${item.name} goes to its own inventory account.`),
    );
  return account;
}

function chosenUnit(unit: string, item: Item | undefined): string {
  const code = unitCode(unit);
  if (!item?.costing || code === item.unit) return code;
  const own = unitName(item.unit);
  throw refusal(
    'INVALID_INPUT',
    text(`Stok ${item.name} dihitung dalam ${own}.`, `The stock of ${item.name} is counted in ${own}.`),
  );
}

function usualTax(db: Db, { head: { kind }, contact, original }: Terms, item: Item | undefined): LineTax {
  const originals = original ? linesOf(db, original.id) : [];
  const inherited = originals.find(({ itemId }) => itemId === item?.id) ?? originals[0];
  if (inherited) return inherited.tax;
  const isSale = documentKinds[kind].side === 'SALES';
  const sellerIsPkp = isSale ? profileOf(db).pkp : contact?.isPkp === 1n;
  const own = item?.tax && (isPpn(item.tax) ? sellerIsPkp : isSale || item.tax === 'NONE') ? item.tax : undefined;
  return own ?? (sellerIsPkp ? 'PPN' : 'NONE');
}

/** A field that is wrong is reported, and left at its default so that the other checks can go on. */
export function resolveLine(db: Db, terms: Terms, line: LineInput, index: number, problems: Problems): StatedLine {
  const attempt = <T>(field: string, step: () => T): T | undefined =>
    problems.attempt({ field: `lines.${index}.${field}` }, step);
  const { kind: documentKind, currency } = terms.head;
  const isSale = documentKinds[documentKind].side === 'SALES';
  const { item: itemName, account: accountName, unit: unitWord, quantity } = line;
  const item = itemName ? attempt('item', () => findItem(db, itemName)) : undefined;
  const {
    tax = usualTax(db, terms, item),
    kind = item?.kind ?? (sellsServices(profileOf(db).industry) ? 'SERVICES' : 'GOODS'),
  } = line;
  if (isSale && isPpn(tax) && !profileOf(db).pkp && !terms.original?.ppnBase)
    problems.add('NOT_PKP', text('Hanya PKP yang boleh memungut PPN.', 'Only a PKP may charge PPN.'), {
      field: `lines.${index}.tax`,
    });
  if (line.ppnbmRate && tax !== 'PPN_LUXURY')
    problems.add('INVALID_INPUT', text('PPnBM hanya atas barang mewah.', 'PPnBM is only on luxury goods.'), {
      field: `lines.${index}.ppnbmRate`,
    });
  if (!line.withholding && (line.withholdingRate ?? line.objectCode))
    problems.add('INVALID_INPUT', text('Pilih jenis PPh yang dipotong.', 'Choose the kind of withholding.'), {
      field: `lines.${index}.withholding`,
    });

  const listPrice = currency === RUPIAH ? (isSale ? item?.salePrice : item?.purchasePrice) : null;
  const unitPrice = line.unitPrice ?? listPrice ?? null;
  const price = roundToSen(exact(quantity).times(unitPrice ?? '0'));
  attempt('unitPrice', () => assertWithinLimit(price));
  const discount =
    (unitPrice === null ? line.discount : attempt('discount', () => discountOn(price, line, currency))) ?? 0n;
  const account = accountName
    ? attempt('account', () => chosenAccount(db, terms, accountName, item))
    : usualAccount(db, terms, item);
  return {
    itemId: item?.id ?? null,
    description: line.description ?? item?.name ?? '',
    quantity,
    unitPrice,
    discount,
    discountPercent: line.discountPercent ?? null,
    amount: unitPrice === null ? 0n : price - discount,
    accountId: account?.id ?? null,
    tax,
    ppnbmRate: line.ppnbmRate ?? null,
    withholding: line.withholding ?? null,
    withholdingRate: line.withholdingRate ?? null,
    objectCode: line.objectCode ?? null,
    kind,
    unit: (unitWord && attempt('unit', () => chosenUnit(unitWord, item))) || (item?.unit ?? defaultUnits[kind]),
    itemCode: line.itemCode ?? item?.itemCode ?? GENERIC_ITEM_CODE,
  };
}
