// A page that leans on the app's own code: helper modules, a presenter, and the `routes` option.
import { inLayout } from './box-office.mjs';
import { boxOffice } from './box-office-data.mjs';

export const PROGRAMME_ROUTES = {
  shows: '/shows',
  show: '/shows/:id',
  venue: '/venues/:id',
  member: '/members/:id',
  new_show_ticket: '/shows/:show_id/tickets/new',
};

export const PROGRAMME_HELPERS = {
  application_helper: `module ApplicationHelper
  def page_title(text) = content_for(:title, text)

  def badge(text, tone: 'plain')
    tag.span(text, class: "badge badge-#{tone}")
  end
end`,
  shows_helper: `module ShowsHelper
  FEW = 200
  TONES = { concert: 'blue', stage_play: 'red', reading: 'green', film_night: 'grey' }.freeze

  def kind_link(show)
    link_to badge(show.kind.humanize, tone: TONES[show.kind]), shows_path(kind: show.kind)
  end

  def book_link(show)
    return badge('Almost gone', tone: 'red') if Stock.new(show).few?

    link_to 'Book', new_show_ticket_path(show, anchor: 'seats'), class: 'button'
  end

  def venue_link(venue) = link_to(venue.name, venue_path(venue), title: "More at #{venue.name}")
end`,
  stock: `class Stock
  def initialize(show)
    @show = show
  end

  def left = @show.seats - @show.sold
  def few? = left < ShowsHelper::FEW
end`,
};

export const PROGRAMME_PAGE = {
  data: boxOffice,
  layout: 'layouts/office',
  hasAppCode: true,
  ruby: `<% page_title 'Programme' %><ul><% shows.each do |show| %><li><h2><%= link_to show.title, show_path(show) %></h2><%= kind_link show %>
    <%= badge 'Featured' if show.featured? %><p><%= venue_link show.venue %>, <%= number_to_currency show.price %></p><%= book_link show %></li><% end %></ul>`,
  js: inLayout(
    'Programme',
    `<% const tones = { concert: 'blue', stage_play: 'red', reading: 'green', film_night: 'grey' }; %>
    <ul><% for (const show of it.shows) { %><li><h2><a href="<%= it.h.show_path(show) %>"><%= show.title %></a></h2>
    <a href="/shows?kind=<%= it.h.encode(show.kind) %>"><span class="badge badge-<%= tones[show.kind] %>"><%= it.h.humanize(show.kind) %></span></a>
    <% if (show.featured) { %><span class="badge badge-plain">Featured</span><% } %>
    <p><a title="More at <%= show.venue.name %>" href="/venues/<%= show.venue.id %>"><%= show.venue.name %></a>, <%= it.h.dollars.format(show.price) %></p>
    <% if (show.seats - show.sold < 200) { %><span class="badge badge-red">Almost gone</span><% } else { %>
    <a class="button" href="/shows/<%= show.id %>/tickets/new#seats">Book</a><% } %></li><% } %></ul>`,
  ),
};
