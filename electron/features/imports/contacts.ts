import { createContact } from '#features/contacts';
import type { Contact } from '#features/ledger';
import type { SheetRow } from '#formats/table/sheet';
import type { Db } from '#kernel/db';
import { countries } from '#law/faktur-codes';
import { contactFields } from '#shared/contracts/contacts';
import type { Input } from '#shared/contracts/index';
import { keysOf } from '#shared/records';
import { foldName, text } from '#shared/text';
import { contactTypes } from '#shared/trade';
import { allRows, atCells, validateRow, type Importer, type ImportRun } from './importer.ts';
import { readChoice } from './words.ts';

type Fields = Input<'contacts.create'>;

const DETAILS = ['code', 'npwp', 'nitku', 'nik', 'passport', 'country', 'address', 'email', 'phone'] as const;

function readRow({ table }: ImportRun, row: SheetRow): Fields | undefined {
  const values = Object.fromEntries(
    [
      ...['name', 'code', 'passport', 'address', 'email', 'phone'].map((field) => [field, table.text(row, field)]),
      ...['npwp', 'nitku', 'nik'].map((field) => [field, table.identifier(row, field)]),
    ].map(([field, value]) => [field, value === '-' ? '' : value]),
  );
  const [country, term] = [table.text(row, 'country'), table.text(row, 'termDays')];
  return validateRow(table, row, contactFields, {
    ...values,
    type: readChoice(table, row, 'type', contactTypes, { SUPPLIER: /^vendor$/, BOTH: /^(keduanya|both)$/ }),
    groups: table.text(row, 'groups')
      ? table
          .text(row, 'groups')
          .split(/\s*[,;]\s*/)
          .filter(Boolean)
      : undefined,
    termDays: term === '' ? undefined : Number(/^(?:net ?)?(\d+)(?: ?(?:hari|days))?$/i.exec(term)?.[1] ?? -1),
    country: keysOf(countries).find((code) => foldName(countries[code] ?? '') === foldName(country)) ?? country,
  });
}

/** A namesake is the same contact unless a code or an identity number tells them apart. */
function findSame(db: Db, fields: Fields): Contact | undefined {
  return db
    .prepare<Contact>('SELECT * FROM contacts WHERE foldedName = ?')
    .all(foldName(fields.name))
    .find((contact) =>
      (['code', 'npwp', 'nitku', 'nik'] as const).every(
        (key) => !contact[key] || !fields[key] || contact[key] === fields[key],
      ),
    );
}

export const contactImporter: Importer = {
  fields: [
    {
      key: 'name',
      label: text('Nama', 'Name'),
      required: true,
      aliases: [
        'nama kontak',
        'contact name',
        'nama pelanggan',
        'pelanggan',
        'nama pemasok',
        'pemasok',
        'customer',
        'supplier',
        'nama perusahaan',
      ],
    },
    { key: 'code', label: text('Kode', 'Code'), aliases: ['kode kontak', 'kode pelanggan', 'id pelanggan'] },
    {
      key: 'npwp',
      label: text('NPWP', 'NPWP'),
      aliases: ['no npwp', 'nomor npwp', 'npwp/nik', 'tax number', 'tax id'],
    },
    { key: 'nitku', label: text('NITKU', 'NITKU'), aliases: ['id tku'] },
    { key: 'nik', label: text('NIK', 'NIK'), aliases: ['no ktp', 'nomor ktp', 'ktp'] },
    { key: 'type', label: text('Jenis', 'Type'), aliases: ['jenis kontak', 'tipe kontak'] },
    { key: 'groups', label: text('Grup', 'Groups'), aliases: ['group', 'kelompok'] },
    { key: 'termDays', label: text('Tempo (hari)', 'Term (days)'), aliases: ['termin', 'tempo'] },
    { key: 'passport', label: text('Paspor', 'Passport'), aliases: ['no paspor'] },
    { key: 'country', label: text('Negara', 'Country') },
    { key: 'address', label: text('Alamat', 'Address'), aliases: ['alamat lengkap', 'alamat penagihan'] },
    { key: 'email', label: text('Email', 'Email'), aliases: ['surel', 'email address'] },
    {
      key: 'phone',
      label: text('Telepon', 'Phone'),
      aliases: ['telp', 'no telp', 'no telepon', 'no hp', 'hp', 'phone number'],
    },
  ],
  templateFields: ['name', 'code', 'npwp', 'nik', 'address', 'email', 'phone'],

  async run(run) {
    const { table, tally, context } = run;
    const rows = await allRows(run);
    for (const [index, row] of rows.entries()) {
      await context.job.step(0.5 + index / rows.length / 2);
      const fields = readRow(run, row);
      if (!fields) continue;
      const same = findSame(context.db, fields);
      if (!same) table.problems.attempt(atCells(table, row), () => createContact(fields, context));
      else if (DETAILS.some((key) => fields[key] && fields[key] !== same[key])) {
        context.warn(
          text(
            `${same.name} sudah ada dengan rincian berbeda, dan tidak diubah.`,
            `${same.name} exists with other details, and was not changed.`,
          ),
        );
      }
      const detail = [fields.npwp ?? fields.nik, fields.address].filter(Boolean).join(' · ');
      tally.add(row.number, !same, () => ({ label: fields.name, detail: text(detail, detail) }));
    }
  },
};
