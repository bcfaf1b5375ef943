// What the words of a statement line tell.

import { abs, parseSen, type Sen } from '#shared/money';
import { proportion, roundToRupiah } from '#shared/rounding';
import type { BankLine } from './store.ts';

const NAMED_AFTER = /\b(?:dari|ke|dr|to|from)\s+(?:\d+\s+)?(?:sdri?\s+)?((?:[a-z][a-z.&'-]*\s?)+)/i;
const AFTER_NAME = /\s+(?:mybca|transfer|trf|inv|esb|to)\b.*$/i;
const NAME_LAST = /\d\s*(?:[a-z][a-z0-9,. ]*?\s)??((?:[A-Z][A-Z.&'-]*\s?){2,})$/;

/** A guess, for rules and memos. Matching looks for known contacts in the whole description instead. */
export function counterpartyIn(description: string): string | null {
  const named =
    NAMED_AFTER.exec(description.replace(/^(transfer|trf)[^|]*\|/i, ''))?.[1] ??
    NAME_LAST.exec(description.slice(-80))?.[1];
  return named?.replace(AFTER_NAME, '').trim().slice(0, 100) || null;
}

/** Banks glue numbers to names, so letters and digits part. */
export function tokensOf(words: string): string[] {
  return words.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
}

/** Every run of neighbouring tokens, joined: `INV/2026/0012` and `inv20260012` then read the same. */
export function phrasesOf(words: string): string[] {
  const tokens = tokensOf(words).slice(0, 60);
  return tokens.flatMap((_token, start) => {
    let phrase = '';
    return tokens.slice(start, start + 6).map((token) => (phrase += token));
  });
}

const BANK_WORDS = new Set(
  'trsf trf transfer banking ftscy ftfva ws cr db dr ke dari to from bi fast mcm inhousetrf pemindahan nbmb esb switching tanggal tgl transaksi debit kartu mybca pt cv ud'.split(
    ' ',
  ),
);

/** The words that tell one line from another. */
export function tellingWords(words: string): Set<string> {
  return new Set(tokensOf(words).filter((token) => token.length > 1 && !/\d/.test(token) && !BANK_WORDS.has(token)));
}

const TRANSFER_FEES = [1000_00n, 2500_00n, 2900_00n, 5000_00n, 6500_00n];
/** In thousandths. */
const QRIS_RATES = [3n, 7n];

export interface Gross {
  amount: Sen;
  fee: Sen;
  /** The line itself names the fee. */
  isStated: boolean;
}

/** What the line may have been before a fee. A settlement may state it, as in `QR : 3187000.00 DDR: 22309.00`. */
export function grossAmounts({ description, amount }: Pick<BankLine, 'description' | 'amount'>): Gross[] {
  const stated = parseSen(/\b(?:QR|TGH)\s*:\s*0*(\d+(?:\.\d\d)?)/i.exec(description)?.[1] ?? '');
  if (stated && amount > 0n && stated > amount && stated < amount * 2n)
    return [{ amount: stated, fee: stated - amount, isStated: true }];
  const isQris = amount > 0n && /\bqr(is)?\b/i.test(description);
  const fees = isQris ? QRIS_RATES.map((rate) => roundToRupiah(proportion(amount, rate, 1000n - rate))) : TRANSFER_FEES;
  return fees.flatMap((fee) =>
    fee > 0n && fee * 4n < abs(amount) ? { amount: amount + fee, fee, isStated: false } : [],
  );
}
