import { monthNumber, type Month } from '#shared/dates';
import { hire, payStaff, type OwnLines, type Worker } from './staff.ts';
import type { Story } from './story.ts';

const TRANSPORT = 'Uang transport';
const [TECHNICIAN, DRIVER, DESIGNER] = ['Asep Kurniawan', 'Ujang Suryana', 'Nadia Permata'];

const staff: Worker[] = [
  {
    name: 'Hendra Wijaya',
    nik: '9999011204750001',
    position: 'Direktur',
    ptkpStatus: 'K_2',
    hireDate: '2018-03-01',
    salary: 18_000_000,
    grossUp: true,
  },
  {
    name: 'Maya Anggraini',
    nik: '9999015508880002',
    position: 'Manajer penjualan',
    hireDate: '2019-07-15',
    salary: 9_500_000,
    allowances: { FIXED_ALLOWANCE: 1_500_000, ZAKAT: 250_000 },
  },
  {
    name: 'Rina Marlina',
    nik: '9999016302930003',
    position: 'Staf keuangan',
    hireDate: '2021-02-01',
    salary: 6_500_000,
    allowances: { [TRANSPORT]: 500_000 },
  },
  {
    name: TECHNICIAN,
    nik: '9999010709900004',
    position: 'Teknisi',
    ptkpStatus: 'K_1',
    hireDate: '2020-10-05',
    salary: 5_800_000,
    allowances: { [TRANSPORT]: 500_000 },
  },
  {
    name: DRIVER,
    nik: '9999012111850005',
    position: 'Pengemudi',
    ptkpStatus: 'K_3',
    hireDate: '2018-06-01',
    salary: 4_600_000,
  },
  {
    name: 'Fajar Nugraha',
    nik: '9999010305970006',
    position: 'Staf penjualan',
    hireDate: '2023-01-09',
    leaveDate: '2026-06-30',
    salary: 7_200_000,
  },
  {
    name: 'Dewi Lestari',
    nik: '9999014812000007',
    position: 'Staf penjualan',
    hireDate: '2026-07-13',
    salary: 6_800_000,
  },
  {
    name: DESIGNER,
    nik: '9999015001950008',
    position: 'Desainer lepas',
    recipient: 'non-employee',
    hireDate: '2025-01-01',
  },
];

export async function setUpStaff(story: Story): Promise<void> {
  const { call } = story;
  await call('payroll.updateSettings', { jkkRiskClass: 2 });
  await call('salaryComponents.create', { name: TRANSPORT, kind: 'VARIABLE_ALLOWANCE' });
  await hire(story, staff);
  story.on('2026-01-02', async () => {
    for (const { name: id, salary, hireDate } of staff)
      if (salary && hireDate < '2026')
        await call('employees.setSalary', {
          id,
          component: 'BASIC',
          amount: (Number(salary) / 100) * 106,
          from: '2026-01-01',
        });
  });
  story.on('2026-05-04', async () => {
    await call('money.out', {
      date: '2026-05-04',
      description: 'Pinjaman karyawan',
      amount: 5_000_000,
      category: 'Piutang Karyawan',
      post: true,
    });
    await call('employees.setSalary', {
      id: DRIVER,
      component: 'LOAN',
      amount: 500_000,
      total: 5_000_000,
      from: '2026-05-01',
    });
  });
}

export function payCompanyStaff(story: Story, month: Month): void {
  const ownLines: OwnLines = {
    [TECHNICIAN]: { lines: [{ component: 'OVERTIME', overtime: [{ hours: 2, count: story.between(2, 6) }] }] },
  };
  if (monthNumber(month) % 3 === 2)
    ownLines[DESIGNER] = { lines: [{ component: 'HONORARIUM', amount: 4_000_000, note: 'Katalog produk' }] };
  payStaff(story, month, ownLines);
}
