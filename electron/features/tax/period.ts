// One month, or one year's return: what is owed, by when, and how far it has got.
import { findingsOn, findingViews, type Finding } from '#features/coretax';
import { taxFactsIn } from '#features/ledger';
import { lawOn } from '#features/rates';
import { eligibilityIn, taxSettingsOf } from '#features/taxpayer';
import type { ReadContext } from '#kernel/context';
import { fiscalYearAt, profileOf } from '#kernel/profile';
import { depositCode } from '#law/deadlines';
import type { Output } from '#shared/contracts/index';
import type { Standing, TaxDue } from '#shared/contracts/tax';
import { monthPeriod } from '#shared/dates';
import { formatDecimal, max, sumOf, type Sen } from '#shared/money';
import { isFiled, taxes, taxesOf, type Obligation, type Tax } from '#shared/tax';
import { text } from '#shared/text';
import { Deadlines } from './deadlines.ts';
import type { Dues } from './dues.ts';
import { filingKey, filings } from './filing-shelf.ts';
import { differencesOf, filedAmount } from './filings.ts';

function taxDue(dues: Dues, tax: Tax, period: string): TaxDue {
  const { db } = dues.context;
  const objects =
    tax === 'PPH4_2'
      ? taxFactsIn(db, ['PPH4_2_WITHHELD'], monthPeriod(period)).map(({ objectCode }) => objectCode)
      : [];
  return {
    tax,
    depositCode: taxSettingsOf(db).depositCodes[tax] ?? depositCode(tax, profileOf(db).entity, objects),
    ...dues.balance(tax, period),
    payments: dues
      .payments(tax)
      .filter((payment) => payment.period === period)
      .map(({ id, date, amount, reference, source }) => ({
        id,
        date,
        amount,
        ntpn: reference,
        canVoid: source === 'tax' || source === 'payroll',
      })),
  };
}

function step(id: string, en: string, amount: Sen): Standing['working'][number] {
  return { label: text(id, en), amount };
}

function workingOf(dues: Dues, obligation: Obligation, period: string): Standing['working'] {
  if (obligation === 'PPN') {
    const { output, input, broughtForward, carriedForward } = dues.ppn(period);
    return [
      step('PPN Keluaran', 'Output PPN', output),
      step('PPN Masukan', 'Input PPN', -input),
      ...[
        step('Kompensasi masa lalu', 'Brought forward', -broughtForward),
        step('Dikompensasikan ke masa berikutnya', 'Carried forward', carriedForward),
      ].filter(({ amount }) => amount !== 0n),
    ];
  }
  const month = obligation === 'UMKM' ? dues.finalTax(period) : undefined;
  if (!month) return [];
  const rate = lawOn(dues.context, `${period}-01`).value('umkmRate');
  return [
    step('Omzet bulan ini', "This month's turnover", month.turnover),
    ...(month.taxableTurnover === month.turnover
      ? []
      : [
          step('Omzet tahun ini sampai bulan ini', 'Turnover of the year so far', month.cumulativeTurnover),
          step('Di atas omzet bebas pajak', 'Beyond the tax-free band', month.taxableTurnover),
        ]),
    step(`Pajak ${formatDecimal(rate)}%`, `Tax at ${rate}%`, month.tax),
    ...(month.withheld === 0n
      ? []
      : [step('Sudah dipotong pihak lain', 'Already withheld by others', -month.withheld)]),
  ];
}

function standingOf(deadlines: Deadlines, obligation: Obligation, period: string): Standing {
  const { dues } = deadlines;
  const filing = filings.get(dues.context.db, filingKey({ obligation, period })) ?? null;
  const all = taxesOf(obligation).map((tax) => taxDue(dues, tax, period));
  const working = workingOf(dues, obligation, period);
  const now = filing && isFiled(obligation) ? filedAmount(dues, { obligation, period }) : undefined;
  if (filing && now !== undefined && now !== filing.amount)
    working.push(
      step('Menurut SPT yang dilaporkan', 'As filed', filing.amount),
      step('Selisih karena pembetulan', 'Difference to amend', now - filing.amount),
    );
  return {
    obligation,
    filing,
    working,
    deadlines: deadlines.of(obligation, period),
    taxes: all.filter(({ tax, owed, paid }) => owed !== 0n || paid !== 0n || tax === obligation || tax === 'PPH29'),
    differences: isFiled(obligation) ? differencesOf(dues, { obligation, period }) : [],
  };
}

function findingsOf(dues: Dues, items: Standing[], period: string): Finding[] {
  const has = (wanted: Obligation): boolean => items.some(({ obligation }) => obligation === wanted);
  const eligibility = has('UMKM')
    ? eligibilityIn(dues.context, fiscalYearAt(dues.context.db, `${period}-01`).year)
    : undefined;
  return [
    ...findingsOn(
      { entity: 'taxpayer', id: '' },
      [],
      [
        eligibility?.eligible === false && eligibility.reason,
        has('PPH25') &&
          dues.instalment(period) === null &&
          text(
            'Angsuran PPh 25 belum diketahui. Isi dari SPT terakhir, atau 0 untuk usaha baru.',
            'The PPh 25 instalment is not known. Enter it from the last return, or 0 for a new business.',
          ),
      ],
    ),
    ...findingsOn(
      undefined,
      [],
      items
        .flatMap((item) => item.taxes)
        .map(
          ({ tax, owed }) =>
            owed < 0n &&
            tax !== 'PPH21' &&
            text(
              `${taxes[tax].label.id} yang ditarik kembali melebihi yang dipotong bulan ini.`,
              `More ${taxes[tax].label.en} was taken back than withheld this month.`,
            ),
        ),
    ),
  ];
}

export function periodView({ period }: { period: string }, context: ReadContext): Output<'tax.month'> {
  lawOn(context, period.length === 4 ? `${period}-01-01` : `${period}-01`);
  const deadlines = new Deadlines(context);
  const items = deadlines.arisingIn(period).map((obligation) => standingOf(deadlines, obligation, period));
  return {
    period,
    items,
    due: sumOf(
      items.flatMap((item) => item.taxes),
      ({ due }) => max(0n, due),
    ),
    findings: findingViews(findingsOf(deadlines.dues, items, period)),
  };
}
