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

/** A section that folds opens by itself on its own pages, until the user says otherwise. */
export function NavSection({ title, items, folds }: Section): ReactNode {
  const { pathname } = useLocation();
  const [choice, setChoice] = useState<boolean>();
  const isCurrent = ({ path, within = [path] }: Destination): boolean =>
    within.some((address) => pathname === address || pathname.startsWith(`${address}/`));
  const isOpen = !folds || (choice ?? items.some(isCurrent));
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
            ref={isCurrent(item) ? bringIntoView : undefined}
            className="nav-link"
            aria-current={isCurrent(item) ? 'page' : undefined}
          >
            <item.icon size={17} stroke={1.7} />
            {t(item.label)}
          </Link>
        ))}
    </Box>
  );
}
