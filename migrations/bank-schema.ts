// The tables of bank statements and attachments, as the last migration leaves them.

import type { Sen } from '#shared/money';
import type { Flag, Identified, Nullable } from './columns.ts';

export interface BankSchema {
  bankImports: Identified &
    Record<'fileName' | 'layout' | 'at' | 'firstDate' | 'lastDate' | 'pending', string> &
    Record<'accountId' | 'created' | 'skipped', bigint> &
    Nullable<'startBalance' | 'closingBalance', Sen> & { accountNumber: string | null };
  bankMatches: Identified & { isIgnored: Flag; made: string };
  bankLines: Identified &
    Record<'accountId' | 'importId' | 'amount', bigint> &
    Record<'date' | 'description', string> &
    Nullable<'reference' | 'counterparty', string> &
    Nullable<'balance' | 'matchId', bigint>;
  attachments: Identified &
    Record<'sha256' | 'name' | 'mediaType' | 'addedOn' | 'words', string> &
    Nullable<'folder' | 'reading', string> & { size: bigint };
}
