// Rewrites one of Ruby's regexps in JavaScript's dialect.

import { compareStrings, hexOf } from '../../base/code-points.js';
import { raise, unsupported } from '../../base/errors.js';
import { listedChars } from '../string/character-sets.js';
import { charCount } from '../string/characters.js';
import { POSIX_CLASSES, SHORTHANDS, unicodeProperty, WORD } from './character-classes.js';

export interface Translation {
  source: string;
  flags: string;
  /** For each of Ruby's groups, JavaScript's number: an atomic group takes up a number there. */
  groups: number[];
  names: Map<string, number[]>;
  repeats: Repeat[];
}

/** A repeated part whose groups may not take part in each turn. */
export interface Repeat {
  /** JavaScript's number for the group around all the turns. */
  around: number;
  /** One turn, and Ruby's number for each of its groups. */
  turn: RegExp;
  numbers: number[];
}

type Modes = { i: boolean; m: boolean; x: boolean };

const NAMED_ESCAPES: Record<string, number> = { n: 10, t: 9, r: 13, f: 12, v: 11, a: 7, e: 27 };
const IN_WORD = `[${WORD}]`;
const ASSERTIONS: Record<string, string> = {
  A: '(?<![^])',
  z: '(?![^])',
  Z: '(?=\\n?(?![^]))',
  b: `(?:(?<=${IN_WORD})(?!${IN_WORD})|(?<!${IN_WORD})(?=${IN_WORD}))`,
  B: `(?:(?<=${IN_WORD})(?=${IN_WORD})|(?<!${IN_WORD})(?!${IN_WORD}))`,
  R: '(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])',
};

const literal = (char: string) => (/\w/.test(char) ? char : `\\u{${hexOf(char.codePointAt(0) as number, 1)}}`);
const otherCases = (char: string) =>
  [char.toLowerCase(), char.toUpperCase()].filter((other) => other !== char && charCount(other) === 1);
const complement = (set: string) => `(?:(?!${set})[^])`;

