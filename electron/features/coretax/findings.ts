// What would make Coretax refuse a month's faktur, and what deserves a look first.
import { taxFactsIn, taxVoidedLater, type Contact } from '#features/ledger';
import { countUnposted, documentsWithFaktur } from '#features/trade';
import type { Context } from '#kernel/context';
import type { Db } from '#kernel/db';
import { profileOf } from '#kernel/profile';
import { FIRST_CORETAX_MONTH } from '#law/faktur-codes';
import { monthPeriod, type Month } from '#shared/dates';
import type { Problems } from '#shared/errors';
import { formatRupiah, sumOf } from '#shared/money';
import { identityDoubts } from '#shared/tax-identity';
import { text, type Text } from '#shared/text';
import { buyerIdentity } from './faktur.ts';

export interface Finding {
  blocks: boolean;
  text: Text;
  record?: { entity: string; id: string };
}

/** Adds those that block to `problems`, and warns of the others. */
export function reportFindings(findings: readonly Finding[], problems: Problems, { warn }: Context): Problems {
  for (const { blocks, text: message, record } of findings) {
    if (blocks) problems.add('EXPORT_BLOCKED', message, record && { record });
    else warn(message);
  }
  return problems;
}

export function sellerFindings(db: Db): Finding[] {
  const profile = profileOf(db);
  const record = { entity: 'book', id: profile.id };
  const missing = profile.npwp ? [] : [text('NPWP usaha belum diisi.', "The business's NPWP is missing.")];
  return [
    ...missing.map((message) => ({ blocks: true, text: message, record })),
    ...identityDoubts(profile).map((doubt) => ({ blocks: false, text: doubt, record })),
  ];
}

function buyerFindings(buyer: Contact): Finding[] {
  const { name, address, uuid } = buyer;
  const record = { entity: 'contact', id: uuid };
  const missing = [
    !buyerIdentity(buyer) &&
      text(
        `${name} belum memiliki NPWP, NIK, paspor atau identitas lain.`,
        `${name} has no NPWP, NIK, passport or other id.`,
      ),
    !address && text(`Alamat ${name} belum diisi.`, `The address of ${name} is missing.`),
  ].filter((message) => message !== false);
  return [
    ...missing.map((message) => ({ blocks: true, text: message, record })),
    ...identityDoubts(buyer).map((doubt) => ({ blocks: false, text: doubt, record })),
  ];
}

function monthFindings(db: Db, month: Month): Finding[] {
  const period = monthPeriod(month);
  const findings: Finding[] = [];
  if (month < FIRST_CORETAX_MONTH) {
    findings.push({
      blocks: true,
      text: text('Coretax menerima faktur mulai masa Januari 2025.', 'Coretax takes faktur from January 2025 on.'),
    });
  }
  const drafts = countUnposted(db, 'INVOICE', period);
  if (drafts > 0)
    findings.push({
      blocks: false,
      text: text(
        `${drafts} faktur bulan ini masih draf dan tidak ikut diekspor.`,
        `Draft invoices this month, which are not exported: ${drafts}.`,
      ),
    });
  const elsewhere = sumOf(taxFactsIn(db, ['PPN_OUTPUT'], period), ({ source, amount }) =>
    source === 'invoice' || source === 'credit-note' || source === 'opening' ? 0n : amount,
  );
  if (elsewhere > 0n) {
    const amount = formatRupiah(elsewhere);
    findings.push({
      blocks: false,
      text: text(
        `PPN Keluaran ${amount} dicatat lewat jurnal tanpa faktur, jadi tidak ada dalam berkas ini.`,
        `Output PPN of ${amount} was booked by journal with no invoice, so it is not in this file.`,
      ),
    });
  }
  for (const { number, uuid } of documentsWithFaktur(db, 'CREDIT_NOTE', period)) {
    findings.push({
      blocks: false,
      record: { entity: 'creditNote', id: uuid },
      text: text(
        `Nota kredit ${number} mengurangi PPN, tetapi tidak ada dalam berkas ini. Di Coretax ia menjadi retur dari pembeli, atau faktur pengganti.`,
        `Credit note ${number} lowers PPN, but is not in this file. In Coretax it is a return by the buyer, or a replacement faktur.`,
      ),
    });
  }
  const voidedLater = taxVoidedLater(db, 'PPN_OUTPUT', month);
  if (voidedLater > 0n) {
    const amount = formatRupiah(voidedLater);
    findings.push({
      blocks: false,
      text: text(
        `PPN Keluaran ${amount} dibatalkan pada bulan sesudahnya. Buku besar bulan ini masih memuatnya, berkas ini tidak.`,
        `Output PPN of ${amount} was voided in a later month. This month's ledger still holds it; this file does not.`,
      ),
    });
  }
  return findings;
}

export function findingsFor(db: Db, month: Month, buyers: Iterable<Contact>): Finding[] {
  return [...sellerFindings(db), ...[...buyers].flatMap(buyerFindings), ...monthFindings(db, month)].toSorted(
    (a, b) => Number(b.blocks) - Number(a.blocks),
  );
}
