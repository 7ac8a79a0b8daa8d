// The `<option>` tags of the time zones.

import { argumentError, unsupported } from '../../base/errors.js';
import { railsZones } from '../../library/active-support/zone-names.js';
import type { HelperTable } from '../../render/view-context.js';
import { listOf } from '../../values/collections/iteration.js';
import type { SafeHtml } from '../../values/safe-html.js';
import { toS } from '../../values/text.js';
import { formatOffset, isZoneName, offsetAt } from '../../values/time/zones.js';
import { contentOf, element, joinHtml, optionsOf } from '../markup.js';
import type { Field } from './field.js';
import { fieldValue } from './field.js';
import { type Marks, marksIn, optionsForSelect } from './option-tags.js';
import { selectField } from './selects.js';

interface Zone {
  name: string;
  id: string;
  offset: number;
}

/** Its offset is that of its winter, in either half of the world. */
function zoneNamed(name: string): Zone {
  const id = railsZones().get(name) ?? name;
  if (!isZoneName(id)) argumentError(`Invalid Timezone: ${name}`);
  const year = new Date().getUTCFullYear();
  return { name, id, offset: Math.min(offsetAt(id, Date.UTC(year, 0)), offsetAt(id, Date.UTC(year, 6))) };
}

let sorted: Zone[] | undefined;

function allZones(): Zone[] {
  sorted ??= [...railsZones().keys()]
    .sort()
    .map(zoneNamed)
    .sort((a, b) => a.offset - b.offset);
  return sorted;
}

/** `priority` is a Regexp or a list of names. */
export function zoneOptions(marks: Marks, priority?: unknown, model?: unknown): unknown {
  if (model != null) unsupported('a model of your own for the time zones');
  const tagsOf = (zones: Zone[]) =>
    optionsForSelect(
      zones.map(({ name, offset }) => [`(GMT${formatOffset(offset, ':')}) ${name}`, name]),
      marks,
    );
  if (priority == null) return tagsOf(allZones());
  const first =
    priority instanceof RegExp
      ? allZones().filter(({ name, id }) => name.search(priority) >= 0 || id.search(priority) >= 0)
      : listOf(priority).map((name) => zoneNamed(toS(name)));
  const others = allZones().filter((zone) => !first.some(({ name }) => name === zone.name));
  return joinHtml([
    tagsOf(first),
    element('option', '-------------', { value: '', disabled: true }),
    '\n',
    tagsOf(others),
  ]);
}

export function zoneSelect(field: Field, priority: unknown, keywords: unknown, html: unknown): SafeHtml {
  const settings = optionsOf(keywords);
  return selectField(field, keywords, html, () =>
    contentOf(zoneOptions({ selected: fieldValue(field) ?? settings.get('default') }, priority, settings.get('model'))),
  );
}

export const zoneOptionHelpers = (): HelperTable => ({
  plain: {
    'time_zone_options_for_select(0..3)': (_, marks, priority, model) => zoneOptions(marksIn(marks), priority, model),
  },
});
