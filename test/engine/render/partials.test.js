import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Engine, escapeHtml, raw } from 'eruby';
import { describe, expect, test, vi } from 'vitest';
import { engineWith, failure, folder, render, summary, write } from '../../support/helpers.js';

describe('escaping', () => {
  test.each([
    ['<%= s %>|<%== s %>', '&lt;&amp;&gt;|<&>'],
    ['<%= raw s %><%= s.html_safe %><%= h(h(s)) %>', '<&><&>&lt;&amp;&gt;'],
    ['<%= raw("<b>") + s %>|<%= s + raw("<b>") %>', '<b>&lt;&amp;&gt;|&lt;&amp;&gt;&lt;b&gt;'],
    ['<%= "#{raw s}" %>|<%= raw(s).upcase %>', '&lt;&amp;&gt;|&lt;&amp;&gt;'],
    ['<% t = raw("<i>"); t << s %><%= t %>', '<i>&lt;&amp;&gt;'],
    ['<%== { a: s }.to_json %>', '{"a":"\\u003c\\u0026\\u003e"}'],
    ['<%= s ? "<" : ">" %><%== s if s %><%= s # note %>', '&lt;<&>&lt;&amp;&gt;'],
  ])('%s', (source, html) => expect(render(source, { s: '<&>' })).toBe(html));

  test('a custom escaper sees values and constants', () => {
    expect(render('<%= a %><%= "b" %><%= h 1 %><%== a %>', { a: 'a' }, { escaper: (text) => `[${text}]` })).toBe(
      '[a][b][1]a',
    );
  });

  test('the Escape enhancer never flips escaping off', () => {
    expect([true, false].map((on) => render('<%= "<" %>', {}, { escape: on, enhancers: ['Escape'] }))).toEqual([
      '&lt;',
      '&lt;',
    ]);
  });
});

describe('partials', () => {
  const files = {
    '_card.eruby': '[<%= user %> <%= site %> <%= local_assigns.keys.join(",") %>]',
    'row.html.erb': '<%= row_counter %>:<%= row %>',
    'box.eruby': '<div><%= yield "arg" %></div>',
    'comma.erb': ',',
    'card.v2.eruby': 'v2',
    'café menu.rhtml': 'menu',
    'admin/page.eruby': '<%= render "comma" %><%= render "card", user: nil %>',
    'admin/_comma.eruby': ';',
  };
  test.each([
    ["<%= render 'card', user: '<' %>", '[&lt; S user]'],
    ["<%= render partial: 'card', locals: { user: 1, x: 2 } %>", '[1 S user,x]'],
    ["<%= render partial: 'row', collection: %w[a b], spacer_template: 'comma' %>", '0:a,1:b'],
    ["<%= render partial: 'card', collection: [1], as: :user %>", '[1 S user,user_counter]'],
    ["<%= render(partial: 'row', collection: []) || 'none' %>", 'none'],
    ["<%= render 'box' do |word| %><b><%= word %></b><% end %>", '<div><b>arg</b></div>'],
    ["<%= render('box') { '<' } %>", '<div>&lt;</div>'],
    ["<%= render 'card.v2' %> <%= render 'café menu' %>", 'v2 menu'],
    ['<% %w[comma card.v2].each do |name| %><%= render name %><% end %>', ',v2'],
    ["<%= render 'admin/page' %>", ';[ S user]'],
  ])('%s', (source, html) => expect(engineWith(files).renderString(source, { site: 'S', user: 'data' })).toBe(html));

  test('roots are tried in order, and links are followed', () => {
    const [first, second, outside] = [
      folder({ 'a.eruby': '1<%= render "b" %><%= render "c" %>' }),
      folder({ 'a.eruby': 'no', 'b.eruby': '2' }),
      folder({ 'c.eruby': '3' }),
    ];
    symlinkSync(join(outside, 'c.eruby'), join(second, 'c.eruby'));
    expect(new Engine({ views: [first, second] }).render('a')).toBe('123');
  });
});

