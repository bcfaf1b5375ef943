import { ActionIcon, Button, Group, useComputedColorScheme } from '@mantine/core';
import { IconMoon, IconSun } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Appearance } from '#shared/desk';
import { desk } from '../app/client.ts';
import { refreshDesk, useDesk } from '../app/desk-state.ts';
import { t } from '../locales/index.ts';
import { attempt } from './toasts.tsx';

function setAppearance(changes: Partial<Appearance>): void {
  attempt(() => desk('setAppearance', changes).then(refreshDesk));
}

export function AppearanceSwitches(): ReactNode {
  const other = useDesk().language === 'id' ? 'en' : 'id';
  const isDark = useComputedColorScheme() === 'dark';
  return (
    <Group gap={2}>
      <Button
        variant="subtle"
        color="gray"
        size="compact-sm"
        fw={450}
        lang={other}
        onClick={() => setAppearance({ language: other })}
      >
        {t('common.otherLanguage')}
      </Button>
      <ActionIcon
        variant="subtle"
        color="gray"
        aria-label={t(isDark ? 'common.lightTheme' : 'common.darkTheme')}
        onClick={() => setAppearance({ theme: isDark ? 'light' : 'dark' })}
      >
        {isDark ? <IconSun size={16} /> : <IconMoon size={16} />}
      </ActionIcon>
    </Group>
  );
}
