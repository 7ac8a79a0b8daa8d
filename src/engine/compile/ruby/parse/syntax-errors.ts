// Turns Prism's errors into one message, at the place that the writer has to change.

import type { ParseResult } from '@ruby/prism/src/deserialize.js';
import { failAt } from '../../../base/tracing.js';
import {
  blockLeftOpen,
  checkEndInString,
  checkSwallowedTag,
  type Opening,
  refuseOpenBlock,
} from '../../open-blocks.js';
import { descendants, is, type Node } from './nodes.js';
import type { Program } from './program.js';

const JAVASCRIPT =
  /^\s*(?:(?:if|for|while|switch)\s*\(.*\)\s*\{\s*$|\}\s*else\b|(?:const|let|var)\s+[\w{[]|function\b)|\.forEach\(|\)\s*=>|\w\s*=>\s*\{\s*$|!==|\w\+\+\s*[;)]|\?\.\w|\s\?\?\s|^\s*\/\/\s/m;

function openingsIn(program: Program, root: Node): Opening[] {
  return [...descendants(root)].flatMap((node) => {
    const isBlock = is(node, 'Block', 'Lambda');
    if (!isBlock && !is(node, 'If', 'Unless', 'While', 'Until', 'For', 'Case', 'CaseMatch', 'Def', 'Begin')) return [];
    const start = isBlock ? node.openingLoc.startOffset : node.location.startOffset;
    const word = /^(?:(?:do|if|unless|while|until|for|case|def|begin)\b|\{)/.exec(
      program.textOf({ startOffset: start, length: 7 }),
    )?.[0];
    const close = isBlock ? node.closingLoc : node.endKeywordLoc;
    const isClosed = close && /^(?:end|\})$/.test(program.textOf(close));
    if (!word || (is(node, 'Def') && node.equalLoc)) return [];
    return [
      { offset: program.offsetAt(start), word, closedAt: isClosed ? program.offsetAt(close.startOffset) : undefined },
    ];
  });
}

export function reportSyntaxError(program: Program, { errors, value: root }: ParseResult): never {
  const { origin, segments } = program;
  const fail = (offset: number, message: string) => failAt(origin, offset, 'SyntaxError', message);
  const error = errors[0] as (typeof errors)[0];
  const offset = program.offsetAt(error.location.startOffset);
  const tags = segments.filter(({ kind }) => kind !== 'text');
  const tag = tags.findLast(({ start }) => start <= offset);
  checkSwallowedTag(origin, tag);
  for (const earlier of tags) if (earlier.start <= offset) checkEndInString(origin, earlier);
  const foreign = tags.find(({ value, start }) => start <= offset && JAVASCRIPT.test(value));
  if (foreign) {
    const advice =
      'This looks like JavaScript, but the template is Ruby: write `<% if x %>` … `<% end %>`, or name the file .ejs';
    fail(foreign === tag ? offset : foreign.start + foreign.value.search(/\S/), `${error.message}. ${advice}`);
  }
  const lacksCloser = error.message.includes('end-of-input') || error.type.includes('_term');
  const isInLiteral = /^(string|regexp|list|heredoc|embdoc)/.test(error.type);
  const open = lacksCloser && !isInLiteral ? blockLeftOpen(origin.source, openingsIn(program, root)) : undefined;
  if (open) refuseOpenBlock(origin, open, open.word === '{' ? '}' : 'end');
  const isOurs = origin.source[offset] !== ';';
  return fail(
    offset,
    (isOurs ? error.message.replace("unexpected ';'", 'unexpected end of the tag') : error.message).replace(
      ', ignoring it',
      '',
    ),
  );
}
