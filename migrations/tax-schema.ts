// The tables of the tax month and of fixed assets, as the last migration leaves them.
import type { AssetKind, DepreciationMethod, FiscalGroup } from '#shared/assets';
import type { Day, Month } from '#shared/dates';
import type { Sen } from '#shared/money';
import type { CoretaxDocument, Obligation } from '#shared/tax';
import type { Side } from '#shared/trade';
import type { Flag, Identified, Nullable, RowId, Versioned } from './columns.ts';

export interface TaxSchema {
  storedValues: Record<'shelf' | 'key' | 'value', string>;
  periodPayments: { entryId: RowId; duty: string; period: Month };
  taxFactNotes: Nullable<'period' | 'rate' | 'objectCode' | 'document' | 'slipNumber' | 'slipDate', string> &
    Nullable<'base' | 'contactId', bigint> & { factId: RowId };
  listedFaktur: Record<'number' | 'name' | 'status', string> &
    Nullable<'npwp' | 'creditedIn' | 'reference', string> & { side: Side; date: Day; price: Sen; ppn: Sen };
  sentFiles: Identified &
    Record<'period' | 'name' | 'at' | 'items', string> & {
      document: CoretaxDocument;
      count: bigint;
      isWithdrawn: Flag;
      gzippedXml: Uint8Array;
    };
  assets: Versioned &
    Record<'name' | 'djpCode' | 'acquiredOn', string> &
    Record<'cost' | 'residual' | 'lifeMonths' | 'openingDepreciation' | 'accountId', bigint> &
    Record<'method' | 'fiscalMethod', DepreciationMethod> &
    Nullable<'code' | 'notes' | 'depreciatedThrough' | 'disposedOn' | 'disposalInvoice', string> &
    Nullable<'accumulatedAccountId' | 'expenseAccountId' | 'entryId' | 'disposalEntryId' | 'proceeds', bigint> & {
      kind: AssetKind;
      fiscalGroup: FiscalGroup | null;
    };
  depreciations: { assetId: RowId; month: Month; date: Day; amount: Sen; entryId: RowId };
  filedItems: { obligation: Obligation; period: string; items: string };
}
