import { join } from 'node:path';
import { Engine } from 'eruby';
import { describe, expect, test } from 'vitest';
import { engineWith, failure, folder, render, summary } from './support/helpers.js';

test.each([
  ['a\n  <%= titel %>', "NameError 2:7 undefined local variable or method 'titel'. Did you mean 'title'?"],
  ['<% count = 1 %><%= cuont %>', "NameError 1:20 undefined local variable or method 'cuont'. Did you mean 'count'?"],
  [
    '<%= title.upcse %>',
    "NoMethodError 1:11 undefined method 'upcse' for an instance of String. Did you mean 'upcase'?",
  ],
  ['<%= link_too 1 %>', "NoMethodError 1:5 undefined method 'link_too'. Did you mean 'link_to'?"],
  ['é😀 <%= "😀" + user.name %>', "NoMethodError 1:19 undefined method 'name' for nil"],
  ['<% if true %>\r\n  <%\r\n  x = 1\r\n  x / 0 %>\r\n<% end %>', 'ZeroDivisionError 4:5 divided by 0'],
  [
    'a\n<!--#footer: end #-->\n<%= 1 + nil %>\n<!--#header: def f #-->',
    "TypeError 3:7 nil can't be coerced into Integer",
  ],
  ['<% [1, "a"].sort_by { |x| x.itself } %>', 'ArgumentError 1:13 comparison of Integer with String failed'],
  ['<% [1].map do |x|\n  x.nope\nend %>', "NoMethodError 2:5 undefined method 'nope' for an instance of Integer"],
  ['<% def f(a) end %>\n<%= f %>', 'ArgumentError 2:5 wrong number of arguments (given 0, expected 1)'],
  ['<% begin\n raise "x"\nensure\n 1.abs\nend %>', 'RuntimeError 2:2 x'],
  ['a\n b <%= title', 'SyntaxError 2:4 this <%= is never closed'],
  ['<%= title </b>\n<%= 1 %>', 'SyntaxError 1:1 this <% is not closed before the next one'],
  ['<%= 1 + %>', 'SyntaxError 1:8 unexpected end of the tag; expected an expression after the operator'],
  ['<% end %>', "SyntaxError 1:4 unexpected 'end'"],
  ['a\n<% if title %>\nb\n', 'SyntaxError 2:4 this `if` is never closed: its `end` is missing'],
  [
    '<% [1].each do |x| %>\n  <% if x %>\n  b\n<% end %>\n',
    'SyntaxError 2:6 this `if` is never closed: its `end` is missing',
  ],
  [
    '<% [1].each do |x| %>\n  <% if x %>\n  b\n  <% end %>\n',
    'SyntaxError 1:13 this `do` is never closed: its `end` is missing',
  ],
  [
    '<% if (x) { %>a<% } %>',
    "SyntaxError 1:11 expected `then` or `;` or '\\n'. This looks like JavaScript, but the template is Ruby: write `<% if x %>` … `<% end %>`, or name the file .ejs",
  ],
  [
    '<% x = "a %>b<% " %>',
    'SyntaxError 1:13 this part of the template is inside a Ruby string or expression that an earlier tag left open',
  ],
  ['\n<% class A; end %>', 'NotImplementedError 2:4 `class` is not supported by eruby'],
  ['<% eval "1" if false %>', 'NotImplementedError 1:4 `eval` is not supported by eruby'],
  ['<%= /a\\Kb/ %>', 'NotImplementedError 1:5 \\K in a regexp is not supported by eruby'],
  ['<%= /(a|b\\1)+/ %>', 'NotImplementedError 1:5 a backreference inside its own group is not supported by eruby'],
  ['<%= DateTime.now %>', 'NotImplementedError 1:14 DateTime (use Time) is not supported by eruby'],
  ['<%= DateTime.new(2020, 1, 2, 3) %>', 'NotImplementedError 1:14 DateTime (use Time) is not supported by eruby'],
  ['<% def f() f end; f %>', 'SystemStackError 1:12 stack level too deep'],
])('%j', (source, expected) =>
  expect(summary(failure(() => render(source, { title: 'T', user: null })))).toBe(expected),
);

