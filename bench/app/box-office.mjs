// Whole pages of a box office, as a Rails team would write them. Each peer gets the same page with its layout, its
// partials and the helpers' HTML all written out in one template, which is the quickest way that it has.
import { boxOffice } from './box-office-data.mjs';

export const BOX_OFFICE_VIEWS = {
  'layouts/office': `<!doctype html><html lang="<%= I18n.locale %>"><head><meta charset="utf-8"><title><%= yield :title %> | Box office</title>
    <%= csrf_meta_tags %><%= stylesheet_link_tag 'office' %></head><body><%= render 'layouts/menu' %>
    <% if notice %><%= tag.p notice, class: 'notice', role: 'status' %><% end %><main><%= yield %></main>
    <footer><%= link_to 'Terms', '/terms' %><%= mail_to 'desk@example.test' %></footer></body></html>`,
  'layouts/_menu': `<nav><% menu.each do |item| %><%= link_to item.name, item.path, class: ['item', { here: current_page?(item.path) }] %><% end %>
    <%= link_to member.name, member, class: 'member' %></nav>`,
  'shows/_show': `<tr id="<%= dom_id show %>" class="<%= class_names 'show', featured: show.featured? %>"><td><%= link_to show.title, show %></td>
    <td><%= show.venue.name %></td><td><%= show.starts_at.strftime('%b %-d, %Y') %></td><td><%= number_to_currency show.price %></td>
    <td><%= render 'shows/stock', left: show.seats - show.sold %></td><td><%= link_to 'Edit', edit_show_path(show), class: 'quiet' %>
    <%= button_to 'Cancel', show, method: :delete, form: { data: { turbo_confirm: 'Cancel this show?' } } %></td></tr>`,
  'shows/_stock': `<%# locals: (left:, few: 200) %><%= content_tag :span, pluralize(left, 'seat'), class: left < few ? 'few' : 'plenty' %>`,
  'members/_field': `<div class="row"><%= form.label name %><%= form.text_field name, class: 'wide' %></div>`,
  parts: `<% def chip(text, tone: 'plain') %><span class="chip chip-<%= tone %>"><%= text %></span><% end %>
    <% def action(label, href:, primary: false) %><%= link_to label, href, class: ['button', { primary: primary }] %><% end %>
    <% def panel(title, id:) %><section id="<%= id %>" class="panel"><header><h2><%= title %></h2></header><div class="body"><%= yield %></div></section><% end %>`,
  slotted: `<% def card(id:) %><% slot = slots(:title, :actions) %><article id="<%= id %>"><h2><%= slot.title %></h2><%= slot.body %>
    <% if slot.actions? %><footer><%= slot.actions %></footer><% end %></article><% end %>
    <% def grid(rows) %><% columns = slots(:column).all(:column) %><table><tr><% columns.each do |column| %><th><%= column.args.first %></th><% end %></tr>
    <% rows.each do |row| %><tr><% columns.each do |column| %><td><%= column.call(row) %></td><% end %></tr><% end %></table><% end %>`,
};

export const inLayout = (title, body) =>
  `<!doctype html><html lang="<%= it.request.locale %>"><head><meta charset="utf-8"><title>${title} | Box office</title>
  <meta name="csrf-param" content="authenticity_token" /><meta name="csrf-token" content="<%= it.request.csrfToken %>" /><link rel="stylesheet" href="/stylesheets/office.css" /></head><body>
  <nav><% for (const item of it.menu) { %><a class="item<%= item.path === it.here ? ' here' : '' %>" href="<%= item.path %>"><%= item.name %></a><% } %>
  <a class="member" href="<%= it.h.member_path(it.member) %>"><%= it.member.name %></a></nav>
  <% if (it.request.flash.notice) { %><p class="notice" role="status"><%= it.request.flash.notice %></p><% } %><main>${body}</main>
  <footer><a href="/terms">Terms</a><a href="mailto:desk@example.test">desk@example.test</a></footer></body></html>`;

const hidden = (name, value) => `<input type="hidden" name="${name}" value="${value}" autocomplete="off" />`;
const TOKEN = hidden('authenticity_token', '<%= it.request.csrfToken %>');
const marked = (name, tag) =>
  `<% if (it.member.errors[${name}]) { %><div class="field_with_errors">${tag}</div><% } else { %>${tag}<% } %>`;
const on = (test, name) => `<% if (${test}) { %> ${name}="${name}"<% } %>`;

const page = (ruby, js) => ({ data: boxOffice, layout: 'layouts/office', ruby, js });

