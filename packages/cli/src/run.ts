import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import { CatalogError } from '@formglot/messages';
import { toLocale } from '@formglot/messages/internal-node.ts';
import iconv from 'iconv-lite';
import { check } from './check/check.ts';
import { type Command, type CommandResult, type Options, UsageError } from './command.ts';
import { convert } from './convert.ts';
import { exportMessages } from './export/export-messages.ts';
import { HELP } from './help.ts';

const COMMANDS: Readonly<Record<string, Command>> = {
  export: { flags: ['format', 'from', 'source'], run: exportMessages },
  convert: { argument: 'FILE', flags: [], run: convert },
  check: { argument: 'PATH', flags: ['partial', 'codes', 'source', 'domain'], run: check },
};

const TEXT = { type: 'string' } as const;
const SHARED_FLAGS = {
  locale: TEXT,
  encoding: TEXT,
  delimiter: TEXT,
  context: TEXT,
  'max-bytes': TEXT,
  'max-entries': TEXT,
};
const FLAGS = {
  ...SHARED_FLAGS,
  format: TEXT,
  from: TEXT,
  source: TEXT,
  codes: TEXT,
  domain: TEXT,
  partial: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function parse(args: readonly string[]) {
  try {
    return parseArgs({ args: [...args], options: FLAGS, allowPositionals: true });
  } catch (error) {
    // Node's second sentence is about positionals that start with a dash.
    throw new UsageError(error instanceof Error ? error.message.split(/\.\s/)[0] : `${error}`);
  }
}

function toLimit(flag: string, value: string | undefined): number | undefined {
  if (value !== undefined && !/^[1-9]\d*$/.test(value))
    throw new UsageError(`--${flag} takes a whole number above 0, not "${value}"`);
  return value === undefined ? undefined : Number(value);
}

function toOptions(values: ReturnType<typeof parse>['values'], onWarning: Options['onWarning']): Options {
  const { locale, encoding, delimiter } = values;
  if (locale !== undefined && !toLocale(locale))
    throw new UsageError(`--locale takes a language tag, such as pt-BR, not "${locale}"`);
  if (encoding !== undefined && !iconv.encodingExists(encoding))
    throw new UsageError(`--encoding takes a code page, such as windows-1250, not "${encoding}"`);
  if (delimiter !== undefined && !/^([^"\n]|tab|\\t)$/.test(delimiter))
    throw new UsageError('--delimiter takes one character, or "tab"');
  return {
    ...values,
    locale: locale && toLocale(locale),
    delimiter: delimiter?.replace(/tab|\\t/, '\t'),
    maxBytes: toLimit('max-bytes', values['max-bytes']),
    maxEntries: toLimit('max-entries', values['max-entries']),
    onWarning,
  };
}

async function dispatch(args: readonly string[], tell: (message: string) => void): Promise<CommandResult> {
  const { values, positionals } = parse(args);
  const [name, ...rest] = positionals;
  if (values.help || name === 'help') return { status: 0, output: HELP };
  if (values.version)
    return { status: 0, output: `${createRequire(import.meta.url)('../../../package.json').version}\n` };

  const command = name && Object.hasOwn(COMMANDS, name) && COMMANDS[name];
  if (!command)
    throw new UsageError(`${name ? `"${name}" is no command` : 'a command is needed'}: use export, convert or check`);
  const stray = Object.keys(values).find((flag) => !(flag in SHARED_FLAGS || command.flags.includes(flag)));
  if (stray) throw new UsageError(`${name} has no option --${stray}`);
  if (rest.length !== (command.argument ? 1 : 0))
    throw new UsageError(`${name} takes ${command.argument ? `one ${command.argument}` : 'only options'}`);
  return command.run(toOptions(values, tell), rest[0] ?? '');
}

/** Runs a command line. Errors and warnings go to `tell`, so that the output stays a clean file. */
export async function run(args: readonly string[], tell: (message: string) => void): Promise<CommandResult> {
  try {
    return await dispatch(args, tell);
  } catch (error) {
    if (error instanceof UsageError) {
      tell(`formglot: ${error.message}\nUsage: formglot <command> [options]. See formglot --help`);
      return { status: 2, output: '' };
    }
    if (!(error instanceof CatalogError)) throw error;
    tell(error.message);
    return { status: 1, output: '' };
  }
}
