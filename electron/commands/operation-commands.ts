// The commands that run or describe operations. They know none by name but the import.
import { resolve } from 'node:path';
import { Argument, Option, type Command } from 'commander';
import type { Core } from '#features';
import { owner } from '#kernel/context';
import { assertExportable, writeExport } from '#kernel/files';
import { toJson } from '#kernel/json';
import { operationNamed, type Invocation } from '#kernel/runner';
import { fileOutput } from '#shared/contracts/fields';
import { dateOrders, decimalMarks, importKinds } from '#shared/contracts/imports';
import { contracts } from '#shared/contracts/index';
import { describeOperation, summariseOperation } from '#shared/contracts/json-schemas';
import { keysOf } from '#shared/records';
import { readJsonArgument, readTableFile } from './arguments.ts';
import { printResult, withProgress } from './terminal.ts';

/** A file result goes to `out` as it is, and any other as JSON. */
async function saveResult(reply: object, out: string): Promise<object> {
  const file = fileOutput.safeParse(reply).data;
  const content = file?.content ?? new TextEncoder().encode(`${toJson(reply, 2)}\n`);
  await writeExport(out, content);
  return { ...reply, ...(file && { content: undefined }), path: resolve(out), bytes: content.length };
}

function addColumn(pair: string, columns: Record<string, string> = {}): Record<string, string> {
  const [field = '', ...header] = pair.split('=');
  return { ...columns, [field]: header.join('=') };
}

export function addOperationCommands(program: Command, core: Core): void {
  const run = (path: string, invocation: Omit<Invocation, 'caller'>): Promise<object> =>
    core.using(path, (book) =>
      withProgress(
        async (controls) => (await core.runner.run({ ...invocation, ...controls, book, caller: owner('cli') })).reply,
      ),
    );

  program
    .command('ops')
    .description('list the operations, or describe one')
    .argument('[name]')
    .action((name?: string) => {
      if (name === undefined) printResult({ items: keysOf(contracts).map(summariseOperation) });
      else console.log(toJson(describeOperation(operationNamed(name)), process.stdout.isTTY ? 2 : undefined));
    });

  program
    .command('call')
    .description('run any operation on a book')
    .argument('<book>')
    .argument('<operation>')
    .argument('[input]', 'JSON, @FILE, or - for standard input')
    .option('--dry-run', 'show what a write would do, and change nothing')
    .option('--out <file>', 'save the result to a file')
    .option('--idempotency-key <key>', 'a repeat with the same key returns the first reply')
    .action(
      async (
        path: string,
        operation: string,
        json: string | undefined,
        { out, ...options }: { out?: string; dryRun?: boolean; idempotencyKey?: string },
      ) => {
        if (out !== undefined) assertExportable(out);
        const reply = await run(path, { operation, input: await readJsonArgument(json), ...options });
        printResult(out === undefined ? reply : await saveResult(reply, out));
      },
    );

  program
    .command('calc')
    .description('run an operation that needs no book')
    .argument('<operation>')
    .argument('[input]', 'JSON, @FILE, or - for standard input')
    .action(async (name: string, json?: string) => {
      const operation = name.includes('.') ? name : `calc.${name}`;
      printResult(
        (await core.runner.run({ caller: owner('cli'), operation, input: await readJsonArgument(json) })).reply,
      );
    });

  program
    .command('import')
    .description('import a table or a bank statement, all or nothing')
    .argument('<book>')
    .addArgument(new Argument('<kind>').choices(keysOf(importKinds)))
    .argument('<file>')
    .option('--dry-run', 'show what would be imported, and change nothing')
    .option('--account <account>', 'for a bank statement: the account that it belongs to')
    .option('--year <year>', "for a bank statement that states none: the last row's year", Number)
    .option('--password <password>', 'for a locked file')
    .option('--ignore-balances', 'import a statement whose balances do not add up')
    .option('--sheet <name>')
    .option('--column <field=header>', 'map a column; may be repeated', addColumn)
    .addOption(new Option('--decimal-mark <mark>').choices(decimalMarks))
    .addOption(new Option('--date-order <order>').choices(dateOrders))
    .option('--difference-to <account>', 'for opening balances: the account that takes any difference')
    .action(
      async (
        path: string,
        kind: string,
        file: string,
        { dryRun, column, ...options }: { dryRun?: boolean; column?: object },
      ) => {
        printResult(
          await run(path, {
            operation: 'imports.run',
            input: { kind, file: await readTableFile(file), columns: column, ...options },
            dryRun,
          }),
        );
      },
    );
}
