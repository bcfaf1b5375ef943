// Finds the fields of a receipt or an invoice in its lines of text. What is not confirmed a second way is doubtful.

import type { ScannedLine } from '#formats/ocr';
import type { ReceiptReading } from '#shared/contracts/attachments';
import { addDays, type Day } from '#shared/dates';
import { defined } from '#shared/errors';
import { abs, max, MAX_AMOUNT, sum, type Sen } from '#shared/money';
import { keysOf } from '#shared/records';
import { proportion } from '#shared/rounding';
import { hasWords } from '#shared/text';
import { readDay } from '#shared/written-dates';

/** Below this, OCR often has a character wrong. */
const CERTAIN = 80;

interface Found<Value> {
  value: Value | null;
  isSure: boolean;
}

const NOTHING = { value: null, isSure: false };

const FIGURE =
  /(?<![\w/.,:-]|\d[.,] )(?:rp\.?\s?|idr\s?)?(\d{1,3}(?:[.,] ?\d{3})+|\d+)(?:[.,](\d\d|-))?(?![\w/%]|[.,:-]\d| ?%)/gi;

function amountsIn(content: string): Sen[] {
  return Array.from(
    content.matchAll(FIGURE),
    ([, whole = '', cents = '']) => BigInt(whole.replace(/\D/g, '')) * 100n + BigInt(/\d/.test(cents) ? cents : 0),
  ).filter((amount) => amount >= 100_00n && amount <= MAX_AMOUNT);
}

/** Best first. */
const TOTAL_LABELS = [
  /grand ?total|total (tagihan|bayar|pembayaran|akhir|due|payable|amount)|(amount|balance) due|(harus|yang|total|jumlah) dibayar|jumlah (tagihan|pembayaran)/i,
  /\btotal\b/i,
  /\b(jumlah|netto|sebesar|sejumlah|tagihan|jml)\b/i,
];
const NOT_A_TOTAL =
  /sub ?-?total|total (item|qty|disc|disk|hemat|potongan|ppn|pajak|tax|berat|ppnbm)|before|sebelum|kembali|change/i;
const TENDERED = /^\W*(tunai|cash|bayar|dibayar|debit|kartu|qris)\b/i;
const PPN_LABEL = /\b(ppn|vat|pajak pertambahan nilai)\b/i;
const NOT_PPN =
  /ppnbm|mewah|dasar pengenaan|sebelum|before|(termasuk|incl\w*\.?|excl\w*\.?) (ppn|vat)\W*(rp\W*)?[\d.,]{5,}\W*$.*total|^\W*dpp\b(?!.*\bppn\b)/i;

function findPpn(lines: ScannedLine[]): (ScannedLine & { amount: Sen }) | undefined {
  return lines
    .filter(
      ({ content }) =>
        PPN_LABEL.test(content) && !NOT_PPN.test(content) && !/^\W*(grand |sub)?total (?!ppn|vat)/i.test(content),
    )
    .flatMap((line) =>
      amountsIn(line.content.slice(line.content.search(PPN_LABEL)))
        .slice(0, 1)
        .map((amount) => ({ ...line, amount })),
    )
    .at(-1);
}

/** Whether the total also follows from, or stands among, the other figures. */
function isConfirmed(total: Sen, figures: Sen[]): boolean {
  const others = figures.toSpliced(figures.indexOf(total), 1).slice(-60);
  const known = new Set(others);
  return (
    known.has(total) ||
    others.some((a) => known.has(total - a) || known.has(total + a)) ||
    others.slice(-8).some((a) => others.slice(-8).some((b) => known.has(total - a - b) || known.has(total + a - b)))
  );
}

