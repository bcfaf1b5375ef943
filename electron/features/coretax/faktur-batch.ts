// The Faktur Keluaran of a period.
import { contactById, taxVoidedLater, type Contact } from '#features/ledger';
import { countUnposted, documentById, fakturIn, fakturTotals, linesOf, type StatedFaktur } from '#features/trade';
import type { ReadContext } from '#kernel/context';
import type { Db, RowId } from '#kernel/db';
import { FIRST_CORETAX_MONTH, FAKTUR_RATE, MAX_FAKTUR_PER_FILE } from '#law/faktur-codes';
import type { Input, Output } from '#shared/contracts/index';
import { monthOf, monthPeriod, spanOfMonths, type Month, type Period } from '#shared/dates';
import { defined } from '#shared/errors';
import { formatRupiah, sumOf } from '#shared/money';
import { identityDoubts } from '#shared/tax-identity';
import { text } from '#shared/text';
import { batchOf, type Batch } from './batch.ts';
import { fakturWorkbook, fakturXml } from './faktur-files.ts';
import { buyerIdentity, toFaktur, type Faktur } from './faktur.ts';
import { findingsOn, findingViews, ownNitku, sellerFindings, type Finding } from './findings.ts';
import { retailBatch } from './retail.ts';

interface Gathered {
  faktur: StatedFaktur[];
  buyerOf(faktur: StatedFaktur): Contact;
  findings: Finding[];
}

function buyerFindings(buyer: Contact): Finding[] {
  const { name, address, uuid } = buyer;
  return findingsOn(
    { entity: 'contact', id: uuid },
    [
      !buyerIdentity(buyer) &&
        text(
          `${name} belum memiliki NPWP, NIK, paspor atau identitas lain.`,
          `${name} has no NPWP, NIK, passport or other id.`,
        ),
      !address && text(`Alamat ${name} belum diisi.`, `The address of ${name} is missing.`),
    ],
    identityDoubts(buyer),
  );
}

function fakturFindings({ uuid, number, transactionCode, rate, date }: StatedFaktur, buyer: Contact): Finding[] {
  return findingsOn(
    { entity: 'invoice', id: uuid },
    [
      transactionCode === '06' &&
        !buyer.passport &&
        text(
          `${number} berkode 06, jadi pembelinya harus berpaspor asing.`,
          `${number} has code 06, so its buyer needs a foreign passport.`,
        ),
    ],
    [
      rate !== FAKTUR_RATE &&
        monthOf(date) >= FIRST_CORETAX_MONTH &&
        text(
          `${number} bertarif ${rate}%, sedangkan templat DJP hanya mengenal ${FAKTUR_RATE}%.`,
          `${number} has a rate of ${rate}%, and DJP's template knows only ${FAKTUR_RATE}%.`,
        ),
    ],
  );
}

function periodFindings(db: Db, period: Period): Finding[] {
  const drafts = countUnposted(db, 'INVOICE', period);
  const voided = taxVoidedLater(db, 'PPN_OUTPUT', monthOf(period.to));
  const amount = formatRupiah(voided);
  return [
    ...findingsOn(
      { entity: 'invoice', id: '' },
      [],
      [
        drafts > 0 &&
          text(
            `${drafts} faktur bulan ini masih draf dan tidak ikut diekspor.`,
            `Draft invoices this month, which are not exported: ${drafts}.`,
          ),
      ],
    ),
    ...fakturIn(db, 'CREDIT_NOTE', period).flatMap(({ number, uuid, isRetail }) =>
      findingsOn(
        { entity: 'creditNote', id: uuid },
        [],
        [
          !isRetail &&
            text(
              `Nota kredit ${number} mengurangi PPN, tetapi tidak ada dalam berkas ini. Di Coretax ia menjadi retur dari pembeli, atau faktur pengganti.`,
              `Credit note ${number} lowers PPN, but is not in this file. In Coretax it is a return by the buyer, or a replacement faktur.`,
            ),
        ],
      ),
    ),
    ...findingsOn(
      undefined,
      [],
      [
        voided > 0n &&
          text(
            `PPN Keluaran ${amount} dibatalkan pada bulan sesudahnya. Buku besar bulan ini masih memuatnya, berkas ini tidak.`,
            `Output PPN of ${amount} was voided in a later month. This month's ledger still holds it; this file does not.`,
          ),
      ],
    ),
  ];
}

function gather(db: Db, period: Period): Gathered {
  const faktur = fakturIn(db, 'INVOICE', period).filter(({ isRetail }) => !isRetail);
  const buyers = new Map<RowId, Contact>(
    Array.from(new Set(faktur.map(({ contactId }) => contactId)), (id) => [id, contactById(db, id)]),
  );
  const buyerOf = ({ contactId }: StatedFaktur): Contact => defined(buyers.get(contactId));
  const findings = [
    ...[...buyers.values()].flatMap(buyerFindings),
    ...faktur.flatMap((one) => fakturFindings(one, buyerOf(one))),
    ...periodFindings(db, period),
  ];
  return { faktur, buyerOf, findings };
}

export function fakturBatch({ db }: ReadContext, period: Month, through: Month): Batch {
  const { faktur, buyerOf, findings } = gather(db, spanOfMonths(period, through));
  const nitku = ownNitku(db);
  const restated = (one: StatedFaktur): Faktur => {
    const totals = fakturTotals(linesOf(db, one.id)).find(
      ({ transactionCode }) => transactionCode === one.transactionCode,
    );
    return toFaktur(documentById(db, one.id), defined(totals), buyerOf(one), nitku);
  };
  return batchOf(
    faktur,
    findings,
    ({ uuid, transactionCode, number, contactName, npwp, price, ppn, fakturNumber }) => ({
      key: `${uuid} ${transactionCode}`,
      label: `${number}, ${contactName}`,
      record: { entity: 'invoice', id: uuid },
      figures: [npwp, price, ppn].join(),
      isNumbered: fakturNumber !== null,
    }),
    (chosen, format, npwp) => (format === 'xml' ? fakturXml : fakturWorkbook)(npwp, chosen.map(restated)),
  );
}

export function tooEarly(period: string): Finding[] {
  return findingsOn(undefined, [
    period < FIRST_CORETAX_MONTH.slice(0, period.length) &&
      text('Coretax menerima berkas mulai masa Januari 2025.', 'Coretax takes files from January 2025 on.'),
  ]);
}

export function checkFaktur({ period }: Input<'coretax.check'>, context: ReadContext): Output<'coretax.check'> {
  const { db } = context;
  const { faktur, buyerOf, findings } = gather(db, monthPeriod(period));
  const items = faktur.map((one) => {
    const { uuid, number, date, transactionCode, price, base, ppn } = one;
    const { name, npwp, nik, passport, otherId } = buyerOf(one);
    return {
      invoice: uuid,
      number,
      date,
      buyerName: name,
      buyerId: npwp ?? nik ?? passport ?? otherId,
      transactionCode,
      dpp: price,
      ppnBase: base,
      ppn,
    };
  });
  return {
    items,
    dpp: sumOf(items, ({ dpp }) => dpp),
    ppnBase: sumOf(items, ({ ppnBase }) => ppnBase),
    ppn: sumOf(items, ({ ppn }) => ppn),
    parts: Math.ceil(items.length / MAX_FAKTUR_PER_FILE),
    findings: findingViews([
      ...sellerFindings(db),
      ...tooEarly(period),
      ...findings,
      ...retailBatch(context, period).findings,
    ]),
  };
}
