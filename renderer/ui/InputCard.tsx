import { Button, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../locales/index.ts';

export function InputCard({
  title,
  hint,
  onAdd,
  children,
}: {
  title: string;
  hint: string;
  onAdd: (() => void) | false;
  children: ReactNode;
}): ReactNode {
  return (
    <Stack gap={6}>
      <Group justify="space-between" wrap="nowrap" align="flex-end">
        <div>
          <Title order={2}>{title}</Title>
          <Text size="xs" c="dimmed">
            {hint}
          </Text>
        </div>
        {onAdd && (
          <Button
            size="compact-sm"
            flex="none"
            variant="default"
            aria-label={`${t('common.add')}: ${title}`}
            onClick={onAdd}
          >
            {t('common.add')}
          </Button>
        )}
      </Group>
      {children}
    </Stack>
  );
}