export const BOX_OFFICE_PAGES = {
  index: page(
    `<% content_for :title, 'Shows' %><h1>Shows</h1><table><%= render shows %></table>
    <nav class="pages"><% (1..5).each do |n| %><%= link_to_unless n == page, n, shows_path(page: n) %><% end %></nav>`,
    inLayout(
      'Shows',
      `<h1>Shows</h1><table><% for (const show of it.shows) { %><tr id="show_<%= show.id %>" class="show<%= show.featured ? ' featured' : '' %>">
      <td><a href="<%= it.h.show_path(show) %>"><%= show.title %></a></td><td><%= show.venue.name %></td><td><%= it.h.day.format(show.startsAt) %></td>
      <td><%= it.h.dollars.format(show.price) %></td><% const left = show.seats - show.sold; %>
      <td><span class="<%= left < 200 ? 'few' : 'plenty' %>"><%= left %> <%= left === 1 ? 'seat' : 'seats' %></span></td>
      <td><a class="quiet" href="<%= it.h.edit_show_path(show) %>">Edit</a>
      <form data-turbo-confirm="Cancel this show?" class="button_to" method="post" action="<%= it.h.show_path(show) %>">${hidden('_method', 'delete')}
      <button type="submit">Cancel</button>${TOKEN}</form></td></tr><% } %></table>
      <nav class="pages"><% for (const n of it.h.upTo(5)) { %><% if (n === it.page) { %><%= n %><% } else { %><a href="<%= it.h.shows_path({ page: n }) %>"><%= n %></a><% } %><% } %></nav>`,
    ),
  ),

  dashboard: page(
    `<% content_for :title, t('.heading') %><h1><%= t '.hello', name: member.name %></h1><% tickets = shows.sum(&:sold) %>
    <p><%= t '.sold_html', count: tickets, tickets: number_with_delimiter(tickets), sum: number_to_currency(shows.sum { |show| show.sold * show.price }) %></p>
    <ul><% shows.group_by(&:kind).each do |kind, group| %><li><%= t kind, scope: :show_kinds %>: <%= t '.shows', count: group.size %></li><% end %></ul>
    <table><tr><% %w[title day sold share takings].each do |column| %><th><%= t ".columns.#{column}" %></th><% end %></tr>
    <% shows.sort_by { |show| -show.sold }.first(12).each do |show| %><tr><td><%= show.title %></td><td><%= l show.starts_at, format: :day %></td>
    <td><%= number_with_delimiter show.sold %></td><td><%= number_to_percentage show.sold * 100.0 / show.seats, precision: 1 %></td>
    <td><%= number_to_currency show.sold * show.price %></td></tr><% end %></table>`,
    `<% const t = it.h.textsIn[it.request.locale]; %>${inLayout(
      "<%= t('dashboard.heading') %>",
      `<h1><%= t('dashboard.hello', { name: it.member.name }) %></h1><% const tickets = it.shows.reduce(it.h.addSold, 0); %>
      <p><%- t('dashboard.sold_html', { count: tickets, tickets: it.h.count.format(tickets), sum: it.h.dollars.format(it.shows.reduce(it.h.addTakings, 0)) }) %></p>
      <ul><% for (const group of it.h.byKind(it.shows)) { %><li><%= t('show_kinds.' + group[0]) %>: <%= t('dashboard.shows', { count: group[1].length }) %></li><% } %></ul>
      <table><tr><% for (const column of ['title', 'day', 'sold', 'share', 'takings']) { %><th><%= t('dashboard.columns.' + column) %></th><% } %></tr>
      <% for (const show of it.shows.toSorted(it.h.mostSoldFirst).slice(0, 12)) { %><tr><td><%= show.title %></td><td><%= it.h.daysIn[it.request.locale].format(show.startsAt) %></td>
      <td><%= it.h.count.format(show.sold) %></td><td><%= (show.sold * 100 / show.seats).toFixed(1) %>%</td>
      <td><%= it.h.dollars.format(show.sold * show.price) %></td></tr><% } %></table>`,
    )}`,
  ),

  settings: page(
    `<% content_for :title, 'Settings' %><%= form_with model: member, class: 'settings' do |f| %>
    <% member.errors.full_messages.each do |message| %><p class="error"><%= message %></p><% end %>
    <% %i[name email phone street town].each do |name| %><%= render 'members/field', form: f, name: name %><% end %>
    <%= f.label :about %><%= f.text_area :about, rows: 3 %><%= f.label :venue_id %><%= f.collection_select :venue_id, venues, :id, :name %>
    <% %w[stalls circle gallery].each do |seating| %><label><%= f.radio_button :seating, seating %><%= seating.capitalize %></label><% end %>
    <%= f.fields_for :notices, member.notices do |g| %><% notice_names.each do |name| %><p><%= g.check_box name %><%= g.label name %></p><% end %><% end %>
    <%= f.submit 'Save', class: 'primary' %><% end %>`,
    inLayout(
      'Settings',
      `<form class="settings" action="<%= it.h.member_path(it.member) %>" accept-charset="UTF-8" method="post">${hidden('_method', 'patch')}${TOKEN}
      <% for (const message of it.h.messages(it.member.errors)) { %><p class="error"><%= message %></p><% } %>
      <% for (const name of ['name', 'email', 'phone', 'street', 'town']) { %><div class="row">${marked('name', '<label for="member_<%= name %>"><%= it.h.humanize(name) %></label>')}
      ${marked('name', '<input class="wide" type="text" value="<%= it.member[name] %>" name="member[<%= name %>]" id="member_<%= name %>" />')}</div><% } %>
      ${marked("'about'", '<label for="member_about">About</label>')}${marked("'about'", '<textarea rows="3" name="member[about]" id="member_about"><%= it.member.about %></textarea>')}
      <label for="member_venue_id">Venue</label><select name="member[venue_id]" id="member_venue_id"><% for (const venue of it.venues) { %>
      <option${on('venue.id === it.member.venueId', 'selected')} value="<%= venue.id %>"><%= venue.name %></option><% } %></select>
      <% for (const seating of ['stalls', 'circle', 'gallery']) { %><label><input type="radio" value="<%= seating %>"${on('seating === it.member.seating', 'checked')} name="member[seating]" id="member_seating_<%= seating %>" />
      <%= it.h.humanize(seating) %></label><% } %><% for (const name of it.notice_names) { %><p><input name="member[notices][<%= name %>]" type="hidden" value="0" autocomplete="off" />
      <input type="checkbox" value="1"${on('it.member.notices[name]', 'checked')} name="member[notices][<%= name %>]" id="member_notices_<%= name %>" />
      <label for="member_notices_<%= name %>"><%= it.h.humanize(name) %></label></p><% } %>
      <input type="submit" name="commit" value="Save" class="primary" data-disable-with="Save" /></form>`,
    ),
  ),

  components: page(
    `<% import 'parts' %><% content_for :title, 'This week' %><% shows.first(12).each do |show| %><%= panel show.title, id: dom_id(show) do %>
    <%= image_tag show.poster, alt: show.title, loading: 'lazy' %><p><%= truncate show.summary, length: 70 %></p>
    <%= tag.div class: 'chips', data: { controller: 'chips', seats: show.seats } do %><%= chip show.kind.humanize %><%= chip 'Featured', tone: 'gold' if show.featured? %><% end %>
    <%= action 'Book', href: show_path(show), primary: true %><%= action 'Edit', href: edit_show_path(show) %><% end %><% end %>`,
    inLayout(
      'This week',
      `<% for (const show of it.shows.slice(0, 12)) { %><section id="show_<%= show.id %>" class="panel"><header><h2><%= show.title %></h2></header><div class="body">
      <img alt="<%= show.title %>" loading="lazy" src="<%= show.poster %>" /><p><%= it.h.truncate(show.summary, 70) %></p>
      <div class="chips" data-controller="chips" data-seats="<%= show.seats %>"><span class="chip chip-plain"><%= it.h.humanize(show.kind) %></span>
      <% if (show.featured) { %><span class="chip chip-gold">Featured</span><% } %></div>
      <a class="button primary" href="<%= it.h.show_path(show) %>">Book</a><a class="button" href="<%= it.h.edit_show_path(show) %>">Edit</a></div></section><% } %>`,
    ),
  ),

  slots: {
    ...page(
      `<% import 'slotted' %><% content_for :title, 'On sale' %><% shows.first(12).each do |show| %><%= card id: dom_id(show) do |c| %><% c.title show.title %>
      <p><%= truncate show.summary, length: 70 %></p><% if show.featured? %><% c.actions do %><%= link_to 'Book', show_path(show) %><% end %><% end %><% end %><% end %>
      <%= grid shows do |g| %><% g.column 'Show' do |show| %><%= link_to show.title, show_path(show) %><% end %>
      <% g.column('Venue') { |show| show.venue.name } %><% g.column 'Seats' do |show| %><%= show.sold %> of <%= show.seats %><% end %><% end %>`,
      inLayout(
        'On sale',
        `<% for (const show of it.shows.slice(0, 12)) { %><article id="show_<%= show.id %>"><h2><%= show.title %></h2><p><%= it.h.truncate(show.summary, 70) %></p>
        <% if (show.featured) { %><footer><a href="<%= it.h.show_path(show) %>">Book</a></footer><% } %></article><% } %>
        <table><tr><th>Show</th><th>Venue</th><th>Seats</th></tr><% for (const show of it.shows) { %><tr><td><a href="<%= it.h.show_path(show) %>"><%= show.title %></a></td>
        <td><%= show.venue.name %></td><td><%= show.sold %> of <%= show.seats %></td></tr><% } %></table>`,
      ),
    ),
    writtenOut: `<% content_for :title, 'On sale' %><% shows.first(12).each do |show| %><article id="<%= dom_id show %>"><h2><%= show.title %></h2>
      <p><%= truncate show.summary, length: 70 %></p><% if show.featured? %><footer><%= link_to 'Book', show_path(show) %></footer><% end %></article><% end %>
      <table><tr><th>Show</th><th>Venue</th><th>Seats</th></tr><% shows.each do |show| %><tr><td><%= link_to show.title, show_path(show) %></td>
      <td><%= show.venue.name %></td><td><%= show.sold %> of <%= show.seats %></td></tr><% end %></table>`,
  },
};
