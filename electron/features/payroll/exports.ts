import type { Grid, GridCell, GridColumn, GridRow } from '#formats/grid';
import { gridToFile } from '#formats/grid-file';
import type { ReadContext } from '#kernel/context';
import { profileOf } from '#kernel/profile';
import type { FileResult } from '#shared/contracts/fields';
import type { Input } from '#shared/contracts/index';
import { runReports } from '#shared/contracts/payroll-reports';
import { refusal } from '#shared/errors';
import { sumOf, type Sen } from '#shared/money';
import { bpjsProgrammes, payTotalLabels, runStatuses, runTitle } from '#shared/payroll';
import { keysOf } from '#shared/records';
import { text, translator, type Language } from '#shared/text';
import { annualSummary } from './annual.ts';
import { storedPayslips, type StoredPayslip } from './run-list.ts';
import { runIn, WITH_PAYSLIPS } from './run-store.ts';

type Column<Item> = GridColumn & { cell(item: Item): GridCell };

function figure<Item>(header: string, cell: (item: Item) => Sen): Column<Item> {
  return { header, type: 'amount', cell };
}

function totalled<Item>(items: Item[], columns: Column<Item>[]): Pick<Grid, 'columns' | 'rows'> {
  const total = ({ type, cell }: Column<Item>): GridCell =>
    type === 'amount' ? sumOf(items, (item) => cell(item) as Sen) : null;
  const rows: GridRow[] = items.map((item) => ({ cells: columns.map(({ cell }) => cell(item)) }));
  return { columns, rows: [...rows, { cells: columns.map(total).with(0, 'Total'), style: 'total' }] };
}

function bpjsColumns(payslips: StoredPayslip[], language: Language): Column<StoredPayslip>[] {
  const say = translator(language);
  const shares = keysOf(bpjsProgrammes).flatMap((programme) =>
    (['employer', 'employee'] as const).map((side) =>
      figure<StoredPayslip>(
        `${bpjsProgrammes[programme][language]} ${side === 'employer' ? say('usaha', 'employer') : say('pekerja', 'employee')}`,
        ({ bpjs }) => bpjs.find((share) => share.programme === programme)?.[side] ?? 0n,
      ),
    ),
  );
  return [
    ...shares.filter(({ cell }) => payslips.some((payslip) => cell(payslip) !== 0n)),
    figure('Total', ({ bpjsEmployer, bpjsEmployee }) => bpjsEmployer + bpjsEmployee),
  ];
}

export function exportRun(
  { id, report, format, language }: Input<'payroll.exportRun'>,
  { db, job, warn }: ReadContext,
): Promise<FileResult> {
  const say = translator(language);
  const run = runIn(db, { id }, report === 'transfers' ? ['APPROVED', 'POSTED'] : WITH_PAYSLIPS);
  const counts = {
    register: () => true,
    transfers: ({ netPay }: StoredPayslip) => netPay > 0n,
    bpjs: ({ bpjs }: StoredPayslip) => bpjs.length > 0,
  };
  const payslips = storedPayslips(db, run).filter(counts[report]);
  const [title, of] = [runReports[report], runTitle(run)];
  if (payslips.length === 0)
    throw refusal('NOTHING_TO_EXPORT', text(`${title.id} untuk ${of.id} kosong.`, `${title.en} of ${of.en} is empty.`));
  for (const { name, bankAccount } of report === 'transfers' ? payslips : [])
    if (!bankAccount) warn(text(`Nomor rekening ${name} belum diisi.`, `The bank account of ${name} is missing.`));
  const identities: Column<StoredPayslip>[] = [
    { header: 'NIK', cell: ({ nik }) => nik },
    { header: 'No. Kesehatan', cell: ({ kesehatanNumber }) => kesehatanNumber },
    { header: 'No. Ketenagakerjaan', cell: ({ ketenagakerjaanNumber }) => ketenagakerjaanNumber },
  ];
  const columns: Record<typeof report, Column<StoredPayslip>[]> = {
    register: keysOf(payTotalLabels).map((key) => figure(payTotalLabels[key][language], (payslip) => payslip[key])),
    transfers: [
      { header: 'Bank', width: 12, cell: ({ bankName }) => bankName },
      { header: say('Nomor rekening', 'Account number'), cell: ({ bankAccount }) => bankAccount },
      { header: say('Atas nama', 'Account holder'), width: 24, cell: ({ bankHolder, name }) => bankHolder ?? name },
      figure(say('Jumlah', 'Amount'), ({ netPay }) => netPay),
    ],
    bpjs: [...(format === 'xlsx' ? identities : []), ...bpjsColumns(payslips, language)],
  };
  return gridToFile(format, language, job, {
    business: profileOf(db).name,
    title: title[language],
    subtitle:
      run.status === 'POSTED' ? of[language] : `${of[language]} (${runStatuses[run.status][language].toLowerCase()})`,
    ...totalled(payslips, [{ header: say('Nama', 'Name'), width: 28, cell: ({ name }) => name }, ...columns[report]]),
  });
}

export function exportAnnual(
  { year, format, language }: Input<'payroll.exportAnnual'>,
  context: ReadContext,
): Promise<FileResult> {
  const say = translator(language);
  return gridToFile(format, language, context.job, {
    business: profileOf(context.db).name,
    title: say('Rekap PPh 21 setahun', 'Annual PPh 21 summary'),
    subtitle: String(year),
    ...totalled(annualSummary({ year }, context).items, [
      { header: say('Nama', 'Name'), width: 28, cell: ({ name }) => name },
      { header: 'NIK', width: 20, cell: ({ nik, npwp }) => nik ?? npwp },
      { header: say('Bulan', 'Months'), type: 'quantity', width: 7, cell: ({ monthCount }) => monthCount },
      figure(say('Penghasilan bruto', 'Gross income'), ({ gross }) => gross),
      figure('PPh 21', ({ pph21 }) => pph21),
      figure(say('Di antaranya DTP', 'Of which DTP'), ({ dtp }) => dtp),
    ]),
  });
}
