// Invoices become one kind of document, and a payment can settle many.
import { statements } from './statements.ts';

function zeroed(...columns: string[]): string {
  return columns.map((column) => `${column} INTEGER NOT NULL DEFAULT 0`).join(', ');
}

const tables = [
  'ALTER TABLE payments RENAME TO invoicePayments',

  `CREATE TABLE documents (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    version INTEGER NOT NULL,
    kind TEXT NOT NULL,
    number TEXT COLLATE NOCASE,
    status TEXT NOT NULL,
    contactId INTEGER REFERENCES contacts,
    date TEXT NOT NULL,
    dueDate TEXT NOT NULL,
    amountDue INTEGER NOT NULL,
    valueDue INTEGER NOT NULL DEFAULT 0,
    movedOn TEXT,
    reference TEXT,
    notes TEXT,
    originalId INTEGER REFERENCES documents,
    currency TEXT NOT NULL DEFAULT 'IDR',
    rate TEXT,
    rateDate TEXT,
    taxRate TEXT,
    taxRateDate TEXT,
    discountPercent TEXT,
    buyerCollectsPpn INTEGER,
    facility TEXT,
    printedPpn INTEGER,
    fakturNumber TEXT,
    ${zeroed('pricesIncludeTax', 'finalConsumer', 'isPpnCreditable', 'allowDuplicate', 'broughtForward', 'returnsGoods')},
    ${zeroed('discount', 'subtotal', 'ppnBase', 'ppn', 'ppnbm', 'pbjt', 'total', 'collectedByBuyer', 'withheld')},
    accountId INTEGER REFERENCES accounts,
    entryId INTEGER REFERENCES entries,
    voidReason TEXT,
    voidedOn TEXT,
    UNIQUE (kind, number),
    CHECK (amountDue BETWEEN 0 AND total - collectedByBuyer - withheld)
  ) STRICT`,
  // Covers what a search reads, so that one without a match opens no row.
  'CREATE INDEX documentsByDate ON documents (kind, date, id, number, reference, contactId)',
  ...['total', 'amountDue', 'dueDate'].map(
    (column) => `CREATE INDEX documentsBy_${column} ON documents (kind, ${column})`,
  ),
  "CREATE INDEX documentsByNumber ON documents (kind, coalesce(number, ''))",
  'CREATE INDEX documentsByStatus ON documents (kind, status, date)',
  'CREATE INDEX documentsByContact ON documents (contactId, kind, date)',
  'CREATE INDEX documentsByOriginal ON documents (originalId) WHERE originalId IS NOT NULL',
  // Covers ageing, which then never reads the wide rows.
  'CREATE INDEX documentsByBalance ON documents (kind, contactId, date, dueDate, movedOn, valueDue) WHERE movedOn IS NOT NULL',

  // The faktur's figures and `value` are in rupiah, the others in the document's currency.
  `CREATE TABLE documentLines (
    documentId INTEGER NOT NULL REFERENCES documents ON DELETE CASCADE,
    position INTEGER NOT NULL,
    itemId INTEGER REFERENCES items,
    description TEXT NOT NULL,
    quantity TEXT NOT NULL,
    unitPrice TEXT,
    discountPercent TEXT,
    accountId INTEGER REFERENCES accounts,
    tax TEXT NOT NULL,
    ppnbmRate TEXT,
    withholding TEXT,
    withholdingRate TEXT,
    objectCode TEXT,
    kind TEXT NOT NULL,
    unit TEXT NOT NULL,
    itemCode TEXT NOT NULL,
    transactionCode TEXT,
    ppnRate TEXT,
    ${zeroed('discount', 'amount', 'gross', 'net', 'ppnBase', 'ppn', 'ppnbm', 'pbjt', 'value')},
    ${zeroed('fakturPrice', 'fakturBase', 'fakturPpn', 'fakturPpnbm')},
    PRIMARY KEY (documentId, position)
  ) STRICT, WITHOUT ROWID`,
  'CREATE INDEX documentLinesByItem ON documentLines (itemId) WHERE itemId IS NOT NULL',

  `CREATE TABLE documentWithholdings (
    documentId INTEGER NOT NULL REFERENCES documents ON DELETE CASCADE,
    position INTEGER NOT NULL,
    type TEXT NOT NULL,
    rate TEXT NOT NULL,
    objectCode TEXT,
    base INTEGER NOT NULL,
    amount INTEGER NOT NULL,
    PRIMARY KEY (documentId, position)
  ) STRICT, WITHOUT ROWID`,

  `CREATE TABLE payments (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    side TEXT NOT NULL CHECK (side IN ('SALES', 'PURCHASES')),
    type TEXT NOT NULL,
    number TEXT NOT NULL COLLATE NOCASE,
    contactId INTEGER NOT NULL REFERENCES contacts,
    date TEXT NOT NULL,
    accountId INTEGER REFERENCES accounts,
    currency TEXT NOT NULL DEFAULT 'IDR',
    rate TEXT,
    ${zeroed('amount', 'fee', 'remainder')},
    reference TEXT,
    notes TEXT,
    entryId INTEGER UNIQUE REFERENCES entries,
    voidReason TEXT,
    UNIQUE (side, number)
  ) STRICT`,
  'CREATE INDEX paymentsByDate ON payments (side, date)',
  'CREATE INDEX paymentsByContact ON payments (contactId, side, date)',

  `CREATE TABLE allocations (
    paymentId INTEGER NOT NULL REFERENCES payments,
    documentId INTEGER NOT NULL REFERENCES documents,
    amount INTEGER NOT NULL,
    withheld INTEGER NOT NULL DEFAULT 0,
    withholding TEXT,
    value INTEGER NOT NULL,
    PRIMARY KEY (paymentId, documentId)
  ) STRICT, WITHOUT ROWID`,
  'CREATE INDEX allocationsByDocument ON allocations (documentId)',

  // Every change of what a document leaves open, in its currency and in rupiah. Their sum to a day is its balance then.
  `CREATE TABLE movements (
    id INTEGER PRIMARY KEY,
    documentId INTEGER NOT NULL REFERENCES documents,
    date TEXT NOT NULL,
    amount INTEGER NOT NULL,
    value INTEGER NOT NULL
  ) STRICT`,
  'CREATE INDEX movementsByDocument ON movements (documentId, date, amount, value)',

  `CREATE TABLE stationery (
    only INTEGER PRIMARY KEY CHECK (only = 1),
    logo BLOB,
    paymentInstructions TEXT,
    footer TEXT
  ) STRICT`,
  'INSERT INTO stationery (only) VALUES (1)',
  'CREATE TABLE numbering (series TEXT PRIMARY KEY, pattern TEXT NOT NULL, resets TEXT NOT NULL) STRICT, WITHOUT ROWID',
];

