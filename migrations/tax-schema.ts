// The tables of the tax month, as the last migration leaves them.
import type { Day, Month } from '#shared/dates';
import type { Sen } from '#shared/money';
import type { CoretaxDocument, Obligation } from '#shared/tax';
import type { Side } from '#shared/trade';
import type { Flag, Identified, Nullable, RowId } from './columns.ts';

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
  filedItems: { obligation: Obligation; period: string; items: string };
}
