// What to settle before filing. A check that does not apply to this return is left out.
import { countDrafts, linesWithoutFacts, entryDateRange, openingEntry } from '#features/ledger';
import { eligibilityIn } from '#features/taxpayer';
import { countUnposted } from '#features/trade';
import { ASSETS_ROW, LIABILITIES_AND_EQUITY_ROW } from '#law/spt-forms';
import { accountLabel, isProfitAndLoss } from '#shared/chart';
import type { Lampiran, SptCheck } from '#shared/contracts/spt';
import { formatDay, formatMonth, type Day } from '#shared/dates';
import { abs, formatRupiah, max, sumOf } from '#shared/money';
import { keysOf } from '#shared/records';
import { documentSources } from '#shared/trade';
import { text, toNotice, type Text } from '#shared/text';
import { accountList, incomeOf, revenueAccounts, turnoverOf, type TaxYear } from './tax-year.ts';

const FIRST_CORETAX_YEAR = 2025;
const BLOCKING = new Set(['NPWP_PRESENT', 'BALANCE_SHEET_BALANCES', 'UMKM_CEILING', 'NORMA_CEILING', 'ASSETS_LISTED']);

export function check(code: string, whenPassed: Text, fault: Text | false | undefined): SptCheck {
  return { code, passed: !fault, blocks: BLOCKING.has(code), ...toNotice(fault || whenPassed) };
}

function coverageFault({ db, period, profile }: TaxYear, today: Day): Text | false {
  if (period.to >= today)
    return text(
      `Tahun buku baru berakhir ${formatDay(period.to)}, jadi angkanya masih sementara.`,
      `The year runs until ${formatDay(period.to)}, so these figures are provisional.`,
    );
  const opening = openingEntry(db);
  if (opening && opening.date >= period.from && opening.date <= period.to) {
    const start = formatDay(profile.startDate);
    return text(
      `Buku ini mulai ${start}. Omzet sebelum itu hanya terhitung bila ada di saldo awal, dan masuk ke satu bulan.`,
      `This book starts on ${start}. Turnover before then counts only if it is in the opening balances, and falls into one month.`,
    );
  }
  return (
    (entryDateRange(db, period.to).last ?? '') < period.from &&
    text('Tidak ada transaksi dalam tahun ini.', 'There are no entries in this year.')
  );
}

function generalChecks(taxYear: TaxYear, today: Day): SptCheck[] {
  const { db, year, period, profile, chart, law } = taxYear;
  const drafts =
    countDrafts(db, period.from, period.to) +
    keysOf(documentSources).reduce((count, kind) => count + countUnposted(db, kind, period), 0);
  const debitsWithoutFacts = (id: bigint): bigint =>
    sumOf(linesWithoutFacts(db, id, period), ({ amount }) => max(amount, 0n));
  const uncounted = chart.leaves.filter(
    (account) =>
      account.category === 'PREPAID_TAX' &&
      account.role !== 'PPN_INPUT' &&
      account.role !== 'INCOME_TAX_REFUND' &&
      debitsWithoutFacts(account.id) > 0n,
  );
  const [names, amount] = [
    uncounted.map(accountLabel).join(', '),
    formatRupiah(sumOf(uncounted, ({ id }) => debitsWithoutFacts(id))),
  ];
  return [
    check(
      'NPWP_PRESENT',
      text('NPWP sudah diisi.', 'The NPWP is filled in.'),
      !profile.npwp && text('NPWP belum diisi di Pengaturan.', 'The NPWP is missing in Settings.'),
    ),
    check(
      'YEAR_COMPLETE',
      text('Tahun buku sudah berakhir dan tercakup.', 'The year has ended and is covered.'),
      coverageFault(taxYear, today),
    ),
    check(
      'NO_DRAFTS',
      text('Tidak ada draf dalam tahun ini.', 'There are no drafts in this year.'),
      drafts > 0 &&
        text(
          `${drafts} draf belum dibukukan dan tidak terhitung.`,
          `Drafts that are not posted, and so not counted: ${drafts}.`,
        ),
    ),
    check(
      'LAW_VERIFIED',
      text('Tarif tahun ini sudah diperiksa.', "This year's rates were checked."),
      law.caveat ??
        (year < FIRST_CORETAX_YEAR &&
          text(
            `SPT ${year} memakai formulir lama 1770 atau 1771. Yang tampil di sini susunan Coretax.`,
            `The return of ${year} is on the old form 1770 or 1771. This is Coretax's layout.`,
          )),
    ),
    check(
      'CREDITS_MATCH_LEDGER',
      text('Kredit pajak cocok dengan akun pajak dibayar di muka.', 'The credits agree with the prepaid tax accounts.'),
      uncounted.length > 0 &&
        text(
          `${amount} di ${names} tidak terhitung sebagai kredit pajak: akunnya tanpa peran pajak saat dibukukan.`,
          `${amount} on ${names} is not counted as a credit: the account had no tax role when it was posted.`,
        ),
    ),
  ];
}

