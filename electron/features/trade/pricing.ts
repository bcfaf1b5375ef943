// What an invoice's lines come to.
import { assertWithinLimit, chartOf, postableAccount } from '#features/ledger';
import { lawOn } from '#features/rates';
import type { ReadContext } from '#kernel/context';
import type { Row } from '#kernel/db';
import { profileOf } from '#kernel/profile';
import { notFound } from '#kernel/references';
import { defaultUnits, findUnit, GENERIC_ITEM_CODE, units } from '#law/faktur-codes';
import { ppnOnLine, ppnRule, ppnTotals, type PpnRule } from '#law/ppn';
import { sellsServices } from '#shared/business';
import type { Input, Output } from '#shared/contracts/index';
import type { Day } from '#shared/dates';
import { defined, Problems, refusal } from '#shared/errors';
import { sumOf, type Sen } from '#shared/money';
import { exact, roundToRupiah, roundToSen } from '#shared/rounding';
import { text } from '#shared/text';

type LineInput = Input<'invoices.calculate'>['lines'][number];

export type PricedLine = Omit<Row<'invoiceLines'>, 'invoiceId'>;

export interface Pricing extends Pick<Row<'invoices'>, 'subtotal' | 'ppnBase' | 'ppnRate' | 'ppn' | 'transactionCode'> {
  lines: PricedLine[];
}

function unitCode(unit: string): string {
  const code = findUnit(unit);
  if (!code) throw notFound(text('Satuan', 'Unit'), unit, Object.values(units));
  return code;
}

function netAmount({ quantity, unitPrice, discount = 0n }: LineInput): Sen {
  const gross = roundToSen(exact(quantity).times(unitPrice));
  assertWithinLimit(gross);
  if (discount > gross)
    throw refusal(
      'INVALID_INPUT',
      text('Diskon melebihi harga baris ini.', "The discount is more than this line's price."),
    );
  return gross - discount;
}

function priceLine(
  { db }: ReadContext,
  line: LineInput,
  index: number,
  rule: PpnRule | undefined,
  problems: Problems,
): PricedLine | undefined {
  const { industry, pkp } = profileOf(db);
  const { description = '', quantity, unitPrice, discount = 0n, itemCode = GENERIC_ITEM_CODE } = line;
  const { tax = pkp ? 'PPN' : 'NONE', kind = sellsServices(industry) ? 'SERVICES' : 'GOODS' } = line;
  const attempt = <T>(field: string, step: () => T): T | undefined =>
    problems.attempt({ field: `lines.${index}.${field}` }, step);

  if (tax === 'PPN' && !pkp)
    problems.add('NOT_PKP', text('Hanya PKP yang boleh memungut PPN.', 'Only a PKP may charge PPN.'), {
      field: `lines.${index}.tax`,
    });
  const account = attempt('account', () =>
    line.account ? postableAccount(db, line.account) : chartOf(db).withRole('SALES'),
  );
  const unit = attempt('unit', () => unitCode(line.unit ?? defaultUnits[kind]));
  const amount = attempt(discount > 0n ? 'discount' : 'unitPrice', () => netAmount(line));
  if (!account || !unit || amount === undefined) return undefined;

  const ppn = tax === 'PPN' && rule ? ppnOnLine(amount, rule) : { ppnBase: 0n, ppn: 0n };
  return {
    position: BigInt(index),
    description,
    quantity,
    unitPrice,
    discount,
    accountId: account.id,
    tax,
    kind,
    unit,
    itemCode,
    amount,
    ...ppn,
  };
}

/** A faktur pajak is booked in whole rupiah; an invoice without PPN keeps its sen. */
export function priceLines(context: ReadContext, date: Day, inputs: readonly LineInput[], problems: Problems): Pricing {
  const chargesPpn = profileOf(context.db).pkp && inputs.some(({ tax }) => tax !== 'NONE');
  const rule = chargesPpn ? problems.attempt({ field: 'date' }, () => ppnRule(lawOn(context, date))) : undefined;
  const priced = inputs.map((line, index) => priceLine(context, line, index, rule, problems));
  problems.throwIfAny();

  const lines = priced.map(defined);
  const net = sumOf(lines, ({ amount }) => amount);
  const pricing = {
    lines,
    subtotal: rule ? roundToRupiah(net) : net,
    ...ppnTotals(lines),
    ppnRate: rule?.rate ?? null,
    transactionCode: rule?.transactionCode ?? null,
  };
  assertWithinLimit(pricing.subtotal + pricing.ppn);
  return pricing;
}

export function calculateInvoice(
  { date, lines }: Input<'invoices.calculate'>,
  context: ReadContext,
): Output<'invoices.calculate'> {
  const pricing = priceLines(context, date, lines, new Problems());
  return { ...pricing, total: pricing.subtotal + pricing.ppn };
}
