// BPPU: one slip for each tax that we withheld from a supplier. Coretax computes the tax from base and rate.
import { contactById, type StandingFact } from '#features/ledger';
import { slipFacts } from '#features/slips';
import { documentById, documentNamed } from '#features/trade';
import type { ReadContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { objectCodes } from '#law/object-codes';
import { later, spanOfMonths, type Day, type Month } from '#shared/dates';
import { defined } from '#shared/errors';
import { abs, formatDecimal, formatRupiah, SEN_PER_RUPIAH, toShortDecimal } from '#shared/money';
import { percentOf, roundToRupiah } from '#shared/rounding';
import { headOfficeNitku, identityDoubts } from '#shared/tax-identity';
import { text, type Text } from '#shared/text';
import { batchOf, type Batch } from './batch.ts';
import { bupotFile, taxPeriod, type BupotLayout, type BupotRow } from './bupot-files.ts';
import { findingsOn, ownNitku, type Finding } from './findings.ts';

const UMKM_CODE = '28-423-01';

const bppu = {
  root: 'BpuBulk',
  item: 'Bpu',
  headerRow: 3,
  npwpCell: 'C1',
  columns: {
    TaxPeriodMonth: ['B', 'Masa Pajak', 'number'],
    TaxPeriodYear: ['C', 'Tahun Pajak', 'number'],
    CounterpartTin: ['D', 'NPWP'],
    IDPlaceOfBusinessActivityOfIncomeRecipient: ['E', 'ID TKU Penerima Penghasilan'],
    TaxCertificate: ['F', 'Fasilitas'],
    TaxObjectCode: ['G', 'Kode Objek Pajak'],
    TaxBase: ['H', 'DPP', 'number'],
    Rate: ['I', 'Tarif', 'number'],
    Document: ['J', 'Jenis Dok. Referensi'],
    DocumentNumber: ['K', 'Nomor Dok. Referensi'],
    DocumentDate: ['L', 'Tanggal Dok. Referensi', 'date'],
    IDPlaceOfBusinessActivity: ['M', 'ID TKU Pemotong'],
    GovTreasurerOpt: ['N', 'Opsi Pembayaran (IP)'],
    SP2DNumber: ['O', 'Nomor SP2D (IP)'],
    WithholdingDate: ['P', 'Tanggal Pemotongan', 'date'],
  },
} as const satisfies BupotLayout<string>;

function labelOf({ document, number, contactName }: StandingFact): string {
  return [document ?? number, contactName].filter(Boolean).join(', ');
}

function about(fact: StandingFact, id: string, en: string): Text {
  return text(`${labelOf(fact)}: ${id}`, `${labelOf(fact)}: ${en}`);
}

function rateOf({ rate, objectCode }: StandingFact): string | undefined {
  return rate ?? objectCodes.get(objectCode ?? '')?.rate;
}

/** A supplier credit lowers its own bill's slip, and a correcting journal one of the same amount. */
function reducedBy(db: Db, taken: StandingFact, slips: readonly StandingFact[]): StandingFact | undefined {
  const alike = slips.filter(
    ({ kind, period, contactId, amount }) =>
      kind === taken.kind && period === taken.period && contactId === taken.contactId && amount + taken.amount >= 0n,
  );
  if (taken.source !== 'supplier-credit') return alike.find(({ amount }) => amount === -taken.amount);
  const billId = documentNamed(db, 'SUPPLIER_CREDIT', defined(taken.sourceId))?.originalId;
  const ofBill = alike.filter(({ entryId }) => billId && entryId === documentById(db, billId).entryId);
  return ofBill.find(({ objectCode }) => objectCode === taken.objectCode) ?? ofBill[0];
}

function slipFindings(db: Db, fact: StandingFact): Finding[] {
  const { id, kind, objectCode, base, amount, contactId } = fact;
  const [object, rate, payee] = [
    objectCodes.get(objectCode ?? ''),
    rateOf(fact),
    contactId === null ? undefined : contactById(db, contactId),
  ];
  const computed = base && rate ? roundToRupiah(percentOf(base, rate)) : amount;
  const [theirs, ours] = [formatRupiah(computed), formatRupiah(amount)];
  return [
    ...findingsOn(
      { entity: 'taxFact', id: String(id) },
      [
        !payee && about(fact, 'penerima penghasilannya belum diisi.', 'the payee is missing.'),
        !objectCode && about(fact, 'kode objek pajaknya belum dipilih.', 'no object code is chosen.'),
        objectCode !== null &&
          object?.kind !== kind &&
          about(
            fact,
            `${objectCode} bukan kode objek untuk pajak ini.`,
            `${objectCode} is no object code for this tax.`,
          ),
        (base ?? 0n) <= 0n && about(fact, 'DPP-nya belum diisi.', 'the base is missing.'),
        abs(computed - amount) > SEN_PER_RUPIAH &&
          about(
            fact,
            `DPP kali tarif adalah ${theirs}, tetapi yang dipotong ${ours}.`,
            `base times rate is ${theirs}, but ${ours} was withheld.`,
          ),
      ],
      [
        object?.kind === kind &&
          rate !== object.rate &&
          about(
            fact,
            `tarifnya bukan ${formatDecimal(object.rate)}% seperti kode objeknya, jadi dikirim dengan fasilitas lain (ETC).`,
            `its rate is not the ${object.rate}% of its code, so it goes with the facility ETC.`,
          ),
      ],
    ),
    ...(payee
      ? findingsOn(
          { entity: 'contact', id: payee.uuid },
          [
            !fact.npwp &&
              text(
                `Bukti potong ${payee.name} memerlukan NPWP atau NIK-nya.`,
                `A slip for ${payee.name} needs its NPWP or NIK.`,
              ),
          ],
          identityDoubts(payee),
        )
      : []),
  ];
}

function toRow(db: Db, fact: StandingFact): BupotRow<typeof bppu> {
  const { period, date, contactId, document, number, objectCode } = fact;
  const [tin, rate] = [defined(fact.npwp), defined(rateOf(fact))];
  const bill = db
    .prepare<{ date: Day }>(
      "SELECT date FROM documents WHERE contactId = @contactId AND kind = 'BILL' AND coalesce(reference, number) = @document AND status <> 'VOID'",
    )
    .get({ contactId, document });
  const usualFacility = objectCode === UMKM_CODE ? 'PP23' : 'N/A';
  return {
    ...taxPeriod(period),
    CounterpartTin: tin,
    IDPlaceOfBusinessActivityOfIncomeRecipient: contactById(db, defined(contactId)).nitku ?? headOfficeNitku(tin),
    TaxCertificate: rate === objectCodes.get(defined(objectCode))?.rate ? usualFacility : 'ETC',
    TaxObjectCode: objectCode,
    TaxBase: toShortDecimal(roundToRupiah(defined(fact.base))),
    Rate: rate,
    Document: bill ? 'CommercialInvoice' : 'PaymentProof',
    DocumentNumber: document ?? number,
    DocumentDate: bill?.date ?? date,
    IDPlaceOfBusinessActivity: ownNitku(db),
    GovTreasurerOpt: 'N/A',
    SP2DNumber: null,
    WithholdingDate: later(date, `${period}-01`),
  };
}

export function bppuBatch({ db }: ReadContext, period: Month, through: Month): Batch {
  const facts = slipFacts(db, 'ISSUED', spanOfMonths(period, through));
  const arising = facts.filter(({ amount }) => amount > 0n);
  const leftOut: Finding[] = [];
  const leaveOut = (fact: StandingFact, id: string, en: string): number =>
    leftOut.push(...findingsOn({ entity: 'entry', id: fact.entry }, [], [about(fact, id, en)]));
  for (const taken of facts.filter(({ amount }) => amount < 0n)) {
    const slip = reducedBy(db, taken, arising);
    const amount = formatRupiah(-taken.amount);
    if (slip)
      Object.assign(slip, { amount: slip.amount + taken.amount, base: slip.base && slip.base + (taken.base ?? 0n) });
    else
      leaveOut(
        taken,
        `PPh ${amount} ditarik kembali dari bukti potong di luar berkas ini. Betulkan di Coretax.`,
        `${amount} of tax is taken back from a slip outside this file. Amend it in Coretax.`,
      );
  }
  const slips = arising.filter(({ amount, kind }) => amount > 0n && kind !== 'PPH26_WITHHELD');
  for (const foreign of arising.filter(({ amount, kind }) => amount > 0n && kind === 'PPH26_WITHHELD'))
    leaveOut(
      foreign,
      'PPh 26 tidak termasuk BPPU. Buat bukti potongnya di Coretax.',
      'PPh 26 is no part of a BPPU. Make its slip in Coretax.',
    );
  return batchOf(
    slips,
    [...slips.flatMap((slip) => slipFindings(db, slip)), ...leftOut],
    (slip) => ({
      key: String(slip.id),
      label: labelOf(slip),
      record: { entity: 'taxFact', id: String(slip.id) },
      figures: [slip.npwp, slip.objectCode, slip.base, slip.amount].join(),
      isNumbered: slip.slipNumber !== null,
    }),
    (chosen, format, npwp) =>
      bupotFile(
        bppu,
        { format, npwp },
        chosen.map((slip) => toRow(db, slip)),
      ),
  );
}