function findTotal(lines: ScannedLine[], ppn: Sen): Found<Sen> {
  const figures = lines.flatMap(({ content }) => amountsIn(content));
  // A faktur pajak states the price and the tax, and no sum of them.
  const price =
    ppn > 0n && lines.some(({ content }) => /^\W*faktur pajak\W*$/i.test(content))
      ? lines.findLast(({ content }) => /^\W*harga jual/i.test(content) && amountsIn(content).length > 0)
      : undefined;
  const labelled = TOTAL_LABELS.slice(0, price ? 1 : undefined).map((label) =>
    lines.flatMap((line, index) => {
      if (!label.test(line.content) || NOT_A_TOTAL.test(line.content)) return [];
      const below = lines[index + 1]?.content ?? '';
      const amount =
        amountsIn(line.content).at(-1) ?? (/^\W*(rp|idr)?[\d\W]+$/i.test(below) ? amountsIn(below)[0] : undefined);
      return amount ? { amount, confidence: line.confidence } : [];
    }),
  );
  const best = labelled.find((found) => found.length > 0)?.at(-1);
  if (best) return { value: best.amount, isSure: best.confidence === 100 || isConfirmed(best.amount, figures) };
  if (price)
    return {
      value:
        defined(amountsIn(price.content).at(-1)) +
        ppn -
        sum(
          lines.filter(({ content }) => /potongan harga/i.test(content)).flatMap(({ content }) => amountsIn(content)),
        ),
      isSure: false,
    };
  const inRupiah = lines
    .filter(({ content }) => /\b(rp|idr)/i.test(content) && !TENDERED.test(content))
    .flatMap(({ content }) => amountsIn(content));
  return {
    value:
      (inRupiah.length > 0 ? inRupiah : figures.filter((amount) => amount < 1_000_000_000_00n)).reduce(
        (a, b) => max(a, b),
        0n,
      ) || null,
    isSure: false,
  };
}

const WRITTEN_DATE =
  /(?<![\w/.])(?:\d{4}[-/.]\d\d[-/.]\d\d|\d\d?[-/.]\d\d?[-/.](?:\d{4}|\d\d)|\d\d?[-/ ]?[a-z]{3,9}[-/ ]?(?:\d{4}|\d\d)|[a-z]{3,9} \d\d?, \d{4})(?![\d/])/gi;
const OTHER_DATE =
  /(tempo|due|batas|berlaku|period[e]?|valid|exp\w*|estimasi|sebelum|s\/d|lambat|kirim)\b[^\d]{0,20}$/i;

function findDate(lines: ScannedLine[], today: Day): Found<Day> {
  const dates = lines.flatMap(({ content, confidence }) =>
    Array.from(content.matchAll(WRITTEN_DATE)).flatMap(({ 0: written, index }) => {
      const [day, before] = [
        readDay(written.replace(',', ''), 'day-first') ?? readDay(written, 'month-first'),
        content.slice(0, index),
      ];
      const isPlausible = day !== undefined && day <= addDays(today, 7) && day >= addDays(today, -5 * 365);
      return isPlausible && !OTHER_DATE.test(before)
        ? { day, confidence, isLabelled: /(tanggal|tgl|date|waktu)\b[^\d]{0,20}$/i.test(before) }
        : [];
    }),
  );
  const best = dates.find(({ isLabelled }) => isLabelled) ?? dates[0];
  return best
    ? {
        value: best.day,
        isSure: best.confidence >= CERTAIN && (best.isLabelled || dates.every(({ day }) => day === best.day)),
      }
    : NOTHING;
}

const DOCUMENT_WORD =
  'faktur(?: pajak)?|invoice|inv|nota|kuitansi|kwitansi|struk|resi|receipt|bill|bon|trans(?:aksi)?|trx|tagihan|pesanan|order|check|awb';
const NUMBER_VALUE = String.raw`\s*[.:#]*\s*([a-z\d][\w/.-]{2,})`;
/** Best first. */
const NUMBER_PATTERNS = [
  String.raw`\b(?:no|nomor|nomor seri)\.? ?(?:${DOCUMENT_WORD})\b`,
  String.raw`\b(?:${DOCUMENT_WORD}) ?(?:no\b|number|#|:)`,
  String.raw`(?:^|\s{2})\W*(?:no|nomor)\b`,
  String.raw`\b(?:${DOCUMENT_WORD})\b`,
].map((label) => new RegExp(`${label}${NUMBER_VALUE}`, 'i'));

