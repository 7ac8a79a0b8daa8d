// The slots that a caller fills, or a component reads, and that `slots` does not name.

import { argumentsOf, literalText, type NodeOf } from '../engine/compile/ruby/parse/nodes.js';
import { isObjectMethod, unknownSlot } from '../engine/helpers/slots.js';
import { type Finding, problemAt } from './finding.js';
import { type SlotUses, slotNamesIn } from './slot-uses.js';
import type { RubyView } from './surveyed-view.js';
import { expectsToFail } from './syntax.js';

function faultOf(view: RubyView, call: NodeOf<'Call'>, uses: SlotUses): string | undefined {
  const filler = uses.fillerOf(view, call.receiver);
  const names = filler ? slotNamesIn(filler.sets) : uses.setOf(view, call.receiver)?.names;
  if (!names) return undefined;
  const known = filler ? names : [...names, 'body'];
  const read = call.name === 'all' ? literalText(argumentsOf(call)[0]) : call.name.replace(/\?$/, '');
  const name = filler ? call.name : read;
  return name === undefined || known.includes(name) || isObjectMethod(call.name) ? undefined : unknownSlot(name, known);
}

export function wrongSlotCalls(view: RubyView, uses: SlotUses): Finding[] {
  const { analysis, program } = view.tree;
  return analysis.calls.flatMap((call) => {
    const fault = faultOf(view, call, uses);
    return fault && !expectsToFail(call, analysis) ? problemAt(view, program.offsetOf(call), fault) : [];
  });
}
