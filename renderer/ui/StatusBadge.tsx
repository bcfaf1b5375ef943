import type { ReactNode } from 'react';

const colors = { quiet: 'gray', good: 'neraca', waiting: 'blue', bad: 'red' };
export type Tone = keyof typeof colors;

/** Mantine's Badge in looks, and light enough for every row of a list. */
export function StatusBadge({ tone, children }: { tone: Tone; children: string }): ReactNode {
  const light = `--mantine-color-${colors[tone]}-light`;
  return (
    <span className="badge" style={{ background: `var(${light})`, color: `var(${light}-color)` }}>
      {children}
    </span>
  );
}
