import { expect, test } from 'vitest';
import { engineWith, failure } from '../../support/helpers.js';

const book = { id: 4, model_name: 'Book', title: 'T<' };
const files = { 'books/_book.html.erb': '<li><%= book.title %></li>', '_box.html.erb': '[<%= yield %>]' };
const show = (source, options) =>
  engineWith({ ...files, 'page.turbo_stream.erb': source }, { routes: { book: '/books/:id' } }).render(
    'page.turbo_stream',
    { book },
    options,
  );
const stream = (attributes, html) =>
  `<turbo-stream ${attributes}>${html === undefined ? '' : `<template>${html}</template>`}</turbo-stream>`;

test.each([
  ['turbo_frame_tag :tray, 2, class: "a"', '<turbo-frame class="a" id="tray_2"></turbo-frame>'],
  [
    'turbo_frame_tag(book, :notes, src: book, target: "_top") { "<" }',
    '<turbo-frame id="notes_book_4" src="/books/4" target="_top">&lt;</turbo-frame>',
  ],
  ['turbo_stream.update :a, html: book.title', stream('action="update" target="a"', 'T&lt;')],
  ['render(html: tag.br) + render(html: book.title)', '<br>T&lt;'],
  ['turbo_stream.remove book', stream('action="remove" target="book_4"')],
  ['turbo_stream.remove_all ".a"', stream('action="remove" targets=".a"')],
  ['turbo_stream.update "count", "<b>3</b>"', stream('action="update" target="count"', '<b>3</b>')],
  [
    'turbo_stream.replace book, method: :morph',
    stream('method="morph" action="replace" target="book_4"', '<li>T&lt;</li>'),
  ],
  ['turbo_stream.append_all [book, :notes], book', stream('action="append" targets="#notes_book_4"', '<li>T&lt;</li>')],
  [
    'turbo_stream.after "a", partial: "books/book", locals: { book: book }',
    stream('action="after" target="a"', '<li>T&lt;</li>'),
  ],
  ['turbo_stream.before("a", partial: "box") { "b" }', stream('action="before" target="a"', '[b]')],
  ['turbo_stream.action :flash, "a"', stream('action="flash" target="a"', '')],
  ['turbo_stream.refresh request_id: 1', stream('request-id="1" action="refresh"')],
  ['turbo_page_requires_reload_tag', '<meta name="turbo-visit-control" content="reload">'],
])('%s', (code, html) => {
  expect(show(`<%= ${code} %>`)).toBe(html);
});

test("a stream's block is escaped as any view is", () => {
  expect(show('<%= turbo_stream.prepend "list" do %><i><%= book.title %></i><% end %>')).toBe(
    stream('action="prepend" target="list"', '<i>T&lt;</i>'),
  );
});

test('the directives of a page go to its head', () => {
  expect(
    show('<% turbo_refreshes_with scroll: :preserve %><% turbo_exempts_page_from_cache %><%= content_for :head %>'),
  ).toBe(
    '<meta name="turbo-refresh-method" content="replace"><meta name="turbo-refresh-scroll" content="preserve"><meta name="turbo-cache-control" content="no-cache">',
  );
});

test('a request for a frame is told by its header', () => {
  const source = '<%= turbo_frame_request? %> <%= turbo_frame_request_id %>';
  expect([show(source, { request: { headers: { 'turbo-frame': 'tray' } } }), show(source)]).toEqual([
    'true tray',
    'false ',
  ]);
});

test.each([
  ['turbo_refreshes_with method: :swap', "'swap' is no method of a refresh. Write :replace or :morph"],
  [
    'turbo_stream_from book',
    "undefined method 'turbo_stream_from'. eruby leaves out Turbo's broadcasts, which need Action Cable",
  ],
  [
    'will_paginate book',
    "undefined method 'will_paginate'. eruby leaves out the pagination gems. Write the links in a partial, or pass a helper",
  ],
  [
    'render CardComponent.new',
    'uninitialized constant CardComponent. eruby leaves out ViewComponent. Use a partial or a def',
  ],
])('%s is an error that names the cause', (code, reason) => {
  expect(failure(() => show(`<%= ${code} %>`)).reason).toBe(reason);
});
