// Pages as Rails's users write them, each beside the inline HTML and plain JavaScript that give the same bytes.
import { BOX_OFFICE_PAGES } from './box-office.mjs';
import { catalogues, ormRows, posts } from './data.mjs';
import { PROGRAMME_PAGE } from './programme.mjs';

export const APP_PAGES = {
  ...BOX_OFFICE_PAGES,
  'Ruby helpers and routes': PROGRAMME_PAGE,
  strings: {
    data: posts,
    ruby: `<% posts.each do |post| %><li id="<%= post.title.parameterize %>" data-at="<%= post.created_at.utc.iso8601 %>"><%= post.state.gsub('_', ' ') %>
      <% tag = post.tags.split(',').last %><a href="/tags/<%= u tag %>"><%= tag.gsub(/[aeiou]/, '*') %></a></li><% end %>`,
    js: `<% for (const post of it.posts) { %><li id="<%= it.h.slug(post.title) %>" data-at="<%= post.createdAt.toISOString().slice(0, 19) %>Z"><%= post.state.replaceAll('_', ' ') %>
      <% const tag = post.tags.split(',').at(-1); %><a href="/tags/<%= it.h.encode(tag) %>"><%= tag.replace(/[aeiou]/g, '*') %></a></li><% } %>`,
  },
  'Sequelize rows': {
    data: ormRows,
    ruby: `<% posts.each do |post| %><tr id="<%= dom_id(post) %>"><td><%= link_to post.title, article_path(post) %></td><td><%= 'Pinned' if post.pinned? %></td>
      <td><%= number_with_delimiter(post.units) %></td><td><%= post.createdAt.strftime('%b %-d, %Y') %></td></tr><% end %>`,
    js: `<% for (const post of it.posts) { %><tr id="article_<%= post.id %>"><td><a href="<%= it.h.article_path(post) %>"><%= post.title %></a></td><td><%= post.pinned ? 'Pinned' : '' %></td>
      <td><%= it.h.count.format(post.units) %></td><td><%= it.h.day.format(post.createdAt) %></td></tr><% } %>`,
  },
  'example site': {
    data: catalogues,
    view: 'seeds/index',
    js: `<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
      <title><%= it.h.t('catalogue') %> · <%= it.h.t('site') %></title><link rel="stylesheet" href="/site.css" /><link rel="icon" href="data:,"></head><body><header>
      <a class="brand" href="/"><%= it.h.t('site') %></a><nav><a aria-current="page" href="/"><%= it.h.t('catalogue') %></a><a href="/seeds/new"><%= it.h.t('share') %></a>
      <a lang="de" hreflang="de" href="/?locale=de">Deutsch</a></nav></header><main><div class="intro"><h1><%= it.h.t('catalogue') %></h1>
      <form class="search" role="search" action="/" accept-charset="UTF-8" method="get">
      <input value="<%= it.query %>" placeholder="<%= it.h.t('seeds.index.hint') %>" aria-label="<%= it.h.t('seeds.index.search') %>" type="search" name="q" id="q" />
      <button><%= it.h.t('seeds.index.search') %></button></form></div>
      <p id="search-failed" class="alert" role="alert" hidden><%= it.h.t('seeds.index.failed') %></p><div id="results" aria-live="polite">
      <p class="quiet" data-title="<%= it.h.t('catalogue') %> · <%= it.h.t('site') %>"><%= it.h.t('seeds.index.total', { count: it.total }) %></p><ul class="cards"><% for (const seed of it.seeds) { %><li><a class="card <%= seed.kind %>" href="/seeds/<%= seed.id %>">
      <span class="kind"><%= it.h.t('kinds.' + seed.kind) %></span><h2><%= seed.name %></h2><p class="latin"><%= seed.latin %></p><p><%= it.h.truncate(seed.notes, 80) %></p>
      <% if (seed.packets === 0) { %><span class="badge out"><%= it.h.t('stock.out') %></span><% } else { %><% if (seed.packets < 4) { %>
      <span class="badge low"><%= it.h.t('stock.low', { count: seed.packets }) %></span><% } else { %><span class="badge"><%= it.h.t('stock.plenty', { count: seed.packets }) %></span><% } %><% } %>
      </a></li><% } %></ul><nav class="pager" aria-label="<%= it.h.t('pages') %>"><% for (const number of it.h.upTo(it.pages)) { %>
      <a<% if (number === it.page) { %> aria-current="page"<% } %> href="/?<%= it.h.query({ page: number }) %>"><%= number %></a><% } %></nav></div>
      <script type="module" src="/search.js"></script></main>
      <footer><%= it.h.t('layouts.main.footer') %></footer></body></html>`,
  },
};
