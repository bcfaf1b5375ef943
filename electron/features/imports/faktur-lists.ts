// The lists of Pajak Masukan and Pajak Keluaran that Coretax lets one download.
import { digitsOf, learnNumbers, saveListed, type Listed } from '#features/ppn';
import type { Field } from '#formats/table/layout';
import type { SheetRow } from '#formats/table/sheet';
import type { Table } from '#formats/table/table';
import { formatDay, makeMonth, monthOf, type Month } from '#shared/dates';
import { formatRupiah } from '#shared/money';
import { toNpwp16 } from '#shared/tax-identity';
import { quote, text } from '#shared/text';
import type { Side } from '#shared/trade';
import { readWrittenMonth } from '#shared/written-dates';
import { allRows, type Importer } from './importer.ts';

function field(key: string, header: string, extras: Partial<Field> = {}): Field {
  return { key, label: text(header, header), ...extras };
}

function fieldsOf(side: Side): Field[] {
  const party = side === 'SALES' ? 'Pembeli' : 'Penjual';
  return [
    field('npwp', `NPWP ${party}`, { required: true, aliases: [`npwp ${party} / identitas lainnya`] }),
    field('name', `Nama ${party}`),
    field('number', 'Nomor Faktur Pajak', { required: true, aliases: ['nomor faktur', 'no faktur pajak'] }),
    field('date', 'Tanggal Faktur Pajak', { type: 'date', required: true, aliases: ['tanggal faktur'] }),
    ...(side === 'SALES'
      ? []
      : [
          field('creditMonth', 'Masa Pajak Pengkreditkan', { aliases: ['masa pajak pengkreditan'] }),
          field('creditYear', 'Tahun Pajak Pengkreditan'),
        ]),
    field('status', 'Status Faktur'),
    field('price', 'Harga Jual/Penggantian/DPP', { type: 'amount', required: true, aliases: ['harga jual'] }),
    field('ppn', 'PPN', { type: 'amount', required: true }),
    field('reference', 'Referensi'),
  ];
}

function creditedIn(table: Table, row: SheetRow): Month | null {
  const [month, year] = [table.text(row, 'creditMonth'), table.text(row, 'creditYear')];
  if (month === '' || month === '-') return null;
  const number = readWrittenMonth(month);
  if (number && /^\d{4}$/.test(year)) return makeMonth(Number(year), number);
  const written = quote(`${month} ${year}`);
  table.problems.add(
    'INVALID_INPUT',
    text(`${written} bukan masa pajak.`, `${written} is not a tax month.`),
    table.place(row.number, 'creditMonth'),
  );
  return null;
}

/** Null for a faktur that Coretax has not approved, and so not numbered. */
function readRow(side: Side, table: Table, row: SheetRow): Listed | null | undefined {
  const problemsBefore = table.problems.count;
  const [written, npwp] = [table.identifier(row, 'number'), digitsOf(table.identifier(row, 'npwp'))];
  const [date, price = 0n, ppn = 0n] = [table.day(row, 'date'), table.amount(row, 'price'), table.amount(row, 'ppn')];
  const fault = (key: string, id: string, en: string): void =>
    table.problems.add('INVALID_INPUT', text(id, en), table.place(row.number, key));
  if (table.problems.count > problemsBefore) return undefined;
  if (written === '' || written === '-') return null;
  const number = digitsOf(written);
  if (!/^(0[1-9]|10)\d{14,15}$/.test(number))
    fault(
      'number',
      'Nomor faktur pajak terdiri atas 17 angka, diawali kode transaksinya.',
      'A faktur number has 17 digits, and begins with its transaction code.',
    );
  if (!date) fault('date', 'Wajib diisi.', 'Required.');
  for (const key of ['price', 'ppn']) if (table.text(row, key) === '') fault(key, 'Wajib diisi.', 'Required.');
  const listed = {
    side,
    number,
    price,
    ppn,
    date: date ?? '',
    name: table.text(row, 'name').slice(0, 200) || npwp,
    npwp: /^\d{15,16}$/.test(npwp) && /[1-9]/.test(npwp) ? toNpwp16(npwp) : null,
    status: table.text(row, 'status').toUpperCase() || 'APPROVED',
    creditedIn: creditedIn(table, row),
    reference: table.text(row, 'reference').slice(0, 100) || null,
  };
  return table.problems.count > problemsBefore ? undefined : listed;
}

export function fakturListImporter(side: Side): Importer {
  const fields = fieldsOf(side);
  return {
    fields,
    templateFields: fields.map(({ key }) => key),
    async run(run) {
      const { table, tally, context } = run;
      const months = new Set<Month>();
      for (const row of await allRows(run)) {
        const listed = readRow(side, table, row);
        if (listed === null)
          tally.add(row.number, false, () => ({
            label: table.text(row, 'name'),
            detail: text('Belum bernomor', 'Not numbered yet'),
          }));
        if (!listed) continue;
        const detail = `${formatDay(listed.date)} · ${listed.name} · PPN ${formatRupiah(listed.ppn)}`;
        tally.add(row.number, saveListed(context.db, listed), () => ({
          label: listed.number,
          detail: text(detail, detail),
        }));
        months.add(monthOf(listed.date));
        await context.job.step(0.7);
      }
      table.problems.throwIfAny();
      for (const month of months) await learnNumbers(context, side, month);
    },
  };
}
