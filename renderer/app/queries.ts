// Reading from the core. Everything is read again when the book changes, whoever changed it.
import { useDebouncedValue } from '@mantine/hooks';
import {
  keepPreviousData,
  QueryClient,
  useInfiniteQuery,
  usePrefetchInfiniteQuery,
  useQuery,
  useSuspenseQuery,
  type FetchQueryOptions,
  type UseQueryResult,
} from '@tanstack/react-query';
import { useSyncExternalStore } from 'react';
import type { OperationName, Reply, Request } from '#shared/contracts/index';
import { call, onDeskEvent, type CallOptions } from './client.ts';

export const queryClient = new QueryClient({
  // The core is on this computer, so being offline must pause nothing.
  defaultOptions: { queries: { retry: false, networkMode: 'always', staleTime: 60_000, gcTime: 60_000 } },
});

/** What is not on screen is dropped, so that no form ever opens on an old version of its record. */
export function refreshAll(): Promise<void> {
  queryClient.removeQueries({ type: 'inactive', fetchStatus: 'idle' });
  return queryClient.invalidateQueries();
}

onDeskEvent((event) => {
  if (event.type === 'book-changed') void refreshAll();
});

function queryFor<Name extends OperationName>(
  operation: Name,
  input: Request<Name>,
  options?: CallOptions,
): { queryKey: unknown[]; queryFn: () => Promise<Reply<Name>> } {
  return { queryKey: [operation, input, options], queryFn: () => call(operation, input, options) };
}

/** A query's own hook asks only once the page is drawn. Asked now, the core answers meanwhile. */
function askEarly(query: FetchQueryOptions): void {
  if (!queryClient.getQueryState(query.queryKey)) void queryClient.prefetchQuery(query);
}

/** Reads, and keeps the last result on screen while a new one loads. A null input reads nothing. */
export function useOperation<Name extends OperationName>(
  operation: Name,
  input: Request<Name> | null,
  options?: CallOptions,
): UseQueryResult<Reply<Name>> {
  const query = queryFor(operation, input as Request<Name>, options);
  if (input !== null) askEarly(query);
  return useQuery({
    ...query,
    enabled: input !== null,
    placeholderData: input === null ? undefined : keepPreviousData,
  });
}

let arrivals = 0;
const AWAITED = { meta: { isAwaited: true } };

function onArrival(notify: () => void): () => void {
  return queryClient.getQueryCache().subscribe((event) => {
    if (event.type !== 'updated' || event.action.type !== 'success' || event.query.state.dataUpdateCount > 1) return;
    if (!event.query.meta?.isAwaited) return;
    arrivals += 1;
    notify();
  });
}

/** Draws again whenever something that a page cannot be drawn without first arrives. */
export function useArrivals(): void {
  useSyncExternalStore(onArrival, () => arrivals);
}

/** For what a page cannot be drawn without. The router shows the wait, or the error. */
export function useLoaded<Name extends OperationName>(operation: Name, input: Request<Name>): Reply<Name> {
  return useSuspenseQuery({ ...queryFor(operation, input), ...AWAITED }).data;
}

/** For what a later `useLoaded` will need, so that the two do not wait in turn. */
export function expectLoaded<Name extends OperationName>(operation: Name, input: Request<Name>): void {
  askEarly({ ...queryFor(operation, input), ...AWAITED });
}

const TYPING_PAUSE_MS = 150;

/** As `useOperation`, for an input that changes with every key. */
export function useWhileTyping<Name extends OperationName>(
  operation: Name,
  input: Request<Name> | null,
  options?: CallOptions,
): UseQueryResult<Reply<Name>> {
  const [settled] = useDebouncedValue(JSON.stringify(input), TYPING_PAUSE_MS);
  return useOperation(operation, JSON.parse(settled) as Request<Name> | null, options);
}

type ListName = { [Name in OperationName]: Reply<Name> extends { nextCursor: unknown } ? Name : never }[OperationName];

export interface Paged<Item> {
  items: Item[] | undefined;
  error: Error | null;
  loadMore: (() => void) | undefined;
}

export function usePaged<Name extends ListName>(
  operation: Name,
  input: Request<Name>,
): Paged<Reply<Name>['items'][number]> & { first: Reply<Name> | undefined } {
  const pages = {
    queryKey: [operation, input, 'pages'],
    queryFn: ({ pageParam }: { pageParam: string | null }) => call(operation, { ...input, cursor: pageParam }),
    initialPageParam: null as string | null,
    getNextPageParam: (page: Reply<Name>) => page.nextCursor,
  };
  usePrefetchInfiniteQuery(pages);
  const query = useInfiniteQuery({ ...pages, placeholderData: keepPreviousData });
  return {
    first: query.data?.pages[0],
    items: query.data?.pages.flatMap((page): Reply<Name>['items'][number][] => page.items),
    error: query.error,
    loadMore: query.hasNextPage ? () => void query.fetchNextPage({ cancelRefetch: false }) : undefined,
  };
}

export type Book = Reply<'book.get'>;

export function useBook(): Book {
  return useLoaded('book.get', {});
}

export type Account = Reply<'accounts.list'>['items'][number];

async function allAccounts(): Promise<Account[]> {
  const accounts: Account[] = [];
  let cursor: string | null = null;
  do {
    const page: Reply<'accounts.list'> = await call('accounts.list', { includeArchived: true, cursor });
    accounts.push(...page.items);
    cursor = page.nextCursor;
  } while (cursor);
  return accounts;
}

const accountsQuery = { queryKey: ['accounts'], queryFn: allAccounts, ...AWAITED };

export function useAccounts(): Account[] {
  return useSuspenseQuery(accountsQuery).data;
}

/** For a long read of a file, which must not start over whenever the book changes. */
export const READ_ONCE = { staleTime: 'static', gcTime: 0 } as const;

/** Asks at once for what the first page would otherwise ask for in turn. */
export function prefetchFirstPage(): void {
  expectLoaded('book.get', {});
  askEarly(accountsQuery);
  askEarly(queryFor('reports.dashboard', {}));
}
