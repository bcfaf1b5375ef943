// Every kind of file that Coretax imports.
import { assertHolds } from '#kernel/authorisation';
import type { ReadContext } from '#kernel/context';
import { MAX_FAKTUR_PER_FILE } from '#law/faktur-codes';
import { refusal } from '#shared/errors';
import type { CoretaxDocument } from '#shared/tax';
import { text } from '#shared/text';
import type { Batch } from './batch.ts';
import { bppuBatch } from './bppu.ts';
import { fakturBatch, tooEarly } from './faktur-batch.ts';
import { sellerFindings } from './findings.ts';
import { lampiran9Batch } from './lampiran-9.ts';
import { bp21Batch, bpa1Batch, bpmpBatch } from './pph21-slips.ts';
import { retailBatch } from './retail.ts';
import { returnBatch } from './returns.ts';

interface DocumentFacts {
  /** Matches the XML element of one item. */
  tag: string;
  gather(context: ReadContext, period: string, through: string): Batch | Promise<Batch>;
  perFile?: number;
  /** Besides a month. */
  takes?: 'year' | 'months' | 'only a year';
  isOfPayroll?: boolean;
}

export const documents: Record<CoretaxDocument, DocumentFacts> = {
  'faktur-keluaran': { tag: 'TaxInvoice', gather: fakturBatch, perFile: MAX_FAKTUR_PER_FILE, takes: 'months' },
  digunggung: { tag: 'RetailInvoice', gather: retailBatch },
  'retur-masukan': { tag: 'InputReturnData', gather: returnBatch },
  bppu: { tag: 'Bpu', gather: bppuBatch, takes: 'months' },
  bpmp: { tag: 'MmPayroll', gather: bpmpBatch, isOfPayroll: true },
  bp21: { tag: 'Bp21', gather: bp21Batch, isOfPayroll: true },
  bpa1: { tag: 'A1', gather: bpa1Batch, takes: 'year', isOfPayroll: true },
  l9: { tag: '(Depreciation|Amortization)', gather: lampiran9Batch, takes: 'only a year' },
};

export function assertMayRead({ caller }: ReadContext, document: CoretaxDocument): void {
  if (documents[document].isOfPayroll) assertHolds(caller, 'payroll:read');
}

export async function gatherBatch(
  context: ReadContext,
  document: CoretaxDocument,
  period: string,
  through?: string,
): Promise<Batch> {
  const { gather, takes } = documents[document];
  if (period.length > 4 && takes === 'only a year')
    throw refusal('INVALID_INPUT', text('Tulis tahun sebagai YYYY.', 'Write a year as YYYY.'), { field: 'period' });
  if (period.length === 4 && !takes?.endsWith('year'))
    throw refusal('INVALID_INPUT', text('Tulis bulan sebagai YYYY-MM.', 'Write a month as YYYY-MM.'), {
      field: 'period',
    });
  if (through && (takes !== 'months' || through < period))
    throw refusal(
      'INVALID_INPUT',
      text(
        'Hanya untuk Faktur Keluaran dan BPPU, dan tidak sebelum masa awalnya.',
        'Only for Faktur Keluaran and BPPU, and not before the first month.',
      ),
      { field: 'through' },
    );
  assertMayRead(context, document);
  const batch = await gather(context, period, through ?? period);
  const general =
    batch.items.length > 0 && document !== 'l9'
      ? [...sellerFindings(context.db), ...(through ? [] : tooEarly(period))]
      : [];
  return { ...batch, findings: [...general, ...batch.findings] };
}

export function inFiles<Item>(document: CoretaxDocument, items: readonly Item[]): Item[][] {
  const size = documents[document].perFile ?? items.length;
  return Array.from({ length: items.length && Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}
