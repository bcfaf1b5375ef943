import { z } from 'zod';
import { text } from '../text.ts';
import {
  day,
  deleted,
  fileInput,
  fileOutput,
  language,
  money,
  oneOf,
  optionalText,
  pageInput,
  pageOf,
  recordLink,
  requiredText,
  search,
  sortBy,
} from './fields.ts';
import { destructive, read, write } from './operation.ts';

export const receiptFields = {
  supplier: text('Pemasok', 'Supplier'),
  date: text('Tanggal', 'Date'),
  number: text('Nomor', 'Number'),
  total: text('Total', 'Total'),
  ppn: text('PPN', 'PPN'),
};
export type ReceiptField = keyof typeof receiptFields;

export const receiptReading = z.object({
  supplier: z.string().nullable(),
  date: day.nullable(),
  number: z.string().nullable(),
  total: money.nullable(),
  ppn: money,
  doubtful: z.array(oneOf(receiptFields)).describe('Check these against the picture'),
});
export type ReceiptReading = z.output<typeof receiptReading>;

const id = requiredText(100).describe("The attachment's id");
const record = requiredText(100).describe('The id of any record, such as an entry, an invoice, a contact or an asset');
const folder = optionalText(100);
const file = fileInput.describe('PDF, JPEG, PNG or WebP');

const attachment = z.object({
  id: z.string(),
  name: z.string(),
  folder: z.string().nullable(),
  mediaType: z.string(),
  size: z.int(),
  addedOn: day,
  records: z.array(recordLink.extend({ label: z.string() })),
  reading: receiptReading.nullable().describe('If it was read as a receipt'),
});
export type AttachmentView = z.output<typeof attachment>;

const filter = {
  record: record.optional(),
  folder: requiredText(100).optional(),
  isUnlinked: z.boolean().optional(),
  search,
  sort: sortBy('addedOn', 'name', 'size'),
};

export const attachmentContracts = {
  'attachments.list': read('ledger:read', {
    route: 'GET /attachments',
    description: 'The files kept in the book, newest first. A search also looks in their text.',
    input: z.strictObject({ ...filter, ...pageInput() }),
    output: pageOf(attachment).extend({ folders: z.array(z.string()) }),
  }),
  'attachments.export': read('ledger:read', {
    route: 'GET /exports/attachments',
    description: 'The list of attachments as XLSX. The files themselves come from `attachments.content`.',
    input: z.strictObject({ ...filter, language }),
    output: fileOutput,
  }),
  'attachments.get': read('ledger:read', {
    route: 'GET /attachments/{id}',
    description: 'One attachment, with the records that it belongs to.',
    input: z.strictObject({ id }),
    output: attachment,
  }),
  'attachments.content': read('ledger:read', {
    route: 'GET /attachments/{id}/content',
    isJob: false,
    description: 'The file of an attachment, as it was added.',
    input: z.strictObject({ id }),
    output: fileOutput,
  }),
  'attachments.add': write('ledger:write', {
    route: 'POST /attachments',
    description:
      'Keeps a file in the book, once for each content, and attaches it to a record. To make a bill from it use `receipts.capture`.',
    input: z.strictObject({ file, folder, record: record.optional() }),
    output: attachment,
  }),
  'attachments.update': write('ledger:write', {
    route: 'PATCH /attachments/{id}',
    description: 'Renames or files an attachment, or attaches it to a record or takes it off one.',
    input: z.strictObject({
      id,
      name: requiredText(255).optional(),
      folder,
      attachTo: record.optional(),
      detachFrom: record.optional(),
    }),
    output: attachment,
  }),
  'attachments.delete': destructive('ledger:write', {
    route: 'DELETE /attachments/{id}',
    description: 'Removes a file from the book and from all its records, for good.',
    input: z.strictObject({ id }),
    output: deleted,
  }),
  'receipts.capture': write('purchases:write', {
    route: 'POST /receipts',
    description:
      'Reads a receipt or supplier invoice offline into a draft bill, with the file attached. It never posts. A file that has its bill already gets no second one.',
    input: z.strictObject({ file, folder }),
    output: z.object({ bill: z.string(), isNew: z.boolean(), attachment }),
  }),
};
