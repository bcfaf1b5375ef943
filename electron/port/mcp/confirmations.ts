// Preview first: a write runs only when it is repeated with the token that its preview gave.
import { newSecret } from '#features/access';
import { keyedRequest } from '#kernel/idempotency';
import { validate } from '#kernel/validation';
import { describeAction } from '#shared/actions';
import { contracts, type OperationName } from '#shared/contracts/index';
import type { Contract } from '#shared/contracts/operation';
import type { Preview } from '#shared/contracts/preview';
import { defined, refusal } from '#shared/errors';
import { formatRupiah, sen } from '#shared/money';
import { text } from '#shared/text';
import type { JobControls } from '#kernel/job';
import type { Session } from '../host.ts';

const TOKEN_MS = 5 * 60_000;

function summarise(operation: OperationName, { entryCount, balanceChanges, records }: Preview): string {
  const changes = balanceChanges.map(({ accountName, debit, credit }) =>
    sen(debit) > 0n
      ? `debit ${accountName} ${formatRupiah(sen(debit))}`
      : `credit ${accountName} ${formatRupiah(sen(credit))}`,
  );
  const subject = records[0] ? ` (${records[0].label})` : '';
  const effect = entryCount === 0 ? 'It posts no entry.' : `Entries posted: ${entryCount}; ${changes.join(', ')}.`;
  return `Not done yet. Once confirmed, the audit trail will say "${describeAction(operation).en}"${subject}. ${effect}`;
}

export class Confirmations {
  readonly #waiting = new Map<string, { binding: string; expiresAt: number }>();

  async run(
    { core, book, caller }: Session,
    operation: OperationName,
    input: unknown,
    token: unknown,
    controls: JobControls,
  ): Promise<object> {
    const contract: Contract = contracts[operation];
    const run = (dryRun: boolean): ReturnType<typeof core.runner.run> =>
      core.runner.run({ book, caller, operation, input, dryRun, ...controls });
    const now = (): number => core.clock().getTime();
    const binding = (): string =>
      JSON.stringify(keyedRequest(caller.name, book.path, operation, validate(contract.input, input ?? {})));
    for (const [old, { expiresAt }] of this.#waiting) if (expiresAt <= now()) this.#waiting.delete(old);

    if (token === undefined || token === null) {
      const { dryRun, warnings, ...result } = (await run(true)).reply;
      const [confirmationToken, expiresAt, effect] = [newSecret(), now() + TOKEN_MS, defined(dryRun)];
      this.#waiting.set(confirmationToken, { binding: binding(), expiresAt });
      const summary = summarise(operation, effect);
      return {
        preview: {
          operation,
          summary,
          confirmationToken,
          expiresAt: new Date(expiresAt).toISOString(),
          ...effect,
          warnings,
          ...(!contract.hasSecretReply && { result }),
        },
      };
    }
    if (typeof token !== 'string' || this.#waiting.get(token)?.binding !== binding()) {
      throw refusal(
        'CONFIRMATION_INVALID',
        text(
          'Token ini sudah dipakai, kedaluwarsa, atau untuk masukan lain.',
          'This token was used, has expired, or is for another input.',
        ),
        { field: 'confirmationToken' },
      );
    }
    this.#waiting.delete(token);
    return (await run(false)).reply;
  }
}
