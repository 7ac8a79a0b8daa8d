// The command of the Erubis guide: render files, or show their source.

import { loadPackage } from '../engine/base/packages.js';
import { extensionOf, folderOf } from '../engine/base/paths.js';
import { didYouMean } from '../engine/base/suggest.js';
import { words } from '../engine/base/words.js';
import { toJs } from '../engine/dispatch/interop.js';
import { Engine } from '../engine/engine.js';
import { decode, isEncoding } from '../engine/files/decode.js';
import { absolutePath, isFile, readBytes } from '../engine/files/disk.js';
import type { Data } from '../engine/render/data.js';
import { isTemplateName } from '../engine/render/lookup/lookup.js';
import { ENHANCERS } from '../engine/scan/enhancers.js';
import type { Enhancer } from '../engine/scan/options.js';
import { Hash } from '../engine/values/collections/hash-table.js';
import { TARGETS } from '../erubis/convert.js';
import { Eruby, type ErubyOptions } from '../erubis/eruby.js';
import * as classes from '../erubis/named-classes.js';
import type { Target } from '../erubis/targets/target.js';
import { type Arguments, HELP, parseArguments, UsageError } from './arguments.js';
import { parseData } from './data-files.js';
import { print } from './print.js';
import { findExtension } from './user-modules.js';

const PROPERTIES = words(
  'pattern bipattern trim preamble postamble escape escapeFunc escapefunc indent out outclass func timeZone',
);

function propertiesOf({ values, switches }: Arguments): ErubyOptions {
  const options: Record<string, unknown> = {};
  for (const name of PROPERTIES) {
    const value = values.get(name)?.at(-1);
    if (value === undefined) continue;
    const isSwitch = /^(trim|preamble|postamble|escape)$/.test(name) && /^(true|yes|false|no)$/.test(value);
    if (isSwitch) options[name] = /^(true|yes)$/.test(value);
    else
      options[name.startsWith('escape') ? 'escapeFunc' : name] =
        name === 'indent' && /^\d+$/.test(value) ? ' '.repeat(Number(value)) : value;
  }
  if (values.has('p')) options.pattern = values.get('p')?.at(-1);
  if (switches.has('T')) options.trim = false;
  if (switches.has('b')) options.preamble = false;
  if (switches.has('b') || switches.has('x')) options.postamble = false;
  return options;
}

const CONTEXT_HINT = '. -c names a class here. For data, as in Erubis 2.7, give a file to -f, or pipe it to -f -';

/** Some flags mean something else in Erubis 2.7, and would quietly take a file's name for their value. */
function refuseLaterFlags({ switches, values, operands }: Arguments): void {
  if (switches.has('E') && operands.length > 0)
    throw new UsageError(`-E lists the enhancers here. To use some, as -E does in Erubis 2.7, write -e ${operands[0]}`);
  const isMistaken = (value: string) => value.startsWith('-') || isTemplateName(value) || isFile(value);
  const takesFile = (flag: string) =>
    values.get(flag)?.some((value) => isMistaken(value) && !ENHANCERS.some(({ name }) => name === value));
  if (takesFile('escape') || values.get('escape')?.some((value) => /^(true|false|yes|no)$/.test(value)))
    throw new UsageError('--escape names the escaping function here. To make <%= %> escape, write -e Escape');
  if (takesFile('e'))
    throw new UsageError('-e takes enhancers here. To make <%= %> escape, as -e does in Erubis 2.7, write -e Escape');
}

/** `-T - page` is valid here, with another meaning than in `erb`, so it gets a warning and not an error. */
function warnOfErbTrim({ switches, operands }: Arguments): void {
  if (switches.has('T') && operands[0] === '-' && operands.length > 1)
    process.stderr.write(
      "eruby: -T turns trimming off here, and - reads standard input. For erb's -T -, write --trim=-\n",
    );
}

async function classFor(name: string, folders: string[]): Promise<typeof Eruby> {
  const known = new Map(Object.entries({ Eruby, ...classes }));
  const found = known.get(name.replace(/^Erubis::/, '')) ?? (await findExtension(name, folders));
  if (!found)
    throw new UsageError(
      `unknown class '${name}'${/[:=@{]/.test(name.replace('::', '')) ? CONTEXT_HINT : didYouMean(name, known.keys())}`,
    );
  return found as typeof Eruby;
}

