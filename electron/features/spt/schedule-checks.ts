// Checks of the lampiran against the other records of the book.
import { allAssets, reviewAssets } from '#features/assets';
import type { Lampiran, SptCheck } from '#shared/contracts/spt';
import { addMonths, monthOf } from '#shared/dates';
import { abs, formatRupiah, sumOf, type Sen } from '#shared/money';
import { text } from '#shared/text';
import { check } from './checks.ts';
import type { TaxYear } from './tax-year.ts';

/** Prices that are worked back from rounded PPN are each a few rupiah out. */
const EQUALISATION_TOLERANCE: Sen = 1000_00n;

function assetChecks({ context, db, period }: TaxYear): SptCheck[] {
  const { accounts, unposted } = reviewAssets({ through: monthOf(period.to) }, context);
  const apart = accounts
    .filter(({ difference }) => difference !== 0n)
    .map(({ accountName }) => accountName)
    .join(', ');
  const amount = formatRupiah(unposted.total);
  return allAssets(db).length === 0
    ? []
    : [
        check(
          'ASSETS_MATCH_LEDGER',
          text('Daftar aset cocok dengan buku besar.', 'The asset register agrees with the ledger.'),
          apart !== '' &&
            text(
              `Daftar aset berbeda dari buku besar pada ${apart}.`,
              `The asset register differs from the ledger on ${apart}.`,
            ),
        ),
        check(
          'DEPRECIATION_POSTED',
          text('Penyusutan setahun sudah dibukukan.', "The year's depreciation is posted."),
          unposted.total > 0n &&
            text(`Penyusutan ${amount} belum dibukukan.`, `Depreciation of ${amount} is not posted.`),
        ),
      ];
}

/** What only the filer can settle. Each appears only where it applies. */
function doubts({ db, period, inputs }: TaxYear, { reconciliation, corrections, instalments }: Lampiran): SptCheck[] {
  const sold = allAssets(db)
    .filter(
      ({ kind, disposedOn, proceeds }) =>
        /LAND|BUILDING/.test(kind) && proceeds && disposedOn && disposedOn >= period.from && disposedOn <= period.to,
    )
    .map(({ name }) => name)
    .join(', ');
  const rows = (reconciliation?.profitAndLoss ?? [])
    .filter(
      ({ code, isTotal, commercial, fiscal }) =>
        !isTotal &&
        code.startsWith('5') &&
        commercial > 0n &&
        fiscal < 0n &&
        corrections.some(({ id, row }) => id && row === code),
    )
    .map(({ code }) => code)
    .join(', ');
  const isPaidLate =
    inputs.billedInstalments > 0n && instalments.some(({ date, period: month }) => monthOf(date) > addMonths(month, 1));
  const found = {
    PROPERTY_SOLD:
      sold !== '' &&
      text(
        `Untung dari ${sold} dihitung dengan tarif umum. Bila penjualannya dikenai PPh final, keluarkan dengan koreksi fiskal.`,
        `The gain on ${sold} is taxed at the general rates. If the sale was taxed finally, take it out with a fiscal correction.`,
      ),
    CORRECTIONS_WITHIN_COST:
      rows !== '' &&
      text(
        `Koreksi pada baris ${rows} melebihi biayanya. Sebagian mungkin sudah dikoreksi sendiri.`,
        `The corrections on row ${rows} exceed its cost. Some may arise by themselves already.`,
      ),
    BILLED_ONCE:
      isPaidLate &&
      text(
        'Ada PPh 25 yang disetor terlambat, dan ada pokok STP. Bila itu angsuran yang sama, kosongkan pokok STP-nya.',
        'A PPh 25 instalment was paid late, and one was billed by STP. If they are the same, clear the billed amount.',
      ),
  };
  return Object.entries(found).flatMap(([code, fault]) => (fault ? check(code, fault, fault) : []));
}

