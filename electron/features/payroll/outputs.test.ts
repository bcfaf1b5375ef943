import { expect, test } from 'vitest';
import { codeOf, refusalOf, SELLER_NPWP } from '#testing/books';
import {
  hasReference,
  NO_REFERENCE,
  pdfPages,
  readReference,
  readWorkbook,
  schemaErrors,
  sheetRows,
  xmlRecords,
} from '#testing/files';
import { employer, monthsIn, nikOf } from '#testing/payroll';

async function yearOfPay() {
  const book = await employer();
  const { hire, run } = book;
  await hire('Budi', 10_000_000, {
    ptkpStatus: 'K_1',
    position: 'Kepala R&D',
    bankName: 'BCA',
    bankAccount: '0012345678',
  });
  await hire('Claire', 30_000_000, { passport: 'X123', hireDate: '2026-09-01', leaveDate: '2026-11-30' });
  await hire('Notaris', undefined, { recipient: 'non-employee', objectCode: '21-100-07' });
  const lines = {
    Notaris: [{ component: 'HONORARIUM', amount: 130_000_000 }],
    Claire: [{ component: 'SEVERANCE', amount: 60_000_000 }],
  };
  for (const period of monthsIn(2026)) await run(period, period === '2026-11' ? lines : {});
  const file = async (document, period, format) =>
    (await book.call('coretax.export', { document, period, format })).content;
  return { ...book, file };
}

test('BPMP, BP21 and BPA1 hold the posted figures', async () => {
  const { file, call } = await yearOfPay();
  const place = { IDPlaceOfBusinessActivity: `${SELLER_NPWP}000000`, WithholdingDate: '2026-11-30' };
  expect(xmlRecords(await file('bpmp', '2026-11'), 'MmPayroll')).toMatchObject([
    {
      ...place,
      CounterpartTin: nikOf(1),
      StatusTaxExemption: 'K/1',
      Position: 'Kepala R&D',
      TaxObjectCode: '21-100-01',
      Gross: '10454000',
      Rate: '1.5',
    },
  ]);
  expect(xmlRecords(await file('bp21', '2026-11'), 'Bp21')).toMatchObject([
    { ...place, TaxObjectCode: '21-401-01', Gross: '60000000', Deemed: '100', Rate: '5' },
    {
      TaxObjectCode: '21-100-07',
      IDPlaceOfBusinessActivityOfIncomeRecipient: `${nikOf(3)}000000`,
      Gross: '130000000',
      Deemed: '50',
      Rate: '15',
    },
  ]);
  expect(xmlRecords(await file('bpa1', '2026'), 'A1')).toMatchObject([
    {
      StatusOfWithholding: 'FullYear',
      SalaryPensionJhtTht: '120000000',
      InsurancePaidByEmployer: '5448000',
      PensionContributionJhtThtFee: '3600000',
      Article21IncomeTax: '0',
    },
    {
      ...place,
      StatusOfWithholding: 'PartialYear',
      TaxPeriodMonthStart: '9',
      TaxPeriodMonthEnd: '11',
      NumberOfMonths: '0',
      CounterpartOpt: 'Foreign',
      SalaryPensionJhtTht: '90000000',
    },
  ]);
  expect(xmlRecords(await file('bpa1', '2026-11'), 'A1')).toHaveLength(1);
  expect([await codeOf(file('bpmp', '2026-12')), await codeOf(file('bpmp', '2026'))]).toEqual([
    'NOTHING_TO_EXPORT',
    'INVALID_INPUT',
  ]);

  await call('employees.update', { id: 'Budi', nik: null });
  expect(xmlRecords(await file('bpmp', '2026-01'), 'MmPayroll')[0].CounterpartTin).toBe('9990000000999000');
  expect((await refusalOf(file('bpa1', '2026'))).messageEn).toContain('Budi: the NIK is missing');
});

