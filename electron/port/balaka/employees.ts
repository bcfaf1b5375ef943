// Employees and salary components. The guide names only the subjects, so the fields follow Balaka's public source.
import { Hono, type Context } from 'hono';
import { z } from 'zod';
import type { Reply, Request } from '#shared/contracts/index';
import { employeeStatus } from '#shared/contracts/pph21';
import { localDay, yearOf } from '#shared/dates';
import { defined } from '#shared/errors';
import { componentKinds, type ComponentKind } from '#shared/payroll';
import { bodyOf, everyPage, number, queryOf, requiring, written, type BalakaEnv } from './dialect.ts';

type Employee = Reply<'employees.get'>;
type Component = Reply<'salaryComponents.create'>;

const words = z.string().optional();

function assignmentOf(
  { id, component, componentName, amount, from, to }: Employee['salaries'][number],
  components: Component[],
): object {
  const { code, kind } = defined(components.find((each) => each.id === component));
  return {
    id,
    salaryComponentId: component,
    componentCode: code ?? kind,
    componentName,
    amount: amount && number(amount),
    effectiveDate: from,
    endDate: to,
  };
}

function employeeOf(
  employee: Employee,
  components: Component[],
): { employmentStatus: string } & Record<string, unknown> {
  const { id, name, email, phone, npwp, ptkpStatus, hireDate, department } = employee;
  return {
    id,
    employeeId: employee.code,
    name,
    email,
    phone,
    npwp,
    nikKtp: employee.nik,
    ptkpStatus,
    hireDate,
    resignDate: employee.leaveDate,
    employmentType: employee.contract ?? 'PERMANENT',
    employmentStatus: employee.isActive ? 'ACTIVE' : 'RESIGNED',
    jobTitle: employee.position,
    department,
    bpjsKesehatanNumber: employee.kesehatanNumber,
    bpjsKetenagakerjaanNumber: employee.ketenagakerjaanNumber,
    salaryComponents: employee.salaries.map((salary) => assignmentOf(salary, components)),
  };
}

function allComponents({ var: { call } }: Context<BalakaEnv>): Promise<Component[]> {
  return everyPage((page) => call('salaryComponents.list', { ...page, includeArchived: true }));
}

/** A field that is left out is cleared, as a PUT does in Balaka. */
async function detailsIn(context: Context): Promise<Request<'employees.create'>> {
  const body = await bodyOf(context, {
    employeeId: z.string(),
    name: z.string(),
    hireDate: z.string(),
    ptkpStatus: employeeStatus.optional(),

    email: words,
    phone: words,
    address: words,
    npwp: words,
    nikKtp: words,
    resignDate: words,
    employmentType: words,
    jobTitle: words,
    department: words,
    bpjsKesehatanNumber: words,
    bpjsKetenagakerjaanNumber: words,
  });
  const {
    name,
    hireDate,
    ptkpStatus,
    email = null,
    phone = null,
    address = null,
    npwp = null,
    department = null,
  } = body;
  return {
    name,
    hireDate,
    ptkpStatus,
    email,
    phone,
    address,
    npwp,
    department,
    code: body.employeeId,
    nik: body.nikKtp ?? null,
    leaveDate: body.resignDate ?? null,
    contract: body.employmentType ?? null,
    position: body.jobTitle ?? null,
    kesehatanNumber: body.bpjsKesehatanNumber ?? null,
    ketenagakerjaanNumber: body.bpjsKetenagakerjaanNumber ?? null,
  };
}

async function assign(context: Context<BalakaEnv>, id: string, salary?: string): Promise<object> {
  const body = await bodyOf(context, {
    salaryComponentId: z.string(),
    amount: written,
    effectiveDate: z.string(),
    endDate: words,
  });
  const before = await context.var.call('employees.get', { id });
  const { salaries } = await context.var.call('employees.setSalary', {
    id,
    salary,
    component: body.salaryComponentId,
    amount: body.amount,
    from: body.effectiveDate,
    to: body.endDate,
    endsEarlier: false,
  });
  const saved = salaries.find((each) =>
    salary ? each.id === salary : !before.salaries.some((old) => old.id === each.id),
  );
  return assignmentOf(defined(saved), await allComponents(context));
}