test.each([
  '<%= a.later %>',
  '<%== a.later %>',
  '<%= "#{a.later}" %>',
  '<%= [a.later].join %>',
  '<%= a.later.name %>',
  '<%= a.to_json %>',
])('a promise in %s is an error', (source) => {
  expect(failure(() => render(source, { a: { later: Promise.resolve(1) } })).reason).toBe(
    'a promise reached the template. Await it first, or pass it at the top of the data to renderAsync',
  );
});

test('the message has the place, a frame and the chain', () => {
  const views = folder({
    'page.eruby': 'page',
    'frame.eruby': '<%= yield %>\n<%= render "nav" %>',
    '_nav.eruby': '<% import "lib" %>\n<% [1].map do %><%= item(nil) %><% end %>',
    'lib.eruby': '<% def item(link) %>\n\t<%= link.url %>\n<% end %>\n',
  });
  expect(
    failure(() => new Engine({ views, layout: 'frame' }).render('page')).message.replaceAll(`${views}/`, ''),
  ).toBe(`lib.eruby:2:11: undefined method 'url' for nil

  1 | <% def item(link) %>
> 2 | \t<%= link.url %>
    | \t         ^
  3 | <% end %>

  at lib.eruby:2:11 (def item)
  from _nav.eruby:2:21 (view)
  from frame.eruby:2:5 (view)
  from page.eruby:1:1 (page inside the layout)`);
});

test('a missing view says where it looked, and what is near', () => {
  const views = folder({ 'users/_card.eruby': '', 'a.eruby': '\n<%= render "users/crad" %>' });
  const error = failure(() => new Engine({ views }).render('a'));
  expect([error.file, summary(error)]).toEqual([
    join(views, 'a.eruby'),
    `MissingTemplateError 2:5 cannot find the partial 'users/crad'. Looked in ${views} for crad.eruby, _crad.eruby, crad.html.erb and the like. Did you mean 'users/card'?`,
  ]);
});

test.each(['ruby', 'js'])("a helper's error arrives as the same object from %s", (lang) => {
  const thrown = new TypeError('mine');
  const engine = new Engine({
    helpers: {
      fail: () => {
        throw thrown;
      },
    },
  });
  const error = failure(() => engine.renderString('\n<%= fail() %>', {}, { lang }));
  expect([error === thrown, error.message, error.line, error.column]).toEqual([true, 'mine', 2, 5]);
});

test.each([
  [{ layuot: 'a' }, "unknown option 'layuot'. Did you mean 'layout'?"],
  [{ cache: 'false' }, 'the option \'cache\' must be true or false, not "false"'],
  [{ enhancers: ['BiPatern'] }, "unknown enhancer 'BiPatern'. Did you mean 'BiPattern'?"],
  [{ timeZone: 'Mars' }, "the option 'timeZone' must be an IANA zone such as 'Europe/Paris', not \"Mars\""],
])('the options %j', (options, message) => expect(failure(() => new Engine(options)).message).toBe(message));

describe('limits', () => {
  const nested = (depth) => `${'<% if true %>'.repeat(depth)}x${'<% end %>'.repeat(depth)}`;

  test.each([65, 200, 5000])('nesting of %i is refused, and the next render works', (depth) => {
    expect(failure(() => render(nested(depth))).reason).toBe(
      'the code nests over 64 levels deep. Move some of it into a partial or a def',
    );
    expect(render(nested(64))).toBe('x');
  });

  test('size', () => {
    expect(failure(() => render('x'.repeat(2 ** 24 + 1))).reason).toBe(
      'this template has 16777217 characters, and the limit is 16777216',
    );
  });

  test('depth of partials and layouts', () => {
    const engine = engineWith({
      'down.eruby': '<%= n > 0 ? render("down", n: n - 1) : "end" %>',
      'self.eruby': '<% layout "self" %>',
    });
    expect(failure(() => engine.render('down', { n: 257 })).reason).toBe(
      "partials nest over 256 deep. Does 'down' render itself without end?",
    );
    expect(failure(() => engine.render('self')).reason).toBe("layouts nest over 256 deep. Does 'self' name itself?");
    expect(engine.render('down', { n: 256 })).toBe('end');
  });

  test('long flat templates are not nesting', () => {
    const arms = Array.from({ length: 1000 }, (_, n) => `<% elsif n == ${n} %>${n}`).join('');
    expect(render(`<% if false %>${arms}<% end %>${'<%= n %>'.repeat(20_000)}`, { n: 999 })).toBe('999'.repeat(20_001));
  });
});
