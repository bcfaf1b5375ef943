// The lampiran that come from the books.
import { depreciationMethods, fiscalGroups } from '#shared/assets';
import type { Lampiran } from '#shared/contracts/spt';
import { formatMonth, monthOf } from '#shared/dates';
import { taxKinds } from '#shared/journal';
import { formatDecimal, max } from '#shared/money';
import { accountSource, amounts, linkedRow, type Row, type SheetBuilder } from './sheet-builder.ts';

export function addReconciliation(builder: SheetBuilder): void {
  const {
    say,
    spt: {
      lampiran: { reconciliation, corrections },
    },
  } = builder;
  if (!reconciliation) return;
  const { name, profitAndLoss, balanceSheet } = reconciliation;
  const head = [{ header: say('Kode', 'Code'), width: 6 }, say('Nama akun', 'Account')];
  const rule = (isTotal: boolean): string =>
    isTotal
      ? say('Dihitung oleh Coretax dari baris di atasnya.', 'Coretax works it out from the rows above.')
      : say(
          'Jumlah akun yang dipetakan ke baris ini, dalam rupiah penuh.',
          'The accounts mapped to this row, in whole rupiah.',
        );
  builder.add(
    name,
    say('Laba rugi', 'Profit and loss'),
    [
      ...head,
      ...amounts(
        say('Komersial', 'Commercial'),
        say('Bukan objek', 'Not taxable'),
        'Final',
        say('Koreksi +', 'Correction +'),
        say('Koreksi −', 'Correction −'),
      ),
      { header: say('Kode koreksi', 'Codes'), width: 9 },
      ...amounts(say('Fiskal', 'Fiscal')),
    ],
    profitAndLoss
      .filter((row) => row.isTotal || row.accounts.length + row.correctionCodes.length > 0)
      .map((row) => ({
        cells: [
          row.code,
          row.name,
          row.commercial,
          row.nonTaxable,
          row.final,
          row.positiveCorrection,
          row.negativeCorrection,
          row.correctionCodes.join(' '),
          row.fiscal,
        ],
        isTotal: row.isTotal,
        rule: rule(row.isTotal),
        sources: row.accounts.map(accountSource),
        schedule: row.correctionCodes.length > 0 ? say('Koreksi', 'Corrections') : undefined,
      })),
    1,
  );
  builder.add(
    name,
    say('Posisi keuangan', 'Balance sheet'),
    [...head, ...amounts('Rp')],
    balanceSheet
      .filter(({ isTotal, amount }) => isTotal || amount !== 0n)
      .map(({ code, name: label, amount, isTotal, accounts }) => ({
        cells: [code, label, amount],
        isTotal,
        rule: rule(isTotal),
        sources: accounts.map(accountSource),
      })),
    1,
  );
  builder.addList(
    say('Koreksi', 'Corrections'),
    say('Penyesuaian fiskal', 'Fiscal adjustments'),
    [
      { header: say('Baris', 'Row'), width: 6 },
      { header: say('Kode', 'Code'), width: 9 },
      say('Uraian', 'Description'),
      ...amounts(say('Positif', 'Positive'), say('Negatif', 'Negative')),
    ],
    corrections.map(({ id, row, code, description, amount, record = { entity: 'correction', id: id ?? '' } }) =>
      linkedRow(record, description, [row, code, description, max(amount, 0n), max(-amount, 0n)]),
    ),
    2,
  );
}

