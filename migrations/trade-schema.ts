// The tables of sales, purchases, stock and schedules, as the last migration leaves them.
import type { Generated } from 'kysely';
import type { Frequency, Occurrence, ScheduleKind } from '#shared/contracts/schedules';
import type { Day } from '#shared/dates';
import type { LineTax, WithholdingType } from '#shared/line-taxes';
import type { Sen } from '#shared/money';
import type { CostingMethod, MoveKind } from '#shared/stock';
import type {
  DocumentKind,
  DocumentStatus,
  NumberedSeries,
  NumberReset,
  PaymentType,
  Side,
  SupplyKind,
} from '#shared/trade';
import type { Flag, Identified, Nullable, RowId, Versioned } from './columns.ts';

type Zeroed<Column extends string, Value = Sen> = Record<Column, Generated<Value>>;

export interface TradeSchema {
  documents: Versioned &
    Nullable<
      | 'number'
      | 'reference'
      | 'notes'
      | 'rate'
      | 'taxRate'
      | 'discountPercent'
      | 'facility'
      | 'fakturNumber'
      | 'customsDocument'
      | 'customsMonth'
      | 'voidReason',
      string
    > &
    Nullable<'rateDate' | 'taxRateDate' | 'voidedOn', Day> &
    Nullable<'contactId' | 'originalId' | 'entryId', RowId> &
    Zeroed<
      | 'pricesIncludeTax'
      | 'finalConsumer'
      | 'isPpnCreditable'
      | 'allowDuplicate'
      | 'broughtForward'
      | 'returnsGoods'
      | 'isRetail',
      Flag
    > &
    Zeroed<
      'discount' | 'subtotal' | 'ppnBase' | 'ppn' | 'ppnbm' | 'pbjt' | 'total' | 'collectedByBuyer' | 'withheld'
    > & {
      kind: DocumentKind;
      status: DocumentStatus;
      date: Day;
      dueDate: Day;
      currency: string;
      buyerCollectsPpn: Flag | null;
      printedPpn: Sen | null;
      amountDue: Sen;
      /** What the ledger carries the amount due at, in rupiah. */
      valueDue: Generated<Sen>;
      /** The day of its latest movement. Null until it is booked. */
      movedOn: Day | null;
      /** The control account that holds its balance. */
      accountId: RowId | null;
    };
  documentLines: Nullable<'itemId' | 'accountId', RowId> &
    Nullable<
      'unitPrice' | 'discountPercent' | 'ppnbmRate' | 'withholdingRate' | 'objectCode' | 'transactionCode' | 'ppnRate',
      string
    > &
    Record<'discount' | 'amount' | 'gross' | 'net' | 'ppnBase' | 'ppn' | 'ppnbm' | 'pbjt', Sen> &
    Record<'fakturPrice' | 'fakturBase' | 'fakturPpn' | 'fakturPpnbm', Sen> & {
      documentId: RowId;
      position: bigint;
      description: string;
      quantity: string;
      tax: LineTax;
      withholding: WithholdingType | null;
      kind: SupplyKind;
      unit: string;
      itemCode: string;
      /** Its revenue or cost, in rupiah. */
      value: Sen;
    };
  documentWithholdings: {
    documentId: RowId;
    position: bigint;
    type: WithholdingType;
    rate: string;
    objectCode: string | null;
    base: Sen;
    amount: Sen;
  };
  payments: Identified &
    Nullable<'rate' | 'reference' | 'notes' | 'voidReason', string> &
    Nullable<'accountId' | 'entryId', RowId> &
    Zeroed<'amount' | 'fee' | 'remainder'> & {
      side: Side;
      type: PaymentType;
      number: string;
      contactId: RowId;
      date: Day;
      currency: string;
    };
  allocations: {
    paymentId: RowId;
    documentId: RowId;
    amount: Sen;
    withheld: Sen;
    withholding: WithholdingType | null;
    value: Sen;
  };
  movements: { id: Generated<RowId>; documentId: RowId; date: Day; amount: Sen; value: Sen };
  stationery: { only: 1n; logo: Uint8Array | null; paymentInstructions: string | null; footer: string | null };
  numbering: { series: NumberedSeries; pattern: string; resets: NumberReset };

  items: Versioned &
    Nullable<'code' | 'salePrice' | 'purchasePrice' | 'fixedCost', string> &
    Nullable<'salesAccountId' | 'costAccountId' | 'stockAccountId', RowId> & {
      name: string;
      foldedName: string;
      kind: SupplyKind;
      unit: string;
      itemCode: string;
      tax: LineTax | null;
      costing: CostingMethod | null;
      blocksNegative: Flag;
      isArchived: Flag;
    };
  stockAdjustments: Identified &
    Nullable<'notes' | 'voidReason', string> & { number: string; date: Day; broughtForward: Flag };
  stockMoves: {
    id: Generated<RowId>;
    itemId: RowId;
    date: Day;
    /** Its place within the day. */
    rank: bigint;
    kind: MoveKind;
    sourceId: string;
    documentKind: DocumentKind | null;
    number: string;
    /** Takes whatever the move's value differs from what its document booked. */
    offsetAccountId: RowId;
    quantity: bigint;
    counted: bigint | null;
    /** What its document's own entry put on the inventory account. */
    stated: Sen | null;
    statedCost: string | null;
    undoesId: RowId | null;
    value: Sen;
    onHand: bigint;
    stockValue: Sen;
    unitCost: string;
  };

  schedules: Versioned & {
    name: string;
    kind: ScheduleKind;
    frequency: Frequency;
    startDate: Day;
    endDate: Day | null;
    post: Flag;
    isPaused: Flag;
    contactId: RowId | null;
    contents: string;
    amount: Sen;
    made: bigint;
  };
  occurrences: Occurrence & { id: Generated<RowId>; scheduleId: RowId };
}
