// An amount in words (terbilang), as invoices and receipts state it.
import { RUPIAH } from './currency.ts';
import { defined } from './errors.ts';
import type { Sen } from './money.ts';
import type { Language } from './text.ts';

const small: Record<Language, string[]> = {
  id: 'nol satu dua tiga empat lima enam tujuh delapan sembilan sepuluh sebelas'.split(' '),
  en: 'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  ),
};
const englishTens = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');

const scales: [size: number, id: string, en: string][] = [
  [1e12, 'triliun', 'trillion'],
  [1e9, 'miliar', 'billion'],
  [1e6, 'juta', 'million'],
  [1e3, 'ribu', 'thousand'],
  [100, 'ratus', 'hundred'],
];

function belowHundred(count: number, language: Language): string {
  const [tens, units] = [Math.floor(count / 10), count % 10];
  const word = (digit: number): string => defined(small[language][digit]);
  if (count < small[language].length) return word(count);
  if (language === 'en') return `${englishTens[tens - 2]}${units ? `-${word(units)}` : ''}`;
  return tens === 1 ? `${word(units)} belas` : `${word(tens)} puluh${units ? ` ${word(units)}` : ''}`;
}

function spell(count: number, language: Language): string {
  const scale = scales.find(([size]) => count >= size);
  if (!scale) return belowHundred(count, language);
  const [size, id, en] = scale;
  const [times, rest] = [Math.floor(count / size), count % size];
  const head =
    language === 'id' && times === 1 && size <= 1e3
      ? `se${id}`
      : `${spell(times, language)} ${language === 'id' ? id : en}`;
  return rest ? `${head} ${spell(rest, language)}` : head;
}

/** `Satu juta dua ratus ribu rupiah`. */
export function amountInWords(amount: Sen, currency: string, language: Language): string {
  const [whole, cents] = [Number(amount / 100n), Number(amount % 100n)];
  const name = currency === RUPIAH ? 'rupiah' : new Intl.DisplayNames(language, { type: 'currency' }).of(currency);
  const plural = language === 'en' && whole !== 1 && /(Dollar|Euro|Pound|Franc)$/.test(name ?? '') ? 's' : '';
  const fraction =
    language === 'id' || currency === RUPIAH
      ? `${spell(cents, language)} sen`
      : `and ${spell(cents, language)} cent${cents === 1 ? '' : 's'}`;
  const words = `${spell(whole, language)} ${name}${plural}${cents ? ` ${fraction}` : ''}`;
  return words.charAt(0).toUpperCase() + words.slice(1);
}
