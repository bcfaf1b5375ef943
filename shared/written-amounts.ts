// Amounts as people and spreadsheets write them.
import type { DecimalMark } from './contracts/imports.ts';
import { exact } from './rounding.ts';

const numberPatterns: Record<DecimalMark, RegExp> = {
  comma: /^(\d*|[1-9]\d{0,2}(?:\.\d{3})+|[1-9]\d{0,2}(?:[ ']\d{3})+)(?:,(\d*))?$/,
  dot: /^(\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,2}(?:[ ']\d{3})+)(?:\.(\d*))?$/,
};

const CURRENCY = /(?:rp\.?|idr)\s*/i;

/** `1.000` or `25,500`: a thousand in one convention, three decimals in the other. */
export function couldBeEither(written: string): boolean {
  return /^[(+−-]?\s*[1-9]\d{0,2}[.,]\d{3}\s*[)-]?$/.test(written);
}

function joined(sign: string, [, whole = '', fraction]: RegExpExecArray): string {
  return `${sign}${whole.replace(/\D/g, '') || '0'}${fraction ? `.${fraction}` : ''}`;
}

/** Reads `Rp 1.234,50`, `(500)`, `500-` or `1.000,-` as a plain decimal. Undefined if it does not fit the mark. */
export function readNumber(written: string, mark: DecimalMark): string | undefined {
  const plain = /\d$/.test(written) ? numberPatterns[mark].exec(written) : null;
  if (plain) return joined('', plain);
  const bare = written
    .replace(/\s+/g, ' ')
    .replace(/[−–]/g, '-')
    .replaceAll('’', "'")
    .replace(CURRENCY, '')
    .replace(/[.,]-+$/, '')
    .trim();
  // Excel's accounting format shows zero as a dash.
  if (bare === '-') return '0';
  const negative = /^\((.*)\)$|^-(.*)$|^(.*)-$/.exec(bare);
  const digits = (negative ? (negative[1] ?? negative[2] ?? negative[3] ?? '') : bare.replace(/^\+/, '')).trim();
  const match = numberPatterns[mark].exec(digits);
  if (!match || !/\d/.test(digits)) return undefined;
  // Nobody writes rupiah to three decimals.
  if (match[2]?.length === 3 && CURRENCY.test(written)) return undefined;
  return joined(negative ? '-' : '', match);
}

const multipliers: Record<string, string> = {
  rb: '1e3',
  ribu: '1e3',
  k: '1e3',
  jt: '1e6',
  juta: '1e6',
  miliar: '1e9',
  milyar: '1e9',
};

/** What a field takes: `1.250.000,50`, `1,5jt` or `250rb`. A dot is a decimal mark only where it cannot group thousands. */
export function readTypedNumber(typed: string): string | undefined {
  const [, figure = '', suffix] = /^(.*?)\s*(rb|ribu|k|jt|juta|miliar|milyar)?$/is.exec(typed.trim()) ?? [];
  const decimal = readNumber(figure, 'comma') ?? readNumber(figure, 'dot');
  if (decimal === undefined) return undefined;
  return exact(decimal)
    .times(multipliers[suffix?.toLowerCase() ?? ''] ?? '1')
    .toFixed();
}
