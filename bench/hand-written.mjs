// The floor: each page as a plain function.
const SPECIAL = /[&<>"']/;
const ENTITIES = { 34: '&quot;', 38: '&amp;', 39: '&#39;', 60: '&lt;', 62: '&gt;' };

function esc(text) {
  if (!SPECIAL.test(text)) return text;
  let escaped = '';
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code !== 34 && code !== 38 && code !== 39 && code !== 60 && code !== 62) continue;
    escaped += text.slice(copied, index) + ENTITIES[code];
    copied = index + 1;
  }
  return escaped + text.slice(copied);
}

const badge = (change) => `<span class="${change < 0 ? 'down' : 'up'}">${change}</span>`;
const row = (stock) => `<li><a href="${esc(stock.url)}">${esc(stock.name)}</a>${badge(stock.change)}</li>`;

export const handWritten = {
  small: ({ title, user, unread }) =>
    `<h1>${esc(title)}</h1><p>Hello, ${esc(user.name)}!</p>${user.admin ? '<a href="/admin">Admin</a>' : ''}<p>You have ${unread} new messages.</p>`,
  table({ title, stocks }) {
    let out = `<h1>${esc(title)}</h1><table><tr><th>No.</th><th>Symbol</th><th>Name</th><th>Price</th><th>Change</th></tr>`;
    for (let index = 0; index < stocks.length; index++) {
      const { url, symbol, name, price, change } = stocks[index];
      out += `<tr class="${index % 2 === 0 ? 'odd' : 'even'}"><td>${index + 1}</td><td><a href="${esc(url)}">${esc(symbol)}</a></td><td>${esc(name)}</td><td>${price}`;
      out += change < 0 ? `</td><td class="minus">${change}</td></tr>` : `</td><td>${change}</td></tr>`;
    }
    return `${out}</table>`;
  },
  escapes({ snippets }) {
    let out = '';
    for (const snippet of snippets) out += `<pre>${esc(snippet)}</pre>`;
    return out;
  },
  partials({ title, stocks }) {
    let out = `<html><head><title>${esc(title)}</title></head><body><ul>`;
    for (const stock of stocks) out += row(stock);
    return `${out}</ul></body></html>`;
  },
  report({ stocks }) {
    const rising = stocks.filter((s) => s.change > 0).sort((a, b) => b.volume - a.volume);
    let out = `<p>${esc(rising.map((s) => s.symbol).join(', '))}</p><ol>`;
    for (const s of rising)
      out += `<li>${esc(s.name)}: ${s.price.toFixed(2)} (${((s.change / s.price) * 100).toFixed(4)}%)</li>`;
    return `${out}</ol><p>${rising.reduce((sum, s) => sum + s.volume, 0)}</p>`;
  },
};