function equalisationChecks({ ppn, wages }: Lampiran['equalisation']): (SptCheck | undefined)[] {
  const [turnoverGap, wageGap] = [ppn, wages].map((compared) => formatRupiah(abs(compared?.difference ?? 0n)));
  return [
    ppn &&
      check(
        'TURNOVER_MATCHES_PPN',
        text('Omzet cocok dengan SPT Masa PPN setahun.', "Turnover agrees with the year's PPN returns."),
        abs(ppn.difference) > EQUALISATION_TOLERANCE &&
          text(
            `Omzet berselisih ${turnoverGap} dari SPT Masa PPN setahun. Siapkan penjelasannya.`,
            `Turnover is ${turnoverGap} off the year's PPN returns. Have the reason ready.`,
          ),
      ),
    wages &&
      check(
        'WAGES_MATCH_PPH21',
        text('Beban gaji cocok dengan PPh 21.', 'Wages agree with PPh 21.'),
        wages.difference !== 0n &&
          text(
            `Beban gaji berselisih ${wageGap} dari yang dihitung PPh 21-nya.`,
            `Wages are ${wageGap} off what went through PPh 21.`,
          ),
      ),
  ];
}

export function scheduleChecks(
  taxYear: TaxYear,
  lampiran: Lampiran,
  losses: { available: Sen; stated?: Sen },
): SptCheck[] {
  const {
    profile: { entity, ptkpStatus, taxRegime },
    inputs,
  } = taxYear;
  const { reconciliation, credits, promotion, entertainment, corrections, assets } = lampiran;
  const addedBack = sumOf(corrections, ({ id, row, amount }) =>
    id && (row === '5320' || row === '5321') ? amount : 0n,
  );
  const unlisted = promotion.unlisted + entertainment.unlisted - addedBack;
  const withoutSlip = sumOf(credits.items, ({ slipNumber, amount }) => (slipNumber ? 0n : amount));
  const [dependants, carried] = [Number(ptkpStatus.slice(-1)), formatRupiah(losses.available)];
  const deducts = reconciliation !== undefined && taxRegime === 'GENERAL';
  return [
    deducts &&
      check(
        'LOSSES_CONSIDERED',
        text(
          'Rugi tahun-tahun lalu dalam buku ini sudah diperhitungkan.',
          "This book's earlier losses are taken into account.",
        ),
        losses.available > 0n &&
          (losses.stated ?? losses.available) !== losses.available &&
          text(
            `Buku ini membawa rugi ${carried}, bukan yang Anda sebutkan.`,
            `This book carries losses of ${carried}, not what you stated.`,
          ),
      ),
    ...assetChecks(taxYear),
    ...doubts(taxYear, lampiran),
    deducts &&
      promotion.items.length + entertainment.items.length > 0 &&
      check(
        'SPENDING_LISTED',
        text(
          'Promosi dan jamuan yang dibebankan menyebut penerimanya.',
          'Promotion and entertainment that is deducted names its recipients.',
        ),
        unlisted > 0n &&
          text(
            `Promosi dan jamuan ${formatRupiah(unlisted)} tidak menyebut penerimanya. Lengkapi, atau koreksi dengan FPO-12.`,
            `Promotion and entertainment of ${formatRupiah(unlisted)} names no recipient. Complete it, or add it back under FPO-12.`,
          ),
      ),
    credits.items.length > 0 &&
      check(
        'SLIPS_RECEIVED',
        text('Setiap kredit pajak ada bukti potongnya.', 'Every credit has its slip.'),
        withoutSlip > 0n &&
          text(
            `Kredit pajak ${formatRupiah(withoutSlip)} belum ada nomor bukti potongnya.`,
            `Credits of ${formatRupiah(withoutSlip)} have no slip number.`,
          ),
      ),
    entity === 'individual' &&
      check(
        'ASSETS_LISTED',
        text('Daftar harta terisi.', 'The list of assets is filled in.'),
        inputs.assets.length + (assets?.items.length ?? 0) === 0 &&
          text('Coretax mewajibkan daftar harta.', 'Coretax requires a list of assets.'),
      ),
    entity === 'individual' &&
      dependants > 0 &&
      check(
        'DEPENDANTS_LISTED',
        text('Daftar tanggungan sesuai dengan PTKP.', 'The dependants fit the PTKP status.'),
        inputs.dependants.length < dependants &&
          text(
            `PTKP menghitung ${dependants} tanggungan, tetapi yang terdaftar ${inputs.dependants.length}.`,
            `The PTKP counts ${dependants} dependants, but ${inputs.dependants.length} are listed.`,
          ),
      ),
    ...equalisationChecks(lampiran.equalisation),
  ].flatMap((result) => result || []);
}
