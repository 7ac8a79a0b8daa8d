// The cost of each common call, beside the JavaScript that a person would write.   node bench/calls.mjs [WORD]
import assert from 'node:assert/strict';
import { Engine, escapeHtml } from 'eruby';
import { posts } from './app/data.mjs';
import { APP_OPTIONS } from './app/engines.mjs';
import { plain } from './app/plain-helpers.mjs';
import { median } from './files.mjs';
import { race, ratio } from './timing.mjs';

/** Ruby, and JavaScript that gives the same HTML. `e` escapes, and `h` has the plain helpers. */
const CALLS = [
  ['p.title', 'e(p.title)'],
  ['p.pinned?', 'e(p.pinned)'],
  ['p.subtitle.present?', 'e(Boolean(p.subtitle?.trim()))'],
  ['p.author[:name]', 'e(p.author.name)'],
  ['p.list.any?', 'e(p.list.length > 0)'],
  ['p.list.size', 'e(p.list.length)'],
  ["p.list.join(', ')", "e(p.list.join(', '))"],
  ["p.list.include?('soil')", "e(p.list.includes('soil'))"],
  ['p.list.map(&:upcase).first', 'e(p.list.map((tag) => tag.toUpperCase())[0])'],
  ['p.list.sort.last', 'e(p.list.toSorted().at(-1))'],
  ['p.author.try(:name)', 'e(p.author?.name)'],
  ['p.units.to_s', 'e(String(p.units))'],
  ['p.title.downcase', 'e(p.title.toLowerCase())'],
  ['p.state.capitalize', 'e(p.state[0].toUpperCase() + p.state.slice(1).toLowerCase())'],
  ["p.tags.split(',').last", "e(p.tags.split(',').at(-1))"],
  ["p.state.gsub('_', ' ')", "e(p.state.replaceAll('_', ' '))"],
  ["p.title.gsub(/[aeiou]/, '*')", "e(p.title.replace(/[aeiou]/g, '*'))"],
  ['p.state.humanize', 'e(h.humanize(p.state))'],
  ['p.state.titleize', "e(p.state.replaceAll('_', ' ').replace(/\\b[a-z]/g, (first) => first.toUpperCase()))"],
  ['p.title.parameterize', 'e(h.slug(p.title))'],
  ['p.body.truncate(80)', 'e(h.truncate(p.body, 80))'],
  ["'%.2f' % p.amount", 'p.amount.toFixed(2)'],
  ["format('%05d', p.id)", "String(p.id).padStart(5, '0')"],
  ["p.created_at.strftime('%b %-d, %Y')", 'e(h.day.format(p.createdAt))'],
  ['p.createdAt.utc.iso8601', "e(p.createdAt.toISOString().slice(0, 19) + 'Z')"],
  ['u p.title', 'e(encodeURIComponent(p.title))'],
  ['h p.title', 'e(p.title)'],
  ['truncate(p.body, length: 80)', 'e(h.truncate(p.body, 80))'],
  ["pluralize(p.comments, 'comment')", "e(p.comments + (p.comments === 1 ? ' comment' : ' comments'))"],
  ['number_to_currency(p.amount)', 'e(h.dollars.format(p.amount))'],
  ['number_with_delimiter(p.units)', 'e(h.count.format(p.units))'],
  ["t 'post.read'", "e(h.t('post.read'))"],
  ["t 'post.comments', count: p.comments", "e(h.t('post.comments', { count: p.comments }))"],
  ["link_to p.title, p.url, class: 'a'", `'<a class="a" href="' + e(p.url) + '">' + e(p.title) + '</a>'`],
  ["content_tag :p, p.title, class: 'a'", `'<p class="a">' + e(p.title) + '</p>'`],
  ['tag.p p.title, id: p.id', `'<p id="' + e(p.id) + '">' + e(p.title) + '</p>'`],
  ["class_names('a', b: p.pinned)", "e(p.pinned ? 'a b' : 'a')"],
  ['image_tag p.url, alt: p.title', `'<img alt="' + e(p.title) + '" src="' + e(p.url) + '" />'`],
  [
    'hidden_field_tag :a, p.title',
    `'<input type="hidden" name="a" id="a" value="' + e(p.title) + '" autocomplete="off" />'`,
  ],
  ["submit_tag 'Go'", `'<input type="submit" name="commit" value="Go" data-disable-with="Go" />'`],
  ['dom_id p', "e(p.constructor.name.toLowerCase() + '_' + p.id)"],
  ['article_path(p)', 'e(h.article_path(p))'],
];

const engine = new Engine(APP_OPTIONS);
const data = posts();
for (const post of data.flatMap((version) => version.posts)) post.list = post.tags.split(',');

const rows = CALLS.map(([ruby, js]) => {
  const loop = `return ({ posts }) => { let html = ''; for (const p of posts) html += '<li>' + (${js}); return html; }`;
  const renderers = {
    eruby: engine.compile(`<% posts.each do |p| %><li><%= ${ruby} %><% end %>`),
    js: new Function('e', 'h', loop)(escapeHtml, plain),
  };
  for (let count = 0; count < 25; count++) assert.deepEqual(data.map(renderers.eruby), data.map(renderers.js), ruby);
  return { ruby, renderers };
});

console.log('| Call | eruby, ns | JavaScript, ns | Ratio |\n| --- | ---: | ---: | ---: |');
for (const { ruby, renderers } of rows.filter(({ ruby }) => ruby.includes(process.argv[2] ?? ''))) {
  const times = race(renderers, data, { rounds: 11, milliseconds: 10 });
  const each = (name) => ((median(times[name]) * 1000) / data[0].posts.length).toFixed(0);
  console.log(`| \`${ruby}\` | ${each('eruby')} | ${each('js')} | ${ratio(times.eruby, times.js).value.toFixed(1)} |`);
}
