// The handler of each kind of node.

import type { Handlers } from '../compilation.js';
import { assignmentHandlers } from './assignment.js';
import { blockHandlers } from './blocks.js';
import { callHandlers } from './calls/calls.js';
import { conditionalHandlers } from './conditionals.js';
import { definedHandlers } from './defined-operator.js';
import { definitionHandlers } from './definitions.js';
import { jumpHandlers } from './jumps.js';
import { literalHandlers } from './literals.js';
import { loopHandlers } from './loops.js';
import { methodHandlers } from './methods.js';
import { patternHandlers } from './patterns.js';
import { statementHandlers } from './statements.js';
import { variableHandlers } from './variables.js';

let handlers: Handlers | undefined;

/** Their modules import each other, so they are joined only once all have loaded. */
export function allHandlers(): Handlers {
  handlers ??= {
    ...statementHandlers,
    ...literalHandlers,
    ...variableHandlers,
    ...assignmentHandlers,
    ...conditionalHandlers,
    ...patternHandlers,
    ...loopHandlers,
    ...jumpHandlers,
    ...blockHandlers,
    ...definitionHandlers,
    ...methodHandlers,
    ...callHandlers,
    ...definedHandlers,
  };
  return handlers;
}
