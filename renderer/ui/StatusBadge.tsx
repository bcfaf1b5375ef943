import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';

const colors = { quiet: 'gray', good: 'neraca', waiting: 'blue', bad: 'red' };
export type Tone = keyof typeof colors;

export function StatusBadge({ tone, children }: { tone: Tone; children: string }): ReactNode {
  return (
    <Badge color={colors[tone]} miw="max-content">
      {children}
    </Badge>
  );
}