test.for([
  ['bpmp', '2026-10', 'MmPayrollBulk.xsd', 'BPMP-v3.xlsx', 4],
  ['bp21', '2026-11', 'Bp21Bulk.xsd', 'BP21-v4.xlsx', 3],
  ['bpa1', '2026', 'A1Bulk.xsd', 'BPA1.xlsx', 3],
])(
  "%s is valid under DJP's schema, and its sheet has the head of DJP's",
  async ([document, period, schema, template, headerRow], { skip }) => {
    skip(!hasReference, NO_REFERENCE);
    const { file } = await yearOfPay();
    expect(await schemaErrors(await file(document, period), schema)).toEqual([]);
    const sheet = async (content) => sheetRows((await readWorkbook(content)).getWorksheet('DATA'));
    const [ours, theirs] = [
      await sheet(await file(document, period, 'xlsx')),
      await sheet(readReference(`coretax/templates/${template}`)),
    ];
    const width = ours[headerRow - 1].length;
    const types = (row) =>
      row.slice(0, width).map((cell) => (cell?.formula ? 'number' : cell instanceof Date ? 'date' : typeof cell));
    expect([...ours[headerRow - 1], null]).toEqual([...theirs[headerRow - 1], null].slice(0, width + 1));
    expect([ours[0].indexOf(SELLER_NPWP), types(ours[headerRow])]).toEqual([
      theirs[0].length - 1,
      types(theirs[headerRow]),
    ]);
  },
);

test('the papers show how the tax was reached, and the lists add up', async () => {
  const { call } = await yearOfPay();
  const pages = async (operation, input) => pdfPages((await call(operation, input)).content);
  const [budi, claire, notaris] = await pages('payroll.payslipPdf', { id: '2026-11' });
  expect(budi).toMatch(/Penghasilan bruto 10\.454\.000 TER B \(K\/1\): 1,5% 156\.810.*Gaji bersih Rp9\.443\.190/);
  expect(claire).toMatch(/Biaya jabatan \(1\.500\.000\).*Lebih potong.*PPh 21: Pesangon/);
  expect(notaris).toMatch(/sampai 15%, atas 50% dari bruto 3\.750\.000/);
  expect((await pages('payroll.annualSlipPdf', { year: 2026, employee: 'Budi', language: 'en' })).join()).toMatch(
    /125\.448\.000.*PTKP K\/1 \(63\.000\.000\).*52\.848\.000.*2\.642\.400/,
  );

  const rows = async (report) =>
    sheetRows(
      (await readWorkbook((await call('payroll.exportRun', { id: '2026-01', report })).content)).worksheets[0],
    ).slice(5);
  expect(await rows('transfers')).toEqual([
    ['Budi', 'BCA', '0012345678', 'Budi', 9_443_190],
    ['Total', null, null, null, 9_443_190],
  ]);
  expect((await rows('bpjs'))[1].slice(4)).toEqual([
    400_000, 100_000, 370_000, 200_000, 200_000, 100_000, 24_000, 30_000, 1_424_000,
  ]);
  expect((await pages('payroll.exportAnnual', { year: 2026, format: 'pdf' })).join()).toMatch(
    /Budi.*125\.448\.000 2\.642\.400/,
  );
});

test('employees are imported with pay and figures to date, once', async () => {
  const { importFile, call } = await employer();
  const header =
    'Nama Karyawan;No. KTP;Status PTKP;Tgl Masuk;Gaji Pokok;Tunjangan tetap;Status pegawai;Sudah digaji sampai;Gaji atau pensiun sampai saat itu;PPh 21 sampai saat itu';
  const csv = `${header}\nBudi;${nikOf(1)};K/1;15/03/2021;9.500.000;500.000;Kontrak;30/06/2026;57.000.000;940.860\nUjang;;TK;01/07/2026;150.000;;harian;;;`;
  expect([(await importFile('employees', csv)).created, (await importFile('employees', csv)).skipped]).toEqual([2, 2]);
  expect((await call('employees.list', {})).items).toMatchObject([
    {
      wage: '10000000.00',
      ptkpStatus: 'K_1',
      years: [{ year: 2021 }, { year: 2026, opening: { throughMonth: 6, salary: '57000000.00', pph21: '940860.00' } }],
    },
    { recipient: 'non-permanent-daily', ptkpStatus: 'TK_0', wage: '150000.00' },
  ]);
  const { details } = await refusalOf(
    importFile('employees', `${header}\nA;123;K/I/2;15/03/2021;1.000.000;;;;;\nB;${nikOf(1)};K0;15/03/2021;1;;;;;`),
  );
  expect(details.map(({ row, column }) => [row, column])).toEqual([
    [2, 'No. KTP'],
    [2, 'Status PTKP'],
    [3, 'No. KTP'],
  ]);
});
