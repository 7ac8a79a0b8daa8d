import { send } from '../../../dispatch/send.js';
import { classNamed } from '../../../values/classes.js';
import { float } from '../../../values/numbers/numbers.js';
import { strictInteger } from '../../numbers/parsing.js';
import { parseLoosely } from '../../time/parsing.js';
import { timeFrom } from '../../time/time.js';

/** A scalar with no quotes or tag, by the rules of Ruby's Psych, which are not quite those of any YAML version. */
export function plainScalar(text: string, symbol: (name: string) => unknown = String): unknown {
  if (/^(|~|null)$/i.test(text)) return null;
  if (/^(yes|true|on|no|false|off)$/i.test(text)) return /^(yes|true|on)$/i.test(text);
  if (/^[-+]?(0b[01_,]+|0[0-7_,]+|0|[1-9](\d|[,_]\d)*|0x[\da-fA-F_,]+)$/.test(text))
    return strictInteger(text.replace(/[,_]/g, ''));
  if (/^[-+]?(\d[\d_,]*\.\d*|\.\d+)(e[-+]\d+)?$/i.test(text)) return float(Number(text.replace(/[,_]/g, '')));
  if (/^\.nan$/i.test(text)) return NaN;
  if (/^[-+]?\.inf$/i.test(text)) return text[0] === '-' ? -Infinity : Infinity;
  if (/^[-+]?\d[\d_]*(:[0-5]?\d){1,2}$/.test(text))
    return text.split(':').reduce((total, part, index) => total + Number(part) * 60 ** (2 - index), 0);
  const date = /^\d{4}-\d\d?-\d\d?(?:$|([Tt]|\s+)\d\d?:\d\d:\d\d)/.exec(text);
  try {
    if (date?.[1]) return timeFrom({ ...parseLoosely(text), zone: 'UTC' });
    if (date) return send(classNamed('Date'), 'parse', [text]);
  } catch {
    // Psych keeps a date that does not exist as a string.
  }
  return /^:./.test(text) ? symbol(text.slice(1).replace(/^(["'])(.*)\1$/, '$2')) : text;
}
