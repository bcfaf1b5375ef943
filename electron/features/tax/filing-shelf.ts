import { Shelf } from '#kernel/shelf';
import { filing } from '#shared/contracts/tax';
import type { Obligation } from '#shared/tax';

export const filings = new Shelf('filing', 'filing', filing);

export function filingKey({ obligation, period }: { obligation: Obligation; period: string }): string {
  return `${obligation} ${period}`;
}
