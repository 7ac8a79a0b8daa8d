// Splits a command line into switches, values and operands.

import { parseArgs } from 'node:util';
import { didYouMean } from '../engine/base/suggest.js';

export const HELP = `Usage: eruby [options] [FILE...]     render, or convert to source; with no FILE, read standard input
       eruby check DIR|FILE...       compile every view, and report what is wrong
       eruby build DIR... -o FILE    compile every view into one ES module
       eruby types DIR... -o FILE    write the views' names and types for TypeScript
       eruby lsp --stdio             serve an editor with completion and diagnostics

  -h, --help      show this help
  -v              show the version
  -s              show the generated source
  -x              show the source without its last line, the result
  -z              only check the syntax
  -T              do not trim the white space around statements
  -b              leave out the preamble and the postamble
  -p PATTERN      the delimiters, as two regexps (default '<% %>')
  -l LANG         convert to ruby, php, c, java, scheme, perl or js
  -c CLASS        the class to use, such as EscapedEruby
  -e NAME,...     the enhancers to use
  -E              list the enhancers
  -f FILE,...     YAML or JSON data; - is standard input; later files win
  -t              expand the tabs in the data
  -S              make the keys of the data symbols
  -B              render by result, not by evaluate
  -I DIR,...      where partials, imports and your own enhancers are
  -K ENCODING     the encoding of the input: euc, sjis, utf8, none, or a name such as windows-1252

Properties, as --name=value:
  all languages   pattern, bipattern, trim, preamble, postamble, escape (the name of the escaping function)
  c               indent, out
  java            indent, out, outclass
  perl, scheme    func
  rendering       timeZone

check, build and types:
  --config FILE   the engine's options, in place of eruby.config.js
  -o FILE         the file to write
  --watch         run again whenever a file that was read changes
  --express       types: also type res.render
  --local         types: only export Views, for one engine of several
`;

export class UsageError extends Error {}

export interface Arguments {
  switches: Set<string>;
  /** Each value of each option that takes one, in order. */
  values: Map<string, string[]>;
  operands: string[];
}

/** A name of one letter is a short flag. */
export function parseArguments(args: string[], switchNames: string[], valueNames: string[]): Arguments {
  const describe = (type: 'boolean' | 'string') => (name: string) => [
    name,
    name.length === 1 ? { type, short: name } : { type },
  ];
  const options = Object.fromEntries([...switchNames.map(describe('boolean')), ...valueNames.map(describe('string'))]);
  const parsed: Arguments = { switches: new Set(), values: new Map(), operands: [] };
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind === 'positional') parsed.operands.push(token.value);
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (switchNames.includes(name)) parsed.switches.add(name);
    else if (!valueNames.includes(name))
      throw new UsageError(
        `unknown option ${rawName}${name.length > 1 ? didYouMean(name, [...switchNames, ...valueNames]) : ''}`,
      );
    else if (value === undefined) throw new UsageError(`${rawName} needs a value`);
    else parsed.values.set(name, [...(parsed.values.get(name) ?? []), value]);
  }
  return parsed;
}
