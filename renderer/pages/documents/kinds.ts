// Which kind of document, or which side, a page is about. Its address says so.
import type { Reply } from '#shared/contracts/index';
import { defined } from '#shared/errors';
import { keysOf } from '#shared/records';
import { documentKinds, type DocumentKind, type Side, type WrittenKind } from '#shared/trade';
import { documentPaths, paths, paymentPaths, useSection } from '../../app/navigation.ts';

export type Document = Reply<'invoices.get'>;
export type DocumentRow = Reply<'invoices.list'>['items'][number];

export function useKind(): WrittenKind {
  const section = useSection();
  return defined(keysOf(documentPaths).find((kind) => documentPaths[kind] === section));
}

export function useSide(): Side {
  return useSection() === paymentPaths.SALES ? 'SALES' : 'PURCHASES';
}

/** An advance is shown on the page of the payment that left it. */
export function pathOf({ kind, id, number }: { kind: DocumentKind; id: string; number: string | null }): string {
  return kind === 'CUSTOMER_ADVANCE' || kind === 'SUPPLIER_ADVANCE'
    ? paths.payment(documentKinds[kind].side, number ?? '')
    : paths.document(kind, id);
}
