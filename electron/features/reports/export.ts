import { chartOf, findClass } from '#features/ledger';
import type { Grid, GridRow } from '#formats/grid';
import { gridToFile } from '#formats/grid-file';
import type { ReadContext } from '#kernel/context';
import { everyItem } from '#kernel/paging';
import { profileOf } from '#kernel/profile';
import { accountLabel } from '#shared/chart';
import { dimensions } from '#shared/contracts/dimensions';
import type { FileResult } from '#shared/contracts/fields';
import type { Input } from '#shared/contracts/index';
import { isPositionReport, reportTitles, type Statement } from '#shared/contracts/reports';
import { formatLongDay } from '#shared/dates';
import { refusal } from '#shared/errors';
import { keysOf } from '#shared/records';
import { text, translator } from '#shared/text';
import { balanceSheet } from './balance-sheet.ts';
import { cashFlow } from './cash-flow.ts';
import { equityChanges } from './equity-changes.ts';
import { ledgerOf } from './general-ledger.ts';
import { profitAndLoss } from './profit-and-loss.ts';
import { trialBalance } from './trial-balance.ts';

type ExportInput = Input<'reports.export'>;
type Body = Pick<Grid, 'columns' | 'labelColumn' | 'rows'>;

const statements = { profitAndLoss, balanceSheet, cashFlow, equityChanges, trialBalance };

function statementBody({ columns, rows }: Statement, { language }: ExportInput): Body {
  const say = translator(language);
  return {
    columns: [
      { header: say('Kode', 'Code'), width: 8 },
      { header: say('Uraian', 'Description'), width: 46 },
      ...columns.map(({ label }) => ({ header: label, type: 'amount' as const })),
    ],
    labelColumn: 1,
    rows: rows.map(({ accountCode, label, amounts, style, depth }) => ({
      cells: [accountCode, label, ...amounts],
      style,
      depth,
    })),
  };
}

function ledgerBody(input: ExportInput, { db, job }: ReadContext): Body {
  const say = translator(input.language);
  const chart = chartOf(db);
  const accounts = input.account ? chart.leavesUnder(chart.find(input.account)) : chart.leaves;

  async function* rows(): AsyncGenerator<GridRow> {
    for (const [index, account] of accounts.entries()) {
      const ledger = ledgerOf(db, account, input);
      const { openingBalance, totalDebit, totalCredit, closingBalance } = ledger.totals();
      if (accounts.length > 1 && ![openingBalance, totalDebit, totalCredit].some(Boolean)) continue;
      yield { cells: [null, null, accountLabel(account)], style: 'heading' };
      yield { cells: [input.from, null, say('Saldo awal', 'Opening balance'), null, null, openingBalance] };
      for await (const { date, number, description, debit, credit, balance } of everyItem(
        job,
        (page) => ledger.page(page),
        index / accounts.length,
      )) {
        yield { cells: [date, number, description, debit, credit, balance] };
      }
      yield {
        cells: [
          null,
          null,
          say('Jumlah dan saldo akhir', 'Totals and closing balance'),
          totalDebit,
          totalCredit,
          closingBalance,
        ],
        style: 'subtotal',
      };
    }
  }

  return {
    columns: [
      { header: say('Tanggal', 'Date'), type: 'date' },
      { header: say('Nomor', 'Number'), width: 17 },
      { header: say('Keterangan', 'Description'), width: 52 },
      ...['Debit', say('Kredit', 'Credit'), say('Saldo', 'Balance')].map((header) => ({
        header,
        type: 'amount' as const,
      })),
    ],
    labelColumn: 2,
    rows: rows(),
  };
}

export function exportReport(input: ExportInput, context: ReadContext): Promise<FileResult> {
  const { report, language } = input;
  const say = translator(language);
  const labelled = keysOf(dimensions)
    .flatMap((kind) =>
      input[kind] ? ` · ${kind === 'class' ? findClass(context.db, input[kind]).name : input[kind]}` : [],
    )
    .join('');
  if ((labelled || input.across) && report !== 'profitAndLoss')
    throw refusal(
      'INVALID_INPUT',
      text('Label hanya berlaku untuk laba rugi.', 'Labels apply only to profit and loss.'),
    );
  const [from, to] = [formatLongDay(input.from, language), formatLongDay(input.to, language)];
  const grid: Grid = {
    business: profileOf(context.db).name,
    title:
      reportTitles[report][language] +
      (report === 'profitAndLoss' && input.basis === 'cash' ? say(' (Basis Kas)', ' (Cash Basis)') : ''),
    subtitle: isPositionReport(report) ? say(`Per ${to}`, `As at ${to}`) : `${from} – ${to}${labelled}`,
    ...(report === 'generalLedger'
      ? ledgerBody(input, context)
      : statementBody(statements[report]({ ...input, asOf: input.to }, context), input)),
  };
  return gridToFile(input.format, language, context.job, grid);
}
