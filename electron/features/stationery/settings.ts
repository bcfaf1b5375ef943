import { fileResult } from '#formats/file-result';
import { claimedImageType, isSoundImage, MAX_IMAGE_SIDE } from '#formats/image';
import type { ReadContext, WriteContext } from '#kernel/context';
import { query, type Db, type Row } from '#kernel/db';
import { lastCount, saveCount } from '#kernel/identifiers';
import type { Input, Output } from '#shared/contracts/index';
import { defined, Problems, refusal } from '#shared/errors';
import { limits, tooLarge } from '#shared/limits';
import { keysOf, withChanges } from '#shared/records';
import { text } from '#shared/text';
import { numberedSeries } from '#shared/trade';
import { checkPattern, counterOf, formatNumber, numberingOf } from './numbering.ts';

type Stationery = Output<'stationery.get'>;

export function stationeryOf(db: Db): Row<'stationery'> {
  return defined(db.first(query.selectFrom('stationery').selectAll()));
}

export function getStationery(_input: unknown, { db, today }: ReadContext): Stationery {
  const { logo, paymentInstructions, footer } = stationeryOf(db);
  const numbering = keysOf(numberedSeries).map((series) => {
    const own = numberingOf(db, series);
    const next = lastCount(db, counterOf(own, today)) + 1;
    return { ...own, next, example: formatNumber(own, today, next) };
  });
  return { logo: logo && fileResult('logo', claimedImageType(logo), logo), paymentInstructions, footer, numbering };
}

function assertLogo(content: Uint8Array): void {
  if (content.length > limits.logoBytes) throw tooLarge(limits.logoBytes);
  if (isSoundImage(content)) return;
  throw refusal(
    'INVALID_INPUT',
    text(
      `Logo harus berupa JPEG, atau PNG tanpa interlace hingga ${MAX_IMAGE_SIDE} piksel, yang utuh.`,
      `A logo must be a whole JPEG, or a PNG without interlacing of up to ${MAX_IMAGE_SIDE} pixels.`,
    ),
    { field: 'logo' },
  );
}

export function updateStationery({ logo, ...texts }: Input<'stationery.update'>, context: WriteContext): Stationery {
  const { db, trail } = context;
  if (logo) assertLogo(logo.content);
  const before = stationeryOf(db);
  const after = withChanges(before, { ...texts, logo: logo && Buffer.from(logo.content) });
  db.run(query.replaceInto('stationery').values(after));
  const recorded = ({ logo: picture, paymentInstructions, footer }: typeof before): object => ({
    logoBytes: picture?.length,
    paymentInstructions,
    footer,
  });
  trail.changed({
    entity: 'stationery',
    id: 'stationery',
    label: 'Tampilan dokumen',
    before: recorded(before),
    after: recorded(after),
  });
  return getStationery({}, context);
}

export function setNumbering(
  { next, date, ...after }: Input<'stationery.setNumbering'>,
  context: WriteContext,
): Stationery {
  const { db, today, trail } = context;
  const problems = new Problems();
  checkPattern(after, problems);
  problems.throwIfAny();
  const before = numberingOf(db, after.series);
  db.run(query.replaceInto('numbering').values(after));
  if (next !== undefined) saveCount(db, counterOf(after, date ?? today), next - 1);
  trail.changed({
    entity: 'stationery',
    id: after.series,
    label: numberedSeries[after.series].id,
    before,
    after: { ...after, next },
  });
  return getStationery({}, context);
}