describe('layouts', () => {
  const files = {
    'main.eruby': '<title><%= @title %></title><%= yield :head %>|<%= yield %>|<%= content_for?(:foot) %>',
    'inner.eruby': "<% layout 'main' %>(<%= yield %>)",
    'page.eruby': '<% @title = "<T>" %><% content_for :head do %><meta><% end %><% content_for :head, "<" %>page',
    'bare.eruby': '<% layout false %>bare',
    'nested.eruby': "<% layout 'inner' %>x",
  };
  test('the template wins over the call, and the call over the engine', () => {
    const engine = engineWith(files, { layout: 'main' });
    expect(engine.render('page')).toBe('<title>&lt;T&gt;</title><meta>&lt;|page|false');
    expect(engine.render('page', {}, { layout: false })).toBe('page');
    expect(engine.render('bare', {}, { layout: 'inner' })).toBe('bare');
    expect(engine.render('nested')).toBe('<title></title>|(x)|false');
    expect(engine.renderString('s')).toBe('s');
    expect(engine.renderString('s', {}, { layout: 'inner' })).toBe('<title></title>|(s)|false');
  });

  test('a layout key in the data is data, and warns once', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const engine = engineWith({ ...files, 'a.eruby': '<%= layout %>' });
    expect([1, 2].map(() => engine.render('a', { layout: 'main' }))).toEqual(['main', 'main']);
    expect(warn).toHaveBeenCalledTimes(1);
    warn.mockRestore();
  });
});

describe('definitions', () => {
  const files = {
    'list.eruby':
      '<ul>\n<!--#header: def list_items(items, mark = "*", css: "a") #-->\n<% items.each do |i| %><li class="<%= css %>"><%= mark %><%= i %></li><% end %></ul><!--#footer: end #-->',
    'ui.eruby':
      '<% UNIT = "kg"; raise "rendered" %><% def box(title:) %><h1><%= title %></h1><%= yield 1 %><% end %><% def weigh(n) = "#{n}#{UNIT}#{@who}" %>',
  };
  test('are called by templates, by name, and by JavaScript', () => {
    const engine = engineWith(files, { imports: ['ui'] });
    expect(engine.renderString("<% import 'list' %><%= list_items ['<'], css: 'b' %>")).toBe(
      '<ul>\n<li class="b">*&lt;</li></ul>',
    );
    expect(engine.render('list', { items: [1], css: 'c' })).toBe('<ul>\n<li class="c">*1</li></ul>');
    expect(engine.renderString("<%= render 'list', items: [2], mark: '-' %>")).toBe('<ul>\n<li class="a">-2</li></ul>');
    expect(engine.renderString('<%= box title: weigh(2) do |n| %><i><%= n %></i><% end %>', { who: '!' })).toBe(
      '<h1>2kg!</h1><i>1</i>',
    );
    expect(engine.import('list').list_items([3], '+', { css: 'd' })).toBe('<ul>\n<li class="d">+3</li></ul>');
    expect(engine.import('ui').box({ title: 'T' }, (n) => `<${n}`)).toBe('<h1>T</h1>&lt;1');
    expect(failure(() => engine.render('list')).reason).toBe(
      "this file is a definition, and neither the locals nor the data have its parameter 'items'",
    );
  });

  test.each([
    ['<% def wrap %>[<% yield %>]<% end %><%= wrap do %>x<% end %>', '[x]'],
    ['<% def bold() = raw("<b>#{yield}</b>") %><%= bold do %><i><% end %>', '<b><i></b>'],
    ['<% def twice; yield; yield; end %><% twice do %>a<% end %><%= twice do %>b<% end %>', 'aabb'],
    ['<% def note(&b) = content_tag(:p, &b) %><%= note do %><i><% end %>', '<p><i></p>'],
    ['<% def note = content_tag(:p) { yield } %><%= note do %><i><% end %>', '<p><i></p>'],
    ['<% def tree(n) %>(<%= n %><% return if n == 0 %><%= tree(n - 1) %>)<% end %><%= tree 2 %>', '(2(1(0))'],
    ['<% x = capture do %><i><% end %>a<%= x %><%= x.size %>', 'a<i>3'],
    ['a<% concat "<" %><% _out << "<" %>', 'a&lt;<'],
  ])('%s', (source, html) => expect(render(source)).toBe(html));
});

describe('helpers', () => {
  test('get plain values, keywords and then the block', () => {
    const spy = vi.fn(() => 'ok');
    render('<%= spy 2.0, raw("<"), [{ a: 1..2 }], b: :c do |x| x * 2.0 end %>', {}, { helpers: { spy } });
    const [args] = spy.mock.calls;
    expect(args.slice(0, 4)).toStrictEqual([2, '<', [{ a: [1, 2] }], { b: 'c' }]);
    expect(args[4](3)).toBe(6);
  });

  test('wrap the text of a block', () => {
    const helpers = {
      panel: (title, body) => raw(`<p title="${escapeHtml(title)}">${body()}</p>`),
      thrice: (body) => [1, 2, 3].forEach(body),
    };
    expect(render(`<%= panel '"' do %><b><% end %><% thrice do |n| %><%= n %><% end %>`, {}, { helpers })).toBe(
      '<p title="&quot;"><b></p>123',
    );
  });

  test('a name is a local, a definition, a helper, a data key, then a built-in', () => {
    const helpers = { a: () => 'helper', b: () => 'helper', c: () => 'helper', raw: () => 'helper' };
    const data = { a: 'data', b: 'data', c: 'data', cycle: 'data', money: (n) => `$${n}`, h: () => 'data' };
    const source =
      '<% def a() = "def"; def b() = "def"; a = "local" %><%= [a, b, c, cycle, money(1), raw(1), h(1)] * " " %>';
    expect(render(source, data, { helpers })).toBe('local def helper data $1 helper data');
  });
});

