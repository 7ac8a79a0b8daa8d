// The site's data and rules, which both apps share. Each answer is a view with its data, or where to go next.
import { STOCK } from './stock.mjs';

const KINDS = ['vegetable', 'herb', 'flower'];
const PAGE_SIZE = 6;

export const NOT_FOUND = { view: 'not_found', data: {}, status: 404 };
export const FORGED = { view: 'forged', data: {}, status: 403 };

const text = (value) => (typeof value === 'string' ? value.trim() : '');

/** The name of the class gives a form its field names and its route. */
class Seed {
  id = null;
  latin = '';
  sow = [];
  sharedAt = new Date();

  constructor(fields) {
    Object.assign(this, fields);
  }

  /** A copy with what a form sent. */
  edited(form) {
    const [name, kind, packets, notes] = [form?.name, form?.kind, form?.packets, form?.notes].map(text);
    return new Seed({ ...this, name, kind, packets, notes });
  }

  /** `{ field: [messages] }`, which is how views know errors. */
  validate(say) {
    this.errors = {};
    if (this.name === '') this.errors.name = [say.blank];
    if (!KINDS.includes(this.kind)) this.errors.kind = [say.unknown];
    if (!/^\d\d?$/.test(this.packets)) this.errors.packets = [say.count];
    return Object.keys(this.errors).length === 0;
  }
}

const formPage = (seed, status = 200) => ({
  view: seed.id === null ? 'seeds/new' : 'seeds/edit',
  data: { seed, kinds: KINDS },
  status,
});

export class Library {
  seeds = STOCK.map(([name, latin, kind, packets, sow, notes], index) => {
    const sharedAt = new Date(Date.UTC(2026, 0, 5 + index * 11));
    return new Seed({ id: index + 1, name, latin, kind: KINDS[kind], packets, sow, notes, sharedAt });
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

  /** The list alone: one definition of the same view. */
  results(params) {
    return { ...this.list(params), view: 'seeds/index#results' };
  }

  show(id) {
    return this.#withSeed(id, (seed) => ({ view: 'seeds/show', data: { seed }, status: 200 }));
  }

  blankForm() {
    return formPage(new Seed());
  }

  editForm(id) {
    return this.#withSeed(id, formPage);
  }

  create(form, messages) {
    return this.#save(new Seed().edited(form), messages, 'created');
  }

  update(id, form, messages) {
    return this.#withSeed(id, (seed) => this.#save(seed.edited(form), messages, 'updated'));
  }

  #withSeed(id, answer) {
    const seed = this.seeds.find((candidate) => `${candidate.id}` === id);
    return seed ? answer(seed) : NOT_FOUND;
  }

  #save(seed, messages, notice) {
    if (!seed.validate(messages)) return formPage(seed, 422);
    seed.id ??= this.seeds.length + 1;
    seed.packets = Number(seed.packets);
    this.seeds[seed.id - 1] = seed;
    return { redirect: `/seeds/${seed.id}`, notice };
  }
}
