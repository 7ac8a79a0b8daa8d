import { expect, test } from 'vitest';
import { engineWith, failure, render, summary } from '../../support/helpers.js';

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

test.each(['<%# Geocoding: shows the map %>', '<%# Colour coding: red is late %>', '<%# a %><%# coding: sjis %>'])(
  '%s names no encoding',
  (comment) => {
    const engine = engineWith({ 'a.eruby': `${comment}é`, 'b.ejs': `${comment}é` });
    expect([engine.render('a'), engine.render('b')]).toEqual(['é', 'é']);
  },
);

test('a character of cp949 that the decoder does not know is an error', () => {
  const engine = engineWith({ 'a.eruby': Buffer.from('<%# coding: cp949 %>\n\x8c\x63', 'latin1') });
  expect(summary(failure(() => engine.render('a')))).toMatch(/^EncodingError 2:1 this file is not valid cp949\./);
});
