// Suggests the invoices or bills that a line pays.

import { contactById } from '#features/ledger';
import type { Document } from '#features/trade';
import type { Db, RowId } from '#kernel/db';
import { defined } from '#shared/errors';
import { abs, formatAmount, sumOf, toDecimal, type Sen } from '#shared/money';
import { percentOf, roundToRupiah } from '#shared/rounding';
import { text, type Text } from '#shared/text';
import type { BankLine } from '../store.ts';
import { grossAmounts, phrasesOf, tokensOf } from '../wording.ts';
import { feeReason, SURE, type Idea } from './idea.ts';

export type Unpaid = Pick<Document, 'uuid' | 'date' | 'reference' | 'currency' | 'amountDue' | 'subtotal' | 'total'> & {
  number: string;
  contactId: RowId;
};

const LEGAL_FORMS = /^(pt|cv|ud|pd|tbk|persero|fa)$/;
const COMBINED = 10;

export function unpaidDocuments(db: Db, isIncoming: boolean): Unpaid[] {
  return db
    .prepare<Unpaid>(
      `SELECT uuid, number, date, reference, contactId, currency, amountDue, subtotal, total FROM documents INDEXED BY documentsBy_amountDue
      WHERE kind = ? AND amountDue > 0 AND movedOn IS NOT NULL ORDER BY date, id`,
    )
    .all(isIncoming ? 'INVOICE' : 'BILL');
}

function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

/** Banks cut names short, so a name is also known by its first two words. */
export function contactsByName(db: Db): Map<string, RowId[]> {
  const byName = new Map<string, RowId[]>();
  for (const { id, name } of db
    .prepare<{ id: RowId; name: string }>('SELECT coalesce(mergedIntoId, id) AS id, name FROM contacts')
    .all()) {
    const words = tokensOf(name).filter((word) => !LEGAL_FORMS.test(word));
    for (const key of new Set([words.slice(0, 6).join(''), words.slice(0, 2).join('')]))
      if (key.length >= 4) append(byName, key, id);
  }
  return byName;
}

/** The smallest set of the oldest documents that comes to the amount. */
function combination(documents: Unpaid[], amount: Sen): Unpaid[] | undefined {
  const sums = new Map<Sen, Unpaid[]>([[0n, []]]);
  for (const document of documents.slice(0, COMBINED))
    for (const [total, chosen] of Array.from(sums))
      if (total + document.amountDue <= amount && !sums.has(total + document.amountDue))
        sums.set(total + document.amountDue, [...chosen, document]);
  return sums.get(amount);
}

export class DocumentFinder {
  readonly #db: Db;
  readonly #names: Map<string, RowId[]>;
  readonly #byNumber = new Map<string, Unpaid[]>();
  readonly #byAmount: Map<Sen, Unpaid[]>;
  readonly #byContact: Map<RowId, Unpaid[]>;
  readonly #pph23Rate: string;

