import { expect, test } from 'vitest';
import { failure, render, summary } from '../../support/helpers.js';

const manifest = { 'app.css': '/build/app-1f.css', 'logo.png': 'https://cdn.example/logo-2e.png' };

test('assetPath gets the name with its extension, and the usual path', () => {
  const assetPath = (name, usual) => manifest[name] ?? usual;
  const source = `<%= stylesheet_link_tag :app %> <%= image_url 'logo.png#a' %> <%= javascript_path 'x' %> <%= image_path '/logo.png' %> <%= image_path 'logo.png', skip_pipeline: true %>`;
  expect(render(source, {}, { assetPath })).toBe(
    '<link rel="stylesheet" href="/build/app-1f.css" /> https://cdn.example/logo-2e.png#a /javascripts/x.js /logo.png /images/logo.png',
  );
});

test('an asset that the manifest lacks is an error', () => {
  const error = failure(() => render(`<%= image_tag 'lgo.png' %>`, {}, { assetPath: (name) => manifest[name] }));
  expect(summary(error)).toBe("ArgumentError 1:5 the assetPath option gave no path for 'lgo.png'");
});

test("the app's own helper of that name wins, and defined? does not see the built-in one", () => {
  expect(render(`<%= image_tag 'a' %>`, {}, { helpers: { image_tag: (name) => `[${name}]` } })).toBe('[a]');
  expect(render('<%= defined?(image_path).inspect %> <%= image_url %>', { image_url: '/a.png' })).toBe('nil /a.png');
});
