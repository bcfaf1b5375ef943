import type { Handlers } from '#kernel/context';
import type { closingContracts } from '#shared/contracts/closing';
import { checklist } from './checklist.ts';
import { accrueTax } from './tax-accrual.ts';

export const closingHandlers: Handlers<typeof closingContracts> = {
  'closing.checklist': checklist,
  'closing.accrueTax': accrueTax,
};
