// The site's data and rules, which both apps share.
import { STOCK } from './stock.js';

/** What a form or a query sent. None of it can be trusted. */
export type Sent = Record<string, unknown> | undefined;
export type Messages = Record<'blank' | 'unknown' | 'count', string>;

export const KINDS = ['vegetable', 'herb', 'flower'];
const PAGE_SIZE = 6;

const text = (value: unknown) => (typeof value === 'string' ? value.trim() : '');

/** The name of the class gives a form its field names and its route. */
export class Seed {
  id: number | null = null;
  name = '';
  latin = '';
  kind = '';
  /** Text until it is saved, so that a form can show what was typed. */
  packets: number | string = '';
  sow: number[] = [];
  notes = '';
  sharedAt = new Date();
  /** `{ field: [messages] }`, which is how views know errors. */
  errors: Record<string, string[]> = {};

  constructor(fields?: Partial<Seed>) {
    Object.assign(this, fields);
  }

  /** A copy with what a form sent. */
  edited(form: Sent): Seed {
    const [name, kind, packets, notes] = [form?.name, form?.kind, form?.packets, form?.notes].map(text);
    return new Seed({ ...this, name, kind, packets, notes });
  }

  validate(say: Messages): boolean {
    this.errors = {};
    if (this.name === '') this.errors.name = [say.blank];
    if (!KINDS.includes(this.kind)) this.errors.kind = [say.unknown];
    if (!/^\d\d?$/.test(`${this.packets}`)) this.errors.packets = [say.count];
    return Object.keys(this.errors).length === 0;
  }
}

export class Library {
  seeds = STOCK.map(([name, latin, kind, packets, sow, notes], index) => {
    const sharedAt = new Date(Date.UTC(2026, 0, 5 + index * 11));
    return new Seed({ id: index + 1, name, latin, kind: KINDS[kind], packets, sow, notes, sharedAt });
  });

  search(params: Sent) {
    const query = text(params?.q);
    const found = this.seeds.filter(({ name, latin, kind }) =>
      `${name} ${latin} ${kind}`.toLowerCase().includes(query.toLowerCase()),
    );
    const pages = Math.max(1, Math.ceil(found.length / PAGE_SIZE));
    const page = Math.min(pages, Math.max(1, Number.parseInt(text(params?.page), 10) || 1));
    const seeds = found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
    return { query, page, pages, total: found.length, seeds };
  }

  find(id: unknown): Seed | undefined {
    return this.seeds.find((seed) => `${seed.id}` === id);
  }

  /** Whether the seed was valid, and so is saved. */
  save(seed: Seed, messages: Messages): boolean {
    if (!seed.validate(messages)) return false;
    seed.id ??= this.seeds.length + 1;
    seed.packets = Number(seed.packets);
    this.seeds[seed.id - 1] = seed;
    return true;
  }
}
