// Each page as the users of each engine would write it. Line ends and indents are removed before use, as Pug has none.

const HEAD = '<tr><th>No.</th><th>Symbol</th><th>Name</th><th>Price</th><th>Change</th></tr>';

/** EJS and Eta differ in how they name the data and the raw tag. */
const embeddedJs = (data, rawTag, include) => ({
  small: `<h1><%= ${data}title %></h1><p>Hello, <%= ${data}user.name %>!</p><% if (${data}user.admin) { %><a href="/admin">Admin</a><% } %>
    <p>You have <%= ${data}unread %> new messages.</p>`,
  table: `<h1><%= ${data}title %></h1><table>${HEAD}
    <% ${data}stocks.forEach((stock, index) => { %>
      <tr class="<%= index % 2 === 0 ? 'odd' : 'even' %>"><td><%= index + 1 %></td><td><a href="<%= stock.url %>"><%= stock.symbol %></a></td>
      <td><%= stock.name %></td><td><%= stock.price %></td>
      <% if (stock.change < 0) { %><td class="minus"><%= stock.change %></td><% } else { %><td><%= stock.change %></td><% } %></tr>
    <% }) %></table>`,
  escapes: `<% ${data}snippets.forEach((snippet) => { %><pre><%= snippet %></pre><% }) %>`,
  partials: `<ul><% ${data}stocks.forEach((stock) => { %><%${rawTag} ${include}('row', { stock }) %><% }) %></ul>`,
  row: `<li><a href="<%= ${data}stock.url %>"><%= ${data}stock.name %></a><%${rawTag} ${include}('badge', { change: ${data}stock.change }) %></li>`,
  badge: `<span class="<%= ${data}change < 0 ? 'down' : 'up' %>"><%= ${data}change %></span>`,
  layout: `<html><head><title><%= ${data}title %></title></head><body><%${rawTag} ${data}body %></body></html>`,
  report: `<% const rising = ${data}stocks.filter((s) => s.change > 0).sort((a, b) => b.volume - a.volume) %>
    <p><%= rising.map((s) => s.symbol).join(', ') %></p><ol>
    <% rising.forEach((s) => { %><li><%= s.name %>: <%= s.price.toFixed(2) %> (<%= (s.change / s.price * 100).toFixed(4) %>%)</li><% }) %>
    </ol><p><%= rising.reduce((sum, s) => sum + s.volume, 0) %></p>`,
});

export const ejs = embeddedJs('', '-', 'include');
export const strictEjs = embeddedJs('locals.', '-', 'include');
export const eta = embeddedJs('it.', '~', 'include');
for (const name of ['partials', 'row']) eta[name] = eta[name].replace("include('", "include('@");
eta.partials = `<% layout('@layout') %>${eta.partials}`;

export const eruby = {
  small: `<h1><%= title %></h1><p>Hello, <%= user.name %>!</p><% if user.admin %><a href="/admin">Admin</a><% end %>
    <p>You have <%= unread %> new messages.</p>`,
  table: `<h1><%= title %></h1><table>${HEAD}
    <% stocks.each_with_index do |stock, index| %>
      <tr class="<%= index.even? ? 'odd' : 'even' %>"><td><%= index + 1 %></td><td><a href="<%= stock.url %>"><%= stock.symbol %></a></td>
      <td><%= stock.name %></td><td><%= stock.price %></td>
      <% if stock.change < 0 %><td class="minus"><%= stock.change %></td><% else %><td><%= stock.change %></td><% end %></tr>
    <% end %></table>`,
  escapes: '<% snippets.each do |snippet| %><pre><%= snippet %></pre><% end %>',
  partials: `<ul><% stocks.each do |stock| %><%= render 'row', stock: stock %><% end %></ul>`,
  row: `<% import 'badge' %><li><a href="<%= stock.url %>"><%= stock.name %></a><%= badge(stock.change) %></li>`,
  badge: `<!--#header: def badge(change) #--><span class="<%= change < 0 ? 'down' : 'up' %>"><%= change %></span><!--#footer: end #-->`,
  layout: '<html><head><title><%= title %></title></head><body><%= yield %></body></html>',
  report: `<% rising = stocks.select { |s| s.change > 0 }.sort_by { |s| -s.volume } %>
    <p><%= rising.map(&:symbol).join(', ') %></p><ol>
    <% rising.each do |s| %><li><%= s.name %>: <%= '%.2f' % s.price %> (<%= '%.4f' % (s.change / s.price * 100) %>%)</li><% end %>
    </ol><p><%= rising.sum(&:volume) %></p>`,
};

