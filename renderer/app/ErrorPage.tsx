import { Button, Group, Stack, Text, Title } from '@mantine/core';
import { CatchBoundary } from '@tanstack/react-router';
import { useEffect, type ReactNode } from 'react';
import { NeracaError } from '#shared/errors';
import { t } from '../locales/index.ts';
import { ErrorAlert } from '../ui/ErrorAlert.tsx';
import { Empty } from '../ui/Page.tsx';
import { closeBook, restoreBackup } from './book-actions.tsx';
import { logFault } from './client.ts';
import { useDeskSnapshot } from './desk-state.ts';
import { go, paths } from './navigation.ts';

/** Draws everything afresh, since what failed may be the frame itself. */
function startOver(): void {
  location.hash = paths.home;
  location.reload();
}

export function ErrorPage({ error }: { error: unknown }): ReactNode {
  const snapshot = useDeskSnapshot();
  const { book, logFile } = snapshot && 'state' in snapshot ? snapshot.state : {};
  const code = error instanceof NeracaError ? error.code : 'INTERNAL';
  useEffect(() => logFault(error), [error]);
  // The address names a record, such as a draft that has been deleted since.
  if (book && code === 'NOT_FOUND') return <MissingPage />;
  return (
    <Stack maw={680} mx="auto" p="xl">
      <Title order={1}>{t('common.pageFailed')}</Title>
      <ErrorAlert error={error} />
      <Group gap="xs">
        <Button onClick={() => location.reload()}>{t('common.reload')}</Button>
        {book && (
          <>
            <Button variant="default" onClick={startOver}>
              {t('nav.home')}
            </Button>
            <Button variant="default" onClick={closeBook}>
              {t('book.close')}
            </Button>
          </>
        )}
        {code === 'BOOK_DAMAGED' && (
          <Button variant="default" onClick={restoreBackup}>
            {t('book.restore')}
          </Button>
        )}
      </Group>
      {logFile && (code === 'INTERNAL' || code === 'BOOK_DAMAGED') && (
        <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
          {t('common.loggedIn', { logFile })}
        </Text>
      )}
    </Stack>
  );
}

/** For what is drawn outside the router, which has its own. A new `resetKey` tries again. */
export function Guarded({ resetKey, children }: { resetKey: string; children: ReactNode }): ReactNode {
  return (
    <CatchBoundary getResetKey={() => resetKey} errorComponent={ErrorPage}>
      {children}
    </CatchBoundary>
  );
}

export function MissingPage(): ReactNode {
  return (
    <Empty title={t('common.noSuchPage')} hint={t('common.noSuchPageHint')}>
      <Button onClick={() => go(paths.home)}>{t('nav.home')}</Button>
    </Empty>
  );
}
