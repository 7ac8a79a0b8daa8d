// The special forms of a builder's fields: a stencil for each name of a form, with errors and without.

import { Memo } from '../../base/memo.js';
import { words } from '../../base/words.js';
import type { RenderState } from '../../render/render-state.js';
import type { SpecialForm } from '../../render/special-form.js';
import { argumentsFrom, pairsOfPart, textOfPart } from '../../render/special-form.js';
import { Hash } from '../../values/collections/hash-table.js';
import type { SafeHtml } from '../../values/safe-html.js';
import { hasHoleAt, isHole, Stencils, stenciled } from '../stencils.js';
import type { Scope } from './field.js';
import { Field } from './field.js';
import { FormBuilder } from './form-builder.js';
import { checkBox, input, label, textArea } from './inputs.js';
import { READ_OPTIONS } from './tags.js';

/** Writes the field that a trial or a real call stands for. The last of the values is its own. */
type Write = (field: Field, args: unknown[], own: unknown) => SafeHtml;

/** A field that needs no row. */
class KnownField extends Field {
  constructor(
    scope: Scope,
    attribute: string,
    private readonly known: unknown,
    private readonly isMarked: boolean,
  ) {
    super(scope, attribute);
  }
  override get value() {
    return this.known;
  }
  override get isInvalid() {
    return this.isMarked;
  }
}

/** `read` gives the one thing that the markup takes from the row or the locale. */
const fieldForm =
  (read: (field: Field) => unknown, write: Write, fits: (own: unknown) => boolean = () => true): SpecialForm =>
  ({ parts: [name, ...rest], hasBlock, general }) => {
    const attribute = textOfPart(name);
    const isPlain = rest.length === 0 || (rest.length === 1 && rest.every((part) => 'pairs' in part));
    // These choose what is read, and `id` tells a builder not to write it again.
    const isSpecial = pairsOfPart(rest[0]).some(([key]) => key === 'value' || key === 'checked');
    if (attribute === undefined || attribute === 'id' || hasBlock || !isPlain || isSpecial) return undefined;
    const writeKnown = (scope: Scope, values: unknown[]) => {
      const [own, isInvalid] = values.slice(-2);
      return write(new KnownField(scope, attribute, own, isInvalid === true), argumentsFrom(rest, values), own);
    };
    const trial = (_: RenderState, values: unknown[], scope: unknown) => {
      const [html] = argumentsFrom(rest, values);
      const isLocalised = html instanceof Hash && html.get('placeholder') === true;
      return (
        !isLocalised && !hasHoleAt(html, READ_OPTIONS) && fits(values.at(-2)) && writeKnown(scope as Scope, values)
      );
    };
    const byName = new Memo((_: string) => new Stencils(trial), 20);
    return (render, self, leaves, block) => {
      const scope = self instanceof FormBuilder ? self.scope : undefined;
      if (!scope || scope.index != null || scope.namespace != null || scope.skipsIds || scope.name.includes('[]'))
        return general(render, self, leaves, block);
      const field = new Field(scope, attribute);
      leaves.push(read(field), field.isInvalid);
      return byName.get(scope.name).write(render, leaves, scope) ?? writeKnown(scope, leaves);
    };
  };

const valueIn = (field: Field) => field.value;
const TEXT_TYPES = words('text email url search number tel hidden');

export function inputForm(type: string): SpecialForm | undefined {
  const write: Write = (field, [html]) => input(field, type, html);
  if (type === 'password') return fieldForm(() => null, write);
  return TEXT_TYPES.includes(type) ? fieldForm(valueIn, write) : undefined;
}

export const textAreaForm = fieldForm(valueIn, (field, [html]) => textArea(field, html));

export const checkBoxForm = fieldForm(
  valueIn,
  (field, [html]) => checkBox(field, html),
  (value) => !isHole(value),
);

export const labelForm = fieldForm(
  (field) => field.text('label'),
  (field, [html], text) => label(field, undefined, text, html),
);

export const submitForm: SpecialForm = (call) => {
  const quick = textOfPart(call.parts[0]) === undefined ? undefined : stenciled(() => true)(call);
  return (
    quick &&
    ((render, self, leaves, block) => (self instanceof FormBuilder ? quick : call.general)(render, self, leaves, block))
  );
};