  constructor(db: Db, documents: Unpaid[], names: Map<string, RowId[]>, pph23Rate: string) {
    [this.#db, this.#names, this.#pph23Rate] = [db, names, pph23Rate];
    this.#byAmount = Map.groupBy(documents, ({ amountDue }) => amountDue);
    this.#byContact = Map.groupBy(documents, ({ contactId }) => contactId);
    for (const document of documents)
      for (const written of [document.number, document.reference]) {
        const key = written?.toLowerCase().replace(/[^\p{L}\d]/gu, '') ?? '';
        if (key.length >= 5 && /\d/.test(key)) append(this.#byNumber, key, document);
      }
  }

  #idea(confidence: number, documents: Unpaid[], reason: Text, extra: Idea['match'] = {}): Idea {
    const label = `${contactById(this.#db, defined(documents[0]).contactId).name}: ${documents.map(({ number }) => number).join(', ')}`;
    return {
      confidence,
      label,
      reason,
      match: { documents: documents.map(({ uuid }) => ({ document: uuid })), ...extra },
    };
  }

  /** The ways in which documents that the line names, by number or by contact, come to its amount. */
  #among(line: BankLine, documents: Unpaid[], confidence: number, named: Text): Idea[] {
    const size = abs(line.amount);
    const due = documents.filter(({ date }) => date <= line.date);
    const reason = (id: string, en: string): Text => text(`${named.id}, ${id}`, `${named.en}, ${en}`);
    const [equal, sameAmount] = [
      due.filter(({ amountDue }) => amountDue === size),
      reason('jumlahnya sama', 'same amount'),
    ];
    if (equal.length > 0)
      return equal
        .slice(0, 2)
        .map((document, index) => this.#idea(confidence - (equal.length > 1 ? 12 + index : 0), [document], sameAmount));

    const taxed = due
      .filter(({ amountDue, total }) => amountDue === total && amountDue > size && amountDue < size * 2n)
      .slice(0, 50)
      .flatMap((document) => {
        const gap = document.amountDue - size;
        if (abs(gap - roundToRupiah(percentOf(document.subtotal, this.#pph23Rate))) > 100n) return [];
        const withholding = {
          type: 'PPH23_SERVICES' as const,
          base: toDecimal(document.subtotal),
          amount: toDecimal(gap),
        };
        return this.#idea(
          confidence - 7,
          [document],
          reason(`dipotong PPh 23 ${formatAmount(gap)}`, `less PPh 23 of ${formatAmount(gap)}`),
          { documents: [{ document: document.uuid, withholding }] },
        );
      });
    const netOfFee = grossAmounts(line).flatMap(({ amount, fee, isStated }) =>
      due
        .filter(({ amountDue }) => amountDue === abs(amount))
        .slice(0, 1)
        .map((document) =>
          this.#idea(confidence - (isStated ? 0 : 10), [document], feeReason(fee, named), { fee: toDecimal(fee) }),
        ),
    );
    const isAll = due.length > 1 && due.length <= 100 && sumOf(due, ({ amountDue }) => amountDue) === size;
    const several = isAll ? due : combination(due, size);
    const together = several
      ? [
          this.#idea(
            confidence - (isAll ? 2 : 14),
            several,
            reason(`jumlah ${several.length} dokumen`, `the sum of ${several.length} documents`),
          ),
        ]
      : [];
    const ideas = [...taxed, ...netOfFee, ...together];
    const part = due.find(({ amountDue }) => amountDue > size);
    return ideas.length === 0 && part
      ? [this.#idea(confidence - 38, [part], reason('dibayar sebagian', 'paid in part'))]
      : ideas;
  }

  ideasFor(line: BankLine): Idea[] {
    const phrases = phrasesOf(`${line.description} ${line.reference ?? ''}`);
    const numbered = [...new Set(phrases.flatMap((phrase) => this.#byNumber.get(phrase)?.slice(0, COMBINED) ?? []))];
    const byNumber = this.#among(line, numbered, 98, text('Nomornya disebut', 'Its number is mentioned'));
    if (byNumber.some(({ confidence }) => confidence >= SURE)) return byNumber;
    const longest = phrases.filter((phrase) => this.#names.has(phrase)).toSorted((a, b) => b.length - a.length)[0];
    const contacts = [...new Set(this.#names.get(longest ?? ''))].slice(0, 5);
    const byName = contacts.flatMap((id) =>
      this.#among(
        line,
        this.#byContact.get(id) ?? [],
        contacts.length > 1 ? 84 : 93,
        text('Namanya disebut', 'The name is mentioned'),
      ),
    );
    const equal = (this.#byAmount.get(abs(line.amount)) ?? []).slice(0, 3).filter(({ date }) => date <= line.date);
    return [
      ...byNumber,
      ...byName,
      ...equal.map((document) =>
        this.#idea(
          equal.length === 1 ? 65 : 40,
          [document],
          text('Hanya jumlahnya yang sama', 'Only the amount is the same'),
        ),
      ),
    ];
  }
}