const idsIn = (body: string) => Array.from(body.matchAll(/\(\?<g(\d+)>/g), (match) => Number(match[1]));
const unnamed = (body: string) => body.replace(/\(\?<g\d+>/g, '(');
/** Whether a group inside may be passed over. */
const hasChoice = (body: string) => /\||\)[*?{]/.test(body);

function needsText(body: string): boolean {
  return !/\\k|\(\?<?[=!]/.test(body) && !new RegExp(`^(?:${unnamed(body)})$`, 'u').test('');
}

class Translator {
  private at = 0;
  private nextId = 0;
  private readonly captures: number[] = [];
  private readonly names = new Map<string, number[]>();
  /** The insides of each group that is closed, and of each turn of a Repeat, by their ids. */
  private readonly bodies = new Map<number, string>();
  private readonly repeats = new Map<number, string>();
  /** Node 20 cannot switch case sensitivity inside a pattern, so a pattern that does lists both cases. */
  private readonly foldsByHand: boolean;
  private readonly hasNames: boolean;

  constructor(
    private readonly source: string,
    private readonly flags: string,
  ) {
    this.foldsByHand = (flags.includes('i') ? /\(\?[mx]*-[mx]*i/ : /\(\?[mx]*i/).test(source);
    this.hasNames = /(?<!\\)\(\?(?:<[^=!]|')/.test(source);
  }

  translate(): Translation {
    const has = (flag: string) => this.flags.includes(flag);
    const body = this.alternatives({ i: has('i'), m: has('m'), x: has('x') });
    if (this.at < this.source.length) this.fail('unmatched close parenthesis');
    const order = idsIn(body);
    const groups = [0, ...this.captures.map((id) => order.indexOf(id) + 1)];
    const source = unnamed(body).replace(/\\k<g(\d+)>/g, (_, id) => `(?:\\${order.indexOf(Number(id)) + 1})`);
    const flags = has('i') && !this.foldsByHand ? 'ui' : 'u';
    const repeats = Array.from(this.repeats, ([id, turn]) => ({
      around: order.indexOf(id) + 1,
      turn: new RegExp(unnamed(turn), `${flags}dy`),
      numbers: idsIn(turn).map((inner) => this.captures.indexOf(inner) + 1),
    }));
    return { source, flags, groups, names: this.names, repeats };
  }

  private fail(reason: string): never {
    return raise('RegexpError', `${reason}: /${this.source}/`);
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.source);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private alternatives(modes: Modes): string {
    let result = '';
    for (
      this.skipIgnored(modes);
      this.at < this.source.length && this.source[this.at] !== ')';
      this.skipIgnored(modes)
    ) {
      const switched = this.take(/\(\?([imx]*)(?:-([imx]*))?\)/y);
      if (switched) result += `(?:${this.alternatives(switchModes(modes, switched))})`;
      else result += this.take(/\|/y) ? '|' : this.repeated(this.atom(modes), modes);
    }
    return result;
  }

  private skipIgnored(modes: Modes): void {
    this.take(modes.x ? /(?:\s|#.*|\(\?#[^)]*\))*/y : /(?:\(\?#[^)]*\))*/y);
  }

  private atomic(body: string): string {
    const id = this.nextId++;
    return `(?:(?=(?<g${id}>${body}))\\k<g${id}>)`;
  }

  private repeated(atom: string, modes: Modes): string {
    this.skipIgnored(modes);
    const match = this.take(/([*+?])([?+]?)|\{(?=,?\d)(\d*)(?:(,\d*)\}(\??)|\})/y);
    if (!match) return atom;
    const [, sign, manner, least, most = '', lazy = ''] = match;
    const count = sign ?? `{${least || 0}${most}}`;
    const body = this.counted(atom, manner === '+' ? count : count + (manner ?? lazy));
    return this.repeated(manner === '+' ? this.atomic(body) : body, modes);
  }

  private counted(atom: string, count: string): string {
    const plain = `(?:${atom})${count}`;
    if (idsIn(atom).length === 0) return plain;
    // With `?`, JavaScript would drop a group that matched the empty text.
    if (count[0] === '?') return count === '?' ? `(?:${atom}|)` : `(?:|${atom})`;
    if (!hasChoice(atom) || atom.includes('\\k')) return plain;
    const id = this.nextId++;
    this.repeats.set(id, atom);
    return `(?<g${id}>${plain})`;
  }

  private backreference(key: string): string {
    if (this.hasNames && (!this.names.has(key) || /[-+]/.test(key)))
      this.fail('a pattern with names takes no numbered or unknown backref');
    const numbers = this.names.get(key)?.toReversed() ?? [Number(key)];
    const references = numbers.map((number) => {
      if (number > this.captures.length && number < this.source.split('(').length)
        unsupported('a backreference to a later group');
      const id =
        (number ? this.captures.at(number > 0 ? number - 1 : number) : undefined) ??
        this.fail('invalid backref number/name');
      const body = this.bodies.get(id) ?? unsupported('a backreference inside its own group');
      // JavaScript takes a group that did not take part for the empty text, which alone matches at the very end.
      const isChecked = hasChoice(this.source) && needsText(body);
      return isChecked ? `\\k<g${id}>(?![^]*(?![^])\\k<g${id}>)` : `\\k<g${id}>`;
    });
    return `(?:${references.join('|')})`;
  }

  private atom(modes: Modes): string {
    if (this.take(/\(/y)) return this.group(modes);
    if (this.take(/\[/y)) return this.set(modes);
    if (this.take(/\./y)) return modes.m ? '[^]' : '[^\\n]';
    if (this.take(/\^/y)) return '(?:(?<![^])|(?<=\\n)(?=[^]))';
    if (this.take(/\$/y)) return '(?![^\\n])';
    if (this.take(/[*+?]/y)) this.fail('target of repeat operator is not specified');
    const assertion = this.take(/\\([AzZbBR])/y);
    if (assertion) return ASSERTIONS[assertion[1] as string] as string;
    const points = this.take(/\\u\{\s*([\da-f]+(?:\s+[\da-f]+)+)\s*\}/iy)?.[1];
    if (points) return points.replace(/(\w+)\s*/g, '\\u{$1}');
    const absent = this.take(/\\(?:[GKX]|g(?=[<']))/y);
    if (absent) unsupported(`${absent[0]} in a regexp`);
    // A number over 9 is an octal character, unless the pattern has that many groups.
    const isGroup = Number(/^\\([1-9]\d+)/.exec(this.source.slice(this.at))?.[1]) <= this.captures.length;
    const reference = this.take(isGroup ? /\\(\d+)/y : /\\(?:([1-9])(?!\d)|k[<']([^>']*)[>'])/y);
    if (reference) return this.backreference((reference[1] ?? reference[2]) as string);
    const named = this.namedSet();
    if (named) return `[${named.negated ? '^' : ''}${named.inside}]`;
    const char = this.char();
    return modes.i && this.foldsByHand ? `[${[char, ...otherCases(char)].map(literal).join('')}]` : literal(char);
  }

  private group(modes: Modes): string {
    const inside = (inner = modes) => {
      const body = this.alternatives(inner);
      return this.take(/\)/y) ? body : this.fail('end pattern with unmatched parenthesis');
    };
    const look = this.take(/\?<?[=!]/y);
    if (look) return `(${look[0]}${inside()})`;
    if (this.take(/\?>/y)) return this.atomic(inside());
    const switched = this.take(/\?([imx]*)(?:-([imx]*))?:/y);
    if (switched) return `(?:${inside(switchModes(modes, switched))})`;
    const name = this.take(/\?[<']([^>']+)[>']/y)?.[1];
    if (/^[-\d]/.test(name ?? '') || this.take(/\?(?:<>|'')/y)) this.fail('invalid group name');
    if (!name && this.take(/\?(?![(~adu]|[imx]+[adu])/y)) this.fail('undefined group option');
    if (!name && this.take(/\?/y)) unsupported(`the group (?${this.source[this.at] ?? ''} in a regexp`);
    if (!name && this.hasNames) return `(?:${inside()})`;
    const id = this.nextId++;
    this.captures.push(id);
    if (name) this.names.set(name, [...(this.names.get(name) ?? []), this.captures.length]);
    this.bodies.set(id, inside());
    return `(?<g${id}>${this.bodies.get(id)})`;
  }

  private namedSet(): { inside: string; negated: boolean } | undefined {
    const [, letter, caret, property] = this.take(/\\([dwshDWSH]|[pP](?=\{))(?:(?<=[pP])\{(\^?)([^}]*)\})?/y) ?? [];
    if (!letter) return undefined;
    const inside = property === undefined ? SHORTHANDS[letter.toLowerCase()] : unicodeProperty(property);
    return {
      inside: inside ?? this.fail(`invalid character property name {${property}}`),
      negated: letter < 'a' !== (caret === '^'),
    };
  }

  private char(): string {
    const coded = this.take(
      /\\(?:x([\da-fA-F]{1,2})|u([\da-fA-F]{4})|u\{\s*([\da-fA-F]+)\s*\}|([0-7]{1,3})|(?:c|C-)(.)|([ntrfvaeb]))/y,
    );
    if (!coded && this.take(/\\[xu]/y)) this.fail('invalid hex or Unicode escape');
    if (!coded)
      return (
        this.take(/\\(.)|([^\\])/suy)?.findLast((part) => part !== undefined) ?? this.fail('too short escape sequence')
      );
    const [, byte, unit, point, octal, control, letter] = coded;
    if (letter) return String.fromCharCode(NAMED_ESCAPES[letter] ?? 8);
    if (control) return String.fromCharCode(control.charCodeAt(0) & 31);
    const code = octal ? Number.parseInt(octal, 8) : Number.parseInt((byte ?? unit ?? point) as string, 16);
    return code > ((byte ?? octal) ? 127 : 0x10ffff)
      ? this.fail('invalid multibyte escape')
      : String.fromCodePoint(code);
  }

  private set(modes: Modes): string {
    const negated = this.take(/\^/y) !== null;
    let body = this.union(modes, true);
    while (this.take(/&&/y)) body = `(?:(?=${body})${this.union(modes, false)})`;
    if (!this.take(/\]/y)) this.fail('premature end of char-class');
    if (!negated) return body;
    return body.startsWith('[') ? `[^${body.slice(1)}` : complement(body);
  }

  private union(modes: Modes, isFirst: boolean): string {
    let inside = isFirst && this.take(/\]/y) ? literal(']') : '';
    const others: string[] = [];
    while (this.at < this.source.length && !this.take(/(?=\]|&&)/y)) {
      const posix = this.take(/\[:(\^?)(\w+):\]/y);
      const named = posix
        ? {
            inside: POSIX_CLASSES.get(posix[2] as string) ?? this.fail('invalid POSIX bracket type'),
            negated: posix[1] === '^',
          }
        : this.namedSet();
      if (named?.negated) others.push(`[^${named.inside}]`);
      else if (named) inside += modes.i && /Uppercase|Lowercase/.test(named.inside) ? '\\p{Cased}' : named.inside;
      else if (this.take(/\[/y)) others.push(this.set(modes));
      else inside += this.range(modes);
    }
    // The lookahead keeps sets that overlap from being tried again on backtracking.
    return others.length > 0 ? `(?:(?=[${inside}]|${others.join('|')})[^])` : `[${inside}]`;
  }

  private range(modes: Modes): string {
    const first = this.char();
    const last = this.take(/-(?![\][]|\\[dwshDWSHpP]|$)/y) ? this.char() : first;
    if (compareStrings(first, last) > 0) this.fail('empty range in char class');
    const written = first === last ? literal(first) : `${literal(first)}-${literal(last)}`;
    if (!modes.i || !this.foldsByHand) return written;
    return written + listedChars(`${first}-${last}`).flatMap(otherCases).map(literal).join('');
  }
}

function switchModes(modes: Modes, [, on = '', off = '']: RegExpExecArray): Modes {
  const mode = (flag: keyof Modes) => !off.includes(flag) && (modes[flag] || on.includes(flag));
  return { i: mode('i'), m: mode('m'), x: mode('x') };
}

export const translateRegexp = (source: string, flags: string): Translation =>
  new Translator(source, flags).translate();