export function addTurnover(builder: SheetBuilder): void {
  const {
    say,
    language,
    spt: {
      lampiran: { umkm, norma },
    },
  } = builder;
  const ofMonth = (month: string, ...cells: bigint[]): Row => ({
    ...linkedRow({ entity: 'month', id: month }, say('Laba rugi bulan itu', "That month's profit and loss"), [
      formatMonth(month, language),
      ...cells,
    ]),
    rule: say('Omzet dihitung sebelum potongan dan retur.', 'Turnover counts before discounts and returns.'),
  });
  const [monthHeader, turnover] = [say('Masa', 'Month'), say('Omzet', 'Turnover')];
  if (umkm)
    builder.add(
      umkm.name,
      say('Omzet dengan PPh Final 0,5%', 'Turnover under the 0.5% tax'),
      [
        monthHeader,
        ...amounts(
          turnover,
          say('Kumulatif', 'Cumulative'),
          say('Kena pajak', 'Taxable'),
          say('PPh', 'Tax'),
          say('Disetor', 'Paid'),
          say('Dipotong', 'Withheld'),
          say('Selisih', 'Difference'),
        ),
      ],
      [
        ...umkm.months.map((row) =>
          ofMonth(
            row.month,
            row.turnover,
            row.cumulativeTurnover,
            row.taxableTurnover,
            row.tax,
            row.paid,
            row.withheld,
            row.difference,
          ),
        ),
        {
          cells: [
            say('Jumlah', 'Total'),
            umkm.turnover,
            null,
            umkm.taxableTurnover,
            umkm.tax,
            umkm.paid,
            umkm.withheld,
            umkm.difference,
          ],
          isTotal: true,
        },
      ],
    );
  if (!norma) return;
  builder.addList(
    'L3A-4',
    say('Penghasilan neto menurut norma', 'Net income by norma'),
    [
      say('Kegiatan', 'Activity'),
      ...amounts(turnover),
      { header: 'Norma %', width: 9 },
      ...amounts(say('Neto', 'Net')),
    ],
    norma.activities.map((item) => ({
      cells: [item.accountName, item.amount, formatDecimal(item.percent), item.netIncome],
      sources: [accountSource(item)],
    })),
  );
  builder.addList(
    'L3B-C',
    say('Omzet per bulan', 'Turnover by month'),
    [monthHeader, ...amounts(turnover)],
    norma.months.map((row) => ofMonth(row.month, row.turnover)),
  );
}

/** `others` are credits from outside the book: withholder, NPWP, kind, slip and tax. */
export function addCredits(
  builder: SheetBuilder,
  others: (readonly [string, string | null | undefined, string, string | null | undefined, bigint])[] = [],
): void {
  const {
    say,
    language,
    spt: {
      lampiran: { credits, instalments },
    },
  } = builder;
  const date = { header: say('Tanggal', 'Date'), type: 'date' } as const;
  builder.addList(
    credits.name,
    say('PPh yang dipotong pihak lain', 'Tax withheld by others'),
    [
      say('Pemotong', 'Withheld by'),
      'NPWP',
      say('Jenis pajak', 'Kind of tax'),
      say('Bukti potong', 'Slip'),
      date,
      ...amounts('DPP', say('PPh', 'Tax')),
    ],
    [
      ...credits.items.map((item) =>
        linkedRow({ entity: 'entry', id: item.entry }, say('Jurnalnya', 'Its entry'), [
          item.contactName,
          item.npwp,
          taxKinds[item.kind].id.slice(0, 6),
          item.slipNumber,
          item.slipDate ?? item.date,
          item.base,
          item.amount,
        ]),
      ),
      ...others.map(([name, npwp, kind, slip, tax]) => ({ cells: [name, npwp, kind, slip, null, null, tax] })),
    ],
  );
  builder.addList(
    'PPh 25',
    say('Angsuran yang disetor', 'Instalments paid'),
    [say('Masa', 'Month'), date, ...amounts('Rp')],
    instalments.map((item) =>
      linkedRow({ entity: 'entry', id: item.entry }, say('Jurnalnya', 'Its entry'), [
        formatMonth(item.period, language),
        item.date,
        item.amount,
      ]),
    ),
  );
}

export function accountRows({ items }: Pick<Lampiran['finalIncome'], 'items'>): Row[] {
  return items.map((item) => ({ cells: [item.accountName, item.amount], sources: [accountSource(item)] }));
}

export function addNextInstalment(builder: SheetBuilder): void {
  const { name, income, tax, withheld, months, amount } = builder.spt.lampiran.nextInstalment;
  if (tax > 0n)
    builder.addSteps(name, builder.say('Angsuran PPh 25 tahun berikutnya', "Next year's PPh 25"), [
      ['Penghasilan teratur, setelah pengurang', 'Regular income, after deductions', income],
      ['PPh terutang', 'Tax due', tax],
      ['Dipotong pihak lain', 'Withheld by others', withheld],
      [`Angsuran, 1/${months} dari selisihnya`, `Instalment, 1/${months} of the difference`, amount],
    ]);
}

