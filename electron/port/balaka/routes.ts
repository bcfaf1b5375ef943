// Balaka's API as a translation onto operations. It holds no rule of its own.
import { Hono } from 'hono';
import type { PortHost } from '../host.ts';
import { analysisRoutes } from './analysis.ts';
import { annualTaxRoutes } from './annual-tax.ts';
import { fiscalAdjustmentRoutes } from './fiscal-adjustments.ts';
import { billRoutes } from './bills.ts';
import { catalogRoutes } from './catalog.ts';
import { dataImportRoutes } from './data-import.ts';
import { balakaError, refuseNativeControls, type BalakaEnv } from './dialect.ts';
import { componentRoutes, employeeRoutes } from './employees.ts';
import { payrollRoutes, taxExportRoutes } from './payroll.ts';
import { monthlyTaxRoutes } from './tax-export.ts';
import { transactionRoutes } from './transactions.ts';

const SUBJECTS = [
  'drafts',
  'transactions',
  'analysis',
  'accounts',
  'templates',
  'bills',
  'data-import',
  'payroll',
  'employees',
  'salary-components',
  'tax-export',
  'fiscal-adjustments',
];

export function balakaRoutes(host: PortHost): Hono<BalakaEnv> {
  const routes = new Hono<BalakaEnv>().onError(balakaError);
  for (const subject of SUBJECTS) {
    routes.use(`/${subject}/*`, async (context, next) => {
      const { core, book, caller } = await host.admit(context, 'rest');
      if (context.req.method !== 'GET') refuseNativeControls(context);
      context.set('call', core.runner.bind(book, caller));
      context.set('now', core.clock());
      context.set('caller', caller);
      return next();
    });
  }
  return routes
    .route('/', transactionRoutes)
    .route('/', catalogRoutes)
    .route('/analysis', analysisRoutes)
    .route('/bills', billRoutes)
    .route('/data-import', dataImportRoutes)
    .route('/payroll', payrollRoutes)
    .route('/employees', employeeRoutes)
    .route('/salary-components', componentRoutes)
    .route('/tax-export', taxExportRoutes)
    .route('/tax-export', monthlyTaxRoutes)
    .route('/tax-export', annualTaxRoutes)
    .route('/fiscal-adjustments', fiscalAdjustmentRoutes);
}
