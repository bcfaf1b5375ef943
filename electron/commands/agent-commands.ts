// The commands that open a book to agents.
import { Option, type Command } from 'commander';
import { owner } from '#kernel/context';
import { accessPackages, DEFAULT_AGENT_PORT, type AccessPackage } from '#shared/access';
import type { Request } from '#shared/contracts/index';
import { keysOf } from '#shared/records';
import { startPort } from '../port/index.ts';
import { parsePort } from './arguments.ts';
import { keepingOpen, type Cores } from './cores.ts';
import { printResult } from './terminal.ts';

function packageOption(description: string): Option {
  return new Option('--package <package>', description).choices(keysOf(accessPackages));
}

export function addAgentCommands(program: Command, { core, resident }: Cores): void {
  program
    .command('serve')
    .description('run the agent port, REST, MCP and GraphQL, with no window')
    .argument('<book>')
    .option('--port <number>', '0 picks a free one', parsePort, DEFAULT_AGENT_PORT)
    .action((path: string, { port }: { port: number }) => {
      const host = resident();
      return keepingOpen(host, path, async (book) => {
        const { url, close } = await startPort(host, () => book, port);
        const stopped = new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
        console.log(JSON.stringify({ url }));
        const stopAttending = host.attend(book);
        await stopped;
        await Promise.all([close(), stopAttending()]);
      });
    });

  program
    .command('token')
    .description('issue a key for the agent port; it is shown only once')
    .argument('<book>')
    .addOption(packageOption('defaults to read-only, unless scopes are given'))
    .option('--scopes <scopes>', 'separated by commas', (list) => list.split(','))
    .option('--name <name>', 'how the audit trail names its user', 'agent')
    .option('--expires-in-days <days>', 'without it, the key lasts until it is revoked', Number)
    .action(async (path: string, terms: Request<'access.grant'>) =>
      printResult(await core.using(path, (book) => core.runner.bind(book, owner('cli'))('access.grant', terms))),
    );

  program
    .command('mcp')
    .description('serve MCP over standard input and output')
    .argument('<book>')
    .addOption(packageOption('what the client may do').default('full'))
    .action(async (path: string, options: { package: AccessPackage }) => {
      const { serveMcpOnStdio } = await import('../port/mcp/transports.ts');
      // Whoever starts this can read the file, so it needs no key. Without one, what it set up could not be revoked.
      const scopes = accessPackages[options.package].scopes.filter(
        (scope) => scope !== 'access:write' && scope !== 'webhooks:write',
      );
      const host = resident();
      await keepingOpen(host, path, (book) =>
        serveMcpOnStdio({ core: host, book, caller: { name: 'mcp', door: 'mcp', scopes } }),
      );
    });
}
