import { Engine, raw } from 'eruby';
import { describe, expect, test } from 'vitest';
import { command, engineWith, failure, folder, render, summary } from '../../support/helpers.js';

const CARD = `<% def card(title:) %><% slot = slots(:actions, :row) %><h2><%= title %></h2><%= slot.body %>\
<% slot.all(:row).each do |row| %><p><%= row.args.first %>: <%= row.call %></p><% end %>\
<% if slot.actions? %><footer><%= slot.actions %></footer><% end %><% end %>`;

const TABLE = `<% def table(rows) %><% columns = slots(:column).all(:column) %>\
<% columns.each do |column| %><th class="<%= column.options[:class] %>"><%= column.args.first %></th><% end %>\
<% rows.each do |row| %><% columns.each do |column| %><td><%= column.call(row) %></td><% end %><% end %><% end %>`;

const BOX = '<% def box %><% slot = slots(:top) %>[<%= slot.top(7) %>|<%= slot.body || "none" %>]<% end %>';

describe.each([true, 'context'])('with escape: %s', (escaping) => {
  const page = (source, data) => render(source, data, { escape: escaping });

  test('named and repeated slots stay out of the body', () => {
    const call = `<%= card title: name do |c| %><% c.actions do %><a><%= name %></a><% end %>\
<% [1, 2].each do |number| %><% c.row "<#{number}>" do %><%= number * 2 %><% end %><% end %>Thanks<% end %>`;
    expect(page(CARD + call, { name: 'A&B' })).toBe(
      '<h2>A&amp;B</h2>Thanks<p>&lt;1&gt;: 2</p><p>&lt;2&gt;: 4</p><footer><a>A&amp;B</a></footer>',
    );
  });

  test('a slot takes values, and gives a value of any kind', () => {
    const call = `<%= table rows do |t| %><% t.column 'Name', class: 'wide' do |row| %><b><%= row.name %></b><% end %>\
<% t.column('Count') { |row| row.count } %><% t.column('Plain') { |row| row.name } %><% end %>`;
    expect(page(TABLE + call, { rows: [{ name: '<', count: 2 }] })).toBe(
      '<th class="wide">Name</th><th class="">Count</th><th class="">Plain</th><td><b>&lt;</b></td><td>2</td><td>&lt;</td>',
    );
  });

  test.each([
    ['<%= box %>', '[|none]'],
    ['<%= box do %> \n <% end %>', '[|none]'],
    ['<%= box { "<" } %>', '[|&lt;]'],
    ["<%= box { |b| b.top '<' } %>", '[&lt;|none]'],
    ["<%= box { |b| b.top raw('<hr>') } %>", '[<hr>|none]'],
    ['<%= box { |b| 2.times { |turn| b.top { |given| given + turn } } } %>', '[78|none]'],
    ['<%= box { |b| b.top { [].each { concat "x" } } } %>', '[|none]'],
    ['<% box do |b| %><%= b.top do %>T<% end %>B<% end %>', '[T|B]'],
    [
      '<%= box do |a| %><% a.top do %><%= box do |b| %><% b.top do %>in<% end %>B<% end %><% end %>A<% end %>',
      '[[in|B]|A]',
    ],
    [
      '<%= box do |a| %><%= box do |b| %><% a.top "outer" %><% b.top "inner" %><% end %><% end %>',
      '[outer|[inner|none]]',
    ],
    ['<% def wrap(&block) = box(&block) %><%= wrap { |b| b.top 1 } %>', '[1|none]'],
    ['<% def own(&block) = slots(:a, &block).a %><%= own { |b| b.a 1 } %>', '1'],
    ['<% def some(*names) = slots(*names).b %><%= some(:a, :b) { |s| s.b 2 } %>', '2'],
    ['<% def plain %><%= slots.body %><% end %><%= plain do %>B<% end %>', 'B'],
  ])('%s', (call, html) => expect(page(BOX + call)).toBe(html));

  test('a slot has slots of its own', () => {
    const menu = `<% def menu %><% slots(:group).all(:group).each do |group| %><%= group.args.first %>(\
<%= slots(:item, &group).item %>)<% end %><% end %>`;
    const call = "<%= menu do |m| m.group('A') { |g| g.item 1; g.item 2 }; m.group('B') end %>";
    expect(page(menu + call)).toBe('A(12)B()');
  });
});