describe('the cache', () => {
  const files = {
    'page.eruby': '<% import "lib" %>p<%= render "part" %><%= f %>',
    'part.eruby': 'a',
    'lib.eruby': '<% def f() = 1 %>',
    'frame.eruby': '[<%= yield %>]',
  };

  test('when on, a warm render needs no file', () => {
    const views = folder(files);
    const engine = new Engine({ views, cache: true, layout: 'frame' });
    expect(engine.render('page')).toBe('[pa1]');
    rmSync(views, { recursive: true });
    expect(engine.render('page')).toBe('[pa1]');
  });

  test('when off, each edit shows at once, and only the edited file is compiled', () => {
    const views = folder(files);
    const compiled = [];
    const counter = {
      name: 'Counter',
      segments: (segments, { file }) => compiled.push(file.slice(views.length + 1)) && segments,
    };
    const engine = new Engine({ views, cache: false, layout: 'frame', enhancers: [counter] });
    engine.render('page');
    const edits = [
      ['part.eruby', 'b', '[pb1]'],
      ['lib.eruby', '<% def f() = 2 %>', '[pb2]'],
      ['frame.eruby', '(<%= yield %>)', '(pb2)'],
      ['page.eruby', 'q', '(q)'],
    ];
    for (const [name, source, html] of edits) {
      compiled.length = 0;
      write(views, { [name]: source });
      expect([engine.render('page'), engine.render('page'), compiled]).toEqual([html, html, [name]]);
    }
  });

  test.each(['<% if %>', '<%= 1', '<%= typo %>', '<%= nil.x %>', '<%= render "gone" %>'])(
    'a mended %s does not stay in it',
    (broken) => {
      const views = folder({ 'page.eruby': '<%= render "part" %>', 'part.eruby': broken });
      const engine = new Engine({ views, cache: true });
      expect(failure(() => engine.render('page')).file).toBe(join(views, 'part.eruby'));
      write(views, { 'part.eruby': 'mended' });
      expect(engine.render('page')).toBe('mended');
    },
  );
});

describe('files as people save them', () => {
  const source = 'é <%= "€" %>\n<% if true %>\nx\n<% end %>\n';
  const utf16 = Buffer.from(source, 'utf16le');
  const windows = Buffer.from(source.replace('€', '\x80'), 'latin1');
  test.each([
    ['a UTF-8 BOM', `\ufeff${source}`],
    ['UTF-16LE', Buffer.concat([Buffer.from([255, 254]), utf16])],
    ['UTF-16BE', Buffer.concat([Buffer.from([254, 255]), Buffer.from(utf16).swap16()])],
    ['UTF-16 with no BOM', utf16],
    ['the encoding option', windows, { encoding: 'windows-1252' }],
    ['a coding comment', Buffer.concat([Buffer.from('<%# coding: Windows-1252 %>\n'), windows])],
  ])('%s', (_, bytes, options) => expect(engineWith({ 'a.eruby': bytes }, options).render('a')).toBe('é €\nx\n'));

  test('CRLF changes only the line ends of text', () => {
    expect(render('a\n<% t = <<~T\n  b\nT\n%>\n<%= t.size -%>\nc\n'.replaceAll('\n', '\r\n'))).toBe('a\r\n2c\r\n');
  });

  test('bytes that do not decode name the place and the cure', () => {
    expect(summary(failure(() => engineWith({ 'a.eruby': Buffer.from('ok\nné', 'latin1') }).render('a')))).toBe(
      'EncodingError 2:2 this file is not valid UTF-8. Save it as UTF-8, or name its encoding: with the `encoding` option, with -K, or in a first line <%# coding: windows-1252 %>',
    );
  });
});

test('renderAsync awaits the promises at the top of the data', async () => {
  expect(
    await engineWith({ 'a.eruby': '<%= a %><%= b.c %>' }).renderAsync('a', { a: 1, b: Promise.resolve({ c: 2 }) }),
  ).toBe('12');
});
