import { Box, Group, Text, UnstyledButton } from '@mantine/core';
import { IconChevronDown, IconChevronRight } from '@tabler/icons-react';
import { useLocation } from '@tanstack/react-router';
import { useState, type ReactNode } from 'react';
import { t } from '../locales/index.ts';
import { Link } from '../ui/Link.tsx';
import type { Destination, Section } from './destinations.ts';

function bringIntoView(link: HTMLElement | null): void {
  link?.scrollIntoView({ block: 'nearest' });
}

function isAt(pathname: string, { path, within = [path] }: Destination): boolean {
  return within.some((address) => pathname === address || pathname.startsWith(`${address}/`));
}

/** A section that folds opens by itself on its own pages, until the user says otherwise. */
export function NavSection({ title, items, folds }: Section): ReactNode {
  const current = useLocation({ select: ({ pathname }) => items.find((item) => isAt(pathname, item))?.path });
  const [choice, setChoice] = useState<boolean>();
  const isOpen = !folds || (choice ?? current !== undefined);
  const Chevron = isOpen ? IconChevronDown : IconChevronRight;
  const heading = title && (
    <Group gap={4} px={10} mt={6} mb={1} c="dimmed">
      <Text span size="xs" fw={550}>
        {t(title)}
      </Text>
      {folds && <Chevron size={13} />}
    </Group>
  );
  return (
    <Box mt={title ? 0 : 4}>
      {folds ? (
        <UnstyledButton
          display="block"
          w="100%"
          className="quiet-link"
          aria-expanded={isOpen}
          onClick={() => setChoice(!isOpen)}
        >
          {heading}
        </UnstyledButton>
      ) : (
        heading
      )}
      {isOpen &&
        items.map((item) => (
          <Link
            key={item.path}
            to={item.path}
            ref={item.path === current ? bringIntoView : undefined}
            className="nav-link"
            aria-current={item.path === current ? 'page' : undefined}
          >
            <item.icon size={17} stroke={1.7} />
            {t(item.label)}
          </Link>
        ))}
    </Box>
  );
}
