// Pages as Rails's users write them, each beside the inline HTML and plain JavaScript that give the same bytes.
import { catalogues, drafts, ormRows, posts } from './data.mjs';

const field = (name, tag) =>
  `<% if (it.post.errors.${name}) { %><div class="field_with_errors">${tag}</div><% } else { %>${tag}<% } %>`;
const label = (name, text) => field(name, `<label for="post_${name}">${text}</label>`);

export const APP_PAGES = {
  feed: {
    data: posts,
    ruby: `<% posts.each do |post| %><article class="<%= class_names('post', pinned: post.pinned?, unread: post.unread?) %>">
      <h2><%= link_to post.title, post.url, class: 'title' %></h2>
      <% if post.subtitle.present? %><%= content_tag :p, post.subtitle, class: 'subtitle' %><% end %>
      <p><%= truncate(post.body, length: 80) %></p>
      <footer><%= link_to post.author.name, post.author.url %> <%= pluralize(post.comments, 'comment') %></footer></article><% end %>`,
    js: `<% for (const post of it.posts) { %><article class="post<%= post.pinned ? ' pinned' : '' %><%= post.unread ? ' unread' : '' %>">
      <h2><a class="title" href="<%= post.url %>"><%= post.title %></a></h2>
      <% if (post.subtitle) { %><p class="subtitle"><%= post.subtitle %></p><% } %>
      <p><%= it.h.truncate(post.body, 80) %></p>
      <footer><a href="<%= post.author.url %>"><%= post.author.name %></a> <%= post.comments %> <%= post.comments === 1 ? 'comment' : 'comments' %></footer></article><% } %>`,
  },
  ledger: {
    data: posts,
    ruby: `<table><% posts.each do |post| %><tr><td><%= post.created_at.strftime('%b %-d, %Y') %></td><td><%= post.state.humanize %></td>
      <td><%= number_to_currency(post.amount) %></td><td><%= number_with_delimiter(post.units) %></td></tr><% end %></table>`,
    js: `<table><% for (const post of it.posts) { %><tr><td><%= it.h.day.format(post.createdAt) %></td><td><%= it.h.humanize(post.state) %></td>
      <td><%= it.h.dollars.format(post.amount) %></td><td><%= it.h.count.format(post.units) %></td></tr><% } %></table>`,
  },
  strings: {
    data: posts,
    ruby: `<% posts.each do |post| %><li id="<%= post.title.parameterize %>" data-at="<%= post.created_at.utc.iso8601 %>"><%= post.state.gsub('_', ' ') %>
      <% tag = post.tags.split(',').last %><a href="/tags/<%= u tag %>"><%= tag.gsub(/[aeiou]/, '*') %></a></li><% end %>`,
    js: `<% for (const post of it.posts) { %><li id="<%= it.h.slug(post.title) %>" data-at="<%= post.createdAt.toISOString().slice(0, 19) %>Z"><%= post.state.replaceAll('_', ' ') %>
      <% const tag = post.tags.split(',').at(-1); %><a href="/tags/<%= it.h.encode(tag) %>"><%= tag.replace(/[aeiou]/g, '*') %></a></li><% } %>`,
  },
  translated: {
    data: posts,
    ruby: `<h1><%= t '.greeting', name: name %></h1><% posts.each do |post| %><li><%= t 'post.by', name: post.author.name %>
      <b><%= t 'post.comments', count: post.comments %></b><i><%= t 'post.read' %></i></li><% end %>`,
    js: `<h1><%= it.h.t('translated.greeting', { name: it.name }) %></h1><% for (const post of it.posts) { %><li><%= it.h.t('post.by', { name: post.author.name }) %>
      <b><%= it.h.t('post.comments', { count: post.comments }) %></b><i><%= it.h.t('post.read') %></i></li><% } %>`,
  },
  form: {
    data: drafts,
    ruby: `<%= form_with model: post, url: post.url do |f| %><ul><% post.errors.full_messages.each do |message| %><li><%= message %></li><% end %></ul>
      <%= f.label :title %><%= f.text_field :title, class: 'wide' %><%= f.label :body %><%= f.text_field :body %>
      <%= f.label :state %><%= f.select :state, states %><%= f.check_box :pinned %><%= f.submit 'Save' %><% end %>`,
    js: `<form action="<%= it.post.url %>" accept-charset="UTF-8" method="post"><input type="hidden" name="_method" value="patch" autocomplete="off" /><ul>
      <% for (const message of it.h.messages(it.post.errors)) { %><li><%= message %></li><% } %></ul>
      ${label('title', 'Title')}${field('title', '<input class="wide" type="text" value="<%= it.post.title %>" name="post[title]" id="post_title" />')}
      ${label('body', 'Body')}${field('body', '<input type="text" value="<%= it.post.body %>" name="post[body]" id="post_body" />')}
      ${label('state', 'State')}<select name="post[state]" id="post_state"><% for (const state of it.states) { %>
      <option<% if (state[1] === it.post.state) { %> selected="selected"<% } %> value="<%= state[1] %>"><%= state[0] %></option><% } %></select>
      <input name="post[pinned]" type="hidden" value="0" autocomplete="off" /><input type="checkbox" value="1"<% if (it.post.pinned) { %> checked="checked"<% } %> name="post[pinned]" id="post_pinned" />
      <input type="submit" name="commit" value="Save" data-disable-with="Save" /></form>`,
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
      <a lang="de" href="?locale=de">Deutsch</a></nav></header><main><div class="intro"><h1><%= it.h.t('catalogue') %></h1>
      <form class="search" role="search" action="/" accept-charset="UTF-8" method="get">
      <input value="<%= it.query %>" placeholder="<%= it.h.t('seeds.index.hint') %>" aria-label="<%= it.h.t('seeds.index.search') %>" type="search" name="q" id="q" />
      <button><%= it.h.t('seeds.index.search') %></button></form></div><div id="results" aria-live="polite">
      <p class="quiet"><%= it.h.t('seeds.index.total', { count: it.total }) %></p><ul class="cards"><% for (const seed of it.seeds) { %><li><a class="card <%= seed.kind %>" href="/seeds/<%= seed.id %>">
      <span class="kind"><%= it.h.t('kinds.' + seed.kind) %></span><h2><%= seed.name %></h2><p class="latin"><%= seed.latin %></p><p><%= it.h.truncate(seed.notes, 80) %></p>
      <% if (seed.packets === 0) { %><span class="badge out"><%= it.h.t('stock.out') %></span><% } else { %><% if (seed.packets < 4) { %>
      <span class="badge low"><%= it.h.t('stock.low', { count: seed.packets }) %></span><% } else { %><span class="badge"><%= it.h.t('stock.plenty', { count: seed.packets }) %></span><% } %><% } %>
      </a></li><% } %></ul><nav class="pager" aria-label="<%= it.h.t('pages') %>"><% for (const number of it.h.upTo(it.pages)) { %>
      <a<% if (number === it.page) { %> aria-current="page"<% } %> href="/?<%= it.h.query({ page: number }) %>"><%= number %></a><% } %></nav></div>
      <script type="module" src="/search.js"></script></main>
      <footer><%= it.h.t('layouts.main.footer') %></footer></body></html>`,
  },
};
