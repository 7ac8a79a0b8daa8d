import * as eruby from 'eruby';
import { expect, test, vi } from 'vitest';
import { failure, folder } from '../support/helpers.js';

const classes = { ...eruby };
const { Eruby } = classes;
const SOURCE = '<% for x in list %>\n<%= x %>,<%== x %>\n<% end %>\n';

function writtenTo(stream, run) {
  const spy = vi.spyOn(process[stream], 'write').mockImplementation(() => true);
  try {
    return [run(), spy.mock.calls.map(([text]) => text)];
  } finally {
    spy.mockRestore();
  }
}

test.each([
  ['Eruby', '<,&lt;\n'],
  ['EscapedEruby', '&lt;,<\n'],
  ['XmlEruby', '&lt;,<\n'],
  ['StringBufferEruby', '<,&lt;\n'],
  ['ArrayBufferEruby', '<,&lt;\n'],
  ['ArrayEruby', ['<', ',', '&lt;', '\n']],
  ['NoTextEruby', '<&lt;'],
  ['SimplifiedEruby', '\n<,&lt;\n\n'],
  ['TinyEruby', '\n<,&lt;\n\n'],
])('%s', (name, result) => expect(new classes[name](SOURCE).result({ list: ['<'] })).toEqual(result));

test.each(['StdoutEruby', 'PrintOutEruby'])('%s writes as it goes', (name) => {
  const template = new classes[name]('a<% print 1 %><%= capture do %>b<% end + "c" %>');
  expect(writtenTo('stdout', () => template.result())).toEqual(['', ['a', '1', 'bc']]);
});

test('enhancers combine', () => {
  const template = new eruby.PercentLineEruby('% 2.times do |n|\n[= n =]<% print "<" %>\n% end\n<%= 1 %>% x\n', {
    enhancers: ['BiPattern', 'PrintEnabled', 'Array'],
  });
  expect(template.result().join('|')).toBe('0|<|\n|1|<|\n|1|% x\n');
});

test('any object is a context', () => {
  class Page {
    title = 'T';
    shout(text) {
      return `${text}${this.title}!`;
    }
  }
  const page = new Page();
  expect([new Eruby('<%= @title %><% @title = "U" %><%= shout 1 %>').evaluate(page), page.title]).toEqual([
    'T1U!',
    'U',
  ]);
});

test('escapedExpr changes the source and the rendering', () => {
  class Loud extends Eruby {
    escapedExpr(code) {
      return `${super.escapedExpr(code)}.upcase`;
    }
  }
  const template = new Loud('<%== s %>');
  expect([template.src, template.result({ s: 'a<' })]).toEqual([
    '_out = []; _out << Erubis::XmlHelper.escape_xml( s ).upcase;\n_out.join\n',
    'A&LT;',
  ]);
  expect(new Eruby('<%== s %>', { escapeFunc: 'CGI.escape' }).result({ s: 'a b' })).toBe('a+b');
});

test('<%=== %> prints to standard error', () => {
  expect(writtenTo('stderr', () => new Eruby('a<%=== item %>').result({ item: ['x'] }))).toEqual([
    'a',
    ['*** debug: item=["x"]\n'],
  ]);
});

test('the classes of other languages have source and no result', () => {
  const template = new eruby.EscapedEphp('<%= $a %>');
  expect([template.src, failure(() => template.result()).message]).toEqual([
    '<?php echo htmlspecialchars($a); ?>',
    'only Ruby templates render here. Run the php program in `src`',
  ]);
});

test('load_file reads a file into the class that it is called on, and errors name that file', () => {
  const root = folder({ 'a.eruby': '\ufeff<%= s %>', 'b.eruby': '\n<%= gone %>' });
  expect(eruby.EscapedEruby.load_file(`${root}/a.eruby`).result({ s: '<' })).toBe('&lt;');
  const { file, line } = failure(() => eruby.FastEruby.load_file(`${root}/b.eruby`).result());
  expect([file, line]).toEqual([`${root}/b.eruby`, 2]);
});
