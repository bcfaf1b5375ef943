// PPh 21 of everyone who has no annual true-up (PMK 168/2023 Lampiran B, PP 68/2009).
import type { Sen } from '#shared/money';
import type { EmployeeStatus, Recipient } from '#shared/payroll';
import { percentOf, roundToRupiah } from '#shared/rounding';
import { individualBrackets, marginalTax, type Bracket } from './income-tax.ts';
import type { Law } from './law.ts';
import { monthlyTer } from './pph21.ts';

export interface Payment {
  recipient: Recipient;
  gross: Sen;
  /** Worked for it, where the pay is by day or piece. */
  days: number;
  ptkpStatus: EmployeeStatus;
}

export interface OtherTax {
  /** The percentage of the gross that is taxed. */
  deemed: string;
  base: Sen;
  /** The highest that was reached. */
  rate: string;
  pph21: Sen;
  /** DJP's usual code. Its list has none for a former employee or a non-resident. */
  objectCode: string | null;
}

function severanceBrackets(law: Law): Bracket[] {
  return ([1, 2, 3, 4] as const).map((tier) => ({
    rate: law.value(`severanceRate${tier}`),
    top: tier === 4 ? undefined : law.amount(`severanceTop${tier}`),
  }));
}

type Rule = [objectCode: string | null, brackets: Bracket[], deemed?: string];

function dailyRule(law: Law, { gross, days }: Payment): Rule {
  const count = BigInt(days);
  if (gross <= law.amount('dailyTop') * count)
    return ['21-100-24', [{ rate: gross <= law.amount('dailyFreeTop') * count ? '0' : law.value('dailyRate') }]];
  const brackets = individualBrackets(law).map(({ rate, top }) => ({ rate, top: top && top * count }));
  return ['21-100-30', brackets, law.value('deemedShare')];
}

function ruleFor(law: Law, payment: Payment): Rule {
  const ter = (objectCode: string): Rule => [
    objectCode,
    [{ rate: monthlyTer(law, payment.ptkpStatus, payment.gross).rate }],
  ];
  const rules: Record<Recipient, () => Rule> = {
    permanent: () => ter('21-100-01'),
    pensioner: () => ter('21-100-02'),
    'non-permanent-monthly': () => ter('21-100-35'),
    'commissioner-irregular': () => ter('21-100-10'),
    'non-permanent-daily': () => dailyRule(law, payment),
    'non-employee': () => ['21-100-20', individualBrackets(law), law.value('deemedShare')],
    'activity-participant': () => ['21-100-17', individualBrackets(law)],
    'former-employee': () => [null, individualBrackets(law)],
    'pension-withdrawal': () => ['21-100-12', individualBrackets(law)],
    'late-instalment': () => ['21-100-25', individualBrackets(law)],
    'non-resident': () => [null, [{ rate: law.value('PPH26') }]],
    severance: () => ['21-401-01', severanceBrackets(law)],
    'pension-lump-sum': () => [
      '21-401-02',
      [{ rate: '0', top: law.amount('lumpSumFreeTop') }, { rate: law.value('lumpSumRate') }],
    ],
  };
  return rules[payment.recipient]();
}

export function taxOnPayment(law: Law, payment: Payment): OtherTax {
  const gross = roundToRupiah(payment.gross);
  const [objectCode, brackets, deemed = '100'] = ruleFor(law, { ...payment, gross });
  const base = roundToRupiah(percentOf(gross, deemed));
  const { tax, brackets: reached } = marginalTax(base, brackets);
  return { deemed, base, rate: reached.at(-1)?.rate ?? '0', pph21: tax, objectCode };
}

/** Whether two payments in one month are taxed as one. */
export function isTaxedByMonth(recipient: Recipient): boolean {
  return ['permanent', 'pensioner', 'non-permanent-monthly', 'commissioner-irregular', 'non-employee'].includes(
    recipient,
  );
}

function codes(...endings: string[]): string[] {
  return endings.map((ending) => `21-100-${ending}`);
}

/** DJP's codes that are taxed as the recipient is. Coretax refuses a file in which code and calculation disagree. */
export const recipientCodes: Partial<Record<Recipient, string[]>> = {
  permanent: codes('01', '32'),
  pensioner: codes('02'),
  'non-permanent-monthly': codes('35', '27'),
  'commissioner-irregular': codes('10'),
  'non-employee': codes('04', '05', '06', '07', '18', '19', '20', '21', '22', '23', '33', '34'),
  'activity-participant': codes('14', '15', '16', '17', '36'),
  'pension-withdrawal': codes('12'),
};
