// The SPT Masa PPN, and the journal that closes its month.
import { z } from 'zod';
import {
  chartOf,
  firstOpenDay,
  monthBefore,
  periodPayments,
  postForPeriod,
  taxByMonth,
  type PeriodPayment,
} from '#features/ledger';
import { untaxedSales } from '#features/trade';
import type { ReadContext, WriteContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { Shelf } from '#kernel/shelf';
import type { Input, Output } from '#shared/contracts/index';
import type { PpnLine } from '#shared/contracts/ppn';
import { formatMonth, monthPeriod, type Month } from '#shared/dates';
import { refusal } from '#shared/errors';
import { max, min, sum, sumOf, type Sen } from '#shared/money';
import { text, type Text } from '#shared/text';
import { ppnItems } from './items.ts';

type Return = Output<'ppn.return'>;
type Figures = Omit<Return, 'period' | 'lines' | 'unsettled'>;

const refunds = new Shelf('ppnRefund', 'filing', z.object({ requestsRefund: z.boolean() }));

const itemised: Record<string, Text> = {
  'I.A.2': text(
    'Dipungut sendiri, DPP nilai lain atau besaran tertentu (04, 05)',
    'Collected by us, other base or besaran tertentu (04, 05)',
  ),
  'I.A.3': text('Dipungut sendiri, kepada turis asing (06)', 'Collected by us, from foreign tourists (06)'),
  'I.A.4': text('Dipungut sendiri, lainnya (01, 09, 10)', 'Collected by us, others (01, 09, 10)'),
  'I.A.5': text('Dipungut sendiri, digunggung', 'Collected by us, digunggung'),
  'I.A.6': text('Dipungut oleh pemungut PPN (02, 03)', 'Collected by the buyer (02, 03)'),
  'I.A.7': text('Tidak dipungut (07)', 'Not collected (07)'),
  'I.A.8': text('Dibebaskan (08)', 'Exempt (08)'),
  'I.A.9': text('Mendapat fasilitas, digunggung', 'Under a facility, digunggung'),
  'II.A': text('Impor dan jasa dari luar negeri', 'Imports and services from abroad'),
  'II.B': text('Dalam negeri, kode 04 dan 05', 'Domestic, codes 04 and 05'),
  'II.C': text('Dalam negeri, kode 01, 09 dan 10', 'Domestic, codes 01, 09 and 10'),
  'II.D': text('Dalam negeri, kode 02 dan 03', 'Domestic, codes 02 and 03'),
  'II.H': text('Tidak dikreditkan, atau mendapat fasilitas', 'Not credited, or under a facility'),
};

/** An overpayment runs on from month to month until it is used or asked back. */
export function ppnByMonth(db: Db): (period: Month) => Figures {
  const [outputs, inputs, asked] = [taxByMonth(db, 'PPN_OUTPUT'), taxByMonth(db, 'PPN_INPUT'), refunds.all(db)];
  const figuresOf = (period: Month, broughtForward: Sen): Figures => {
    const [output, input, requestsRefund] = [outputs.get(period) ?? 0n, inputs.get(period) ?? 0n, asked.has(period)];
    const balance = output - input - broughtForward;
    return {
      output,
      input,
      broughtForward,
      balance,
      requestsRefund,
      carriedForward: requestsRefund ? 0n : max(0n, -balance),
    };
  };
  const months = [...new Set([...outputs.keys(), ...inputs.keys(), ...asked.keys()])].toSorted();
  return (period) =>
    figuresOf(
      period,
      months.filter((month) => month < period).reduce((carried, month) => figuresOf(month, carried).carriedForward, 0n),
    );
}

export function ppnPayments(db: Db): PeriodPayment[] {
  return periodPayments(db, 'PPN', 'PPN_OUTPUT', monthBefore);
}

function unsettledIn(db: Db, period: Month, { output, input, broughtForward }: Figures): Sen {
  return (
    min(output, input + broughtForward) -
    sumOf(ppnPayments(db), (payment) => (payment.period === period ? payment.offset : 0n))
  );
}

function total(field: string, id: string, en: string, ppn: Sen): PpnLine {
  return { field, label: text(id, en), price: null, base: null, ppn, ppnbm: null };
}

export function ppnReturn({ period }: Input<'ppn.return'>, context: ReadContext): Return {
  const { db } = context;
  const figures = ppnByMonth(db)(period);
  const { output, input, broughtForward, balance } = figures;
  const byField = Map.groupBy(
    [...ppnItems(context, 'SALES', period, period), ...ppnItems(context, 'PURCHASES', period, period)],
    ({ field }) => field,
  );
  const lines = Object.entries(itemised).map(([field, label]): PpnLine => {
    const added = (column: 'price' | 'base' | 'ppn' | 'ppnbm'): Sen =>
      sumOf(byField.get(field) ?? [], (item) => item[column]);
    return { field, label, price: added('price'), base: added('base'), ppn: added('ppn'), ppnbm: added('ppnbm') };
  });
  lines.push(
    {
      ...total('I.B', 'Penyerahan yang tidak terutang PPN', 'Supplies outside PPN', 0n),
      price: sum(Object.values(untaxedSales(db, monthPeriod(period)))),
    },
    total('II.E', 'Kompensasi kelebihan dari masa sebelumnya', 'Overpayment brought forward', broughtForward),
    total('II.G', 'Pajak Masukan yang dapat diperhitungkan', 'Usable input tax', input + broughtForward),
    total('III.A', 'Pajak Keluaran yang dipungut sendiri', 'Output tax collected by us', output),
    total('III.C', 'Pajak Masukan yang dapat diperhitungkan', 'Usable input tax', input + broughtForward),
    total('III.E', 'PPN kurang (lebih) bayar', 'PPN underpaid (overpaid)', balance),
  );
  return {
    period,
    ...figures,
    lines: lines.toSorted((a, b) => (a.field < b.field ? -1 : 1)),
    unsettled: unsettledIn(db, period, figures),
  };
}

/** What is to pay stays on the output account, and an overpayment on the input account. */
export function settlePpn({ period }: Input<'ppn.settle'>, context: WriteContext): Return {
  const { db, trail } = context;
  const amount = unsettledIn(db, period, ppnByMonth(db)(period));
  if (amount !== 0n) {
    const [chart, description] = [chartOf(db), `Perhitungan PPN masa ${formatMonth(period, 'id')}`];
    const date = firstOpenDay(db, monthPeriod(period).to);
    const lines = [
      { account: chart.withRole('PPN_OUTPUT'), amount },
      { account: chart.withRole('PPN_INPUT'), amount: -amount },
    ];
    const { uuid } = postForPeriod(context, 'PPN', period, { date, description, source: 'tax', lines, taxFacts: [] });
    trail.changed({ entity: 'filing', id: uuid, label: description, after: { date, amount } });
  }
  return ppnReturn({ period }, context);
}

export function setRefund({ period, requestsRefund }: Input<'ppn.setRefund'>, context: WriteContext): Return {
  if (requestsRefund && ppnByMonth(context.db)(period).balance >= 0n)
    throw refusal('INVALID_INPUT', text('Masa ini tidak lebih bayar.', 'This month is not overpaid.'), {
      field: 'requestsRefund',
    });
  refunds.put(
    context,
    period,
    `Restitusi PPN ${formatMonth(period, 'id')}`,
    requestsRefund ? { requestsRefund } : undefined,
  );
  return ppnReturn({ period }, context);
}