function reconciliationChecks(
  { chart, moved }: TaxYear,
  { balanceSheet }: NonNullable<Lampiran['reconciliation']>,
): SptCheck[] {
  const [assets, claims] = [ASSETS_ROW, LIABILITIES_AND_EQUITY_ROW].map(
    (code) => balanceSheet.find((row) => row.code === code)?.amount,
  );
  const unmapped = chart.leaves
    .filter((account) => isProfitAndLoss(account.type) && !account.sptCode && moved.beforeClosing(account) !== 0n)
    .map(accountLabel)
    .join(', ');
  return [
    check(
      'BALANCE_SHEET_BALANCES',
      text('Jumlah aset sama dengan liabilitas dan ekuitas.', 'Assets equal liabilities and equity.'),
      assets !== claims &&
        text(
          'Baris 1700 berbeda dari 3300. Jalankan pemeriksaan buku.',
          'Row 1700 differs from 3300. Verify the book.',
        ),
    ),
    check(
      'ACCOUNTS_MAPPED',
      text('Semua akun laba rugi memiliki kode SPT.', 'Every revenue and expense account has an SPT code.'),
      unmapped !== '' &&
        text(
          `Tanpa kode SPT, jadi mengikuti kategorinya: ${unmapped}.`,
          `Without an SPT code, so placed by category: ${unmapped}.`,
        ),
    ),
  ];
}

function umkmChecks(taxYear: TaxYear, { difference, months }: NonNullable<Lampiran['umkm']>): SptCheck[] {
  const { context, year, moved } = taxYear;
  const [{ eligible, reason }, gap] = [eligibilityIn(context, year), formatRupiah(abs(difference))];
  const leftOut = accountList(
    '',
    revenueAccounts(taxYear).filter(
      ({ category, taxTreatment }) => category === 'SALES' && taxTreatment !== 'ORDINARY',
    ),
    moved,
  )
    .items.map(({ accountName }) => accountName)
    .join(', ');
  const other = incomeOf(
    revenueAccounts(taxYear, 'ORDINARY').filter(({ category }) => category === 'OTHER_INCOME'),
    moved,
  );
  const negative = months.find((month) => month.turnover < 0n)?.month;
  const unsettled =
    difference > 0n
      ? text(`PPh Final UMKM kurang disetor ${gap}.`, `The final UMKM tax is underpaid by ${gap}.`)
      : text(`PPh Final UMKM lebih disetor ${gap}.`, `The final UMKM tax is overpaid by ${gap}.`);
  return [
    check('UMKM_CEILING', reason, !eligible && reason),
    check(
      'UMKM_TURNOVER_COMPLETE',
      text('Semua akun pendapatan usaha masuk ke omzet.', 'Every sales account counts toward turnover.'),
      leftOut !== '' &&
        text(
          `Tidak masuk omzet karena perlakuan pajaknya: ${leftOut}.`,
          `Left out of turnover by its tax treatment: ${leftOut}.`,
        ),
    ),
    check(
      'UMKM_OTHER_INCOME',
      text('Pendapatan lain-lain tidak melebihi omzet.', 'Other income is no larger than turnover.'),
      other > 0n &&
        other > turnoverOf(taxYear, moved) &&
        text(
          `Pendapatan lain-lain ${formatRupiah(other)} melebihi omzet dan dikenai tarif umum. Periksa kategori akunnya.`,
          `Other income of ${formatRupiah(other)} exceeds turnover and bears the general rates. Check its accounts' categories.`,
        ),
    ),
    check(
      'UMKM_MONTHS',
      text('Tidak ada bulan beromzet negatif.', 'No month has a negative turnover.'),
      negative !== undefined &&
        text(
          `Omzet ${formatMonth(negative, 'id')} negatif, sehingga pajak setahun bisa terlalu besar. Batalkan penjualannya pada bulan asalnya.`,
          `Turnover in ${formatMonth(negative, 'en')} is negative, so the year's tax may be too high. Void the sale in its own month.`,
        ),
    ),
    check(
      'UMKM_PAID',
      text('PPh Final UMKM setahun sudah disetor.', "The year's final UMKM tax is paid."),
      difference !== 0n && unsettled,
    ),
  ];
}

function normaCheck({ law }: TaxYear, { turnover }: NonNullable<Lampiran['norma']>): SptCheck {
  const ceiling = formatRupiah(law.amount('normaCeiling'));
  return check(
    'NORMA_CEILING',
    text(`Omzet di bawah ${ceiling}.`, `Turnover is below ${ceiling}.`),
    turnover >= law.amount('normaCeiling') &&
      text(
        `Omzet mencapai ${ceiling}, jadi wajib memakai pembukuan.`,
        `Turnover reaches ${ceiling}, so bookkeeping is required.`,
      ),
  );
}

export function checksFor(taxYear: TaxYear, { reconciliation, umkm, norma }: Lampiran, today: Day): SptCheck[] {
  return [
    ...generalChecks(taxYear, today),
    ...(reconciliation ? reconciliationChecks(taxYear, reconciliation) : []),
    ...(umkm ? umkmChecks(taxYear, umkm) : []),
    ...(norma ? [normaCheck(taxYear, norma)] : []),
  ];
}
