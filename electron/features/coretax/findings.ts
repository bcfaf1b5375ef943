// What would make Coretax refuse a file, and what deserves a look first.
import type { Context } from '#kernel/context';
import type { Db } from '#kernel/db';
import { profileOf } from '#kernel/profile';
import type { Finding as FindingView, RecordLink } from '#shared/contracts/fields';
import type { Problems } from '#shared/errors';
import { headOfficeNitku, identityDoubts } from '#shared/tax-identity';
import { text, toNotice, type Text } from '#shared/text';

export interface Finding {
  blocks: boolean;
  text: Text;
  record?: RecordLink;
}

/** Takes `false` for a check that passed. */
export function findingsOn(
  record: RecordLink | undefined,
  faults: (Text | false)[],
  doubts: (Text | false)[] = [],
): Finding[] {
  const listed = (blocks: boolean, messages: (Text | false)[]): Finding[] =>
    messages.flatMap((message) => (message ? { blocks, text: message, ...(record && { record }) } : []));
  return [...listed(true, faults), ...listed(false, doubts)];
}

/** Each once, and those that block first. */
export function findingViews(findings: readonly Finding[]): FindingView[] {
  return [...new Map(findings.map((finding) => [`${finding.text.en} ${finding.record?.id}`, finding])).values()]
    .toSorted((a, b) => Number(b.blocks) - Number(a.blocks))
    .map(({ text: message, ...finding }) => ({ ...toNotice(message), ...finding }));
}

/** Adds those that block to `problems`, and warns of the others. */
export function reportFindings(findings: readonly Finding[], problems: Problems, { warn }: Context): Problems {
  for (const { blocks, record, message, messageEn } of findingViews(findings)) {
    if (blocks) problems.add('EXPORT_BLOCKED', text(message, messageEn), record && { record });
    else warn(text(message, messageEn));
  }
  return problems;
}

export function sellerFindings(db: Db): Finding[] {
  const profile = profileOf(db);
  return findingsOn(
    { entity: 'book', id: profile.id },
    [!profile.npwp && text('NPWP usaha belum diisi.', "The business's NPWP is missing.")],
    identityDoubts(profile),
  );
}

export function ownNitku(db: Db): string {
  const { npwp, nitku } = profileOf(db);
  return nitku ?? headOfficeNitku(npwp ?? '');
}
