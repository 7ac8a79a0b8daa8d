// A call of each built-in helper for each place in it that takes text. The names come from the engine's own tables.
import { Engine } from 'eruby';
import { METHOD_TABLES } from '../../src/engine/link/method-tables.ts';

function helpersIn(...owners) {
  const tables = owners.flatMap((owner) => METHOD_TABLES[owner]);
  const keys = tables.flatMap((table) => Object.values(table()).flatMap(Object.keys));
  return keys.flatMap((key) => {
    const [, names, least = 0, range, most] = /^([^(]+)(?:\((\d+)(\.\.)?(\d*)\))?$/.exec(key);
    const min = Number(least);
    const max = range ? Number(most || min + 2) : min;
    return names.split(' ').map((name) => ({ name, min, max }));
  });
}

const LIST = "[['a', 'b']]";
const GROUPS = `[['g', ${LIST}]]`;
const READERS = [':last', ':first'];

/** The first arguments of the helpers that do not work on text alone. */
const FIRST_ARGUMENTS = [
  [/^(l|localize|time_tag|time_ago_in_words|distance_of_time.*)$/, ['Time.at(0)', "'2024-01-01'"]],
  [/^instance_variable_/, ["'@a'"]],
  [/^(safe_join|to_sentence|options_for_select)$/, [LIST]],
  [/^grouped_options_for_select$/, [GROUPS]],
  [/^options_from_collection_for_select$/, [LIST, ...READERS]],
  [/^option_groups_from_collection_for_select$/, [GROUPS, ...READERS, ...READERS]],
  [/^f\.select$/, ["'a'", LIST]],
  [/^f\.collection_/, ["'a'", LIST, ...READERS]],
  [/^f\.grouped_collection_select$/, ["'a'", GROUPS, ...READERS, ...READERS]],
  [/^select$/, ["'a'", "'a'", LIST]],
  [/^collection_/, ["'a'", "'a'", LIST, ...READERS]],
  [/^grouped_collection_select$/, ["'a'", "'a'", GROUPS, ...READERS, ...READERS]],
  [/^link_to_unless_current$/, ["'a'", "'/other'"]],
  [/^link_to_unless$/, ['false']],
  [/^auto_discovery_link_tag$/, [':rss']],
];

/** `x` as the list of choices, as one choice, and as the text, the value or the group of one. */
const IN_LISTS = {
  [LIST]: ['x', '[x]', "[[x, 'b']]", "[['a', x]]"],
  [GROUPS]: ['x', '[x]', `[[x, ${LIST}]]`, "[['g', x]]", "[['g', [x]]]", "[['g', [['a', x]]]]"],
};

/** Text that goes in by keyword. */
const BY_KEYWORD = [
  'form_with(url: x) { }',
  "form_with(scope: x, url: '/') { }",
  "form_with(model: x, scope: 'a') { }",
  "form_for('a', url: x) { }",
  "tag.p('a', title: x, class: x, data: { a: x }, aria: { label: x })",
  "f.select('a', ['a'], prompt: x, include_blank: x, selected: x)",
  "f.text_field('a', value: x, placeholder: x)",
  "link_to(x) { 'a' }",
  "button_to(x) { 'a' }",
  'f.button(x) { |text| text }',
  'turbo_stream_refresh_tag(request_id: x)',
];

export const HELPERS = { a_path: () => '/a', a_url: () => '/a', new_a_path: () => '/a', edit_a_path: () => '/a' };
for (const name of ['new_a_url', 'edit_a_url']) HELPERS[name] = () => '/a';

/** The view of a call. `from` says which way the visitor's value takes to become `x`. */
export const viewOf = (call) =>
  `<% x = case from when 0 then v when 1 then params[:v] when 2 then JSON.parse(v.to_json)
  when 3 then params.as_json['v'] else params[:v].dup end %>
<% f = nil; fields_for(:post) { |builder| f = builder; nil } %><%= ${call} %>`;

export const REQUEST = { url: 'http://shop.example/here' };

function* candidatesOf({ name, min, max }) {
  const first = FIRST_ARGUMENTS.find(([pattern]) => pattern.test(name))?.[1] ?? [];
  const block = /^(f\.)?(form_for|fields|fields_for|capture|cache.*|await)$/.test(name) ? ' { }' : '';
  for (let count = Math.max(min, 1); count <= max; count++) {
    for (let place = 0; place < count; place++) {
      for (const given of IN_LISTS[first[place]] ?? ['x']) {
        yield ["'a'", 'nil'].map((filler) => {
          const other = (index) => first[index] ?? (index < min ? "'a'" : filler);
          const args = Array.from({ length: count }, (_, index) => (index === place ? given : other(index)));
          return `${name}(${args.join(', ')})${block}`;
        });
      }
    }
  }
}

/** By the name of each helper that has arguments. A place takes text if text or a list of it works there. */
export function callsByHelper(views) {
  const engine = new Engine({ views, helpers: HELPERS });
  const works = (call) =>
    ['a', ['a'], [['a', ['a']]], '@a', '2024-01-01', 'UTC', 'rss'].some((v) => {
      try {
        return engine.renderString(viewOf(call), { v, from: 0 }, { request: REQUEST }) !== undefined;
      } catch {
        return false;
      }
    });
  const helpers = [
    ...helpersIn('ViewHelpers'),
    ...helpersIn('ActionView::FormBuilder').map((helper) => ({ ...helper, name: `f.${helper.name}` })),
    ...['tag.p', 'tag.input'].map((name) => ({ name, min: 0, max: 1 })),
  ];
  const calls = helpers
    .filter(({ max }) => max > 0)
    .map((helper) => [helper.name, [...candidatesOf(helper)].flatMap((ways) => ways.find(works) ?? [])]);
  return new Map([...calls, ['form_with', BY_KEYWORD]]);
}
