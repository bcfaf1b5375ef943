import { Button, Divider, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { payslip as payslipSchema } from '#shared/contracts/payslips';
import { isOpenRun } from '#shared/payroll';
import { benefitRows, payRows, taxRows, type SlipLine } from '#shared/payslip-rows';
import { go, paths, useFilters } from '../../app/navigation.ts';
import { usePaged } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { Amount } from '../../ui/Amount.tsx';
import { RowButton } from '../../ui/columns.tsx';
import { PagedTable } from '../../ui/DataTable.tsx';
import { openDialog } from '../../ui/dialogs.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { SearchFilter } from '../../ui/filters.tsx';
import { Empty, FigureRow } from '../../ui/Page.tsx';
import { useSort } from '../../ui/sorting.tsx';
import { editLines } from './lines-dialog.tsx';
import type { Run } from './run-dialogs.tsx';
import { totalColumn } from './Runs.tsx';

type Payslip = Reply<'payroll.payslips'>['items'][number];

const SEARCH_FROM = 12;

export function SlipLines({ lines }: { lines: SlipLine[] }): ReactNode {
  return (
    <Stack gap={3}>
      {lines.map(({ label, amount, isTotal }, index) =>
        amount === undefined ? (
          <Text key={index} size="sm" fw={620} c="var(--mantine-color-anchor)" mt={index && 'xs'}>
            {say(label)}
          </Text>
        ) : (
          <Fragment key={index}>
            {isTotal && <Divider />}
            <Stack fw={isTotal ? 620 : undefined}>
              <FigureRow label={say(label)}>
                <Amount value={amount} />
              </FigureRow>
            </Stack>
          </Fragment>
        ),
      )}
    </Stack>
  );
}

function showPayslip(run: Run, reply: Payslip): void {
  const payslip = payslipSchema.parse(reply);
  const content = (close: () => void): ReactNode => {
    const leaving = (next: () => void) => (): void => {
      close();
      next();
    };
    return (
      <Stack>
        <SimpleGrid cols={2} spacing={36}>
          <SlipLines lines={[...payRows(payslip), ...benefitRows(payslip)]} />
          <SlipLines lines={taxRows(payslip)} />
        </SimpleGrid>
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={leaving(() => go(paths.employee(reply.id)))}>
            {t('employees.open')}
          </Button>
          <ExportButton
            operation="payroll.payslipPdf"
            input={{ id: run.id, employee: reply.id, language: currentLanguage() }}
          >
            PDF
          </ExportButton>
          {isOpenRun(run) && (
            <Button onClick={leaving(() => editLines(run.id, reply.id))}>{t('payroll.ownLines')}</Button>
          )}
        </Group>
      </Stack>
    );
  };
  void openDialog(reply.name, content, 820);
}

export function Payslips({ run }: { run: Run }): ReactNode {
  const [{ search }] = useFilters();
  const sort = useSort('name', 'earnings', 'pph21', 'netPay');
  const totals = (['earnings', 'bpjsEmployee', 'pph21', 'otherDeductions', 'netPay'] as const).map((key) => ({
    ...totalColumn<Payslip>(key, key === 'bpjsEmployee' || key === 'otherDeductions' ? undefined : key),
    footer: search ? undefined : run[key],
  }));
  return (
    <>
      {run.employeeCount > SEARCH_FROM && <SearchFilter label={t('employees.search')} />}
      <PagedTable<Payslip>
        label={t('payroll.payslips')}
        list={usePaged('payroll.payslips', { id: run.id, search, sort })}
        empty={<Empty title={t('common.nothingFound')} />}
        onOpen={(payslip) => showPayslip(run, payslip)}
        columns={[
          {
            header: t('common.name'),
            sortBy: 'name',
            cell: (payslip) => <RowButton onClick={() => showPayslip(run, payslip)}>{payslip.name}</RowButton>,
            footer: search ? undefined : t('common.total'),
          },
          ...totals,
        ]}
      />
    </>
  );
}
