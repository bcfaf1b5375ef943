// An invoice's lines as its form holds them, and as the operations take them.
import type { Request } from '#shared/contracts/index';
import { lineTaxes, supplyKinds } from '#shared/contracts/invoices';
import { keyIn } from '../../app/navigation.ts';
import { blankIfZero } from '../../ui/AmountInput.tsx';
import { orUndefined } from '../../ui/forms.tsx';
import { keyed, type KeyedRow } from '../../ui/useGridRows.ts';
import type { Invoice } from './InvoiceParts.tsx';

/** An empty detail takes the book's default. */
export type LineValues = KeyedRow &
  Record<
    'description' | 'quantity' | 'unitPrice' | 'discount' | 'account' | 'tax' | 'kind' | 'unit' | 'itemCode',
    string
  >;

export function blankLine(): LineValues {
  return keyed({
    description: '',
    quantity: '',
    unitPrice: '',
    discount: '',
    account: '',
    tax: '',
    kind: '',
    unit: '',
    itemCode: '',
  });
}

export function isBlankLine({ description, quantity, unitPrice, discount }: LineValues): boolean {
  return !description && !quantity && !unitPrice && !discount;
}

export function toLineValues({
  description,
  quantity,
  unitPrice,
  discount,
  account,
  tax,
  kind,
  unit,
  itemCode,
}: Invoice['lines'][number]): LineValues {
  return keyed({
    description,
    quantity,
    unitPrice,
    discount: blankIfZero(discount),
    account,
    tax,
    kind,
    unit,
    itemCode,
  });
}

export function toLineRequest({
  description,
  quantity,
  unitPrice,
  discount,
  account,
  tax,
  kind,
  unit,
  itemCode,
}: LineValues): Request<'invoices.create'>['lines'][number] {
  return {
    description,
    quantity: quantity || '1',
    unitPrice,
    discount: orUndefined(discount),
    account: orUndefined(account),
    tax: keyIn(lineTaxes, tax),
    kind: keyIn(supplyKinds, kind),
    unit: orUndefined(unit),
    itemCode: orUndefined(itemCode),
  };
}
