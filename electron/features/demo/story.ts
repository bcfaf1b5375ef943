// Tells a business's two years day by day, through the real operations.
import type { Call } from '#kernel/runner';
import type { Request } from '#shared/contracts/index';
import { addMonths, dayWithin, monthPeriod, monthsOf, type Day, type Month, type Period } from '#shared/dates';
import { defined } from '#shared/errors';
import { sen } from '#shared/money';

const DEMO_PERIOD: Period = { from: '2025-01-01', to: '2026-11-30' };

type Act = () => Promise<unknown>;
type TemplateExtras = Partial<Request<'templates.apply'>>;

export class Story {
  readonly call: Call;
  readonly callAs: (name: string) => Call;
  readonly #agenda: { date: Day; act: Act }[] = [];
  #seed: number;

  /** `callAs` runs operations under a name, with all of the owner's rights. */
  constructor(callAs: (name: string) => Call, seed: number) {
    this.callAs = callAs;
    this.call = callAs('owner');
    this.#seed = seed;
  }

  get months(): Month[] {
    return monthsOf(DEMO_PERIOD);
  }

  /** A whole number of `step`s between the bounds. The same on every run. */
  between(low: number, high: number, step = 1): number {
    this.#seed = (this.#seed * 48_271) % 2_147_483_647;
    return Math.round((low + ((high - low) * this.#seed) / 2_147_483_647) / step) * step;
  }

  pick<T>(choices: readonly T[]): T {
    return defined(choices[this.between(0, 1_000_000) % choices.length]);
  }

  /** Anything after the demo's last day never happens, which leaves some invoices unpaid. */
  on(date: Day, act: Act): void {
    if (date > DEMO_PERIOD.to) return;
    this.#agenda.splice(this.#agenda.findLastIndex((planned) => planned.date <= date) + 1, 0, { date, act });
  }

  apply(date: Day, template: string, amount: number | string, extras: TemplateExtras = {}): void {
    this.on(date, () => this.call('templates.apply', { id: template, date, amount, post: true, ...extras }));
  }

  /** Runs a schedule up to a day, and hands on the id of each record that it made. */
  repeat(schedule: string, through: Day, follow?: (record: string) => void): void {
    this.on(through, async () => {
      const { items } = await this.call('schedules.run', { id: schedule, through });
      for (const { record } of items) follow?.(record);
    });
  }

  /** At the month's end, on the account's normal side, in whole rupiah. */
  async balance(account: string, month: Month): Promise<number> {
    const { closingBalance } = await this.call('reports.generalLedger', { account, ...monthPeriod(month), limit: 1 });
    return wholeRupiah(closingBalance);
  }

  async play(onProgress: (fraction: number) => Promise<void>): Promise<void> {
    const { months } = this;
    for (let next = this.#agenda.shift(); next; next = this.#agenda.shift()) {
      await next.act();
      await onProgress(months.indexOf(next.date.slice(0, 7)) / months.length);
    }
  }
}

export function wholeRupiah(decimal: string): number {
  return Number(sen(decimal) / 100n);
}

export function dayIn(month: Month, day: number, monthsLater = 0): Day {
  return dayWithin(addMonths(month, monthsLater), day);
}
