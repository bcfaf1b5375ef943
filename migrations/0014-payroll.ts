import { statements } from './statements.ts';

function columns(type: string, names: string): string {
  return names
    .split(' ')
    .map((name) => `${name} ${type}`)
    .join(', ');
}

const PAY_TOTALS = columns(
  'INTEGER NOT NULL DEFAULT 0',
  'earnings bpjsEmployer bpjsEmployee otherDeductions pph21 dtp netPay',
);

const builtIn = Object.entries({
  BASIC: 'Gaji pokok',
  FIXED_ALLOWANCE: 'Tunjangan tetap',
  VARIABLE_ALLOWANCE: 'Tunjangan tidak tetap',
  OVERTIME: 'Lembur',
  THR: 'THR',
  BONUS: 'Bonus',
  HONORARIUM: 'Honorarium',
  TAX_ALLOWANCE: 'Tunjangan PPh',
  UNPAID_LEAVE: 'Tidak masuk kerja',
  REIMBURSEMENT: 'Penggantian biaya',
  SEVERANCE: 'Pesangon',
  PENSION_LUMP_SUM: 'Pensiun sekaligus',
  IN_KIND: 'Natura',
  INSURANCE: 'Premi asuransi',
  PENSION_CONTRIBUTION: 'Iuran dana pensiun',
  ZAKAT: 'Zakat',
  LOAN: 'Cicilan pinjaman',
  DEDUCTION: 'Potongan lain',
}).map(
  ([kind, name], index) =>
    `('019b0000-0000-7000-8000-${String(index + 1).padStart(12, '0')}', '${name}', '${kind}', 1, 0)`,
);

export const payroll = statements(
  'CREATE TABLE payrollSettings (id INTEGER PRIMARY KEY CHECK (id = 1), settings TEXT NOT NULL) STRICT',

  `CREATE TABLE salaryComponents (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    code TEXT UNIQUE COLLATE NOCASE,
    kind TEXT NOT NULL,
    accountId INTEGER REFERENCES accounts,
    description TEXT,
    defaultAmount INTEGER,
    defaultPercent TEXT,
    isBuiltIn INTEGER NOT NULL,
    isArchived INTEGER NOT NULL
  ) STRICT`,
  `INSERT INTO salaryComponents (uuid, name, kind, isBuiltIn, isArchived) VALUES ${builtIn.join(', ')}`,

  `CREATE TABLE employees (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    version INTEGER NOT NULL,
    code TEXT UNIQUE COLLATE NOCASE,
    ${columns('TEXT NOT NULL', 'name foldedName recipient hireDate bpjsExempt years')},
    ${columns('TEXT', 'leaveDate nik npwp passport position department contract address email phone')},
    ${columns('TEXT', 'bankName bankAccount bankHolder kesehatanNumber ketenagakerjaanNumber objectCode')},
    ${columns('INTEGER NOT NULL', 'grossUp extraFamilyMembers isDtpExcluded')}
  ) STRICT`,
  'CREATE INDEX employeesByName ON employees (foldedName)',
  'CREATE INDEX employeesByNik ON employees (nik)',

  `CREATE TABLE salaries (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    employeeId INTEGER NOT NULL REFERENCES employees ON DELETE CASCADE,
    componentId INTEGER NOT NULL REFERENCES salaryComponents,
    amount INTEGER,
    percent TEXT,
    total INTEGER,
    "from" TEXT NOT NULL,
    "to" TEXT,
    CHECK ((amount IS NULL) <> (percent IS NULL))
  ) STRICT`,
  'CREATE INDEX salariesByEmployee ON salaries (employeeId)',

  `CREATE TABLE payrollRuns (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    ${columns('TEXT NOT NULL', 'period kind status date')},
    ${columns('TEXT', 'thrDate notes voidReason earlierChange')},
    ${columns('INTEGER NOT NULL', 'version isStale employeeCount')},
    baseSalary INTEGER,
    jkkRiskClass INTEGER,
    entryId INTEGER REFERENCES entries,
    ${PAY_TOTALS}
  ) STRICT`,
  "CREATE UNIQUE INDEX oneRegularRun ON payrollRuns (period) WHERE kind = 'REGULAR' AND status <> 'VOID'",

  `CREATE TABLE runInputs (
    runId INTEGER NOT NULL REFERENCES payrollRuns ON DELETE CASCADE,
    employeeId INTEGER NOT NULL REFERENCES employees,
    days INTEGER,
    lines TEXT NOT NULL,
    PRIMARY KEY (runId, employeeId)
  ) STRICT`,

  // From `recipient` on, the columns are of ordinary pay alone, so that a year adds up without reading the workings.
  `CREATE TABLE payslips (
    runId INTEGER NOT NULL REFERENCES payrollRuns ON DELETE CASCADE,
    employeeId INTEGER NOT NULL REFERENCES employees,
    ${PAY_TOTALS},
    recipient TEXT NOT NULL,
    ${columns('INTEGER NOT NULL', 'salary taxAllowance allowances honorarium insurance inKind bonus pensionContribution zakat')},
    ${columns('INTEGER NOT NULL', 'gross ordinaryTax ordinaryDtp')},
    workings TEXT NOT NULL,
    PRIMARY KEY (runId, employeeId)
  ) STRICT`,
  'CREATE INDEX payslipsByEmployee ON payslips (employeeId)',
  ...['UPDATE', 'DELETE'].map(
    (change) => `CREATE TRIGGER payslipsNo${change} BEFORE ${change} ON payslips
      WHEN (SELECT status FROM payrollRuns WHERE id = OLD.runId) IN ('POSTED', 'VOID')
      BEGIN SELECT RAISE(ABORT, 'a posted payslip never changes'); END`,
  ),

  // Says which month's wages, contributions or tax an entry pays.
  `CREATE TABLE periodPayments (
    duty TEXT NOT NULL,
    entryId INTEGER NOT NULL REFERENCES entries,
    period TEXT NOT NULL,
    PRIMARY KEY (duty, entryId)
  ) STRICT`,
);
