import { existsSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { closestNames } from '#kernel/references';
import { refusal, toErrorData } from '#shared/errors';
import { quote, text } from '#shared/text';
import { version } from '../../package.json' with { type: 'json' };
import { addAgentCommands } from './agent-commands.ts';
import { parsePort } from './arguments.ts';
import { addBookCommands } from './book-commands.ts';
import { makeCores, type Cores } from './cores.ts';
import type { LaunchOptions } from './launch.ts';
import { addOperationCommands } from './operation-commands.ts';
import { printError } from './terminal.ts';

function buildProgram(built: string, cores: Cores): Command {
  const { core } = cores;
  const program = new Command('neraca')
    .description('Offline accounting for Indonesia. Without a command, opens the app.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: () => undefined })
    .enablePositionalOptions();
  addBookCommands(program, core);
  addOperationCommands(program, core);
  addAgentCommands(program, cores);

  return program
    .argument('[book]')
    .option('--browser', 'run in a web browser instead of a window')
    .option('--port <number>', "the browser host's port; 0 picks a free one", parsePort)
    .action(async (book: string | undefined, options: LaunchOptions) => {
      // A mistyped command must not open the app.
      if (book !== undefined && !existsSync(book)) {
        const candidates = closestNames(
          book,
          program.commands.map((command) => command.name()),
        );
        throw refusal(
          'FILE_NOT_FOUND',
          text(
            `${quote(book)} bukan perintah, dan bukan buku yang ada.`,
            `${quote(book)} is neither a command nor an existing book.`,
          ),
          { candidates },
        );
      }
      const { launch } = await import('./launch.ts');
      await launch(cores.resident(), built, book, options);
    });
}

/** `built` is the folder that holds `main` and `renderer`. */
export async function runCommandLine(argv: string[], built: string): Promise<void> {
  const cores = makeCores(built);
  try {
    await buildProgram(built, cores).parseAsync(argv);
  } catch (error) {
    if (!(error instanceof CommanderError)) {
      cores.core.log.fault('command line', error);
      return printError(toErrorData(error));
    }
    const message = error.message.replace(/^error: /, '');
    if (error.exitCode !== 0)
      printError(refusal('INVALID_INPUT', text(`Perintah tidak sesuai: ${message}`, message)).data);
  }
}