export function addLosses(builder: SheetBuilder): void {
  const {
    say,
    spt: {
      lampiran: { losses },
    },
  } = builder;
  builder.addList(
    losses.name,
    say('Kompensasi kerugian', 'Losses carried forward'),
    [
      say('Tahun rugi', 'Year of the loss'),
      say('Berlaku sampai', 'Usable through'),
      ...amounts(
        say('Rugi', 'Loss'),
        say('Sudah dipakai', 'Used before'),
        say('Tahun ini', 'This year'),
        say('Sisa', 'Left'),
      ),
    ],
    losses.items.map(({ year, lastYear, amount, usedBefore, used, remaining }) => ({
      cells: [year, lastYear, amount, usedBefore, used, remaining],
      rule: 'UU PPh Pasal 6(2)',
    })),
  );
}

export function addDepreciation(builder: SheetBuilder): void {
  const {
    say,
    language,
    spt: {
      lampiran: { depreciation },
    },
  } = builder;
  builder.addList(
    depreciation.name,
    say('Penyusutan dan amortisasi fiskal', 'Fiscal depreciation and amortisation'),
    [
      { header: say('Kode', 'Code'), width: 6 },
      say('Harta', 'Asset'),
      say('Kelompok', 'Group'),
      { header: say('Diperoleh', 'Acquired'), width: 9 },
      say('Metode fiskal', 'Fiscal method'),
      ...amounts(
        say('Harga perolehan', 'Cost'),
        say('Sisa awal tahun', 'Opening value'),
        say('Tahun ini', 'This year'),
      ),
    ],
    depreciation.items.map((item) =>
      linkedRow({ entity: 'asset', id: item.asset }, item.name, [
        item.djpCode,
        item.name,
        fiscalGroups[item.group].label[language].replace(/ \(.*/, ''),
        monthOf(item.acquiredOn).split('-').toReversed().join('/'),
        depreciationMethods[item.fiscalMethod][language],
        item.cost,
        item.openingValue,
        item.charge,
      ]),
    ),
    1,
  );
}

export function addSpending(builder: SheetBuilder): void {
  const {
    say,
    spt: {
      lampiran: { promotion, entertainment },
    },
  } = builder;
  for (const [{ name, items }, title] of [
    [promotion, say('Daftar nominatif promosi', 'Promotion')],
    [entertainment, say('Daftar nominatif jamuan', 'Entertainment')],
  ] as const)
    builder.addList(
      name,
      title,
      [
        { header: say('Tanggal', 'Date'), type: 'date' },
        say('Uraian', 'Description'),
        say('Penerima', 'Recipient'),
        'NPWP',
        say('Alamat', 'Address'),
        ...amounts('Rp'),
      ],
      items.map((item) =>
        linkedRow({ entity: 'entry', id: item.entry }, say('Jurnalnya', 'Its entry'), [
          item.date,
          item.description,
          item.contactName,
          item.npwp,
          item.address,
          item.amount,
        ]),
      ),
      1,
    );
}

export function addEqualisation(builder: SheetBuilder): void {
  const {
    say,
    spt: {
      lampiran: {
        equalisation: { ppn, wages },
      },
    },
  } = builder;
  if (ppn)
    builder.addSteps('Ekualisasi', say('Omzet dan PPN', 'Turnover and PPN'), [
      ['Penjualan bersih menurut buku', 'Net sales in the books', ppn.turnover],
      ['Penyerahan yang bukan omzet, seperti aset', 'Supplies that are not turnover, such as assets', ppn.other],
      ['Penyerahan menurut SPT Masa PPN', 'Supplies in the PPN returns', ppn.reported],
      ['Selisih', 'Difference', ppn.difference],
    ]);
  if (wages)
    builder.addSteps('Ekualisasi', say('Gaji dan PPh 21', 'Wages and PPh 21'), [
      ['Penghasilan bruto dalam PPh 21', 'Gross income under PPh 21', wages.reported],
      [
        'Dikurangi premi dan natura, ditambah yang tidak kena pajak atau final',
        'Less premiums and benefits, plus what is untaxed or final',
        wages.paid - wages.reported,
      ],
      ['Beban gaji menurut buku', 'Wages in the books', wages.expense],
      ['Selisih', 'Difference', wages.difference],
    ]);
}
