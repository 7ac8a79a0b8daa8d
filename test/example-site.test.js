import request from 'supertest';
import { expect, test } from 'vitest';
import { expressApp } from '../examples/express-app.mjs';
import { koaApp } from '../examples/koa-app.mjs';

test.each([
  ['/', undefined, 200, 'Catalogue'],
  ['/?page=3', undefined, 200, 'Catalogue'],
  ['/?q=%3Cb%3E', undefined, 200, 'Search for “&lt;b&gt;”'],
  ['/seeds/3', undefined, 200, 'Cupani sweet pea'],
  ['/seeds/new', undefined, 200, 'Share seeds'],
  ['/seeds/99', undefined, 404, 'Not found'],
  ['/seeds', { name: '', packets: 'x' }, 422, 'Share seeds'],
  ['/seeds', { name: 'Rocket', kind: 'herb', packets: '2' }, 200, 'Rocket'],
])('both apps answer %s %j alike', async (path, form, status, title) => {
  const ask = async (app) => {
    const answer = await (form ? request(app).post(path).type('form').send(form).redirects(1) : request(app).get(path));
    return [answer.status, /<title>(.*) · /.exec(answer.text)?.[1], answer.text];
  };
  const [express, koa] = [await ask(expressApp()), await ask(koaApp().callback())];
  expect(koa).toEqual(express);
  expect(express.slice(0, 2)).toEqual([status, title]);
});
