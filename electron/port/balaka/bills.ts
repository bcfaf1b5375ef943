// Vendor bills. The guide names only the route and its paging, so the fields follow Balaka's public source.
import { Hono } from 'hono';
import { z } from 'zod';
import type { Call } from '#kernel/runner';
import { day, percent } from '#shared/contracts/fields';
import type { Reply } from '#shared/contracts/index';
import { localDay } from '#shared/dates';
import { NeracaError } from '#shared/errors';
import { sen, sumOf, toDecimal } from '#shared/money';
import { percentOf, roundToSen } from '#shared/rounding';
import type { DocumentStatus } from '#shared/trade';
import { bodyOf, everyPage, number, queryOf, requiring, springPage, written, type BalakaEnv } from './dialect.ts';

type Summary = Reply<'bills.list'>['items'][number];

const statuses: Partial<Record<DocumentStatus, string>> = {
  SUBMITTED: 'DRAFT',
  PARTLY_PAID: 'PARTIAL',
  VOID: 'CANCELLED',
};

function summaryOf(bill: Summary): Record<string, unknown> & { id: string; status: string } {
  return {
    id: bill.id,
    billNumber: bill.number,
    vendorId: bill.contact,
    vendorName: bill.contactName,
    vendorInvoiceNumber: bill.reference,
    billDate: bill.date,
    dueDate: bill.dueDate,
    amount: number(bill.subtotal),
    taxAmount: number(sen(bill.total) - sen(bill.subtotal)),
    totalAmount: number(bill.total),
    balanceDue: number(bill.amountDue),
    status: statuses[bill.status] ?? bill.status,
  };
}

function billOf(bill: Reply<'bills.get'>): object {
  const lines = bill.lines.map(({ description, quantity, unitPrice, net, ppn, account }) => ({
    description,
    quantity: number(quantity),
    unitPrice: unitPrice && number(unitPrice),
    amount: number(net),
    taxAmount: number(ppn),
    expenseAccountId: account,
  }));
  return { ...summaryOf(bill), notes: bill.notes, lines };
}

async function vendorNamed(call: Call, name: string): Promise<string> {
  try {
    return (await call('contacts.get', { id: name })).id;
  } catch (error) {
    if (!(error instanceof NeracaError) || error.code !== 'NOT_FOUND') throw error;
    return (await call('contacts.create', { name, type: 'SUPPLIER' })).id;
  }
}

const line = z.object({
  description: z.string(),
  quantity: written.nullish(),
  unitPrice: written,
  taxRate: percent.nullish(),
  expenseAccountCode: z.string().nullish(),
});

export const billRoutes = new Hono<BalakaEnv>()
  .use(requiring('purchases:read', 'purchases:write'))
  .get('/', async (context) => {
    const {
      status,
      vendorId: contact,
      dateFrom: from,
      dateTo: to,
    } = queryOf(context, {
      status: z.string().toUpperCase().optional(),
      vendorId: z.string().optional(),
      dateFrom: day.optional(),
      dateTo: day.optional(),
    });
    const bills = await everyPage((page) =>
      context.var.call('bills.list', { ...page, contact, from, to, status: status === 'OVERDUE' ? status : undefined }),
    );
    const page = springPage(
      context,
      bills.map(summaryOf).filter((bill) => !status || status === 'OVERDUE' || bill.status === status),
    );
    return context.json({ ...page, items: page.content, currentPage: page.number, pageSize: page.size });
  })
  .get('/:id', async ({ var: { call }, req, json }) => json(billOf(await call('bills.get', { id: req.param('id') }))))
  .post('/', async (context) => {
    const { call } = context.var;
    const body = await bodyOf(context, {
      vendorName: z.string(),
      billDate: z.string(),
      dueDate: z.string().optional(),
      vendorInvoiceNumber: z.string().optional(),
      notes: z.string().optional(),
      lines: z.array(line).min(1),
    });
    const lines = body.lines.map(({ description, quantity, unitPrice, taxRate, expenseAccountCode }) => ({
      description,
      quantity: quantity ?? 1,
      unitPrice,
      account: expenseAccountCode || undefined,
      tax: Number(taxRate) > 0 ? ('PPN' as const) : ('NONE' as const),
    }));
    const fields = {
      date: body.billDate,
      dueDate: body.dueDate,
      reference: body.vendorInvoiceNumber,
      notes: body.notes,
      lines,
    };
    // Tried first, so that a bill that is refused leaves no new vendor behind.
    const { lines: priced } = await call('bills.calculate', fields);
    const ppn = sumOf([...priced.entries()], ([index, { net }]) =>
      roundToSen(percentOf(sen(net), body.lines[index]?.taxRate ?? '0')),
    );
    const contact = await vendorNamed(call, body.vendorName);
    return context.json(
      billOf(await call('bills.create', { ...fields, contact, printedPpn: ppn > 0n ? toDecimal(ppn) : undefined })),
      201,
    );
  })
  .post('/:id/approve', async ({ var: { call }, req, json }) =>
    json(billOf(await call('bills.post', { id: req.param('id') }))),
  )
  .post('/:id/mark-paid', async ({ var: { call, now }, req, json }) =>
    json(billOf(await call('bills.pay', { id: req.param('id'), date: localDay(now) }))),
  );
