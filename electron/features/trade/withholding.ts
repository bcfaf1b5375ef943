// Income tax withheld by us or from us, on a document's lines or when it is paid.
import { isWithholder, taxProfileOn } from '#features/taxpayer';
import { lastObjectCode, accountFor, chartOf, type Contact, type Line } from '#features/ledger';
import { lawOn } from '#features/rates';
import type { ReadContext, WriteContext } from '#kernel/context';
import { withholdingRule, type WithholdingRule } from '#law/withholding';
import { accountLabel, type AccountRole } from '#shared/chart';
import type { Withheld } from '#shared/contracts/documents';
import { inRupiah, roundIn, RUPIAH, type Priced } from '#shared/currency';
import type { Day } from '#shared/dates';
import { defined, refusal, type Problems } from '#shared/errors';
import type { TaxKind } from '#shared/journal';
import { articleOf, type WithholdingArticle, type WithholdingType } from '#shared/line-taxes';
import { sumOf, type Sen } from '#shared/money';
import { percentOf, roundToRupiah, rupiah } from '#shared/rounding';
import { text } from '#shared/text';
import { documentKinds, type Side } from '#shared/trade';
import { withholdingsOf, type DocumentLine } from './document-store.ts';
import type { Terms } from './terms.ts';

const bookings: Record<Side, Partial<Record<WithholdingArticle, [AccountRole, TaxKind]>>> = {
  SALES: {
    PPH22: ['PREPAID_PPH22', 'PPH22_CREDIT'],
    PPH23: ['PREPAID_PPH23', 'PPH23_CREDIT'],
    PPH4_2: ['FINAL_TAX_EXPENSE', 'PPH4_2_BORNE'],
    UMKM: ['UMKM_TAX_EXPENSE', 'UMKM_WITHHELD'],
  },
  PURCHASES: {
    PPH22: ['PPH22_PAYABLE', 'PPH22_WITHHELD'],
    PPH23: ['PPH23_PAYABLE', 'PPH23_WITHHELD'],
    PPH4_2: ['PPH4_2_PAYABLE', 'PPH4_2_WITHHELD'],
    PPH15: ['PPH15_PAYABLE', 'PPH15_WITHHELD'],
    PPH26: ['PPH26_PAYABLE', 'PPH26_WITHHELD'],
    UMKM: ['PPH4_2_PAYABLE', 'PPH4_2_WITHHELD'],
  },
};

export interface Asked {
  type: WithholdingType;
  rate?: string | null;
  objectCode?: string | null;
}

/** A supplier mostly gives the same service as last time. */
function usualService({ db }: ReadContext, supplier: Contact | undefined, { type }: WithholdingRule): string | null {
  return (
    (supplier && type === 'PPH23_SERVICES' && lastObjectCode(db, 'PPH23_WITHHELD', supplier.id, '24-104-*')) || null
  );
}

export function ruleFor(
  context: ReadContext,
  side: Side,
  contact: Contact | undefined,
  date: Day,
  asked: Asked,
): WithholdingRule {
  const { db, warn } = context;
  if (!bookings[side][articleOf(asked.type)])
    throw refusal(
      'INVALID_INPUT',
      text('PPh 15 dan 26 hanya dipotong dari pemasok.', 'PPh 15 and 26 are withheld only from suppliers.'),
    );
  const supplier = side === 'PURCHASES' ? contact : undefined;
  const rule = withholdingRule(lawOn(context, date), asked.type, {
    hasTaxId: !supplier || Boolean(supplier.npwp ?? supplier.nik),
    isAbroad: supplier !== undefined && supplier.country !== 'IDN',
    hasUmkmCertificate: !asked.rate && Boolean(supplier?.umkmCertificate) && date <= (supplier?.umkmValidUntil ?? date),
  });
  if (supplier && rule.isDoubled && !asked.rate)
    warn(
      text(
        `${supplier.name} belum ber-NPWP atau NIK, jadi tarif PPh-nya dua kali lipat.`,
        `${supplier.name} has no NPWP or NIK, so the rate is doubled.`,
      ),
    );
  if (supplier && rule.type === 'PPH26' && asked.type !== 'PPH26')
    warn(
      text(
        `${supplier.name} berada di luar negeri, jadi yang dipotong PPh 26. Isi tarifnya bila ada tax treaty.`,
        `${supplier.name} is abroad, so PPh 26 is withheld. State the rate if a treaty applies.`,
      ),
    );
  else if (supplier && rule.type !== asked.type)
    warn(
      text(
        `${supplier.name} memiliki Surat Keterangan, jadi yang dipotong PPh Final UMKM.`,
        `${supplier.name} has a certificate, so the final UMKM tax is withheld.`,
      ),
    );
  if (side === 'PURCHASES' && articleOf(rule.type) === 'PPH23' && !isWithholder(db))
    warn(
      text(
        'Orang pribadi memotong PPh 23 hanya bila ditunjuk DJP.',
        'An individual withholds PPh 23 only if DJP has appointed them.',
      ),
    );
  return {
    ...rule,
    rate: asked.rate ?? rule.rate,
    objectCode:
      (rule.type === asked.type && asked.objectCode) || (rule.objectCode ?? usualService(context, supplier, rule)),
  };
}