export const tempura = {
  small: `{{#expect title, user, unread}}<h1>{{ title }}</h1><p>Hello, {{ user.name }}!</p>{{#if user.admin}}<a href="/admin">Admin</a>{{/if}}
    <p>You have {{ unread }} new messages.</p>`,
  table: `{{#expect title, stocks}}<h1>{{ title }}</h1><table>${HEAD}
    {{#each stocks as stock, index}}
      <tr class="{{ index % 2 === 0 ? 'odd' : 'even' }}"><td>{{ index + 1 }}</td><td><a href="{{ stock.url }}">{{ stock.symbol }}</a></td>
      <td>{{ stock.name }}</td><td>{{ stock.price }}</td>
      {{#if stock.change < 0}}<td class="minus">{{ stock.change }}</td>{{#else}}<td>{{ stock.change }}</td>{{/if}}</tr>
    {{/each}}</table>`,
  escapes: '{{#expect snippets}}{{#each snippets as snippet}}<pre>{{ snippet }}</pre>{{/each}}',
  partials: '{{#expect stocks}}<ul>{{#each stocks as stock}}{{#row stock=stock }}{{/each}}</ul>',
  row: '{{#expect stock}}<li><a href="{{ stock.url }}">{{ stock.name }}</a>{{#badge change=stock.change }}</li>',
  badge: `{{#expect change}}<span class="{{ change < 0 ? 'down' : 'up' }}">{{ change }}</span>`,
  layout: '{{#expect title, body}}<html><head><title>{{ title }}</title></head><body>{{{ body }}}</body></html>',
  report: `{{#expect stocks}}{{#var rising = stocks.filter((s) => s.change > 0).sort((a, b) => b.volume - a.volume) }}
    <p>{{ rising.map((s) => s.symbol).join(', ') }}</p><ol>
    {{#each rising as s}}<li>{{ s.name }}: {{ s.price.toFixed(2) }} ({{ (s.change / s.price * 100).toFixed(4) }}%)</li>{{/each}}
    </ol><p>{{ rising.reduce((sum, s) => sum + s.volume, 0) }}</p>`,
};

export const art = {
  small: `<h1>{{title}}</h1><p>Hello, {{user.name}}!</p>{{if user.admin}}<a href="/admin">Admin</a>{{/if}}<p>You have {{unread}} new messages.</p>`,
  table: `<h1>{{title}}</h1><table>${HEAD}
    {{each stocks stock index}}
      <tr class="{{index % 2 === 0 ? 'odd' : 'even'}}"><td>{{index + 1}}</td><td><a href="{{stock.url}}">{{stock.symbol}}</a></td>
      <td>{{stock.name}}</td><td>{{stock.price}}</td>
      {{if stock.change < 0}}<td class="minus">{{stock.change}}</td>{{else}}<td>{{stock.change}}</td>{{/if}}</tr>
    {{/each}}</table>`,
  escapes: '{{each snippets snippet}}<pre>{{snippet}}</pre>{{/each}}',
  partials: `{{extend './layout.art'}}{{block 'body'}}<ul>{{each stocks stock}}{{include './row.art' stock}}{{/each}}</ul>{{/block}}`,
  row: `<li><a href="{{url}}">{{name}}</a>{{include './badge.art'}}</li>`,
  badge: `<span class="{{change < 0 ? 'down' : 'up'}}">{{change}}</span>`,
  layout: `<html><head><title>{{title}}</title></head><body>{{block 'body'}}{{/block}}</body></html>`,
  report: `<% var rising = stocks.filter(function (s) { return s.change > 0 }).sort(function (a, b) { return b.volume - a.volume }) %>
    <p><%= rising.map(function (s) { return s.symbol }).join(', ') %></p><ol>
    {{each rising s}}<li>{{s.name}}: {{s.price.toFixed(2)}} ({{(s.change / s.price * 100).toFixed(4)}}%)</li>{{/each}}
    </ol><p><%= rising.reduce(function (sum, s) { return sum + s.volume }, 0) %></p>`,
};

