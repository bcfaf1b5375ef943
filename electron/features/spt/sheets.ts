// Each form's tables, in its own order.
import type { AnnualReturn, Sheet } from '#shared/contracts/spt';
import { sptInputs, type SptInputs } from '#shared/contracts/spt-inputs';
import { formatDecimal } from '#shared/money';
import type { Language } from '#shared/text';
import {
  accountRows,
  addCredits,
  addDepreciation,
  addEqualisation,
  addLosses,
  addNextInstalment,
  addReconciliation,
  addSpending,
  addTurnover,
} from './business-sheets.ts';
import { accountSource, amounts, SheetBuilder, type Row } from './sheet-builder.ts';

function addIncome(
  builder: SheetBuilder,
  inputs: SptInputs,
  name: string,
  title: string,
  kind: string,
  booked: Row[],
): void {
  const entered = inputs.outsideIncome
    .filter((item) => item.kind === kind)
    .map(({ name: label, amount, tax }) => ({ cells: [label, amount, tax] }));
  const { say } = builder;
  builder.addList(
    name,
    title,
    [
      say('Penghasilan', 'Income'),
      ...amounts('Rp', ...([...booked, ...entered].some(({ cells }) => cells.length > 2) ? [say('PPh', 'Tax')] : [])),
    ],
    [...booked, ...entered],
  );
}

function addExemptIncome(builder: SheetBuilder, inputs: SptInputs): void {
  const {
    say,
    spt: {
      lampiran: { finalIncome, nonTaxableIncome, umkm },
    },
  } = builder;
  const turnover = umkm
    ? [
        {
          cells: [say('Omzet dengan PPh Final 0,5%', 'Turnover under the 0.5% tax'), umkm.turnover, umkm.tax],
          schedule: umkm.name,
        },
      ]
    : [];
  addIncome(
    builder,
    inputs,
    finalIncome.name,
    say('Penghasilan yang dikenai PPh final', 'Income taxed finally'),
    'FINAL',
    [...turnover, ...accountRows(finalIncome)],
  );
  addIncome(
    builder,
    inputs,
    nonTaxableIncome.name,
    say('Penghasilan yang bukan objek pajak', 'Income that is not taxable'),
    'NON_TAXABLE',
    accountRows(nonTaxableIncome),
  );
}

function addCompany(builder: SheetBuilder, inputs: SptInputs): void {
  const {
    say,
    spt: {
      lampiran: { pasal31E },
    },
  } = builder;
  const [name, capital] = [say('Nama', 'Name'), say('Modal disetor', 'Capital')];
  addReconciliation(builder);
  builder.addList(
    'L2-A',
    say('Pemilik dan pengurus', 'Owners and officers'),
    [name, 'NPWP', say('Jabatan', 'Position'), { header: '%', width: 7 }, ...amounts(capital)],
    inputs.owners.map((owner) => ({
      cells: [owner.name, owner.npwp, owner.position, owner.percent && formatDecimal(owner.percent), owner.capital],
    })),
  );
  builder.addList(
    'L2-A',
    say('Dividen yang dibagikan', 'Dividends paid'),
    [name, ...amounts('Rp')],
    inputs.dividends.map((paid) => ({ cells: [paid.name, paid.amount] })),
  );
  builder.addList(
    'L2-B',
    say('Perusahaan afiliasi', 'Affiliates'),
    [name, 'NPWP', ...amounts(say('Penyertaan', 'Investment'), say('Utang', 'Payable'), say('Piutang', 'Receivable'))],
    inputs.affiliates.map((other) => ({
      cells: [other.name, other.npwp, other.capital, other.payable, other.receivable],
    })),
  );
  addCredits(builder);
  addExemptIncome(builder, inputs);
  addTurnover(builder);
  addNextInstalment(builder);
  addLosses(builder);
  if (pasal31E && pasal31E.taxableIncome > 0n)
    builder.addSteps(pasal31E.name, 'Pasal 31E', [
      ['Peredaran bruto', 'Gross turnover', pasal31E.grossTurnover],
      ['Penghasilan kena pajak', 'Taxable income', pasal31E.taxableIncome],
      ['Bagian dengan setengah tarif', 'Share at half the rate', pasal31E.incomeAtHalfRate],
      ['Bagian dengan tarif penuh', 'Share at the full rate', pasal31E.incomeAtFullRate],
      ['PPh terutang', 'Tax due', pasal31E.tax],
    ]);
  addDepreciation(builder);
  addSpending(builder);
}

