// Stock is counted in millionths, so that SQLite can add it exactly.
import { refusal } from '#shared/errors';
import { abs } from '#shared/money';
import { exact, type Exact } from '#shared/rounding';
import { text } from '#shared/text';

const SCALE = '1000000';
const MAX_MOVED = 1_000_000_000n * BigInt(SCALE);

export function toMillionths(quantity: string, isMoved = true): bigint {
  const scaled = BigInt(exact(quantity).times(SCALE).toFixed());
  if (isMoved && abs(scaled) > MAX_MOVED)
    throw refusal(
      'LIMIT_EXCEEDED',
      text('Satu baris memindahkan paling banyak 1 miliar satuan.', 'One line moves at most 1 billion units.'),
    );
  return scaled;
}

export function inUnits(millionths: bigint): Exact {
  return exact(String(millionths)).div(SCALE);
}

export function toQuantity(millionths: bigint): string {
  return inUnits(millionths).toFixed();
}
