import { z } from 'zod';
import { text } from '../text.ts';
import {
  day,
  fileOutput,
  language,
  listQuery,
  money,
  oneOf,
  pageInput,
  pageOf,
  recordLink,
  requiredText,
} from './fields.ts';
import { destructive, read, write } from './operation.ts';

export const searchLists = {
  journal: text('Transaksi', 'Entries'),
  invoices: text('Faktur', 'Invoices'),
  bills: text('Tagihan', 'Bills'),
  quotes: text('Penawaran', 'Quotes'),
  creditNotes: text('Nota kredit', 'Credit notes'),
  supplierCredits: text('Kredit pemasok', 'Supplier credits'),
  contacts: text('Kontak', 'Contacts'),
  items: text('Barang dan jasa', 'Items'),
};
export type SearchList = keyof typeof searchLists;

export const searchColumns = {
  date: text('Tanggal', 'Date'),
  number: text('Nomor', 'Number'),
  name: text('Nama atau keterangan', 'Name or description'),
  reference: text('Referensi', 'Reference'),
  status: text('Status', 'Status'),
  dueDate: text('Jatuh tempo', 'Due'),
  amount: text('Jumlah', 'Amount'),
  amountDue: text('Sisa', 'Amount due'),
  labels: text('Label', 'Labels'),
};

const row = z.object({
  id: z.string(),
  entity: z.string(),
  name: z.string(),
  date: day.optional(),
  number: z.string().nullable(),
  reference: z.string().nullish(),
  status: z.string().optional(),
  dueDate: day.optional(),
  amount: money.optional(),
  amountDue: money.optional(),
  labels: z.string(),
});
export type SearchRow = z.output<typeof row>;

const asked = { list: oneOf(searchLists), query: listQuery, language };
export const savedFilter = z.object({ name: requiredText(60), list: oneOf(searchLists), query: z.string().max(1000) });

export const searchContracts = {
  'search.find': read('book:read', {
    route: 'GET /search',
    description: 'The records of any kind that hold these words, a few of each kind that the caller may read.',
    input: z.strictObject({ search: requiredText(200) }),
    output: z.object({ items: z.array(recordLink.extend({ label: z.string(), detail: z.string().nullable() })) }),
  }),
  'search.query': read('book:read', {
    route: 'GET /search/{list}',
    description:
      "Runs a query on one of several lists, and gives rows of one shape. It needs that list's scope. The lists themselves take `query` too.",
    input: z.strictObject({ ...asked, ...pageInput() }),
    output: pageOf(row),
  }),
  'search.export': read('book:read', {
    route: 'GET /exports/search/{list}',
    description: 'The rows of a query as XLSX, with the chosen columns.',
    input: z.strictObject({ ...asked, columns: z.array(oneOf(searchColumns)).min(1).max(20).optional() }),
    output: fileOutput,
  }),
  'savedFilters.list': read('book:read', {
    route: 'GET /saved-filters',
    description: 'The queries that were saved in this book.',
    input: z.strictObject({}),
    output: z.object({ items: z.array(savedFilter) }),
  }),
  'savedFilters.set': write('ledger:write', {
    route: 'PUT /saved-filters/{name}',
    description: 'Saves a query under a name, over any of that name.',
    input: z.strictObject(savedFilter.shape),
    output: savedFilter,
  }),
  'savedFilters.delete': destructive('ledger:write', {
    route: 'DELETE /saved-filters/{name}',
    description: 'Removes a saved query.',
    input: z.strictObject({ name: requiredText(60) }),
    output: z.object({ name: z.string() }),
  }),
};
