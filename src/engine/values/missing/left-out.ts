// The parts of Rails that eruby leaves out. An error for one of their names says so, and what to do.

const PARTS: [names: RegExp, advice: string][] = [
  [/^(Rails|Active(Support|Record|Storage)|Action(View|Controller))$/, 'Rails itself. Pass what you need as data'],
  [/^(\w+::)*(ViewComponent|\w+Component)$/, 'ViewComponent. Use a partial or a def'],
  [/^(Turbo|turbo_stream_from)$/, "Turbo's broadcasts, which need Action Cable"],
  [/^(javascript_importmap|turbo_include_tags$)/, 'importmap. Write the tag, or pass a helper'],
  [
    /^((will_)?paginate|page_entries_info|link_to_(next|previous)_page|pagy_\w+|Pagy|Kaminari|WillPaginate)$/,
    'the pagination gems. Write the links in a partial, or pass a helper',
  ],
  [
    /^((date|time|datetime)_select|select_(date|time|datetime|year|month|day|hour|minute|second))$/,
    'the date-part selects. Use date_field or time_field',
  ],
  [/^rich_text_?area/, 'Action Text. Use text_area'],
];

/** A sentence for the error of an unknown name, or undefined. */
export function leftOutHint(name: string): string | undefined {
  const advice = PARTS.find(([names]) => names.test(name))?.[1];
  return advice && `. eruby leaves out ${advice}`;
}

export const routeHint = (name: string): string =>
  /._(path|url)$/.test(name) ? `. Name that route in the option routes, or pass ${name} as a helper` : '';
