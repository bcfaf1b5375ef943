// Balaka's monthly tax exports. The workbooks follow DJP's layouts, not Balaka's.
import { Hono, type Context } from 'hono';
import { z } from 'zod';
import { day, month } from '#shared/contracts/fields';
import type { Reply } from '#shared/contracts/index';
import { monthOf, type Period } from '#shared/dates';
import { sen, sumOf } from '#shared/money';
import { download } from '../rest/envelope.ts';
import { wrapped } from './analysis.ts';
import { everyPage, number, queryOf, requiring, type BalakaEnv } from './dialect.ts';

type PortContext = Context<BalakaEnv>;

const format = z.enum(['json', 'excel']).optional();

function total<Key extends string>(items: Record<Key, string | null>[], key: Key): object {
  return number(sumOf(items, (item) => sen(item[key] ?? '0')));
}

function fakturOf({
  side,
  record,
  number: transactionNumber,
  fakturNumber,
  date,
  transactionCode,
  npwp,
  contactName,
  price,
  base,
  ppn,
  ppnbm,
}: Reply<'ppn.items'>['items'][number]): object {
  return {
    transactionId: record.id,
    transactionNumber,
    fakturNumber,
    transactionDate: date,
    taxType: side === 'SALES' ? 'PPN_KELUARAN' : 'PPN_MASUKAN',
    transactionCode,
    counterpartyNpwp: npwp,
    counterpartyName: contactName,
    dpp: number(price),
    dppNilaiLain: number(base),
    ppn: number(ppn),
    ppnbm: number(ppnbm),
  };
}

function slipOf({
  kind,
  entry,
  number: transactionNumber,
  date,
  slipNumber,
  objectCode,
  npwp,
  contactName,
  base,
  rate,
  amount,
}: Reply<'slips.list'>['items'][number]): object {
  return {
    transactionId: entry,
    transactionNumber,
    transactionDate: date,
    taxType: kind.replace(/^PPH(\d+)_?(\d)?_WITHHELD$/, 'PPH_$1$2'),
    bupotNumber: slipNumber,
    taxObjectCode: objectCode,
    counterpartyNpwp: npwp,
    counterpartyName: contactName,
    grossAmount: base && number(base),
    taxRate: rate && number(rate),
    taxAmount: number(amount),
  };
}

function monthsIn(context: PortContext): Period & { isJson: boolean } {
  const query = queryOf(context, { startMonth: month, endMonth: month, format });
  return { from: query.startMonth, to: query.endMonth, isJson: query.format === 'json' };
}

function datesIn(context: PortContext): Period & { isJson: boolean } {
  const query = queryOf(context, { startDate: day, endDate: day, format });
  return { from: monthOf(query.startDate), to: monthOf(query.endDate), isJson: query.format !== 'excel' };
}

async function fakturList(
  context: PortContext,
  side: 'SALES' | 'PURCHASES',
  { from, to }: Period,
): Promise<Reply<'ppn.items'>['items']> {
  const items = await everyPage((page) => context.var.call('ppn.items', { from, to, side, ...page }));
  return items.filter(({ field }) => field !== 'II.H');
}

async function slipReport(context: PortContext, { from, to }: Period, kind?: 'PPH23_WITHHELD'): Promise<object> {
  const slips = await everyPage((page) =>
    context.var.call('slips.list', { from, to, direction: 'ISSUED', kind, ...page }),
  );
  return { items: slips.map(slipOf), totals: { totalGross: total(slips, 'base'), totalTax: total(slips, 'amount') } };
}

async function workbook(
  context: PortContext,
  document: 'faktur-keluaran' | 'bppu',
  { from, to }: Period,
): Promise<Response> {
  return download(
    context,
    await context.var.call('coretax.export', { document, period: from, through: to, format: 'xlsx' }),
  );
}

export const monthlyTaxRoutes = new Hono<BalakaEnv>()
  .get('/efaktur-keluaran', requiring('tax:read'), async (context) => {
    const months = monthsIn(context);
    if (!months.isJson) return workbook(context, 'faktur-keluaran', months);
    return wrapped(context, 'efaktur-keluaran', { items: (await fakturList(context, 'SALES', months)).map(fakturOf) });
  })
  .get('/efaktur-masukan', requiring('tax:read'), async (context) => {
    const { isJson, ...months } = monthsIn(context);
    if (!isJson) return download(context, await context.var.call('ppn.exportItems', { ...months, side: 'PURCHASES' }));
    return wrapped(context, 'efaktur-masukan', {
      items: (await fakturList(context, 'PURCHASES', months)).map(fakturOf),
    });
  })
  .get('/bupot-unifikasi', requiring('tax:read'), async (context) => {
    const months = monthsIn(context);
    return months.isJson
      ? wrapped(context, 'bupot-unifikasi', await slipReport(context, months))
      : workbook(context, 'bppu', months);
  })
  .get('/ppn-detail', requiring('tax:read'), async (context) => {
    const { isJson, ...months } = datesIn(context);
    if (!isJson) return download(context, await context.var.call('ppn.exportItems', months));
    const [sold, bought] = [await fakturList(context, 'SALES', months), await fakturList(context, 'PURCHASES', months)];
    return wrapped(context, 'ppn-detail', {
      keluaranItems: sold.map(fakturOf),
      masukanItems: bought.map(fakturOf),
      totals: {
        totalDppKeluaran: total(sold, 'price'),
        totalPpnKeluaran: total(sold, 'ppn'),
        totalDppMasukan: total(bought, 'price'),
        totalPpnMasukan: total(bought, 'ppn'),
      },
    });
  })
  .get('/pph23-detail', requiring('tax:read'), async (context) => {
    const { isJson, ...months } = datesIn(context);
    if (isJson) return wrapped(context, 'pph23-detail', await slipReport(context, months, 'PPH23_WITHHELD'));
    return download(
      context,
      await context.var.call('slips.export', { ...months, direction: 'ISSUED', kind: 'PPH23_WITHHELD' }),
    );
  });
