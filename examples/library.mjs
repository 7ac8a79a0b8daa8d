// The site's data and rules, which both apps share. Each page is a view, its data, and a status.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const views = fileURLToPath(new URL('../views', import.meta.url));
export const stylesheet = readFileSync(new URL('site.css', import.meta.url), 'utf8');

const KINDS = ['vegetable', 'herb', 'flower'];
const PAGE_SIZE = 6;
const STOCK = [
  [
    'Cherokee Purple tomato',
    'Solanum lycopersicum',
    0,
    12,
    [2, 3],
    'Dusky, heavy fruit. Start it indoors, and give it a stout stake.',
  ],
  [
    'Genovese basil',
    'Ocimum basilicum',
    1,
    3,
    [4, 5, 6],
    'The one for pesto. Pinch out the tips, and never water it at night.',
  ],
  [
    'Cupani sweet pea',
    'Lathyrus odoratus',
    2,
    8,
    [3, 10],
    'Small maroon & violet flowers with a scent that fills a room.',
  ],
  [
    'Painted Lady runner bean',
    'Phaseolus coccineus',
    0,
    0,
    [5, 6],
    'Red and white flowers, then long pods until the first frost.',
  ],
  [
    'Bouquet dill',
    'Anethum graveolens',
    1,
    15,
    [4, 5, 6, 7],
    'Sow it where it is to grow. Hoverflies love the flower heads.',
  ],
  ['Black Ball cornflower', 'Centaurea cyanus', 2, 1, [3, 4, 9], 'Nearly black, and happy in poor soil. Cut it often.'],
  ['Chioggia beetroot', 'Beta vulgaris', 0, 9, [4, 5, 6], 'Pink and white rings inside. Slice it raw to keep them.'],
  ['Borage', 'Borago officinalis', 1, 20, [4, 5], 'Blue stars that taste of cucumber. You will only sow it once.'],
  [
    'Velvet Queen sunflower',
    'Helianthus annuus',
    2,
    6,
    [4, 5],
    'Branching stems with rust-red heads. Leave some for the finches.',
  ],
  [
    'Aquadulce broad bean',
    'Vicia faba',
    0,
    2,
    [2, 10, 11],
    'Stands through winter, and crops before the blackfly come.',
  ],
  ['Garlic chives', 'Allium tuberosum', 1, 7, [3, 4], 'Flat leaves and white flowers, year after year.'],
  [
    'Nero di Toscana kale',
    'Brassica oleracea',
    0,
    11,
    [4, 5],
    'Dark, crinkled leaves that turn sweeter after a frost.',
  ],
  [
    'Love-in-a-mist',
    'Nigella damascena',
    2,
    14,
    [3, 4, 9],
    'Sky-blue flowers in a haze of leaves, then striped seed pods.',
  ],
];

const text = (value) => (typeof value === 'string' ? value.trim() : '');

export class Library {
  seeds = STOCK.map(([name, latin, kind, packets, sow, notes], index) => {
    const sharedAt = new Date(Date.UTC(2026, 0, 5 + index * 11));
    return { id: index + 1, name, latin, kind: KINDS[kind], packets, sow, notes, sharedAt };
  });

  list(params) {
    const query = text(params.q);
    const found = this.seeds.filter(({ name, latin, kind }) =>
      `${name} ${latin} ${kind}`.toLowerCase().includes(query.toLowerCase()),
    );
    const pages = Math.max(1, Math.ceil(found.length / PAGE_SIZE));
    const page = Math.min(pages, Math.max(1, Number.parseInt(text(params.page), 10) || 1));
    const seeds = found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
    return { view: 'seeds/index', data: { query, page, pages, total: found.length, seeds }, status: 200 };
  }

  show(id) {
    const seed = this.seeds.find((candidate) => `${candidate.id}` === id);
    return seed ? { view: 'seeds/show', data: { seed }, status: 200 } : this.notFound();
  }

  form(form = {}, errors = {}) {
    return {
      view: 'seeds/new',
      data: { form, errors, kinds: KINDS },
      status: Object.keys(errors).length > 0 ? 422 : 200,
    };
  }

  /** The form again with its errors, or where to go next. */
  share(body = {}) {
    const form = { name: text(body.name), kind: text(body.kind), packets: text(body.packets), notes: text(body.notes) };
    const errors = {};
    if (form.name === '') errors.name = 'Give the variety a name.';
    if (!KINDS.includes(form.kind)) errors.kind = 'Choose a kind from the list.';
    if (!/^[1-9]\d?$/.test(form.packets)) errors.packets = 'Give a number from 1 to 99.';
    if (Object.keys(errors).length > 0) return this.form(form, errors);
    const id = this.seeds.length + 1;
    this.seeds.push({ ...form, id, packets: Number(form.packets), sow: [], sharedAt: new Date() });
    return { redirect: `/seeds/${id}` };
  }

  notFound() {
    return { view: 'not_found', data: {}, status: 404 };
  }
}
