import { useSyncExternalStore } from 'react';
import type { DeskState } from '#shared/desk';
import { defined, toErrorData, type ErrorData } from '#shared/errors';
import { setLanguage } from '../locales/index.ts';
import { desk, onDeskEvent, showBook } from './client.ts';
import { leaveFor, paths } from './navigation.ts';
import { prefetchFirstPage, queryClient } from './queries.ts';

type Snapshot = { state: DeskState } | { error: ErrorData } | undefined;

let snapshot: Snapshot;
const subscribers = new Set<() => void>();

function adopt(state: DeskState): void {
  const previous = snapshot && 'state' in snapshot ? snapshot.state : undefined;
  showBook(state.book?.path);
  if (previous && previous.book?.path !== state.book?.path) {
    queryClient.clear();
    leaveFor(paths.home);
  }
  if (state.book && previous?.book?.path !== state.book.path) prefetchFirstPage();
  setLanguage(state.language);
  document.title = state.book ? `${state.book.name} – Neraca` : 'Neraca';
  snapshot = { state };
}

export async function refreshDesk(): Promise<void> {
  try {
    adopt(await desk('state', {}));
  } catch (error) {
    snapshot ??= { error: toErrorData(error) };
  }
  for (const notify of subscribers) notify();
}

onDeskEvent((event) => {
  if (event.type === 'state-changed') void refreshDesk();
});
void refreshDesk();

function subscribe(notify: () => void): () => void {
  subscribers.add(notify);
  return () => subscribers.delete(notify);
}

export function useDeskSnapshot(): Snapshot {
  return useSyncExternalStore(subscribe, () => snapshot);
}

/** For anything drawn inside the app, where the state has already arrived. */
export function useDesk(): DeskState {
  const current = useDeskSnapshot();
  return defined(current && 'state' in current ? current.state : undefined);
}