function renderJavaScript(
  file: string,
  source: string,
  data: Data,
  { folders, encoding }: { folders: string[]; encoding?: string },
): Promise<string> {
  const engine = new Engine({ views: [folderOf(absolutePath(file)), ...folders], encoding });
  const plain = Object.fromEntries(Object.entries(data).map(([name, value]) => [name, toJs(value)]));
  return engine.renderStringAsync(source, plain, { filename: file });
}

export async function erubisCommand(args: string[]): Promise<void> {
  const given = parseArguments(args, ['help', 'version', ...'hvsxzTbEtSB'], [...'plcefIK', ...PROPERTIES]);
  const has = (name: string) => given.switches.has(name);
  const last = (name: string) => given.values.get(name)?.at(-1);
  const list = (name: string) => (given.values.get(name) ?? []).flatMap((value) => value.split(',')).filter(Boolean);
  if (has('h') || has('help')) return print(HELP);
  if (has('v') || has('version'))
    return print(`${(loadPackage('eruby/package.json') as { version: string }).version}\n`);
  refuseLaterFlags(given);
  warnOfErbTrim(given);
  if (has('E'))
    return print(
      ENHANCERS.map(
        ({ name, description, languages }) => `${name.padEnd(14)}${description}${languages ? ' (Ruby only)' : ''}\n`,
      ).join(''),
    );

  const folders = list('I');
  const encoding = last('K')?.replace(
    /^[esun]$/i,
    (letter) => ({ e: 'euc', s: 'sjis', u: 'utf8' })[letter.toLowerCase()] ?? 'none',
  );
  if (encoding !== undefined && !isEncoding(encoding)) throw new UsageError(`unknown encoding '${encoding}'`);
  const orOwn = async (name: string, builtIn: readonly { name: string }[]) =>
    builtIn.some((item) => item.name === name) ? name : ((await findExtension(name, folders)) ?? name);
  const enhancers = (await Promise.all(list('e').map((name) => orOwn(name, ENHANCERS)))) as Enhancer[];
  const lang = last('l') && ((await orOwn(last('l') as string, TARGETS)) as Target);
  const Class = await classFor(last('c') ?? 'Eruby', folders);
  const files = given.operands.length > 0 ? given.operands : ['-'];
  if ([...files, ...list('f')].filter((file) => file === '-').length > 1)
    throw new UsageError('standard input can be the template or the data, not both');

  const nameOf = (file: string) => (file === '-' ? '(stdin)' : file);
  const read = (file: string, kind?: 'data') =>
    decode(readBytes(file === '-' ? 0 : file, nameOf(file)), nameOf(file), encoding, kind);
  const write = (text: string) => print(text, encoding === 'none' ? 'latin1' : 'utf8');
  const dataOptions = { expandsTabs: has('t'), symbolizes: has('S') };
  const data = Object.fromEntries(
    list('f').flatMap((file) => Object.entries(parseData(nameOf(file), read(file, 'data'), dataOptions))),
  );
  const withEnv = { ENV: Hash.of(Object.entries(process.env)), ...data };
  const showsSource = has('s') || has('x') || lang || Class.lang !== 'ruby';
  for (const file of files) {
    if (extensionOf(file) === '.ejs' && !lang && Class.lang === 'ruby') {
      if (showsSource) throw new UsageError(`${file} is a JavaScript view, so it has no Ruby source to show`);
      if (has('z')) new Engine().compile(read(file), { filename: file });
      else write(await renderJavaScript(file, read(file), data, { folders, encoding }));
      continue;
    }
    const template = new Class(read(file), {
      ...propertiesOf(given),
      enhancers,
      lang,
      views: folders,
      encoding,
      filename: nameOf(file),
    });
    template.print = write;
    if (has('z')) template.checkSyntax();
    else if (showsSource) write(has('x') ? template.src.replace(/(?<=[^\n])$/, '\n') : template.src);
    else write([has('B') ? template.result(withEnv) : template.evaluate(withEnv)].flat().join(''));
  }
  if (has('z')) print('Syntax OK\n');
}