export const handlebars = {
  small:
    '<h1>{{title}}</h1><p>Hello, {{user.name}}!</p>{{#if user.admin}}<a href="/admin">Admin</a>{{/if}}<p>You have {{unread}} new messages.</p>',
  table: `<h1>{{title}}</h1><table>${HEAD}
    {{#each stocks}}
      <tr class="{{stripe @index}}"><td>{{next @index}}</td><td><a href="{{url}}">{{symbol}}</a></td><td>{{name}}</td><td>{{price}}</td>
      {{#if (negative change)}}<td class="minus">{{change}}</td>{{else}}<td>{{change}}</td>{{/if}}</tr>
    {{/each}}</table>`,
  escapes: '{{#each snippets}}<pre>{{this}}</pre>{{/each}}',
  partials: '{{#> layout}}<ul>{{#each stocks}}{{> row}}{{/each}}</ul>{{/layout}}',
  row: '<li><a href="{{url}}">{{name}}</a>{{> badge}}</li>',
  badge: '<span class="{{#if (negative change)}}down{{else}}up{{/if}}">{{change}}</span>',
  layout: '<html><head><title>{{title}}</title></head><body>{{> @partial-block}}</body></html>',
  report: `{{#with (rising stocks)}}<p>{{symbols this}}</p><ol>
    {{#each this}}<li>{{name}}: {{money price}} ({{percent change price}}%)</li>{{/each}}</ol><p>{{volume this}}</p>{{/with}}`,
};

export const handlebarsHelpers = {
  stripe: (index) => (index % 2 === 0 ? 'odd' : 'even'),
  next: (index) => index + 1,
  negative: (value) => value < 0,
  rising: (stocks) => stocks.filter((s) => s.change > 0).sort((a, b) => b.volume - a.volume),
  symbols: (stocks) => stocks.map((s) => s.symbol).join(', '),
  money: (value) => value.toFixed(2),
  percent: (part, whole) => ((part / whole) * 100).toFixed(4),
  volume: (stocks) => stocks.reduce((sum, s) => sum + s.volume, 0),
};

export const pug = {
  small: `h1= title
p Hello, #{user.name}!
if user.admin
  a(href="/admin") Admin
p You have #{unread} new messages.`,
  table: `h1= title
table
  | ${HEAD}
  each stock, index in stocks
    tr(class=index % 2 === 0 ? 'odd' : 'even')
      td= index + 1
      td: a(href=stock.url)= stock.symbol
      td= stock.name
      td= stock.price
      if stock.change < 0
        td.minus= stock.change
      else
        td= stock.change`,
  escapes: 'each snippet in snippets\n  pre= snippet',
  partials: 'extends layout\nblock body\n  include badge\n  ul\n    each stock in stocks\n      include row',
  row: 'li\n  a(href=stock.url)= stock.name\n  +badge(stock.change)',
  badge: "mixin badge(change)\n  span(class=change < 0 ? 'down' : 'up')= change",
  layout: 'html\n  head\n    title= title\n  body\n    block body',
  report: `- const rising = stocks.filter((s) => s.change > 0).sort((a, b) => b.volume - a.volume)
p= rising.map((s) => s.symbol).join(', ')
ol
  each s in rising
    li #{s.name}: #{s.price.toFixed(2)} (#{(s.change / s.price * 100).toFixed(4)}%)
p= rising.reduce((sum, s) => sum + s.volume, 0)`,
};
