import type { Day } from '#shared/dates';
import { nameOfPeriod, obligations, taxes, type FiledObligation, type Tax } from '#shared/tax';
import { say, t } from '../../locales/index.ts';
import { CashPicker } from '../../ui/AccountPicker.tsx';
import { AmountInput } from '../../ui/AmountInput.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { openFields } from '../../ui/field-dialog.tsx';
import { write } from '../../ui/forms.tsx';
import { MonthInput } from '../../ui/months.tsx';
import { ask, askToVoid } from '../../ui/questions.tsx';

interface Filing {
  obligation: FiledObligation;
  period: string;
}

export function payTax(
  target: { tax: Tax; period: string },
  initial: Record<'amount' | 'date' | 'account', string>,
): void {
  openFields({
    title: `${say(taxes[target.tax].label)}, ${say(nameOfPeriod(target.period))}`,
    intro: t('tax.payIntro'),
    initial: { ...initial, ntpn: '' },
    fields: () => [
      { name: 'amount', label: t('common.amount'), Input: AmountInput },
      { name: 'date', label: t('common.date'), Input: DayInput },
      { name: 'account', label: t('record.out.account'), Input: CashPicker },
      { name: 'ntpn', label: 'NTPN', placeholder: t('common.optional') },
    ],
    send: (values) => write('tax.pay', { ...target, ...values }),
  });
}

export function movePayment({ period, ...payment }: { tax: Tax; period: string; id: string }): void {
  openFields({
    title: t('tax.movePayment'),
    initial: { period },
    cols: 1,
    fields: () => [{ name: 'period', label: t('journal.taxPeriod'), Input: MonthInput }],
    send: (values) => write('tax.assignPayment', { ...payment, ...values }),
  });
}

export function askToVoidPayment({ id, date }: { id: string; date: Day }): void {
  askToVoid({
    title: t('payroll.voidPayment'),
    message: t('payroll.voidPaymentMessage'),
    confirmLabel: t('payroll.voidPayment'),
    reversalDate: date,
    act: (answer) => write('tax.voidPayment', { id, ...answer }),
  });
}

export function markFiled(target: Filing, filedOn: Day): void {
  openFields({
    title: `${say(obligations[target.obligation])}, ${say(nameOfPeriod(target.period))}`,
    intro: t('tax.fileIntro'),
    initial: { receipt: '', filedOn },
    fields: () => [
      { name: 'receipt', label: t('tax.receipt'), placeholder: t('common.optional') },
      { name: 'filedOn', label: t('tax.filingDate'), Input: DayInput },
    ],
    send: (values) => write('tax.markFiled', { ...target, ...values }),
  });
}

export function unmarkFiled(target: Filing): void {
  void ask({
    title: t('tax.unmark'),
    message: t('tax.unmarkMessage'),
    confirmLabel: t('common.delete'),
    isDangerous: true,
    act: () => write('tax.unmarkFiled', target),
  });
}
