import { setRate, storedRate } from '#features/currencies';
import { rateFields } from '#shared/contracts/currencies';
import { rateKinds } from '#shared/currency';
import { formatDay } from '#shared/dates';
import { formatDecimal } from '#shared/money';
import { exact } from '#shared/rounding';
import { text } from '#shared/text';
import { allRows, atCells, currencyField, validateRow, type Importer } from './importer.ts';
import { readChoice, readCurrency } from './words.ts';

export const rateImporter: Importer = {
  fields: [
    {
      key: 'date',
      label: text('Tanggal', 'Date'),
      type: 'date',
      required: true,
      aliases: ['tgl', 'berlaku mulai', 'mulai', 'valid from'],
    },
    { ...currencyField, required: true, aliases: ['valuta', 'valas', 'kode mata uang', 'currency code'] },
    {
      key: 'rate',
      label: text('Kurs', 'Rate'),
      type: 'amount',
      aliases: ['kurs tengah', 'exchange rate', 'kurs jisdor'],
    },
    { key: 'taxRate', label: text('Kurs pajak', 'Tax rate'), type: 'amount', aliases: ['kurs kmk'] },
    { key: 'kind', label: text('Jenis', 'Kind') },
    { key: 'per', label: text('Per satuan', 'Per units'), type: 'amount', aliases: ['nilai', 'satuan', 'unit'] },
  ],
  templateFields: ['date', 'currency', 'rate', 'taxRate'],

  async run(run) {
    const { table, tally, context } = run;
    const rows = await allRows(run);
    for (const [index, row] of rows.entries()) {
      await context.job.step(0.5 + index / rows.length / 2);
      const problemsBefore = table.problems.count;
      const [date, per, market, tax] = [
        table.day(row, 'date'),
        table.decimal(row, 'per'),
        table.decimal(row, 'rate'),
        table.decimal(row, 'taxRate'),
      ];
      const kind =
        readChoice(table, row, 'kind', rateKinds, { TAX: /pajak|kmk/, MARKET: /tengah|bi|pasar/ }) ?? 'MARKET';
      if (table.problems.count > problemsBefore) continue;
      if (!market && !tax)
        table.problems.add(
          'INVALID_INPUT',
          text('Kursnya kosong.', 'There is no rate.'),
          table.place(row.number, 'rate'),
        );
      // The yen is published for a hundred.
      const units = per && Number(per) > 0 ? per : '1';
      const currency = /\(([A-Z]{3})\)/.exec(readCurrency(table, row))?.[1] ?? readCurrency(table, row);
      for (const [ownKind, written] of [
        [kind, market],
        ['TAX', tax],
      ] as const) {
        const rate =
          written &&
          validateRow(table, row, rateFields, {
            date,
            currency,
            kind: ownKind,
            rate: exact(written).div(units).toFixed(6),
          });
        if (!rate) continue;
        const known = storedRate(context.db, rate)?.rate;
        const label = `${rate.currency} ${formatDay(rate.date)}`;
        if (known && known !== rate.rate)
          context.warn(
            text(
              `Kurs ${label} diganti dari ${formatDecimal(known)}.`,
              `The rate for ${label} was ${formatDecimal(known)}, and is replaced.`,
            ),
          );
        if (known !== rate.rate) table.problems.attempt(atCells(table, row), () => setRate(rate, context));
        const { id, en } = rateKinds[rate.kind];
        tally.add(row.number, known !== rate.rate, () => ({
          label,
          detail: text(`${id} ${formatDecimal(rate.rate)}`, `${en} ${formatDecimal(rate.rate)}`),
        }));
      }
    }
  },
};
