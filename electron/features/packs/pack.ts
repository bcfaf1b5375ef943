// The shorthand in which industry packs are written.
import type { AccountCategory } from '#shared/chart';
import type { Profile } from '#shared/contracts/book';
import type { Request } from '#shared/contracts/index';
import type { TemplateGroup } from '#shared/contracts/templates';

export type AccountSeed = Request<'accounts.create'>;
export type TemplateSeed = Request<'templates.create'>;

type LineSeed = TemplateSeed['lines'][number];
type SlotSeed = NonNullable<TemplateSeed['slots']>[number];
type Extras = Pick<AccountSeed, 'category' | 'role' | 'cashFlow' | 'taxTreatment' | 'correctionCode'>;

/** An account without its type and parent, which the header above it supplies. */
export interface Leaf extends Extras {
  code: string;
  name: string;
  sptCode: string;
}

export function leaf(code: string, name: string, sptCode: string, extras: Extras = {}): Leaf {
  return { code, name, sptCode, ...extras };
}

export interface Business extends Pick<Profile, 'entity' | 'pkp' | 'taxRegime'> {
  /** PPN as a share of the price, such as `0.11`, by the law when the book was made. */
  ppnShare: string;
}

/** What an industry adds to the accounts and templates that every business gets. */
export interface Pack {
  cash?: Leaf[];
  currentAssets: Leaf[];
  currentLiabilities: Leaf[];
  /** The first is the main revenue account, at 4-1100. */
  revenue: Leaf[];
  costOfSales: Leaf[];
  expenses: Leaf[];
  templates(business: Business): TemplateSeed[];
}

/** An account's code, or a slot that asks for one. */
export type Target = string | SlotSeed;

export function slot(key: string, label: string, category: AccountCategory, account: string): SlotSeed {
  return { key, label, category, account };
}

export const RECEIVED_IN = slot('BANK', 'Diterima di', 'CASH', '1-1120');
export const PAID_FROM = slot('BANK', 'Dibayar dari', 'CASH', '1-1120');

interface LineSpec extends Omit<LineSeed, 'account' | 'slot'> {
  target: Target;
}

type Tax = Pick<LineSeed, 'taxBase' | 'taxRate'>;

export function debit(target: Target, formula = 'amount', tax: Tax = {}): LineSpec {
  return { side: 'DEBIT', target, formula, ...tax };
}

export function credit(target: Target, formula = 'amount', tax: Tax = {}): LineSpec {
  return { side: 'CREDIT', target, formula, ...tax };
}

/** `asks` labels the variables. The first is required, and the others may be left empty. */
export function template(
  group: TemplateGroup,
  name: string,
  lines: LineSpec[],
  asks: Record<string, string> = { amount: 'Jumlah' },
  hint?: string,
): TemplateSeed {
  return {
    group,
    name,
    hint,
    variables: Object.entries(asks).map(([key, label], index) => ({ key, label, optional: index > 0 })),
    slots: [...new Set(lines.flatMap(({ target }) => (typeof target === 'string' ? [] : target)))],
    lines: lines.map(({ target, ...line }) => ({
      ...line,
      ...(typeof target === 'string' ? { account: target } : { slot: target.key }),
    })),
  };
}

export function payment(group: TemplateGroup, name: string, target: Target, hint?: string): TemplateSeed {
  return template(group, name, [debit(target), credit(PAID_FROM)], undefined, hint);
}

export function receipt(group: TemplateGroup, name: string, target: Target, hint?: string): TemplateSeed {
  return template(group, name, [debit(RECEIVED_IN), credit(target)], undefined, hint);
}

export function adjustment(name: string, debited: Target, credited: Target, hint: string): TemplateSeed {
  return template('ADJUSTMENT', name, [debit(debited), credit(credited)], undefined, hint);
}

/** A purchase whose PPN, for a PKP, is typed as the supplier printed it. */
export function purchase({ pkp }: Business, name: string, bought: Target, paidBy: Target = PAID_FROM): TemplateSeed {
  if (!pkp) return template('PURCHASE', name, [debit(bought), credit(paidBy)]);
  return template('PURCHASE', name, [debit(bought), debit('1-1410', 'ppn'), credit(paidBy, 'amount + ppn')], {
    amount: 'Harga sebelum PPN',
    ppn: 'PPN menurut faktur pajak',
  });
}
