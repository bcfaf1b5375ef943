// Parses a list's query, such as `status:unpaid (customer:sinar OR amount:>2jt) NOT date:"bulan lalu" sort:-amount`.

import { defined, refusal, type NeracaError } from '#shared/errors';
import { quote, text } from '#shared/text';

/** A bare word has no field. */
type Term = { field: string | null; value: string };
export type Clause = Term | { not: Clause } | { all: Clause[] } | { any: Clause[] };

const TOKEN = /\s*(?:([()])|(-)?(?:([\p{L}][\p{L}\d.]*):)?((?:"[^"]*"|[^\s()"])*))/uy;
const operators: Partial<Record<string, string>> = {
  AND: 'AND',
  DAN: 'AND',
  OR: 'OR',
  ATAU: 'OR',
  NOT: 'NOT',
  BUKAN: 'NOT',
};
const MAX_TOKENS = 60;

export function badQuery(id: string, en: string, candidates?: string[]): NeracaError {
  return refusal('INVALID_INPUT', text(id, en), { field: 'query', candidates });
}

function tokensOf(query: string): (string | Clause)[] {
  if (query.split('"').length % 2 === 0) throw badQuery('Tanda kutip tidak ditutup.', 'A quote is never closed.');
  const tokens: (string | Clause)[] = [];
  for (let at = 0; at < query.length; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const [, bracket, minus, field, written = ''] = TOKEN.exec(query) ?? [];
    const [operator, value] = [field ? undefined : operators[written], written.replaceAll('"', '')];
    if (minus) tokens.push('NOT');
    if (field && value === '') throw badQuery(`${quote(field)} belum diberi nilai.`, `${quote(field)} has no value.`);
    if (bracket ?? operator ?? value)
      tokens.push(bracket ?? operator ?? { field: field?.toLowerCase() ?? null, value });
  }
  if (tokens.length > MAX_TOKENS) throw badQuery(`Paling banyak ${MAX_TOKENS} bagian.`, `At most ${MAX_TOKENS} parts.`);
  return tokens;
}

function isSort(token: string | Clause): token is Term {
  return typeof token === 'object' && 'field' in token && (token.field === 'sort' || token.field === 'urut');
}

/** NOT binds closest, then AND, which may be left out, then OR. The order belongs to the whole, wherever it is written. */
export function parseQuery(query: string): { all: Clause[]; sort: string | undefined } {
  const written = tokensOf(query.trim());
  const tokens = written.filter((token): boolean => !isSort(token));
  const take = (token: string): boolean => tokens[0] === token && Boolean(tokens.shift());
  const single = (): Clause => {
    const token = tokens.shift();
    if (typeof token === 'object') return token;
    if (token === 'NOT') return { not: single() };
    if (token !== '(')
      throw badQuery(
        `Ada syarat yang kurang ${token ? `sebelum ${token}` : 'di akhir'}.`,
        `A condition is missing ${token ? `before ${token}` : 'at the end'}.`,
      );
    const inner = alternatives();
    if (!take(')')) throw badQuery('Tanda kurung tidak ditutup.', 'A bracket is never closed.');
    return inner;
  };
  const together = (): Clause => {
    const all = [single()];
    while (take('AND') || (tokens.length > 0 && tokens[0] !== 'OR' && tokens[0] !== ')')) all.push(single());
    return { all };
  };
  const alternatives = (): Clause => {
    const any = [together()];
    while (take('OR')) any.push(together());
    return any.length > 1 ? { any } : defined(any[0]);
  };
  const whole = tokens.length > 0 ? alternatives() : { all: [] };
  if (tokens.length > 0) throw badQuery('Ada tanda kurung tutup yang berlebih.', 'A closing bracket is one too many.');
  return { all: 'all' in whole ? whole.all : [whole], sort: written.findLast(isSort)?.value.toLowerCase() };
}
