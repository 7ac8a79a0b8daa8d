import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { drizzle } from 'drizzle-orm/sqlite-proxy';
import { body, validationResult } from 'express-validator';
import Joi from 'joi';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { engineWith, failure, render } from '../../support/helpers.js';

const typed = { pin: 'secret' };
const zodError = z.object({ pin: z.string().max(4, 'is too long') }).safeParse(typed).error;

async function validated(fields) {
  const req = { body: fields };
  await body('pin').isLength({ max: 4 }).withMessage('is too long').run(req);
  return validationResult(req);
}

const result = await validated(typed);

test.each([
  ['zod', zodError],
  ["zod's issues", zodError.issues],
  ["zod's flattened errors", z.flattenError(zodError)],
  ['Joi', Joi.object({ pin: Joi.string().max(4).message('{#label} is too long') }).validate(typed).error],
  ['express-validator', result],
  ["express-validator's array", result.array()],
  ["express-validator's mapped", result.mapped()],
])('the errors of %s count, give their messages and mark their field', (_, errors) => {
  const view = `<%= [card.errors.any?, card.errors.empty?, errors.any?, errors.empty?] %>
<%= card.errors.full_messages.join %>|<%= errors.full_messages_for(:pin).join %>
<%= fields(:card, model: card) { |f| f.label(:pin) + f.label(:note) } %>`;
  for (const name of [{ model_name: 'Card' }, {}])
    expect(render(view, { card: { id: null, ...name, errors }, errors })).toBe(`[true, false, true, false]
Pin is too long|Pin is too long
<div class="field_with_errors"><label for="card_pin">Pin</label></div><label for="card_note">Note</label>`);
});

test('a result with no errors has none, and a validator keeps its own members', async () => {
  const errors = await validated({ pin: '1' });
  const data = { errors, zodError, good: { id: 1, errors }, bad: { id: 1, errors: zodError } };
  const view =
    '<%= [errors.any?, errors.empty?, errors.present?, good.errors.any?, bad.errors.issues.size, zodError.count] %>';
  expect(render(view, data)).toBe('[false, true, false, false, 1, 1]');
});

test('what the visitor typed is never printed', () => {
  const { error } = Joi.object({ pin: Joi.string().pattern(/^\d+$/) }).validate(typed);
  expect(render('<%= errors.full_messages.join %>', { errors: error })).toBe(
    'Pin fails to match the required pattern: /^\\d+$/',
  );
  const unknown = { pin: { code: 'long', value: 'secret' } };
  expect(failure(() => render('<%= errors.full_messages %>', { errors: unknown })).reason).toBe(
    'an error with the keys code, value has no message. Give errors as { field: [messages] }',
  );
});

test('an entity with no id yet is a new row', () => {
  class Post {
    title = 'N';
  }
  const view = `<%= [dom_id(post), post.new_record?, post.persisted?, post.errors.any?].join(' ') %>
<%= form_with(model: post) { |f| f.text_field :title } %>`;
  for (const post of [new Post(), { model_name: 'Post', title: 'N' }])
    expect(render(view, { post }, { helpers: { posts_path: () => '/posts' } })).toBe(`new_post true false false
<form action="/posts" accept-charset="UTF-8" method="post"><input type="text" value="N" name="post[title]" id="post_title" /></form>`);
});

test("the error for Drizzle's plain row gives a cure that works", async () => {
  const posts = sqliteTable('posts', { id: integer(), title: text() });
  const [row] = await drizzle(async () => ({ rows: [[7, 'T']] }))
    .select()
    .from(posts);
  const engine = engineWith({ 'posts/_post.erb': '<%= post.title %>' }, { helpers: { post_path: () => '/p' } });
  const pages = ['dom_id post', 'render post', 'form_with(model: post) {}.include?("patch")'].map(
    (code) => (post) => engine.renderString(`<%= ${code} %>`, { post }),
  );
  for (const page of pages)
    expect(failure(() => page(row)).reason).toBe(
      "this row has no name. Give it one, as in { ...row, model_name: 'Post' }. A form may have `scope: :post` and `url:` instead",
    );
  expect(pages.map((page) => page({ ...row, model_name: 'Post' }))).toEqual(['post_7', 'T', 'true']);
});

test('fieldWithErrors: false leaves out the wrapper', () => {
  const view = '<%= fields(:card, model: card) { |f| f.label :pin } %>';
  const card = { id: 1, errors: { pin: ['is short'] } };
  expect(render(view, { card }, { fieldWithErrors: false })).toBe('<label for="card_pin">Pin</label>');
});