function addHousehold(builder: SheetBuilder, inputs: SptInputs): void {
  const {
    say,
    spt: {
      lampiran: { assets, debts },
    },
  } = builder;
  const [name, year] = [say('Nama', 'Name'), { header: say('Tahun', 'Year'), width: 7 }];
  builder.addList(
    'L1-A',
    say('Harta pada akhir tahun', 'Assets at year end'),
    [
      say('Harta', 'Asset'),
      { header: say('Kode', 'Code'), width: 7 },
      year,
      ...amounts(say('Harga perolehan', 'Cost'), say('Nilai saat ini', 'Value now')),
    ],
    [
      ...inputs.assets.map((asset) => ({
        cells: [asset.name, asset.code, asset.year, asset.cost, asset.value ?? asset.cost],
      })),
      ...(assets?.items ?? []).map((item) => ({
        cells: [
          `${item.accountName} (${say('usaha', 'business')})`,
          null,
          null,
          item.amount < 0n ? null : item.amount,
          item.amount,
        ],
        sources: [accountSource(item)],
      })),
    ],
  );
  builder.addList(
    'L1-B',
    say('Utang pada akhir tahun', 'Debts at year end'),
    [say('Kreditur', 'Creditor'), say('Uraian', 'Description'), year, ...amounts(say('Saldo', 'Balance'))],
    [
      ...inputs.debts.map((debt) => ({ cells: [debt.name, debt.description, debt.year, debt.balance] })),
      ...(debts?.items ?? []).map((item) => ({
        cells: [item.accountName, say('Usaha', 'Business'), null, item.amount],
        sources: [accountSource(item)],
      })),
    ],
  );
  builder.add(
    'L1-C',
    say('Tanggungan', 'Dependants'),
    [
      name,
      'NIK',
      say('Hubungan', 'Relation'),
      { header: say('Lahir', 'Born'), type: 'date' },
      say('Pekerjaan', 'Occupation'),
    ],
    inputs.dependants.map((person) => ({
      cells: [person.name, person.nik, person.relation, person.birthDate, person.occupation],
    })),
  );
  builder.addList(
    'L1-D',
    say('Penghasilan dari pekerjaan', 'Employment income'),
    [say('Pemberi kerja', 'Employer'), 'NPWP', ...amounts(say('Neto', 'Net'))],
    inputs.employment.map((job) => ({ cells: [job.name, job.npwp, job.netIncome] })),
  );
}

function addIndividual(builder: SheetBuilder, inputs: SptInputs): void {
  const {
    say,
    spt: {
      lampiran: { otherIncome, spouse, reconciliation },
    },
  } = builder;
  addHousehold(builder, inputs);
  addCredits(builder, [
    ...inputs.employment.map(
      ({ name, npwp, slipNumber, withheld }) => [name, npwp, 'PPh 21', slipNumber, withheld] as const,
    ),
    ...inputs.outsideIncome.flatMap(({ name, kind, tax }) =>
      tax > 0n && (kind === 'DOMESTIC' || kind === 'FOREIGN')
        ? [[name, null, kind === 'FOREIGN' ? 'PPh 24' : 'PPh', null, tax] as const]
        : [],
    ),
  ]);
  addExemptIncome(builder, inputs);
  addIncome(builder, inputs, 'L2-C', say('Penghasilan luar negeri', 'Foreign income'), 'FOREIGN', []);
  addReconciliation(builder);
  addTurnover(builder);
  addIncome(
    builder,
    inputs,
    'L3A-4 B',
    say('Penghasilan dalam negeri lainnya', 'Other domestic income'),
    'DOMESTIC',
    accountRows(otherIncome ?? { items: [] }),
  );
  if (reconciliation) addDepreciation(builder);
  addSpending(builder);
  addNextInstalment(builder);
  if (spouse)
    builder.addSteps(spouse.name, say('Pajak suami dan istri', 'The tax of both spouses'), [
      ['Penghasilan neto Anda', 'Your net income', spouse.ownIncome],
      ['Penghasilan neto pasangan', "The spouse's net income", spouse.spouseIncome],
      ['PTKP gabungan', 'Joint PTKP', spouse.ptkp],
      ['Penghasilan kena pajak gabungan', 'Joint taxable income', spouse.taxableIncome],
      ['PPh gabungan', 'Joint tax', spouse.tax],
      ['Bagian pasangan', "The spouse's share", spouse.tax - spouse.ownShare],
      ['Bagian Anda', 'Your share', spouse.ownShare],
    ]);
  addLosses(builder);
}

export function sheetsOf(spt: AnnualReturn, language: Language): Sheet[] {
  const builder = new SheetBuilder(spt, language);
  const { say } = builder;
  builder.add(
    'Induk',
    `SPT Tahunan ${spt.form === 'OP' ? 'Orang Pribadi' : 'Badan'}`,
    [{ header: say('Isian', 'Field'), width: 8 }, say('Uraian', 'Description'), ...amounts('Rp')],
    spt.induk.lines.map(({ field, label, amount, rule, schedule }) => ({
      cells: [field, label[language], amount],
      rule: rule[language],
      schedule,
      isTotal: field === 'F.17a' || field === 'E.11a',
    })),
    1,
  );
  (spt.form === 'OP' ? addIndividual : addCompany)(builder, sptInputs.parse(spt.lampiran.inputs));
  addEqualisation(builder);
  return builder.sheets;
}
