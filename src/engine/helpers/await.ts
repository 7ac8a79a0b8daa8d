// `await value do |ready| … end`.

import { argumentError, raise } from '../base/errors.js';
import { AwaitedText, LateParts } from '../render/late/late-parts.js';
import { capturedHtml } from '../render/output.js';
import type { HelperTable, ViewContext } from '../render/view-context.js';
import type { Block } from '../values/block.js';
import { isPromise } from '../values/js-objects.js';

function awaitValue({ render, template }: ViewContext, given: Block | undefined, value: unknown): AwaitedText {
  // Nobody may get to wait for it, and a rejection that is left unhandled would end the process.
  if (value instanceof Promise) value.catch(() => {});
  const block = given ?? argumentError('`await` needs a block: <%= await value do |ready| %> … <% end %>');
  if (!isPromise(value)) return new AwaitedText(capturedHtml(render, block, [value]));
  if (!render.canWait)
    raise('TypeError', 'this view awaits a value, so it cannot render synchronously. Use renderAsync or renderStream');
  render.late ??= new LateParts(render);
  return (render.late as LateParts).defer(value, block, template);
}

export const awaitHelpers = (): HelperTable => ({
  maybeBlock: { 'await(1)': { block: 'captured', gives: 'rendered', intrinsic: 'await', run: awaitValue } },
});
