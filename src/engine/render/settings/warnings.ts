// Warnings of what is no error, but most likely not what the app meant.

import { isProduction } from '../../base/environment.js';
import { didYouMean } from '../../base/suggest.js';
import { camelCase } from '../../dispatch/attributes.js';
import { type Data, provides } from '../data.js';
import { FACT_NAMES, type PageCall, type RequestFacts } from '../request.js';

/** Keys of the data that EJS and its add-ons take for options. Here data never is one. */
export const STRAY_KEYS = {
  layout:
    "Choose a layout with <% layout 'name' %>, res.locals.layout, or the `layout` option of the call or the engine.",
  _layoutFile: "Choose a layout with <% layout('name') %>, or the `layout` option of the engine.",
};

/** Prints each warning once, outside production. */
export class Warnings {
  isOn = !isProduction();
  private readonly given = new Set<string>();

  once(topic: string, message: string): void {
    if (this.isOn && !this.given.has(topic)) console.warn(`eruby: ${message}`);
    this.given.add(topic);
  }

  /** Gives the same facts, and warns of a key that eruby does not know once they are at hand. */
  ofRequest(request: PageCall['request']): PageCall['request'] {
    const checked = (facts: RequestFacts) => {
      for (const key of Object.keys(facts).filter((name) => !FACT_NAMES.includes(name)))
        this.once(
          `request ${key}`,
          `the request's key \`${key}\` means nothing to eruby${didYouMean(key, FACT_NAMES)}`,
        );
      return facts;
    };
    return typeof request === 'function' ? () => checked(request()) : request && checked(request);
  }

  ofUnsetIvar(name: string, data: Data): void {
    const other = this.isOn && name.includes('_') ? camelCase(name) : name;
    if (other !== name && provides(data, other))
      this.once(`@${name}`, `@${name} is nil, since the data has \`${other}\`. Write @${other}, or rename the key`);
  }

  ofStrayKeys(data: Data, { strayKeys, layout }: PageCall): void {
    const isUsual = !strayKeys && data.layout === undefined && data._layoutFile === undefined;
    for (const [key, cure] of isUsual ? [] : Object.entries(strayKeys ?? STRAY_KEYS)) {
      if (data[key] !== undefined && data[key] !== layout)
        this.once(key, `a \`${key}\` key in the data is only data. ${cure}`);
    }
  }
}