test('the block runs once, and a slot only when it is asked for', () => {
  const call = '<% runs = [] %><%= card(title: 1) { |c| runs << :block; c.row(1) { runs << :row; "" }; nil } %>';
  const unused = '<% def quiet = slots(:a).a? %><%= quiet { |q| q.a { runs << :never } } %>';
  expect(render(`${CARD}${call}${unused} <%= runs.join(' ') %>`)).toBe('<h2>1</h2><p>1: </p>true block row');
});

test('a slot may have the name of a method of Ruby or of a form', () => {
  for (const name of ['label', 'select', 'class', 'count', 'errors', 'submit', 'insert', 'display', 'size']) {
    const source = `<% def part %><% s = slots(:${name}) %><%= s.${name} %><%= s.${name}? %><% end %>`;
    expect(render(`${source}<%= part do |p| %><% p.${name} do %>A<% end %><% end %>`)).toBe('Atrue');
  }
});

test('each tag of a slot is escaped for its place', () => {
  const call = '<%= box do |b| %><% b.top do %><script>go(<%= name %>)</script><% end %><% end %>';
  expect(render(BOX + call, { name: '</a>' }, { escape: 'context' })).toBe(
    `[${render('<script>go(<%= name %>)</script>', { name: '</a>' }, { escape: 'context' })}|none]`,
  );
});

test.each([
  ['<%= box { |b| b.tpo 1 } %>', "NoMethodError 2:17 there is no slot 'tpo'. Did you mean 'top'?"],
  ['<%= box { |b| b.sidebar } %>', "NoMethodError 2:17 there is no slot 'sidebar'. The slots are top"],
  ['<%= slots(:top).bdy %>', "NoMethodError 2:17 there is no slot 'bdy'. Did you mean 'body'?"],
  ['<%= slots(:top).all(:tops) %>', "NoMethodError 2:17 there is no slot 'tops'. Did you mean 'top'?"],
  ['<%= slots(:body) %>', "ArgumentError 2:5 a slot cannot be named 'body'"],
  [
    '<%= box { |b| b.top { b.top 1 } } %>',
    "RuntimeError 2:25 the slot 'top' is filled too late. Fill it in the block of the call, and not in a slot",
  ],
])('%s is an error', (call, error) => expect(summary(failure(() => render(`${BOX}\n${call}`)))).toBe(error));

test("data and helpers named slots stay the app's", () => {
  expect(render('<%= slots.size %>', { slots: [1, 2] })).toBe('2');
  const helpers = { slots: (...args) => args.length };
  expect(render('<% def part = slots(:a) %><%= part { 1 } %>', {}, { helpers })).toBe('1');
});

test('a partial, a fragment and a built module take slots', async () => {
  const views = {
    '_panel.eruby': '<% slot = slots(:head) %><%= title %>:<%= slot.head %>:<%= slot.body %>',
    'page.eruby':
      "<% def part %><%= render 'panel', title: 'T' do |p| %><% p.head do %>H<% end %>B<% end %><% end %><%= part %>",
  };
  const engine = engineWith(views);
  expect([engine.render('page'), engine.render('page#part')]).toEqual(['T:H:B', 'T:H:B']);
  const root = folder(views);
  expect(command(['build', '.', '-o', 'views.mjs'], root).status).toBe(0);
  expect(new Engine({ precompiled: await import(`${root}/views.mjs`) }).render('page')).toBe('T:H:B');
});

test('JavaScript fills the slots of an imported definition', () => {
  const { card, table } = engineWith({ 'parts.eruby': CARD + TABLE }).import('parts');
  const fill = (c) => {
    c.actions(raw('<a>Pay</a>'));
    c.row('Total', () => '<5');
    return 'Thanks';
  };
  expect(card({ title: 'T' }, fill)).toBe('<h2>T</h2>Thanks<p>Total: &lt;5</p><footer><a>Pay</a></footer>');
  expect(table([{ id: 3 }], (t) => t.column('Id', { class: 'n' }, (row) => row.id))).toBe(
    '<th class="n">Id</th><td>3</td>',
  );
  expect(failure(() => card({ title: 'T' }, (c) => c.action())).reason).toBe(
    "there is no slot 'action'. Did you mean 'actions'?",
  );
});

test('content_for with once: true adds each text once', () => {
  const part = '<% def part(name) %><% content_for :head, once: true do %><%= name %>;<% end %><% end %>';
  const calls = "<% part 'ab' %><% part 'b' %><% part 'ab' %><% content_for :head, 'b;', once: true %>";
  expect(render(`${part}${calls}<%= content_for :head %>`)).toBe('ab;b;');
  const again = "<% content_for :head, 'x', flush: true %><% part 'b' %>";
  expect(render(`${part}${calls}${again}<%= content_for :head %>`)).toBe('xb;');
});
