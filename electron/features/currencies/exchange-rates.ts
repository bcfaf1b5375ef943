import { rateOn } from '#features/ledger';
import { gridToXlsx } from '#formats/xlsx';
import type { ReadContext, WriteContext } from '#kernel/context';
import { query, type Db } from '#kernel/db';
import { everyRow, sortedPage } from '#kernel/paging';
import { profileOf } from '#kernel/profile';
import { notFound } from '#kernel/references';
import type { FileResult } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import { rateKinds, RUPIAH } from '#shared/currency';
import { addDays, formatDay } from '#shared/dates';
import { refusal } from '#shared/errors';
import { formatDecimal } from '#shared/money';
import { exact } from '#shared/rounding';
import { text, translator } from '#shared/text';

type Rate = Output<'exchangeRates.set'>;
type Key = Omit<Rate, 'rate'>;

const rates = query.selectFrom('exchangeRates').select(['currency', 'kind', 'date', 'rate']);

export function storedRate(db: Db, { currency, kind, date }: Key): Rate | undefined {
  return db.first(rates.where('currency', '=', currency).where('kind', '=', kind).where('date', '=', date));
}

function replace(
  { db, trail }: WriteContext,
  { currency, kind, date }: Key,
  before: Rate | undefined,
  after?: Rate,
): void {
  db.run(
    query
      .deleteFrom('exchangeRates')
      .where('currency', '=', currency)
      .where('kind', '=', kind)
      .where('date', '=', date),
  );
  if (after) db.run(query.insertInto('exchangeRates').values(after));
  trail.changed({
    entity: 'rate',
    id: `${currency} ${kind} ${date}`,
    label: `${rateKinds[kind].id} ${currency} ${formatDay(date)}`,
    before,
    after,
  });
}

/** A rate typed with the wrong decimal mark is off by a factor of ten or more. */
function warnIfFarOff({ db, warn }: WriteContext, { currency, kind, date, rate }: Rate): void {
  const last = db.first(
    rates
      .where('currency', '=', currency)
      .where('kind', '=', kind)
      .where('date', '<=', addDays(date, -1))
      .orderBy('date', 'desc')
      .limit(1),
  );
  if (!last || (exact(rate).lt(exact(last.rate).times('2')) && exact(rate).times('2').gt(last.rate))) return;
  const [now, before] = [formatDecimal(rate), formatDecimal(last.rate)];
  warn(
    text(
      `Kurs ${currency} ${now} jauh berbeda dari sebelumnya, ${before}.`,
      `The ${currency} rate of ${now} is far from the one before, ${before}.`,
    ),
  );
}

export function setRate(rate: Rate, context: WriteContext): Rate {
  if (rate.currency === RUPIAH)
    throw refusal('INVALID_INPUT', text('Pilih mata uang selain rupiah.', 'Choose a currency other than the rupiah.'), {
      field: 'currency',
    });
  warnIfFarOff(context, rate);
  replace(context, rate, storedRate(context.db, rate), rate);
  return rate;
}

export function deleteRate(key: Key, context: WriteContext): Rate {
  const rate = storedRate(context.db, key);
  if (!rate) throw notFound(rateKinds[key.kind], `${key.currency} ${key.date}`);
  replace(context, key, rate);
  return rate;
}

export function lookUpRate({ currency, kind, date }: Key, context: ReadContext): Rate {
  return { currency, kind, ...rateOn(context, currency, kind, date) };
}

export function listRates(
  { currency, kind, from, to, sort = '-date', ...page }: Input<'exchangeRates.list'>,
  { db }: ReadContext,
): Output<'exchangeRates.list'> {
  let listed = rates;
  if (currency) listed = listed.where('currency', '=', currency);
  if (kind) listed = listed.where('kind', '=', kind);
  if (from) listed = listed.where('date', '>=', from);
  if (to) listed = listed.where('date', '<=', to);
  const columns = { date: { text: 'date' }, currency: { text: 'currency || date' } };
  return sortedPage(db, listed, { ...page, sort, columns, rowId: 'id' }, (rate) => rate);
}

export function exportRates(
  { language, ...filter }: Input<'exchangeRates.export'>,
  context: ReadContext,
): Promise<FileResult> {
  const say = translator(language);
  return gridToXlsx({
    business: profileOf(context.db).name,
    title: say('Daftar Kurs', 'Exchange Rates'),
    columns: [
      { header: say('Tanggal', 'Date'), type: 'date' },
      { header: say('Mata uang', 'Currency'), width: 10 },
      { header: say('Kurs', 'Rate'), type: 'quantity' },
      { header: say('Kurs pajak', 'Tax rate'), type: 'quantity' },
    ],
    rows: everyRow(
      context.job,
      (page) => listRates({ ...filter, ...page }, context),
      ({ date, currency, kind, rate }) =>
        kind === 'MARKET' ? [date, currency, Number(rate), null] : [date, currency, null, Number(rate)],
    ),
  });
}
