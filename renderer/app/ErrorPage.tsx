import { Button, Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../locales/index.ts';
import { ErrorAlert } from '../ui/ErrorAlert.tsx';
import { Empty } from '../ui/Page.tsx';
import { closeBook } from './book-actions.tsx';
import { go, paths } from './navigation.ts';

export function ErrorPage({ error }: { error: unknown }): ReactNode {
  return (
    <Stack maw={640} mx="auto" p="xl">
      <ErrorAlert error={error} />
      <Group>
        <Button onClick={() => location.reload()}>{t('common.reload')}</Button>
        <Button variant="default" onClick={() => go(paths.home)}>
          {t('nav.home')}
        </Button>
        <Button variant="default" onClick={closeBook}>
          {t('book.close')}
        </Button>
      </Group>
    </Stack>
  );
}

export function MissingPage(): ReactNode {
  return (
    <Empty title={t('common.noSuchPage')}>
      <Button onClick={() => go(paths.home)}>{t('nav.home')}</Button>
    </Empty>
  );
}
