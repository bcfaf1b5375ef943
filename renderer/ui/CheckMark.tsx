import { Box } from '@mantine/core';
import { IconAlertCircle, IconAlertTriangle, IconCircleCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { t } from '../locales/index.ts';

export function CheckMark({ passed, blocks }: { passed: boolean; blocks?: boolean }): ReactNode {
  const Mark = passed ? IconCircleCheck : blocks ? IconAlertCircle : IconAlertTriangle;
  const color = passed ? 'var(--mantine-color-anchor)' : blocks ? 'var(--mantine-color-error)' : 'var(--warning)';
  return (
    <Box flex="none" mt={1} h={18} c={color}>
      <Mark size={17} role="img" aria-label={t(passed ? 'spt.passed' : 'spt.failed')} />
    </Box>
  );
}
