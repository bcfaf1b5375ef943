// Runs, slips and the schedule. Where Balaka's guide and its public source name a field differently, both names are given.
import { Hono } from 'hono';
import { z } from 'zod';
import type { Call } from '#kernel/runner';

import type { Reply } from '#shared/contracts/index';
import { jkkRiskClass } from '#shared/contracts/pph21';
import { monthPeriod } from '#shared/dates';
import { refusal } from '#shared/errors';
import { sen, sumOf } from '#shared/money';
import type { BpjsProgramme, ComponentKind } from '#shared/payroll';
import { text } from '#shared/text';
import { download } from '../rest/envelope.ts';
import { bodyOf, everyPage, number, queryOf, requiring, springPage, written, type BalakaEnv } from './dialect.ts';

type Run = Reply<'payroll.list'>['items'][number];
type Payslip = Reply<'payroll.payslips'>['items'][number];

const year = z.coerce.number().int();

function deductions({ earnings, netPay }: Run | Payslip): object {
  return number(sen(earnings) - sen(netPay));
}

function runOf(run: Run & Partial<Reply<'payroll.get'>>): Record<string, unknown> {
  const { from, to } = monthPeriod(run.period);
  return {
    id: run.id,
    payrollPeriod: run.period,
    periodStart: from,
    periodEnd: to,
    status: run.status === 'VOID' ? 'CANCELLED' : run.status,
    employeeCount: run.employeeCount,
    totalGross: number(run.earnings),
    totalDeductions: deductions(run),
    totalNet: number(run.netPay),
    totalNetPay: number(run.netPay),
    totalCompanyBpjs: number(run.bpjsEmployer),
    totalPph21: number(run.pph21),
    notes: run.notes,
    transactionId: run.entry,
    warnings: run.findings?.map(({ messageEn }) => messageEn),
  };
}

function detailOf(payslip: Payslip): object {
  const paid = (wanted: ComponentKind): object =>
    number(sumOf(payslip.lines, ({ kind, amount }) => (kind === wanted ? sen(amount) : 0n)));
  const share = (wanted: BpjsProgramme, side: 'employer' | 'employee'): object =>
    number(payslip.bpjs.find(({ programme }) => programme === wanted)?.[side] ?? 0n);
  return {
    employeeId: payslip.id,
    employeeName: payslip.name,
    baseSalary: paid('BASIC'),
    bonus: paid('BONUS'),
    thr: paid('THR'),
    benefitInKind: paid('IN_KIND'),
    grossSalary: number(payslip.earnings),
    pph21: number(payslip.pph21),
    totalDeductions: deductions(payslip),
    netPay: number(payslip.netPay),
    netSalary: number(payslip.netPay),
    bpjsKesCompany: share('KESEHATAN', 'employer'),
    bpjsKesEmployee: share('KESEHATAN', 'employee'),
    bpjsJkk: share('JKK', 'employer'),
    bpjsJkm: share('JKM', 'employer'),
    bpjsJhtCompany: share('JHT', 'employer'),
    bpjsJhtEmployee: share('JHT', 'employee'),
    bpjsJpCompany: share('JP', 'employer'),
    bpjsJpEmployee: share('JP', 'employee'),
  };
}

function slipOf({
  year: taxYear,
  employee,
  ptkpStatus,
  annual,
  pph21,
  balance,
  months,
}: Reply<'payroll.annualSlip'>): object {
  const { name, npwp, nik, hireDate, leaveDate } = employee;
  return {
    year: taxYear,
    taxYear,
    employee: {
      name,
      npwp,
      nikKtp: nik,
      ptkpStatus,
      hireDate,
      resignDate: leaveDate,
      monthCount: annual.months,
      masaKerja: annual.months,
    },
    calculation: {
      penghasilanBruto: number(annual.gross),
      biayaJabatan: number(annual.occupationalCost),
      iuranPensiun: number(annual.pensionContribution),
      penghasilanNeto: number(annual.netIncome),
      ptkp: number(annual.ptkp),
      pkp: number(annual.taxableIncome),
      pph21Terutang: number(annual.tax),
      pph21Dipotong: number(pph21),
      pph21KurangBayar: number(balance),
    },
    monthlyBreakdown: months.map((month) => ({
      period: month.period,
      grossSalary: number(month.gross),
      pph21: number(month.pph21),
    })),
  };
}

async function summaryOf(
  call: Call,
  taxYear: number,
): Promise<{ employees: { id: string; hasSlip: boolean }[] } & Record<string, unknown>> {
  const { items, gross, pph21 } = await call('payroll.annual', { year: taxYear });
  const employees = items.map(({ id, code, name, npwp, monthCount, hasSlip, ...totals }) => ({
    id,
    employeeId: code,
    name,
    npwp,
    monthCount,
    hasSlip,
    totalGross: number(totals.gross),
    totalPph21: number(totals.pph21),
  }));
  return { year: taxYear, taxYear, employees, totalGross: number(gross), totalPph21: number(pph21) };
}

