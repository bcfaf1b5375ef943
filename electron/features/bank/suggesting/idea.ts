import type { MatchRequest } from '#shared/contracts/bank';
import { formatAmount, type Sen } from '#shared/money';
import { text, type Text } from '#shared/text';

/** A suggestion before it is held against those of the other lines. */
export interface Idea {
  confidence: number;
  label: string;
  reason: Text;
  /** With `lines` where it takes more than the line itself. */
  match: Partial<MatchRequest>;
}

export const SURE = 90;

export function feeReason(fee: Sen, { id, en }: Text): Text {
  const amount = formatAmount(fee);
  return text(`${id}, dengan biaya ${amount}`, `${en}, with a fee of ${amount}`);
}
