import { ActionIcon, Box, Button, Group, NavLink, Paper, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import {
  IconBuildingStore,
  IconFolderOpen,
  IconPlus,
  IconRestore,
  IconToolsKitchen2,
  IconX,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { NeracaError } from '#shared/errors';
import { forgetBook, newBook, openBook, openDemo, restoreBackup } from '../../app/book-actions.tsx';
import { useDesk } from '../../app/desk-state.ts';
import { t } from '../../locales/index.ts';
import logo from '../../logo.svg';
import { AppearanceSwitches } from '../../ui/AppearanceSwitches.tsx';
import { ErrorAlert } from '../../ui/ErrorAlert.tsx';

function RecentBooks(): ReactNode {
  const { recent } = useDesk();
  if (recent.length === 0) return null;
  return (
    <Stack gap={6}>
      <Title order={2}>{t('welcome.recent')}</Title>
      <Paper style={{ overflow: 'hidden' }}>
        {recent.map(({ path, name, exists }) => (
          <Group key={path} gap={0} wrap="nowrap" pr="xs">
            <NavLink
              component="button"
              noWrap
              label={name}
              description={exists ? path : t('welcome.missing', { path })}
              onClick={() => openBook(path)}
            />
            <ActionIcon
              variant="subtle"
              color="gray"
              ml={6}
              aria-label={t('welcome.forget', { name })}
              onClick={() => forgetBook(path)}
            >
              <IconX size={15} />
            </ActionIcon>
          </Group>
        ))}
      </Paper>
    </Stack>
  );
}

export function WelcomePage(): ReactNode {
  const { openError } = useDesk();
  return (
    <Stack component="main" maw={660} mx="auto" pt="11vh" pb="xl" px="md" gap={28}>
      <Box pos="fixed" top={12} right={16}>
        <AppearanceSwitches />
      </Box>
      <Group wrap="nowrap">
        <img src={logo} alt="" width={56} height={56} />
        <div>
          <Title order={1} fz={28}>
            Neraca
          </Title>
          <Text c="dimmed">{t('welcome.tagline')}</Text>
        </div>
      </Group>
      {openError && <ErrorAlert error={new NeracaError(openError)} />}
      <SimpleGrid cols={3} spacing="sm">
        <Button size="md" leftSection={<IconPlus size={18} />} onClick={() => newBook()}>
          {t('book.new')}
        </Button>
        <Button size="md" variant="default" leftSection={<IconFolderOpen size={18} />} onClick={() => openBook()}>
          {t('book.open')}
        </Button>
        <Button size="md" px="xs" variant="default" leftSection={<IconRestore size={18} />} onClick={restoreBackup}>
          {t('book.restore')}
        </Button>
      </SimpleGrid>
      <RecentBooks />
      <Stack gap={6}>
        <Title order={2}>{t('welcome.tryDemo')}</Title>
        <Paper style={{ overflow: 'hidden' }}>
          <NavLink
            component="button"
            leftSection={<IconToolsKitchen2 size={22} stroke={1.5} />}
            label="Dapur Ratih"
            description={t('welcome.demoIndividual')}
            onClick={() => openDemo('individual')}
          />
          <NavLink
            component="button"
            leftSection={<IconBuildingStore size={22} stroke={1.5} />}
            label="PT Sinar Nusa Teknik"
            description={t('welcome.demoCompany')}
            onClick={() => openDemo('pt')}
          />
        </Paper>
      </Stack>
    </Stack>
  );
}