const carryingOver = [
  `INSERT INTO documents (id, uuid, version, kind, number, status, contactId, date, dueDate, reference, notes,
     subtotal, ppnBase, ppn, total, amountDue, valueDue, accountId, entryId, voidReason, voidedOn)
   SELECT id, uuid, version, 'INVOICE', number, status, contactId, date, dueDate, reference, notes,
     subtotal, ppnBase, ppn, subtotal + ppn, amountDue, iif(status = 'DRAFT', 0, amountDue), receivableId, entryId, voidReason,
     (SELECT date FROM entries WHERE reversesId = entryId)
   FROM invoices`,
  `INSERT INTO documentLines (documentId, position, description, quantity, unitPrice, discount, accountId, tax, kind, unit, itemCode,
     amount, gross, net, value, ppnBase, ppn, transactionCode, ppnRate, fakturPrice, fakturBase, fakturPpn)
   SELECT invoiceId, position, description, quantity, unitPrice, discount, accountId, tax, kind, unit, itemCode,
     amount, amount + discount, amount, amount, line.ppnBase, line.ppn, iif(tax = 'PPN', transactionCode, NULL),
     iif(tax = 'PPN', ppnRate, NULL), iif(tax = 'PPN', amount, 0), line.ppnBase, line.ppn
   FROM invoiceLines AS line JOIN invoices ON id = invoiceId`,
  `INSERT INTO payments (id, uuid, side, type, number, contactId, date, accountId, amount, reference, entryId, voidReason)
   SELECT old.id, old.uuid, 'SALES', 'PAYMENT', entries.number, contactId, old.date, accountId, amount, entries.reference, old.entryId,
     (SELECT voidReason FROM entries AS reversal WHERE reversal.reversesId = old.entryId)
   FROM invoicePayments AS old JOIN invoices ON invoices.id = invoiceId JOIN entries ON entries.id = old.entryId`,
  'INSERT INTO allocations (paymentId, documentId, amount, value) SELECT id, invoiceId, amount, amount FROM invoicePayments',
  `INSERT INTO movements (documentId, date, amount, value)
   SELECT invoices.id, entries.date, sum(amount), sum(amount)
   FROM invoices JOIN entries ON sourceId = invoices.uuid JOIN lines ON lines.entryId = entries.id AND accountId = receivableId
   GROUP BY entries.id`,
  'UPDATE documents SET movedOn = (SELECT max(date) FROM movements WHERE documentId = documents.id)',
  'DROP TABLE invoicePayments',
  'DROP TABLE invoiceLines',
  'DROP TABLE invoices',
];

export const documents = statements(...tables, ...carryingOver);
