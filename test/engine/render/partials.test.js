import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Engine } from 'eruby';
import { expect, test } from 'vitest';
import { engineWith, folder } from '../../support/helpers.js';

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
  ["<%= render partial: 'card', collection: [1], as: :user %>", '[1 S user,user_counter,user_iteration]'],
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
