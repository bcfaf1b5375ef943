import { SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';
import { go, paths } from '../../app/navigation.ts';
import { t } from '../../locales/index.ts';

export function ReportGroups({ shown }: { shown: 'financial' | 'trade' }): ReactNode {
  return (
    <SegmentedControl
      ml="sm"
      size="xs"
      value={shown}
      data={(['financial', 'trade'] as const).map((value) => ({ value, label: t(`reports.group.${value}`) }))}
      onChange={(group) => go(group === 'trade' ? paths.tradeReport('agedReceivables') : paths.report('profitAndLoss'))}
    />
  );
}
