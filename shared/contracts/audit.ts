import { z } from 'zod';
import { text } from '../text.ts';
import { day, fileOutput, language, oneOf, pageInput, pageOf, sortBy } from './fields.ts';
import { read } from './operation.ts';

/** The ways into the core. */
export const doors = {
  app: text('Aplikasi', 'App'),
  browser: text('Browser', 'Browser'),
  cli: text('Terminal', 'Command line'),
  rest: text('REST', 'REST'),
  graphql: text('GraphQL', 'GraphQL'),
  mcp: text('MCP', 'MCP'),
  system: text('Otomatis', 'Automatic'),
};
export type Door = keyof typeof doors;

export const auditedEntities = {
  book: text('Profil usaha', 'Business profile'),
  account: text('Akun', 'Account'),
  entry: text('Jurnal', 'Journal entry'),
  period: text('Periode', 'Period'),
  template: text('Templat', 'Template'),
  contact: text('Kontak', 'Contact'),
  invoice: text('Faktur', 'Invoice'),
  quote: text('Penawaran', 'Quote'),
  creditNote: text('Nota kredit', 'Credit note'),
  bill: text('Tagihan', 'Bill'),
  supplierCredit: text('Kredit pemasok', 'Supplier credit'),
  payment: text('Pembayaran', 'Payment'),
  advance: text('Uang muka', 'Advance'),
  item: text('Barang atau jasa', 'Item'),
  stock: text('Penyesuaian stok', 'Stock adjustment'),
  rate: text('Kurs', 'Exchange rate'),
  schedule: text('Transaksi berulang', 'Schedule'),
  employee: text('Karyawan', 'Employee'),
  salaryComponent: text('Komponen gaji', 'Salary component'),
  payroll: text('Penggajian', 'Payroll'),
  asset: text('Aset tetap', 'Fixed asset'),
  bankLine: text('Mutasi bank', 'Statement line'),
  bankRule: text('Aturan bank', 'Bank rule'),
  attachment: text('Dokumen', 'Attachment'),
  labels: text('Label', 'Labels'),
  class: text('Kelas', 'Class'),
  budget: text('Anggaran', 'Budget'),
  task: text('Tugas', 'Task'),
  savedFilter: text('Saringan', 'Saved filter'),
  revert: text('Pengurungan', 'Revert'),
  spt: text('SPT Tahunan', 'Annual return'),
  stationery: text('Tampilan dokumen', 'Stationery'),
  import: text('Impor', 'Import'),
  law: text('Aturan pajak', 'Tax rule'),
  taxpayer: text('Status pajak', 'Tax status'),
  taxFact: text('Rincian pajak', 'Tax details'),
  filing: text('Pelaporan pajak', 'Tax filing'),
  sentFile: text('Berkas Coretax', 'Coretax file'),
  proposal: text('Usulan', 'Proposal'),
  webhook: text('Webhook', 'Webhook'),
  access: text('Perangkat', 'System user'),
};
export type AuditedEntity = keyof typeof auditedEntities;

/** Their names and contents need the payroll scope. */
export function isConfidential(entity: AuditedEntity): boolean {
  return entity === 'employee' || entity === 'salaryComponent' || entity === 'payroll';
}

/** As much of an audit hash as is printed for people to keep. */
export function shortHead(hash: string): string {
  return hash.slice(0, 32);
}

const event = z.object({
  sequence: z.int(),
  at: z.string().meta({ format: 'date-time' }),
  actor: z.string(),
  door: oneOf(doors),
  operation: z.string(),
  postedEntries: z.int(),
  changeCount: z.int(),
  subject: z.string().nullable().describe('The name of the last record changed'),
  hash: z.string(),
});

const snapshot = z.record(z.string(), z.unknown()).nullable();

const filter = {
  from: day.optional(),
  to: day.optional(),
  entity: oneOf(auditedEntities).optional(),
  actor: z.string().max(200).optional(),
  recordId: z.string().max(100).optional().describe("One record's history"),
};

export const auditContracts = {
  'audit.list': read('audit:read', {
    route: 'GET /audit',
    description: 'Every write, newest first: who made it, when and through which door.',
    input: z.strictObject({ ...filter, sort: sortBy('sequence', 'actor', 'operation'), ...pageInput() }),
    output: pageOf(event),
  }),
  'audit.get': read('audit:read', {
    route: 'GET /audit/{sequence}',
    description: 'One audit event with each changed record before and after.',
    input: z.strictObject({ sequence: z.int().min(1) }),
    output: event.extend({
      changes: z.array(
        z.object({
          entity: oneOf(auditedEntities),
          recordId: z.string(),
          label: z.string(),
          isHidden: z.boolean().describe('It is of payroll, and the caller lacks that scope'),
          before: snapshot,
          after: snapshot,
        }),
      ),
    }),
  }),
  'audit.export': read('audit:read', {
    route: 'GET /exports/audit',
    description: 'The audit trail as XLSX, with the filters of `audit.list`.',
    input: z.strictObject({ ...filter, language }),
    output: fileOutput,
  }),
};
