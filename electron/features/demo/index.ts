import type { NewBook } from '#shared/contracts/book';
import type { DemoEntity } from '#shared/business';
import { company, planCompany } from './company.ts';
import { planProprietor, proprietor } from './proprietor.ts';
import type { Story } from './story.ts';

export const demos: Record<DemoEntity, { profile: NewBook; plan(story: Story): Promise<void> }> = {
  individual: { profile: proprietor, plan: planProprietor },
  pt: { profile: company, plan: planCompany },
};

export { Story } from './story.ts';
