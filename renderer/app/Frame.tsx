import {
  ActionIcon,
  AppShell,
  Badge,
  Box,
  Button,
  Group,
  Kbd,
  Menu,
  Text,
  Tooltip,
  UnstyledButton,
} from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { spotlight } from '@mantine/spotlight';
import { IconPlus, IconSearch, IconSelector } from '@tabler/icons-react';
import { Outlet } from '@tanstack/react-router';
import { memo, type ReactNode } from 'react';
import { t } from '../locales/index.ts';
import logo from '../logo.svg';
import { AppearanceSwitches } from '../ui/AppearanceSwitches.tsx';
import { ButtonMenu } from '../ui/menus.tsx';
import { focusPage } from '../ui/Page.tsx';
import { backUp, closeBook, newBook, openBook } from './book-actions.tsx';
import { useDesk } from './desk-state.ts';
import { newRecords, sections } from './destinations.ts';
import { JumpList } from './JumpList.tsx';
import { NavSection } from './NavSection.tsx';
import { go } from './navigation.ts';
import { useAccounts, useBook } from './queries.ts';

function BookMenu(): ReactNode {
  const { name } = useBook();
  const { book, recent } = useDesk();
  const others = recent.filter(({ path, exists }) => exists && path !== book?.path).slice(0, 5);
  const button = (
    <UnstyledButton className="nav-link" px={4} aria-label={t('book.menu', { name })}>
      <img src={logo} alt="" width={26} height={26} />
      <Text size="sm" fw={620} truncate flex={1}>
        {name}
      </Text>
      <IconSelector size={15} />
    </UnstyledButton>
  );
  return (
    <ButtonMenu button={button} position="bottom-start" width={260}>
      {others.map((other) => (
        <Menu.Item key={other.path} onClick={() => openBook(other.path)}>
          {other.name}
        </Menu.Item>
      ))}
      {others.length > 0 && <Menu.Divider />}
      <Menu.Item onClick={() => newBook()}>{t('book.new')}</Menu.Item>
      <Menu.Item onClick={() => openBook()}>{t('book.open')}</Menu.Item>
      <Menu.Item onClick={backUp}>{t('book.backUp')}</Menu.Item>
      <Menu.Item onClick={closeBook}>{t('book.close')}</Menu.Item>
    </ButtonMenu>
  );
}

function RecordMenu(): ReactNode {
  useHotkeys(newRecords.map(({ key = '', path }) => [key, () => document.querySelector('[role=dialog]') ?? go(path)]));
  const button = (
    <Button flex={1} leftSection={<IconPlus size={16} />}>
      {t('record.title')}
    </Button>
  );
  return (
    <ButtonMenu button={button} position="bottom-start" width={230}>
      {newRecords.map(({ label, path, icon: Icon, key }) => (
        <Menu.Item
          key={path}
          leftSection={<Icon size={16} />}
          rightSection={<Kbd size="xs">{key}</Kbd>}
          onClick={() => go(path)}
        >
          {t(label)}
        </Menu.Item>
      ))}
    </ButtonMenu>
  );
}

/** It follows the language, and is not drawn again for each thing that a page waits for. */
const Shell = memo(function Shell(): ReactNode {
  useDesk();
  const { isDemo } = useBook();
  return (
    <AppShell navbar={{ width: 224, breakpoint: 0 }} transitionDuration={0}>
      <AppShell.Navbar p="xs" aria-label={t('nav.main')}>
        <Button className="skip-link" pos="fixed" onClick={focusPage}>
          {t('nav.skip')}
        </Button>
        <BookMenu />
        <Group gap={6} my={8}>
          <RecordMenu />
          <Tooltip label={`${t('nav.jump')} (Ctrl+K)`}>
            <ActionIcon variant="default" size={36} aria-label={t('nav.jump')} onClick={spotlight.open}>
              <IconSearch size={16} />
            </ActionIcon>
          </Tooltip>
        </Group>
        <Box flex={1} style={{ overflowY: 'auto' }} p={2} m={-2}>
          {sections.map((section, index) => (
            <NavSection key={index} {...section} />
          ))}
        </Box>
        <Group justify="space-between" pt={4} gap={0}>
          <AppearanceSwitches />
          {isDemo && <Badge color="gray">{t('book.demo')}</Badge>}
        </Group>
      </AppShell.Navbar>
      <AppShell.Main>
        <Outlet />
      </AppShell.Main>
      <JumpList />
    </AppShell>
  );
});

export function Frame(): ReactNode {
  useBook();
  // Held here so that every form has its accounts at once.
  useAccounts();
  return <Shell />;
}
