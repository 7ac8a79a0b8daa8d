import { currentRequest, Engine } from 'eruby';
import { expect, test, vi } from 'vitest';
import { engineWith, failure, summary } from '../../support/helpers.js';

const inspect = (request, code) =>
  new Engine({ escape: false }).renderString(`<%= (${code}).inspect %>`, {}, { request });

const request = {
  url: 'https://eu.shop.example.org:8443/carts/7?step=2&tags[]=a',
  method: 'patch',
  referer: 'https://example.org/from',
  params: { id: '7' },
  session: { user: 'ann' },
  flash: { notice: 'Saved', alert: 'Late' },
  csrfToken: 'a"b',
  cspNonce: 'n1',
};

test.each([
  ['[request.path, request.path_info]', '["/carts/7", "/carts/7"]'],
  ['request.fullpath', '"/carts/7?step=2&tags[]=a"'],
  ['request.original_url', '"https://eu.shop.example.org:8443/carts/7?step=2&tags[]=a"'],
  ['request.base_url', '"https://eu.shop.example.org:8443"'],
  ['[request.host, request.host_with_port]', '["eu.shop.example.org", "eu.shop.example.org:8443"]'],
  ['[request.domain, request.subdomain, request.port]', '["example.org", "eu.shop", 8443]'],
  ['[request.protocol, request.scheme, request.ssl?, request.script_name]', '["https://", "https", true, ""]'],
  ['[request.query_string, request.GET["tags"]]', '["step=2&tags[]=a", ["a"]]'],
  ['[request.params[:id], params[:id]]', '["7", "7"]'],
  ['[request.session[:user], session[:user]]', '["ann", "ann"]'],
  ['[request.flash[:notice], flash[:alert], notice, alert]', '["Saved", "Late", "Saved", "Late"]'],
  ['request.referrer', '"https://example.org/from"'],
  ['[request.request_method, request.patch?, request.get?]', '["PATCH", true, false]'],
  ['[protect_against_forgery?, form_authenticity_token]', '[true, "a\\"b"]'],
  [
    'csrf_meta_tags.lines',
    '["<meta name=\\"csrf-param\\" content=\\"authenticity_token\\" />\\n", "<meta name=\\"csrf-token\\" content=\\"a&quot;b\\" />"]',
  ],
  ['[content_security_policy_nonce, csp_meta_tag]', '["n1", "<meta name=\\"csp-nonce\\" content=\\"n1\\" />"]'],
  ['[url, url("/a", false)]', '["https://eu.shop.example.org:8443/carts/7", "/a"]'],
  ['[to("a"), uri("mailto:a@example.org")]', '["https://eu.shop.example.org:8443/a", "mailto:a@example.org"]'],
])('%s', (code, inspected) => expect(inspect(request, code)).toBe(inspected));

test.each([
  ['[request.url, request.port, request.ssl?, request.get?]', '["http://example.com/", 80, false, true]'],
  ['[request.referer, notice, session.empty?, flash.empty?]', '[nil, nil, true, true]'],
  ['[protect_against_forgery?, csrf_meta_tags, csp_meta_tag]', '[false, nil, nil]'],
])('with no request, %s', (code, inspected) => expect(inspect(undefined, code)).toBe(inspected));

test('`url` is a missing name when there is no request', () => {
  expect(summary(failure(() => inspect(undefined, 'url')))).toBe(
    "NameError 1:6 undefined local variable or method 'url'",
  );
});

test('the port follows the scheme when the URL has none', () => {
  expect(inspect({ url: 'https://example.org/' }, 'request.port')).toBe('443');
});

test('a Host header that is no host leaves the path whole', () => {
  expect(inspect({ url: 'http://a b/x?y=1' }, 'request.url')).toBe('"http://example.com/x?y=1"');
});

test('a function for the token is asked once in a render', () => {
  let asked = 0;
  expect(inspect({ csrfToken: () => `t${++asked}` }, '[form_authenticity_token, form_authenticity_token]')).toBe(
    '["t1", "t1"]',
  );
});

test("the page's file stands for the controller and the action, in a partial too", () => {
  const engine = engineWith({
    'admin/carts/show.html.erb': '<%= render "where" %>',
    'admin/carts/_where.html.erb': '<%= controller_path %> <%= controller_name %> <%= controller.action_name %>',
  });
  expect(engine.render('admin/carts/show')).toBe('admin/carts carts show');
});

test('a render shows its times in the zone of its request', () => {
  const page = new Engine({ timeZone: 'Europe/Paris' });
  const hourIn = (timeZone) =>
    page.renderString("<%= at.strftime('%H') %> <%= Time.zone.name %>", { at: new Date(0) }, { request: { timeZone } });
  expect(['Asia/Tokyo', 'Hawaii', null].map(hourIn)).toEqual([
    '09 Asia/Tokyo',
    '14 Pacific/Honolulu',
    '01 Europe/Paris',
  ]);
  expect(() => hourIn('Mars')).toThrow(`the request's timeZone "Mars" is no zone`);
});

test('a helper reads the facts of the request', () => {
  const engine = new Engine({ helpers: { amount: (number) => number.toLocaleString(currentRequest().locale) } });
  expect(engine.renderString('<%= amount 1234.5 %>', {}, { request: { locale: 'de' } })).toBe('1.234,5');
  expect(currentRequest).toThrow('works only while a view calls a helper');
});

test('a key of the request that eruby does not know gives one warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const engine = new Engine();
  for (const _ of [1, 2]) engine.renderString('', {}, { request: { timezone: 'UTC', locale: 'de' } });
  expect(warn.mock.calls).toEqual([
    ["eruby: the request's key `timezone` means nothing to eruby. Did you mean 'timeZone'?"],
  ]);
  warn.mockRestore();
});

test('the headers give the cookies and the kind of browser', () => {
  const headers = {
    cookie: 'theme=dark%20%26+calm; theme=old; a=b=c&d',
    'user-agent': 'Lynx',
    'x-requested-with': 'XMLHttpRequest',
  };
  const show = (code, request = { headers }) => new Engine().renderString(`<%== ${code} %>`, {}, { request });
  expect(show('[cookies[:theme], cookies[:a], cookies[:none]]')).toBe('["dark & calm", "b=c&d", nil]');
  expect(show("[request.user_agent, request.xhr?, request.headers['User-Agent']]")).toBe('["Lynx", true, "Lynx"]');
  expect(show('[request.user_agent, request.xhr?, cookies]', {})).toBe('[nil, false, {}]');
  expect(() => show("cookies[:theme] = 'light'")).toThrow("can't modify frozen Hash");
  expect(show('cookies.encrypted[:id].inspect')).toBe('nil');
  expect(() => show('cookies.signed[:a]')).toThrow('reading the signed or encrypted cookie a is not supported');
});

test('request.format is the format of the page', () => {
  const view = '<%= format = request.format %> <%= format.html? %> <%= format == :text %> <%= format.symbol %>';
  const engine = engineWith({ 'page.erb': view, 'mail.text.erb': view });
  expect(engine.render('page')).toBe('text/html true false html');
  expect(engine.render('mail.text')).toBe('text/plain false true text');
});
