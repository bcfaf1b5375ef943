import { formatDay, type Day } from '#shared/dates';
import { refusal } from '#shared/errors';
import { sen, type Sen } from '#shared/money';
import { text, type Text } from '#shared/text';
import { VERIFIED, type Step } from './dated-values.ts';
import { lawValues, type LawKey } from './values.ts';

export interface Override extends Step {
  key: string;
}

/** The law as it stood on one day, with a book's own overrides. */
export class Law {
  readonly #day: Day;
  readonly #overrides: readonly Override[];
  readonly #basesUsed = new Set<string>();

  constructor(day: Day, overrides: readonly Override[] = []) {
    this.#day = day;
    this.#overrides = overrides;
  }

  value(key: LawKey): string {
    const { label, steps } = lawValues[key];
    // The sort is stable, so an override wins over a built-in step of the same day.
    const all = [...steps, ...this.#overrides.filter((override) => override.key === key)];
    return this.inForce(
      all.toSorted((a, b) => a.from.localeCompare(b.from)),
      label,
    ).value;
  }

  /** `steps` run from the oldest. */
  inForce<Dated extends Omit<Step, 'value'>>(steps: readonly Dated[], label: Text): Dated {
    const step = steps.findLast(({ from }) => from <= this.#day);
    if (!step) {
      const day = formatDay(this.#day);
      throw refusal(
        'LAW_NOT_COVERED',
        text(
          `"${label.id}" untuk ${day} tidak ada dalam tabel Neraca.`,
          `Neraca's tables have no "${label.en}" for ${day}.`,
        ),
      );
    }
    this.#basesUsed.add(step.basis);
    return step;
  }

  amount(key: LawKey): Sen {
    return sen(this.value(key));
  }

  /** The legal basis of every value read so far. */
  get basis(): string {
    const bases = [...this.#basesUsed];
    return bases.filter((basis) => !bases.some((other) => other.startsWith(`${basis} Pasal`))).join('; ');
  }

  /** Set when the day lies outside the dates for which the tables were checked. */
  get caveat(): Text | undefined {
    if (this.#day >= VERIFIED.from && this.#day <= VERIFIED.to) return undefined;
    const [from, to] = [formatDay(VERIFIED.from), formatDay(VERIFIED.to)];
    return text(
      `Aturan pajak dalam Neraca diperiksa untuk ${from} sampai ${to}. Pastikan tarifnya berlaku pada ${formatDay(this.#day)}.`,
      `Neraca's tax rules were checked for ${from} to ${to}. Make sure that the rates hold on ${formatDay(this.#day)}.`,
    );
  }
}

/** Annual taxes follow the law on the first day of the calendar year that names the tax year. */
export function taxYearDay(year: number): Day {
  return `${year}-01-01`;
}