function warnIfTaxedTwice({ db, warn }: ReadContext, { withholding, accountId }: DocumentLine): void {
  const account = accountId === null ? undefined : chartOf(db).get(accountId);
  if (
    !withholding ||
    articleOf(withholding) !== 'PPH4_2' ||
    account?.type !== 'REVENUE' ||
    account.taxTreatment === 'FINAL'
  )
    return;
  const label = accountLabel(account);
  warn(
    text(
      `Penghasilan ini sudah dikenai PPh final, tetapi ${label} dihitung lagi di SPT. Pakai akun berperlakuan "Dikenai PPh final".`,
      `This income is taxed finally, but ${label} counts again in the return. Use an account whose treatment is "Taxed finally".`,
    ),
  );
}

/** One for each slip. The base is the price before PPN, never the DPP Nilai Lain. */
export function lineWithholdings(
  context: ReadContext,
  { head, contact, original }: Terms,
  lines: readonly DocumentLine[],
  problems: Problems,
): Withheld[] {
  const { side } = documentKinds[head.kind];
  // A credit takes tax back as its original withheld it, whatever has changed about the contact since.
  const [only, ...others] = original ? withholdingsOf(context.db, original.id) : [];
  const inherited = others.length === 0 ? only : undefined;
  const ruled = lines.flatMap((line, index) => {
    const { withholding: type, withholdingRate: rate, objectCode, net } = line;
    if (!type) return [];
    if (side === 'SALES') warnIfTaxedTwice(context, line);
    const rule =
      (!rate && inherited) ||
      problems.attempt({ field: `lines.${index}.withholding` }, () =>
        ruleFor(context, side, contact, original?.date ?? head.date, { type, rate, objectCode }),
      );
    return rule ? { rule, net } : [];
  });
  return [...Map.groupBy(ruled, ({ rule }) => [rule.type, rule.rate, rule.objectCode].join()).values()].map((group) => {
    const { type, rate, objectCode } = defined(group[0]).rule;
    const base = roundIn(head.currency, rupiah(sumOf(group, ({ net }) => net)));
    if (
      type === 'PPH22_GOODS' &&
      !original &&
      head.currency === RUPIAH &&
      base <= lawOn(context, head.date).amount('pph22Floor')
    )
      context.warn(
        text('Nilainya di bawah batas pemungutan PPh 22.', 'The price is below the floor for collecting PPh 22.'),
      );
    return { type, rate, objectCode, base, amount: roundIn(head.currency, percentOf(base, rate)) };
  });
}

/** A foreign base is converted at the kurs pajak before the rate is taken, unless the slip states another amount. */
function taxInRupiah({ base, rate, amount }: Withheld, priced: Priced): Sen {
  const isByRate = amount === roundIn(priced.currency, percentOf(base, rate));
  return isByRate ? roundToRupiah(percentOf(inRupiah(base, priced), rate)) : inRupiah(amount, priced);
}

/** As on an invoice or a bill: a debit where it is withheld from us, a credit where we withhold. */
export function withholdingLine(
  context: WriteContext,
  side: Side,
  withheld: Withheld,
  priced: Priced,
  { document, date }: { document: string | null; date: Day },
): Line {
  const { type, base, rate, objectCode } = withheld;
  const settlesFinalTax =
    type === 'PPH22_MARKETPLACE' && side === 'SALES' && taxProfileOn(context.db, date).taxRegime === 'UMKM';
  const [role, taxKind] = defined(bookings[side][settlesFinalTax ? 'UMKM' : articleOf(type)]);
  return {
    account: accountFor(context, role),
    amount: (side === 'SALES' ? 1n : -1n) * taxInRupiah(withheld, priced),
    taxKind,
    tax: { base: inRupiah(base, priced), rate, objectCode, document },
  };
}
