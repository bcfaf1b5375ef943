import { Anchor, Box, Group, Paper, Stack, Text, Title } from '@mantine/core';
import { IconChevronLeft } from '@tabler/icons-react';
import { useLayoutEffect, type ReactNode } from 'react';
import { Link } from './Link.tsx';

interface PageProps {
  title: string;
  intro?: ReactNode;
  badge?: ReactNode;
  back?: { to: string; label: string };
  actions?: ReactNode;
  width?: number;
  children: ReactNode;
}

export function focusPage(): void {
  document.querySelector<HTMLElement>('main h1')?.focus({ preventScroll: true });
}

export function Page({ title, intro, badge, back, actions, width = 1400, children }: PageProps): ReactNode {
  useLayoutEffect(() => {
    window.scrollTo(0, 0);
    // Unless a field has taken it, the focus follows from the sidebar, so that Tab goes on in the page.
    if (document.activeElement === document.body || document.activeElement?.closest('nav a, nav [aria-haspopup]'))
      focusPage();
  }, []);
  return (
    <Stack px={28} py={20} maw={width} gap={14}>
      <Group justify="space-between" align={back ? 'flex-end' : 'flex-start'} wrap="nowrap">
        <Box miw={0}>
          {back && (
            <Anchor
              component={Link}
              to={back.to}
              size="xs"
              c="dimmed"
              display="flex"
              w="fit-content"
              style={{ alignItems: 'center' }}
            >
              <IconChevronLeft size={14} />
              {back.label}
            </Anchor>
          )}
          <Group gap="sm" mih={36}>
            <Title order={1} tabIndex={-1} style={{ overflowWrap: 'anywhere' }}>
              {title}
            </Title>
            {badge}
          </Group>
          {intro && (
            <Text size="sm" c="dimmed" maw={720}>
              {intro}
            </Text>
          )}
        </Box>
        <Group gap="xs" wrap="nowrap" flex="none">
          {actions}
        </Group>
      </Group>
      {children}
    </Stack>
  );
}

export function Card({
  title,
  aside,
  children,
}: {
  title?: string;
  aside?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <Paper p="md" miw={0}>
      {title && (
        <Group justify="space-between" mb="sm" wrap="nowrap">
          <Title order={2}>{title}</Title>
          {aside}
        </Group>
      )}
      {children}
    </Paper>
  );
}

export function Empty({ title, hint, children }: { title: string; hint?: string; children?: ReactNode }): ReactNode {
  return (
    <Stack align="center" gap={6} py={48} px="md" ta="center">
      <Text fw={600}>{title}</Text>
      {hint && (
        <Text size="sm" c="dimmed" maw={440}>
          {hint}
        </Text>
      )}
      {children && (
        <Group gap="xs" mt="xs">
          {children}
        </Group>
      )}
    </Stack>
  );
}

export function Fact({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <Box miw={0}>
      <Text size="xs" c="dimmed">
        {label}
      </Text>
      <Text size="sm" component="div" style={{ overflowWrap: 'anywhere' }}>
        {children}
      </Text>
    </Box>
  );
}

/** A label with its figure at the far end. */
export function FigureRow({
  label,
  strong,
  children,
}: {
  label: ReactNode;
  strong?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <Group
      justify="space-between"
      wrap="nowrap"
      fz={strong ? 'md' : 'sm'}
      fw={strong ? 620 : undefined}
      align="baseline"
    >
      <span>{label}</span>
      {children}
    </Group>
  );
}