export const employeeRoutes = new Hono<BalakaEnv>()
  .use(requiring('payroll:read', 'payroll:write'))
  .get('/', async (context) => {
    const { status = 'ACTIVE' } = queryOf(context, { status: words });
    const employees = await everyPage((page) => context.var.call('employees.list', { ...page, includeLeft: true }));
    const components = await allComponents(context);
    return context.json(
      employees
        .map((employee) => employeeOf(employee, components))
        .filter(({ employmentStatus }) => employmentStatus === status),
    );
  })
  .post('/', async (context) =>
    context.json(employeeOf(await context.var.call('employees.create', await detailsIn(context)), []), 201),
  )
  .get('/:id', async (context) =>
    context.json(
      employeeOf(
        await context.var.call('employees.get', { id: context.req.param('id') }),
        await allComponents(context),
      ),
    ),
  )
  .put('/:id', async (context) => {
    const { call, now } = context.var;
    const { ptkpStatus, salary: _salary, ...details } = await detailsIn(context);
    let employee = await call('employees.update', { ...details, id: context.req.param('id') });
    if (ptkpStatus && ptkpStatus !== employee.ptkpStatus)
      employee = await call('employees.setYear', { id: employee.id, year: yearOf(localDay(now)), ptkpStatus });
    return context.json(employeeOf(employee, await allComponents(context)));
  })
  .post('/:id/salary-components', async (context) => context.json(await assign(context, context.req.param('id')), 201))
  .put('/:id/salary-components/:salary', async (context) =>
    context.json(await assign(context, context.req.param('id'), context.req.param('salary'))),
  );

function componentOf({
  id,
  code,
  name,
  kind,
  description,
  defaultAmount,
  defaultPercent,
  isBuiltIn,
  isArchived,
}: Component): { componentType: string; isTaxable: boolean } & Record<string, unknown> {
  const { flow, row, taxedAs } = componentKinds[kind];
  return {
    id,
    code: code ?? kind,
    name,
    description,
    componentType: flow === 'deducted' ? 'DEDUCTION' : 'EARNING',
    isPercentage: defaultPercent !== null,
    defaultRate: defaultPercent && number(defaultPercent),
    defaultAmount: defaultAmount && number(defaultAmount),
    isTaxable: flow !== 'deducted' && Boolean(row ?? taxedAs),
    isSystem: isBuiltIn,
    active: !isArchived,
  };
}

/** Balaka knows only earnings and deductions, so basic pay is recognised by its name. */
function kindOf(label: string, componentType: string, isTaxable: boolean): ComponentKind {
  if (componentType === 'DEDUCTION') return 'DEDUCTION';
  if (!isTaxable) return 'REIMBURSEMENT';
  return /pokok|gapok|basic|base/i.test(label) ? 'BASIC' : 'FIXED_ALLOWANCE';
}

async function componentIn(context: Context, before?: Component): Promise<Request<'salaryComponents.create'>> {
  const body = await bodyOf(context, {
    code: z.string(),
    name: z.string(),
    description: words,
    componentType: z.enum(['EARNING', 'DEDUCTION']),
    isPercentage: z.boolean().optional(),
    defaultRate: written.optional(),
    defaultAmount: written.optional(),
    isTaxable: z.boolean().default(true),
  });
  const { code, name, description = null, componentType, isTaxable, defaultAmount = null } = body;
  const shown = before && componentOf(before);
  const isSame =
    shown?.componentType === componentType && (componentType === 'DEDUCTION' || shown.isTaxable === isTaxable);
  const kind = before && isSame ? before.kind : kindOf(`${code} ${name}`, componentType, isTaxable);
  return {
    code,
    name,
    description,
    kind,
    defaultAmount,
    defaultPercent: (body.isPercentage && body.defaultRate) || null,
  };
}

export const componentRoutes = new Hono<BalakaEnv>()
  .use(requiring('payroll:read', 'payroll:write'))
  .get('/', async (context) =>
    context.json((await allComponents(context)).filter(({ isArchived }) => !isArchived).map(componentOf)),
  )
  .post('/', async (context) =>
    context.json(componentOf(await context.var.call('salaryComponents.create', await componentIn(context))), 201),
  )
  .put('/:id', async (context) => {
    const id = context.req.param('id');
    const before = (await allComponents(context)).find((component) => component.id === id);
    return context.json(
      componentOf(await context.var.call('salaryComponents.update', { ...(await componentIn(context, before)), id })),
    );
  })
  .delete('/:id', async ({ var: { call }, req, body }) => {
    await call('salaryComponents.update', { id: req.param('id'), isArchived: true });
    return body(null, 204);
  });
