// Books the part of a match that the ledger lacks.

import {
  accountFor,
  cashLine,
  currencyOf,
  postableAccount,
  postedNamed,
  pricedOn,
  recordEntry,
  resolveContact,
  withExchangeDifference,
  type Account,
} from '#features/ledger';
import { documentById, findDocument, type Document } from '#features/trade';
import type { WriteContext } from '#kernel/context';
import { amountsToJson } from '#kernel/json';
import type { MatchInput } from '#shared/contracts/bank';
import { inRupiah } from '#shared/currency';
import { defined, Problems } from '#shared/errors';
import { abs, sum, sumOf, toDecimal, type Sen } from '#shared/money';
import { exact, percentOf, roundToRupiah } from '#shared/rounding';
import { text } from '#shared/text';
import type { BankLine } from './store.ts';

/** How to take back one thing that a match made. */
export interface Made {
  operation: string;
  id: string;
}

export type Splits = NonNullable<MatchInput['splits']>;

/** One split may have neither amount nor percent, and takes the rest. Percents that come to 100 leave no rounding over. */
export function shareOut(total: Sen, splits: Splits): Sen[] {
  const fixed = sumOf(splits, ({ amount = 0n }) => amount);
  const shares = splits.map(
    ({ amount, percent }) =>
      amount ?? (percent === undefined ? undefined : roundToRupiah(percentOf(total - fixed, percent))),
  );
  const isWhole = splits.reduce((all, { percent = '0' }) => all.plus(percent), exact('0')).eq('100');
  const open = shares.includes(undefined)
    ? shares.indexOf(undefined)
    : isWhole
      ? splits.findLastIndex(({ percent }) => percent !== undefined)
      : -1;
  const given = sum(shares.map((share, index) => (index === open ? 0n : (share ?? 0n))));
  return shares.map((share, index) => (index === open ? total - given : (share ?? 0n)));
}

export class Booking {
  readonly made: Made[] = [];
  readonly entries: string[] = [];
  readonly #context: WriteContext;
  readonly #account: Account;
  readonly #input: MatchInput;
  #line: BankLine;
  #fee: Sen;
  /** What the bank moved, and nothing answers for yet. */
  rest: Sen;

  constructor(context: WriteContext, account: Account, input: MatchInput, line: BankLine, rest: Sen) {
    this.#context = context;
    this.#account = account;
    this.#input = input;
    this.#line = line;
    this.#fee = input.fee ?? 0n;
    this.rest = rest;
  }

