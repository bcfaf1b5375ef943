// A document as its form holds it, and as the operations take it. An empty field takes the book's default.
import type { Request } from '#shared/contracts/index';
import { RUPIAH } from '#shared/currency';
import { lineTaxes, withholdingTypes } from '#shared/line-taxes';
import { mapValues } from '#shared/records';
import { documentKinds, supplyKinds, type WrittenKind } from '#shared/trade';
import { keyIn } from '../../app/navigation.ts';
import { blankIfZero } from '../../ui/AmountInput.tsx';
import { orUndefined } from '../../ui/forms.tsx';
import { keyed, type KeyedRow } from '../../ui/useGridRows.ts';
import type { Document } from './kinds.ts';

const BLANK_LINE = {
  item: '',
  description: '',
  quantity: '',
  unitPrice: '',
  discount: '',
  account: '',
  tax: '',
  ppnbmRate: '',
  withholding: '',
  withholdingRate: '',
  objectCode: '',
  kind: '',
  unit: '',
  itemCode: '',
};
export type LineValues = KeyedRow & typeof BLANK_LINE;

const BLANK_TEXTS = {
  contact: '',
  dueDate: '',
  number: '',
  reference: '',
  notes: '',
  currency: RUPIAH,
  facility: '',
  printedPpn: '',
  fakturNumber: '',
  original: '',
};

export type DocumentValues = typeof BLANK_TEXTS &
  Record<'date' | 'discount' | 'rate' | 'taxRate' | 'buyerCollectsPpn', string> &
  Record<
    'pricesIncludeTax' | 'finalConsumer' | 'isPpnCreditable' | 'allowDuplicate' | 'broughtForward' | 'returnsGoods',
    boolean
  > & {
    /** Of every line that has none of its own. */
    tax: string;
    lines: LineValues[];
  };

/** What a form can start from: a stored document, a part of one, or a schedule's contents. */
export type DocumentSeed = Partial<Omit<Document, 'lines'>> & { lines?: Partial<Document['lines'][number]>[] };

export type DocumentRequest = Omit<
  Request<'invoices.create'> & Request<'bills.create'> & Request<'creditNotes.create'>,
  'post'
>;

export function blankLine(): LineValues {
  return keyed(BLANK_LINE);
}

export function isBlankLine({ item, description, quantity, unitPrice, discount }: LineValues): boolean {
  return !item && !description && !quantity && !unitPrice && !discount;
}

function typedDiscount({ discount, discountPercent }: Pick<DocumentSeed, 'discount' | 'discountPercent'>): string {
  return discountPercent ? `${discountPercent}%` : blankIfZero(discount ?? '');
}

/** A credit that states no discount takes its share of the original's. */
function discountFields(typed: string, isCredit: boolean): { discount?: string; discountPercent: string | null } {
  return typed.endsWith('%')
    ? { discountPercent: typed.slice(0, -1) }
    : { discount: typed || (isCredit ? undefined : '0'), discountPercent: null };
}

export function toValues(seed: DocumentSeed, today: string, pkp: boolean): DocumentValues {
  const lines = seed.lines ?? [];
  const sharedTax = lines.every(({ tax }) => tax === lines[0]?.tax) ? (lines[0]?.tax ?? '') : '';
  return {
    ...mapValues(BLANK_TEXTS, (blank, key) => seed[key] ?? blank),
    date: seed.date ?? today,
    discount: typedDiscount(seed),
    rate: (!seed.rateDate && seed.rate) || '',
    taxRate: (!seed.taxRateDate && seed.taxRate) || '',
    buyerCollectsPpn: String(seed.buyerCollectsPpn ?? ''),
    pricesIncludeTax: seed.pricesIncludeTax ?? false,
    finalConsumer: seed.finalConsumer ?? false,
    isPpnCreditable: seed.isPpnCreditable ?? pkp,
    allowDuplicate: seed.allowDuplicate ?? false,
    broughtForward: seed.broughtForward ?? false,
    returnsGoods: seed.returnsGoods ?? true,
    tax: sharedTax,
    lines: lines.map((line) =>
      keyed({
        ...mapValues(BLANK_LINE, (blank, key) => line[key] ?? blank),
        discount: typedDiscount(line),
        ...(sharedTax && { tax: '' }),
      }),
    ),
  };
}

function toLineRequest(
  line: LineValues,
  sharedTax: string,
  isCredit: boolean,
): NonNullable<DocumentRequest['lines']>[number] {
  const [tax, withholding] = [keyIn(lineTaxes, line.tax || sharedTax), keyIn(withholdingTypes, line.withholding)];
  return {
    item: orUndefined(line.item),
    description: line.description,
    quantity: line.quantity || '1',
    unitPrice: orUndefined(line.unitPrice),
    ...discountFields(line.discount, isCredit),
    account: orUndefined(line.account),
    tax,
    ppnbmRate: tax === 'PPN_LUXURY' ? orUndefined(line.ppnbmRate) : undefined,
    withholding: withholding ?? null,
    ...(withholding && {
      withholdingRate: orUndefined(line.withholdingRate),
      objectCode: line.objectCode,
    }),
    kind: keyIn(supplyKinds, line.kind),
    unit: orUndefined(line.unit),
    itemCode: orUndefined(line.itemCode),
  };
}

export function toRequest(kind: WrittenKind, values: DocumentValues, lines: LineValues[]): DocumentRequest {
  const { side, nature } = documentKinds[kind];
  const {
    date,
    number,
    reference,
    notes,
    currency,
    pricesIncludeTax,
    facility,
    finalConsumer,
    fakturNumber,
    isPpnCreditable,
    allowDuplicate,
  } = values;
  const rateOf = (typed: string): string | null => (currency !== RUPIAH && typed) || null;
  return {
    contact: values.contact || null,
    date,
    number,
    reference,
    notes,
    currency,
    pricesIncludeTax,
    dueDate: nature === 'credit' ? undefined : orUndefined(values.dueDate),
    rate: rateOf(values.rate),
    taxRate: rateOf(values.taxRate),
    ...discountFields(values.discount, Boolean(values.original)),
    lines: lines.map((line) => toLineRequest(line, values.tax, Boolean(values.original))),
    ...(side === 'SALES'
      ? {
          facility,
          finalConsumer,
          buyerCollectsPpn: values.buyerCollectsPpn === '' ? null : values.buyerCollectsPpn === 'true',
        }
      : { fakturNumber, isPpnCreditable, allowDuplicate, printedPpn: values.printedPpn || null }),
    ...(nature === 'debt' && { broughtForward: values.broughtForward }),
    ...(nature === 'credit' && { original: values.original || null, returnsGoods: values.returnsGoods }),
  };
}
