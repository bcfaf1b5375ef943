// The bukti potong that we owe to suppliers, and those that customers owe to us.
import { taxFactsIn, type StandingFact } from '#features/ledger';
import { gridToXlsx } from '#formats/xlsx';
import type { ReadContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { everyRow, pageInMemory } from '#kernel/paging';
import { profileOf } from '#kernel/profile';
import type { FileResult } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import type { FactView } from '#shared/contracts/slips';
import type { Period } from '#shared/dates';
import { taxKinds, type TaxKind } from '#shared/journal';
import { formatDecimal, sumOf } from '#shared/money';
import { assertOrdered } from '#shared/periods';
import { hasWords, translator } from '#shared/text';
import { factView } from './fact-notes.ts';

type Filter = Omit<Input<'slips.export'>, 'language'>;

const kinds: Record<Filter['direction'], TaxKind[]> = {
  ISSUED: ['PPH23_WITHHELD', 'PPH4_2_WITHHELD', 'PPH22_WITHHELD', 'PPH15_WITHHELD', 'PPH26_WITHHELD'],
  RECEIVED: ['PPH23_CREDIT', 'PPH22_CREDIT', 'PPH4_2_BORNE', 'UMKM_WITHHELD'],
};

export function slipFacts(db: Db, direction: Filter['direction'], months: Period): StandingFact[] {
  return taxFactsIn(db, kinds[direction], months, ['opening']);
}

function lacksSlip({ slipNumber, amount }: FactView): boolean {
  return slipNumber === null && amount > 0n;
}

function slipsIn(db: Db, { direction, kind, isMissing, search, from, to }: Filter): FactView[] {
  assertOrdered({ from, to });
  return slipFacts(db, direction, { from, to })
    .map((fact) => factView(db, fact))
    .filter((slip) => (kind ?? slip.kind) === slip.kind && (isMissing ?? lacksSlip(slip)) === lacksSlip(slip))
    .filter(({ contactName, npwp, document, slipNumber, number }) =>
      hasWords([contactName, npwp, document, slipNumber, number].join(' '), search),
    );
}

export function listSlips(input: Input<'slips.list'>, { db }: ReadContext): Output<'slips.list'> {
  const slips = slipsIn(db, input);
  return {
    ...pageInMemory(slips, input),
    total: sumOf(slips, ({ amount }) => amount),
    missing: sumOf(slips.filter(lacksSlip), ({ amount }) => amount),
  };
}

export function exportSlips(
  { language, ...filter }: Input<'slips.export'>,
  { db, job }: ReadContext,
): Promise<FileResult> {
  const [say, slips] = [translator(language), slipsIn(db, filter)];
  return gridToXlsx({
    business: profileOf(db).name,
    title:
      filter.direction === 'ISSUED'
        ? say('PPh yang kita potong', 'Tax we withheld')
        : say('PPh dipotong pihak lain', 'Tax withheld from us'),
    columns: [
      { header: say('Tanggal', 'Date'), type: 'date' },
      { header: say('Masa', 'Month'), width: 9 },
      { header: say('Kontak', 'Contact'), width: 34 },
      { header: 'NPWP' },
      { header: say('Jenis pajak', 'Kind of tax'), width: 30 },
      { header: say('Kode objek', 'Object code'), width: 11 },
      { header: say('Dokumen', 'Document') },
      { header: 'DPP', type: 'amount' },
      { header: say('Tarif %', 'Rate %'), type: 'quantity', width: 8 },
      { header: 'PPh', type: 'amount' },
      { header: say('Nomor bukti potong', 'Slip number') },
      { header: say('Tanggal bukti', 'Slip date'), type: 'date' },
    ],
    rows: everyRow(
      job,
      (page) => pageInMemory(slips, { ...page, sort: filter.sort }),
      ({ date, period, contactName, npwp, kind, objectCode, document, base, rate, amount, slipNumber, slipDate }) => [
        date,
        period,
        contactName,
        npwp,
        taxKinds[kind][language],
        objectCode,
        document,
        base,
        rate && formatDecimal(rate),
        amount,
        slipNumber,
        slipDate,
      ],
    ),
  });
}
