// Turns cells into amounts and days under one number format and one date order for the whole file.
import type { DateOrder, DecimalMark } from '#shared/contracts/imports';
import { formatLongDay, type Day } from '#shared/dates';
import { refusal } from '#shared/errors';
import { abs, MAX_AMOUNT, parseSen, type Sen } from '#shared/money';
import { quote, text, type Text } from '#shared/text';
import { couldBeEither, readNumber } from '#shared/written-amounts';
import { readDay } from '#shared/written-dates';
import { cellText, type Cell } from './sheet.ts';

/** The decimal mark that this cell proves, if it can be read in only one way. */
export function markProvenBy(cell: Cell | undefined): DecimalMark | undefined {
  if (typeof cell !== 'string' || !/[.,]/.test(cell)) return undefined;
  const [asComma, asDot] = [readNumber(cell, 'comma'), readNumber(cell, 'dot')];
  if ((asComma === undefined) === (asDot === undefined)) return undefined;
  return asComma === undefined ? 'dot' : 'comma';
}

/** By majority, so that the error for one mistyped cell names that cell and not all the others. */
export function commonestMark(proven: readonly DecimalMark[]): DecimalMark | undefined {
  if (proven.length === 0) return undefined;
  return proven.filter((mark) => mark === 'comma').length * 2 >= proven.length ? 'comma' : 'dot';
}

const examples: Record<DecimalMark, string> = { comma: '1.234,56', dot: '1,234.56' };

export class AmountFormat {
  readonly mark: DecimalMark | undefined;
  readonly #wasStated: boolean;

  constructor(mark: DecimalMark | undefined, wasStated: boolean) {
    this.mark = mark;
    this.#wasStated = wasStated;
  }

  /** Any number, such as a quantity or a rate. */
  decimalOf(cell: Cell): string {
    const decimal = typeof cell === 'string' ? readNumber(cell, this.mark ?? 'comma') : String(cell.value);
    // Unless the caller said so, `150.000` is never taken to be 150.
    const wouldBeFraction = this.mark === undefined || decimal?.includes('.');
    if (typeof cell === 'string' && !this.#wasStated && wouldBeFraction && couldBeEither(cell)) {
      const shown = quote(cell);
      throw refusal(
        'AMBIGUOUS_FORMAT',
        text(
          `${shown} bisa berarti ribuan atau desimal. Sebutkan tanda desimal berkas ini.`,
          `${shown} could be thousands or decimals. State this file's decimal mark.`,
        ),
        { field: 'decimalMark' },
      );
    }
    if (decimal === undefined) {
      const [shown, example] = [quote(cellText(cell)), examples[this.mark ?? 'comma']];
      throw refusal(
        'INVALID_INPUT',
        text(`${shown} bukan angka berformat ${example}.`, `${shown} is not a number of the form ${example}.`),
      );
    }
    return decimal;
  }

  read(cell: Cell): Sen {
    const amount = parseSen(this.decimalOf(cell));
    if (amount === undefined || abs(amount) > MAX_AMOUNT) {
      const shown = quote(cellText(cell));
      throw refusal(
        'INVALID_INPUT',
        text(
          `${shown} memiliki lebih dari dua desimal, atau melebihi Rp10 triliun.`,
          `${shown} has more than two decimals, or is above Rp 10 trillion.`,
        ),
      );
    }
    return amount;
  }
}

/** Day first, unless the caller states otherwise. One month-first date never turns a whole file round. */
export class DateFormat {
  readonly order: DateOrder;
  readonly #known = new Map<string, Day>();
  #isProven: boolean;
  #doubtful: { written: string; day: Day } | undefined;

  constructor(stated: DateOrder | undefined) {
    this.order = stated ?? 'day-first';
    this.#isProven = stated !== undefined;
  }

  /** Given if every date of the file could also be read the other way round. */
  get warning(): Text | undefined {
    if (this.#isProven || !this.#doubtful) return undefined;
    const [shown, { day }] = [quote(this.#doubtful.written), this.#doubtful];
    return text(
      `Tanggal dibaca hari dahulu: ${shown} menjadi ${formatLongDay(day, 'id')}.`,
      `Dates were read day first: ${shown} is ${formatLongDay(day, 'en')}.`,
    );
  }

  read(cell: Cell): Day {
    const written = cellText(cell);
    const known = this.#known.get(written);
    if (known) return known;

    const day = readDay(written, this.order);
    const swapped = readDay(written, this.order === 'day-first' ? 'month-first' : 'day-first');
    const shown = quote(written);
    if (!day && swapped) {
      throw refusal(
        'AMBIGUOUS_FORMAT',
        text(
          `${shown} hanya sah bila hari dan bulan ditukar. Perbaiki, atau sebutkan urutan tanggal berkas ini.`,
          `${shown} is a date only with day and month swapped. Correct it, or state this file's date order.`,
        ),
        { field: 'dateOrder' },
      );
    }
    if (!day) throw refusal('INVALID_INPUT', text(`${shown} bukan tanggal.`, `${shown} is not a date.`));
    if (!swapped) this.#isProven = true;
    else if (swapped !== day) this.#doubtful ??= { written, day };
    if (this.#known.size < 20_000) this.#known.set(written, day);
    return day;
  }
}
