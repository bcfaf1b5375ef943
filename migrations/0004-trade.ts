import { statements } from './statements.ts';

export const trade = statements(
  `CREATE TABLE invoices (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    version INTEGER NOT NULL,
    number TEXT UNIQUE,
    status TEXT NOT NULL,
    contactId INTEGER NOT NULL REFERENCES contacts,
    date TEXT NOT NULL,
    dueDate TEXT NOT NULL,
    reference TEXT,
    notes TEXT,
    subtotal INTEGER NOT NULL,
    ppnBase INTEGER NOT NULL,
    ppnRate TEXT,
    ppn INTEGER NOT NULL,
    transactionCode TEXT,
    amountDue INTEGER NOT NULL CHECK (amountDue BETWEEN 0 AND subtotal + ppn),
    entryId INTEGER REFERENCES entries,
    receivableId INTEGER REFERENCES accounts,
    voidReason TEXT
  ) STRICT`,
  'CREATE INDEX invoicesByDate ON invoices (date)',
  'CREATE INDEX invoicesByContact ON invoices (contactId, date)',
  'CREATE INDEX invoicesByStatus ON invoices (status, date)',

  `CREATE TABLE invoiceLines (
    invoiceId INTEGER NOT NULL REFERENCES invoices ON DELETE CASCADE,
    position INTEGER NOT NULL,
    description TEXT NOT NULL,
    quantity TEXT NOT NULL,
    unitPrice TEXT NOT NULL,
    discount INTEGER NOT NULL,
    accountId INTEGER NOT NULL REFERENCES accounts,
    tax TEXT NOT NULL,
    kind TEXT NOT NULL,
    unit TEXT NOT NULL,
    itemCode TEXT NOT NULL,
    amount INTEGER NOT NULL,
    ppnBase INTEGER NOT NULL,
    ppn INTEGER NOT NULL,
    PRIMARY KEY (invoiceId, position)
  ) STRICT, WITHOUT ROWID`,

  `CREATE TABLE payments (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    invoiceId INTEGER NOT NULL REFERENCES invoices,
    date TEXT NOT NULL,
    amount INTEGER NOT NULL CHECK (amount > 0),
    accountId INTEGER NOT NULL REFERENCES accounts,
    entryId INTEGER NOT NULL REFERENCES entries,
    isVoid INTEGER NOT NULL CHECK (isVoid IN (0, 1))
  ) STRICT`,
  'CREATE INDEX paymentsByInvoice ON payments (invoiceId)',
);
