import { Group, Paper, SimpleGrid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { payrollReportContracts } from '#shared/contracts/payroll-reports';
import { formatMonth, yearOf } from '#shared/dates';
import { annualSlipRows } from '#shared/payslip-rows';
import { go, paths, useFilters } from '../../app/navigation.ts';
import { useBook, useLoaded, useOperation } from '../../app/queries.ts';
import { currentLanguage, t } from '../../locales/index.ts';
import { RowButton } from '../../ui/columns.tsx';
import { DataTable, Waiting } from '../../ui/DataTable.tsx';
import { openDialog } from '../../ui/dialogs.tsx';
import { ExportButton, ExportButtons, SaveJsonButton } from '../../ui/exports.tsx';
import { YearFilter } from '../../ui/filters.tsx';
import { Empty } from '../../ui/Page.tsx';
import { SlipLines } from './Payslips.tsx';

function AnnualSlip({ year, employee }: { year: number; employee: string }): ReactNode {
  const reply = useLoaded('payroll.annualSlip', { year, employee });
  const months = [
    ...(reply.opening ? [{ ...reply.opening, label: t('employees.opening') }] : []),
    ...reply.months.map((month) => ({ ...month, label: formatMonth(month.period, currentLanguage()) })),
  ];
  return (
    <Stack>
      <SimpleGrid cols={2} spacing={28} style={{ alignItems: 'start' }}>
        <SlipLines lines={annualSlipRows(payrollReportContracts['payroll.annualSlip'].output.parse(reply))} />
        <DataTable
          dense
          label={t('payroll.month')}
          rows={months}
          columns={[
            {
              header: t('payroll.month'),
              cell: ({ label }) => label,
              footer: t(reply.isFinal ? 'common.total' : 'payroll.soFar'),
            },
            { header: t('payroll.gross'), amount: ({ gross }) => gross, footer: reply.gross },
            { header: 'PPh 21', amount: ({ pph21 }) => pph21, footer: reply.pph21 },
          ]}
        />
      </SimpleGrid>
      <Group justify="flex-end" gap="xs">
        <SaveJsonButton name={`1721-A1 ${year} ${reply.employee.name}`} value={reply} />
        <ExportButton
          variant="filled"
          operation="payroll.annualSlipPdf"
          input={{ year, employee, language: currentLanguage() }}
        >
          PDF
        </ExportButton>
      </Group>
    </Stack>
  );
}

function Table({ year, items, gross, pph21, dtp }: Reply<'payroll.annual'>): ReactNode {
  const open = ({ id, name, hasSlip }: (typeof items)[number]): void =>
    hasSlip
      ? void openDialog(`1721-A1 ${year}: ${name}`, () => <AnnualSlip year={year} employee={id} />, 900)
      : go(paths.employee(id));
  if (items.length === 0)
    return (
      <Paper>
        <Empty title={t('payroll.noYear')} hint={t('payroll.noYearHint')} />
      </Paper>
    );
  return (
    <DataTable
      label={t('payroll.annual')}
      rows={items}
      onOpen={open}
      columns={[
        {
          header: t('common.name'),
          cell: (item) => <RowButton onClick={() => open(item)}>{item.name}</RowButton>,
          footer: t('common.total'),
        },
        { header: t('payroll.monthCount'), cell: ({ monthCount }) => monthCount, right: true, width: 110 },
        { header: t('payroll.gross'), amount: (item) => item.gross, footer: gross, width: 160 },
        { header: 'PPh 21', amount: (item) => item.pph21, footer: pph21, width: 150 },
        Number(dtp) !== 0 && { header: 'DTP', amount: (item) => item.dtp, footer: dtp, width: 150 },
      ]}
    />
  );
}

export function AnnualSummary(): ReactNode {
  const [[filters], { today }] = [useFilters(), useBook()];
  const [year, language] = [Number(filters.year) || yearOf(today), currentLanguage()];
  const { data } = useOperation('payroll.annual', { year });
  return (
    <>
      <Group gap="xs">
        <YearFilter shown={year} />
        <ExportButtons operation="payroll.exportAnnual" input={{ year, language }} />
        <ExportButton ml="auto" operation="payroll.annualSlipPdf" input={{ year, language }}>
          {t('payroll.allSlips')}
        </ExportButton>
        {(['xlsx', 'xml'] as const).map((format) => (
          <ExportButton
            key={format}
            operation="coretax.export"
            input={{ document: 'bpa1', period: String(year), format }}
          >
            BPA1 {format.toUpperCase()}
          </ExportButton>
        ))}
      </Group>
      {data ? <Table {...data} /> : <Waiting />}
    </>
  );
}
