// Choosing a layout, and putting a page into it.

import { raise } from '../base/errors.js';
import { str } from '../values/coerce.js';
import { truthy } from '../values/ruby-object.js';
import { isString } from '../values/safe-html.js';
import { brief } from '../values/text.js';
import type { Render } from './render-state.js';
import type { Template } from './template.js';

export function chooseLayout(render: Render, template: Template, name: unknown, offset: number): null {
  if (name != null && name !== false && !isString(name))
    raise('TypeError', `a layout is a name or false, not ${brief(name)}`);
  // A page that is rendered as a partial must not change the layout of the page around it.
  if (render.depth === 0) {
    render.layout = { name: truthy(name) ? str(name) : false, from: template };
    render.table('layout').set(template, offset);
  }
  return null;
}
