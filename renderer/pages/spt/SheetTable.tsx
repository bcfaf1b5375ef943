// One table of the return. A click on a figure copies it as Coretax takes it, and shows where it comes from.

import { Box, Popover, Stack, Text, UnstyledButton } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import type { RecordLink } from '#shared/contracts/fields';
import type { Reply } from '#shared/contracts/index';
import { formatDay, monthPeriod, type Period } from '#shared/dates';
import { sen } from '#shared/money';
import { paths } from '../../app/navigation.ts';
import { pathOfRecord } from '../../app/records.ts';
import { t } from '../../locales/index.ts';
import { Amount } from '../../ui/Amount.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { TextLink } from '../../ui/menus.tsx';
import { FigureRow } from '../../ui/Page.tsx';
import { useLedgerPath } from '../../ui/useLedgerPath.ts';

export type SptSheet = Reply<'spt.sheets'>['items'][number];
type Row = SptSheet['rows'][number];

interface Place {
  period: Period;
  /** The way to another lampiran, if the return has it. */
  pathOfSheet(name: string): string | undefined;
}

function Explanation({ row: { rule, schedule, sources = [] }, period, pathOfSheet }: Place & { row: Row }): ReactNode {
  const ledgerPath = useLedgerPath();
  const pathOf = (record: RecordLink): string => {
    if (record.entity === 'account') return ledgerPath(record.id, period);
    if (record.entity === 'month') return paths.report('profitAndLoss', { ...monthPeriod(record.id) });
    return record.entity === 'correction' ? (pathOfSheet('inputs') ?? '') : pathOfRecord(record);
  };
  const lampiran = schedule && pathOfSheet(schedule);
  return (
    <>
      {rule && <Text size="sm">{rule}</Text>}
      {lampiran && <TextLink to={lampiran}>{t('spt.openSchedule', { name: schedule })}</TextLink>}
      {sources.map(({ label, amount, record }) => (
        <FigureRow key={`${label}${record.id}`} label={<TextLink to={pathOf(record)}>{label}</TextLink>}>
          {amount && <Amount value={amount} />}
        </FigureRow>
      ))}
    </>
  );
}

function Figure({ value, row, ...place }: Place & { value: string; row: Row }): ReactNode {
  const [[isOpen, setOpen], clipboard] = [useState(false), useClipboard({ timeout: 60_000 })];
  const plain = value.replace(/\.00$/, '').replace('.', ',');
  if (sen(value) === 0n && !row.rule) return <Amount value={value} />;
  return (
    <Popover opened={isOpen} onChange={setOpen} position="bottom-end" shadow="md" width={340} trapFocus returnFocus>
      <Popover.Target>
        <UnstyledButton
          className="quiet-link"
          fz="inherit"
          fw="inherit"
          onClick={() => {
            clipboard.copy(plain);
            setOpen(!isOpen);
          }}
        >
          <Amount value={value} />
        </UnstyledButton>
      </Popover.Target>
      <Popover.Dropdown>
        <Stack gap={6} fw={400}>
          <Text size="xs" c="dimmed" role="status">
            {clipboard.copied ? `${t('access.copied')}: ${plain}` : plain}
          </Text>
          <Explanation row={row} {...place} />
        </Stack>
      </Popover.Dropdown>
    </Popover>
  );
}

export function SheetTable({ sheet: { title, columns, rows }, ...place }: Place & { sheet: SptSheet }): ReactNode {
  const isWide = columns.length > 6;
  return (
    <Box className={isWide ? 'form-sheet wide-sheet' : 'form-sheet'}>
      <DataTable
        label={title}
        dense={rows.length > 6}
        rows={rows}
        styleOf={({ isTotal }) => (isTotal ? 'total' : undefined)}
        columns={columns.map(({ header, type }, index) => ({
          header,
          right: type === 'amount',
          nowrap: type !== undefined,
          width: type === 'amount' && !isWide ? 140 : undefined,
          cell(row: Row) {
            const value = row.cells[index];
            if (!value) return value;
            // A code or a number is not broken at its hyphen.
            if (!type) return value.includes(' ') ? value : <span className="unbroken">{value}</span>;
            return type === 'date' ? formatDay(value) : <Figure value={value} row={row} {...place} />;
          },
        }))}
      />
    </Box>
  );
}