function scheduleOf({ schedule }: Reply<'payroll.settings'>): object {
  if (!schedule) throw refusal('NOT_FOUND', text('Belum ada jadwal penggajian.', 'There is no payroll schedule.'));
  const { isActive, baseSalary, ...same } = schedule;
  return { ...same, baseSalary: baseSalary && number(baseSalary), active: isActive };
}

export const payrollRoutes = new Hono<BalakaEnv>()
  .use(requiring('payroll:read', 'payroll:write'))
  .get('/', async (context) => {
    const filter = queryOf(context, {
      year: year.optional(),
      status: z.enum(['DRAFT', 'CALCULATED', 'APPROVED', 'POSTED', 'CANCELLED']).optional(),
    });
    const status = filter.status === 'CANCELLED' ? 'VOID' : filter.status;
    const runs = await everyPage((page) => context.var.call('payroll.list', { ...page, year: filter.year, status }));
    return context.json(springPage(context, runs.toSorted((a, b) => b.period.localeCompare(a.period)).map(runOf)));
  })
  .post('/', async (context) => {
    const { payrollPeriod: period, notes } = await bodyOf(context, {
      payrollPeriod: z.string(),
      notes: z.string().optional(),
    });
    return context.json(runOf(await context.var.call('payroll.create', { period, notes })), 201);
  })
  .get('/schedule', async ({ var: { call }, json }) => json(scheduleOf(await call('payroll.settings', {}))))
  .post('/schedule', async (context) => {
    const { active, ...schedule } = await bodyOf(context, {
      dayOfMonth: z.int().min(1).max(28),
      baseSalary: written.optional(),
      jkkRiskClass: jkkRiskClass.optional(),
      autoCalculate: z.boolean(),
      autoApprove: z.boolean().optional(),
      active: z.boolean().optional(),
    });
    return context.json(
      scheduleOf(await context.var.call('payroll.updateSettings', { schedule: { ...schedule, isActive: active } })),
    );
  })
  .delete('/schedule', async ({ var: { call }, body }) => {
    await call('payroll.updateSettings', { schedule: null });
    return body(null, 204);
  })
  .get('/pph21/summary', async (context) =>
    context.json(await summaryOf(context.var.call, queryOf(context, { year }).year)),
  )
  .get('/employees/:employee/1721-a1', async (context) =>
    context.json(
      slipOf(
        await context.var.call('payroll.annualSlip', {
          ...queryOf(context, { year }),
          employee: context.req.param('employee'),
        }),
      ),
    ),
  )
  .get('/:id', async ({ var: { call }, req, json }) => {
    const run = await call('payroll.get', { id: req.param('id') });
    const payslips = await everyPage((page) => call('payroll.payslips', { ...page, id: run.id }));
    return json({ ...runOf(run), details: payslips.map(detailOf) });
  })
  .post('/:id/calculate', async (context) => {
    const terms = await bodyOf(context, { baseSalary: written.optional(), jkkRiskClass: jkkRiskClass.optional() });
    const baseSalary = Number(terms.baseSalary) === 0 ? null : terms.baseSalary;
    return context.json(
      runOf(await context.var.call('payroll.calculate', { ...terms, baseSalary, id: context.req.param('id') })),
    );
  })
  .post('/:id/approve', async ({ var: { call }, req, json }) =>
    json(runOf(await call('payroll.approve', { id: req.param('id') }))),
  )
  .post('/:id/post', async ({ var: { call }, req, json }) =>
    json(runOf(await call('payroll.post', { id: req.param('id') }))),
  )
  .delete('/:id', async ({ var: { call }, req, body }) => {
    const { id, status, version } = await call('payroll.get', { id: req.param('id') });
    if (status !== 'DRAFT')
      throw refusal(
        'WRONG_STATUS',
        text('Hanya draf yang dapat dihapus di sini.', 'Only a draft can be deleted here.'),
      );
    await call('payroll.delete', { id, version });
    return body(null, 204);
  });

export const taxExportRoutes = new Hono<BalakaEnv>().get(
  '/ebupot-pph21',
  requiring('payroll:read'),
  async (context) => {
    const { call } = context.var;
    const query = queryOf(context, { year, format: z.enum(['json', 'excel']).optional() });
    if (query.format === 'excel')
      return download(
        context,
        await call('coretax.export', { document: 'bpa1', period: String(query.year), format: 'xlsx' }),
      );
    const summary = await summaryOf(call, query.year);
    const items = [];
    for (const { id } of summary.employees.filter(({ hasSlip }) => hasSlip))
      items.push(slipOf(await call('payroll.annualSlip', { year: query.year, employee: id })));
    return context.json({ ...summary, items });
  },
);
