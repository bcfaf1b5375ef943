// The commands that make, check and copy book files.
import { resolve } from 'node:path';
import { Option, type Command } from 'commander';
import type { Core } from '#features';
import { consolidateBooks, type Borrow } from '#features/desk';
import { owner } from '#kernel/context';
import { demoEntities, entityTypes, industries, taxRegimes, type DemoEntity } from '#shared/business';
import type { NewBook } from '#shared/contracts/book';
import { Problems } from '#shared/errors';
import { keysOf } from '#shared/records';
import { fromNotice } from '#shared/text';
import { printResult, withProgress } from './terminal.ts';

interface NewOptions extends NewBook {
  start?: string;
  regime?: NewBook['taxRegime'];
  fiscalYearStart?: number;
}

export function addBookCommands(program: Command, core: Core): void {
  program
    .command('new')
    .description('make a book')
    .argument('<book>')
    .requiredOption('--name <name>', "the business's name")
    .addOption(new Option('--entity <entity>').choices(keysOf(entityTypes)).default('individual'))
    .addOption(new Option('--industry <industry>').choices(keysOf(industries)).default('services'))
    .option('--pkp', 'registered to charge PPN')
    .option('--npwp <number>')
    .option('--nitku <number>')
    .addOption(new Option('--regime <regime>', 'defaults to the usual one for the entity').choices(keysOf(taxRegimes)))
    .option('--start <date>', 'the first day; defaults to the start of this fiscal year')
    .option('--fiscal-year-start <month>', '1 to 12', Number)
    .action(async (path: string, { start, regime, fiscalYearStart, ...profile }: NewOptions) => {
      const request = { ...profile, startDate: start, taxRegime: regime, fiscalYearStartMonth: fiscalYearStart };
      printResult({ path: resolve(path), ...(await core.create(path, request, owner('cli'))) });
    });

  program
    .command('demo')
    .description('make a sample book with 2025 and most of 2026')
    .argument('<book>')
    .addOption(new Option('--entity <entity>').choices(demoEntities).default('individual'))
    .action(async (path: string, { entity }: { entity: DemoEntity }) => {
      printResult({
        path: resolve(path),
        ...(await withProgress((controls) => core.createDemo(path, entity, controls))),
      });
    });

  program
    .command('verify')
    .description('check the file, the balances and the audit chain')
    .argument('<book>')
    .option('--head <hash>', 'an audit head from a statement or a backup, which the chain must still hold')
    .action(async (path: string, input: { head?: string }) => {
      const result = await core.using(path, (book) =>
        withProgress((controls) => core.runner.bind(book, owner('cli'))('book.verify', input, controls)),
      );
      printResult(result);
      const problems = new Problems();
      for (const fault of result.faults) problems.add('BOOK_DAMAGED', fromNotice(fault));
      problems.throwIfAny();
    });

  program
    .command('backup')
    .description('copy a book, even an open one, to one self-contained file')
    .argument('<book>')
    .argument('<file>')
    .option('--password <password>', 'lock the backup')
    .action(async (path: string, file: string, { password }: { password?: string }) =>
      printResult(await core.perform('backUp', { book: path, file: resolve(file), password })),
    );

  program
    .command('restore')
    .description('make a new book from a backup; never overwrites')
    .argument('<file>')
    .argument('<book>')
    .option('--password <password>', 'of a locked backup')
    .action(async (file: string, path: string, { password }: { password?: string }) =>
      printResult(await core.perform('restore', { backup: file, path: resolve(path), password })),
    );

  program
    .command('consolidate')
    .description('the statements of several books together')
    .argument('<books...>')
    .requiredOption('--from <date>')
    .requiredOption('--to <date>')
    .option('--eliminate <accounts...>', 'the codes or names of intercompany accounts')
    .action(async (paths: string[], terms: { from: string; to: string; eliminate?: string[] }) => {
      const borrow: Borrow = (path, work) => core.using(path, (book) => work(core.runner.bind(book, owner('cli'))));
      printResult(await consolidateBooks({ paths, ...terms }, borrow, core.runner.bind(undefined, owner('cli'))));
    });
}
