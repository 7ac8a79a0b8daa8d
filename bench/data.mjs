// Eight versions of each page's data, so that no engine meets the same values twice in a row.
import { seeded } from '../test/support/random.js';

const NAMES = [
  'Acme Tools',
  'Bolt & Nut Ltd',
  'Cedar Paper Mills',
  'Delta Freight',
  'Eastern Glassworks',
  'Fir Hill Dairy',
  'Granite Insurance Group',
];
const WORLD_NAMES = [
  '東京製紙株式会社',
  'Société Générale & Fils',
  'Зелёная долина',
  'Müller Straßenbau',
  '서울 전자',
  'Café 🌱 Verde',
];

export const versions = (make) => Array.from({ length: 8 }, (_, index) => make(seeded(index + 1), index));

export const stocks = (count, names = NAMES) =>
  versions(({ pick, random }, version) => ({
    title: `Prices ${version}`,
    stocks: Array.from({ length: count }, (_, index) => ({
      symbol: `S${version}${index.toString(36).toUpperCase()}`,
      name: pick(names),
      url: `https://example.test/stocks/${index}`,
      // Never whole and never a tie at two decimals, so that every language prints them alike.
      price: (Math.floor(random() * 5000) * 10 + 3) / 100,
      change: (Math.floor(random() * 100) * 10 - 503) / 100,
      volume: Math.floor(random() * 900) * count + index,
    })),
  }));

export const worldStocks = (count) => stocks(count, WORLD_NAMES);

export const greetings = () =>
  versions(({ pick }, unread) => ({ title: 'Welcome', user: { name: pick(NAMES), admin: unread % 2 === 0 }, unread }));

export const snippets = () =>
  versions(({ pick }) => ({
    snippets: Array.from({ length: 20 }, () =>
      [1, 2, 3]
        .map(() =>
          pick(['<a href="/x?a=1&b=2">link</a>', 'if (a < b && c > d) say("yes");', '<p class="note">Tom & Jerry</p>']),
        )
        .join(' '),
    ),
  }));