  get #description(): string {
    return this.#input.description ?? (this.#line.description || 'Mutasi bank');
  }

  #note(operation: string, id: string, entry: string): void {
    this.made.push({ operation, id });
    this.entries.push(entry);
    this.rest -= sumOf(postedNamed(this.#context.db, entry).lines, ({ account, amount, foreignAmount }) =>
      account.id !== this.#account.id ? 0n : account.currency ? (foreignAmount ?? 0n) : amount,
    );
    this.#fee = 0n;
  }

  /** Without `gross`, what the allocations come to. */
  async #pay(documents: Document[], allocations: object[], gross?: Sen): Promise<void> {
    const { kind, currency } = defined(documents[0]);
    const family = kind === 'INVOICE' ? 'customerPayments' : 'supplierPayments';
    const paid =
      gross === undefined
        ? {}
        : { [currency === currencyOf(this.#account) ? 'amount' : 'rupiahAmount']: toDecimal(abs(gross)) };
    const { date, reference } = this.#line;
    const payment = {
      date,
      reference,
      account: this.#account.uuid,
      fee: toDecimal(this.#fee),
      remainder: this.#input.remainder,
      ...paid,
      allocations,
    };
    const { id, entry } = await this.#context.perform(`${family}.create`, JSON.parse(amountsToJson(payment)));
    this.#note(`${family}.void`, String(id), String(entry));
  }

  /** Each line is a payment of its own day, unless a fee, a tax or a split must be shared. */
  async payDocuments(lines: BankLine[]): Promise<void> {
    const { documents: allocations = [], splits, entries } = this.#input;
    const [kind, problems] = [this.rest + this.#fee > 0n ? 'INVOICE' : 'BILL', new Problems()] as const;
    const found = allocations.flatMap((allocation, index) => {
      const document = problems.attempt({ field: `documents.${index}.document` }, () =>
        findDocument(this.#context.db, allocation.document, kind),
      );
      return document ? { document, allocation } : [];
    });
    problems.throwIfAny();
    const groups = [...Map.groupBy(found, ({ document }) => `${document.contactId} ${document.currency}`).values()];
    const isAlone = groups.length === 1 && !splits?.length;
    const isPlain =
      isAlone &&
      !this.#fee &&
      !entries?.length &&
      allocations.every(({ amount, withholding }) => !amount && !withholding);
    const isByLine =
      isPlain &&
      found[0]?.document.currency === currencyOf(this.#account) &&
      lines.every(({ amount }) => amount > 0n === (kind === 'INVOICE'));
    for (const group of groups)
      for (const line of isByLine ? lines : [this.#line]) {
        this.#line = line;
        const unpaid = group.filter(
          ({ document }, index) =>
            line === lines[0] ||
            !isByLine ||
            index === group.length - 1 ||
            documentById(this.#context.db, document.id).amountDue > 0n,
        );
        await this.#pay(
          unpaid.map(({ document }) => document),
          unpaid.map(({ allocation }) => allocation),
          isByLine ? line.amount : isAlone ? this.rest + this.#fee : undefined,
        );
      }
  }

  async transfer({ account: other, amount: there }: NonNullable<MatchInput['transfer']>): Promise<void> {
    const [own, here] = [this.#account.uuid, abs(this.rest + this.#fee)];
    const sides =
      this.rest < 0n
        ? { from: own, to: other, amount: here, receivedAmount: there, fee: this.#fee }
        : { from: other, to: own, amount: there ?? here, receivedAmount: here };
    const [fee, request] = [
      this.rest < 0n ? 0n : this.#fee,
      { ...sides, date: this.#line.date, description: this.#description, post: true },
    ];
    const id = String((await this.#context.perform('money.transfer', JSON.parse(amountsToJson(request)))).id);
    this.#note('journal.void', id, id);
    this.#fee = fee;
  }

  /** Tax needs a document, which then reaches the faktur and the return as any other does. */
  async #bookTaxed(splits: Splits, shares: Sen[], gross: Sen): Promise<void> {
    const { contact, tax } = this.#input;
    const [family, kind] = gross > 0n ? (['invoices', 'INVOICE'] as const) : (['bills', 'BILL'] as const);
    const lines = splits.map(({ account }, index) => ({
      account,
      tax,
      description: this.#description,
      unitPrice: toDecimal(defined(shares[index])),
    }));
    const id = String(
      (
        await this.#context.perform(`${family}.create`, {
          contact,
          date: this.#line.date,
          currency: currencyOf(this.#account),
          pricesIncludeTax: true,
          lines,
          post: true,
        })
      ).id,
    );
    this.made.push({ operation: `${family}.void`, id });
    await this.#pay([findDocument(this.#context.db, id, kind)], [{ document: id }]);
  }

  async bookSplits(): Promise<void> {
    const [{ splits = [], contact, tax = 'NONE' }, context, gross] = [
      this.#input,
      this.#context,
      this.rest + this.#fee,
    ];
    if (splits.length === 0 && this.#fee === 0n) return;
    const [{ db }, { date, reference }, sign, shares] = [
      context,
      this.#line,
      gross < 0n ? -1n : 1n,
      shareOut(abs(gross), splits),
    ];
    if (splits.length > 0 && tax !== 'NONE') return this.#bookTaxed(splits, shares, gross);
    const problems = new Problems();
    const contactId = resolveContact(db, contact, problems);
    const accounts = splits.map(({ account }, index) =>
      problems.attempt({ field: `splits.${index}.account` }, () => postableAccount(db, account)),
    );
    if (accounts.some((account) => account?.id === this.#account.id))
      problems.add(
        'INVALID_INPUT',
        text('Pilih akun selain rekening ini sendiri.', 'Choose an account other than this one.'),
        { field: 'splits.0.account' },
      );
    problems.throwIfAny();
    const priced = pricedOn(context, currencyOf(this.#account), date);
    const others = accounts.map((account, index) => ({
      account: defined(account),
      contactId,
      amount: inRupiah(-sign * defined(shares[index]), priced),
    }));
    const fees =
      this.#fee > 0n ? [{ account: accountFor(context, 'BANK_FEES'), amount: inRupiah(this.#fee, priced) }] : [];
    const moved = sign * sum(shares) - this.#fee;
    const lines = withExchangeDifference(context, [
      cashLine(db, this.#account, moved, date, priced),
      ...others,
      ...fees,
    ]).toSorted((a, b) => Number(b.amount > 0n) - Number(a.amount > 0n));
    const { id } = recordEntry(
      context,
      { date, description: this.#description, reference, source: moved > 0n ? 'money-in' : 'money-out', lines },
      true,
    );
    this.#note('journal.void', id, id);
  }
}