function findNumber(lines: ScannedLine[]): Found<string> {
  for (const [rank, pattern] of NUMBER_PATTERNS.entries())
    for (const { content, confidence } of lines) {
      const value = pattern.exec(content)?.[1]?.replace(/[.-]$/, '').slice(0, 100) ?? '';
      if (/\d/.test(value) && !/^\d\d?[-/.]\d\d?[-/.]\d+$/.test(value))
        return { value, isSure: rank < 3 && confidence === 100 };
    }
  return NOTHING;
}

const BUYER = /\b(kepada|yth|bill(ed)? to|sold to|ship to|pembeli|pelanggan|customer|terima dari|penerima)\b/i;
const SELLER = /^\W*(?:nama|penjual|seller|toko|diterbitkan oleh|merchant)\s*:\s*(.+)$/i;
const NO_NAME =
  /^(faktur|invoice|tax invoice|nota|kuitansi|kwitansi|struk|receipt|bukti|selamat|terima kasih|kode dan|pengusaha kena|no\b|nomor|tanggal|tgl|jl\b|jalan|telp|npwp)/i;

/** A contact's name counts only above the buyer's block, or in a line that does not address anyone. */
function findSupplier(lines: ScannedLine[], ownName: string, isContact: (name: string) => boolean): Found<string> {
  const pieces = lines.slice(0, 12).flatMap(({ content, confidence }) =>
    (SELLER.exec(content)?.[1] ?? content).split(/\s{2,}|\|/).map((piece) => ({
      name: piece.replace(/^[^\p{L}]+|[^\p{L}\d.)]+$/gu, '').slice(0, 200),
      confidence,
      isLabelled: SELLER.test(content),
      isBuyer: BUYER.test(content) && !SELLER.test(content),
    })),
  );
  const named = pieces.filter(
    ({ name, isBuyer }) => !isBuyer && /\p{L}{3}/u.test(name) && !NO_NAME.test(name) && !hasWords(name, ownName),
  );
  const known = named.find(({ name }) => isContact(name));
  const best =
    known ??
    named.find(
      ({ isLabelled }, index) => isLabelled && !named.slice(0, index).some(({ name }) => /^(pt|cv|ud)\b/i.test(name)),
    ) ??
    named[0];
  return best
    ? {
        value: best.name,
        isSure: best === known || (best.confidence >= CERTAIN && /^(pt|cv|ud|toko)\b/i.test(best.name)),
      }
    : NOTHING;
}

export function readReceipt(
  lines: ScannedLine[],
  today: Day,
  ownName: string,
  isContact: (name: string) => boolean,
): ReceiptReading {
  const printed = findPpn(lines);
  const total = findTotal(lines, printed?.amount ?? 0n);
  const ppn = printed && printed.amount * 5n < (total.value ?? 0n) ? printed.amount : 0n;
  // At 11% of the price, within a rupiah or two.
  const isPpnSure =
    ppn > 0n
      ? abs(proportion(total.value ?? 0n, 11n, 111n) - ppn) <= 200n
      : lines.length > 0 && !lines.some(({ content }) => PPN_LABEL.test(content));
  const found = {
    supplier: findSupplier(lines, ownName, isContact),
    date: findDate(lines, today),
    number: findNumber(lines),
    total,
    ppn: { value: ppn, isSure: isPpnSure },
  };
  const { supplier, date, number } = found;
  return {
    supplier: supplier.value,
    date: date.value,
    number: number.value,
    total: total.value,
    ppn,
    doubtful: keysOf(found).filter((field) => !found[field].isSure),
  };
}
