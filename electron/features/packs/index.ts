import { createAccount } from '#features/ledger';
import { createTemplate } from '#features/templates';
import type { WriteContext } from '#kernel/context';
import { profileOf } from '#kernel/profile';
import { validate } from '#kernel/validation';
import { Law } from '#law/law';
import { ppnRule } from '#law/ppn';
import { accountFields } from '#shared/contracts/accounts';
import { templateFields } from '#shared/contracts/templates';
import { exact } from '#shared/rounding';
import { chartFor } from './chart.ts';
import { everydayTemplates } from './everyday-templates.ts';
import { packs } from './industries.ts';

/** Gives a new book the accounts and templates of its industry, entity and tax status. */
export function installPack(context: WriteContext): void {
  const { industry, entity, pkp, taxRegime } = profileOf(context.db);
  if (industry === 'empty') return;
  const pack = packs[industry];
  const { rate, baseTwelfths } = ppnRule(new Law(context.today));
  const business = { entity, pkp, taxRegime, ppnShare: exact(rate).times(baseTwelfths).div('1200').toFixed() };

  for (const seed of chartFor(entity, pack)) createAccount(validate(accountFields, seed), context);
  for (const seed of [...pack.templates(business), ...everydayTemplates(business)])
    createTemplate(validate(templateFields, seed), context);
}
