// The site's data and rules, which both apps share.
import { readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { parse } from 'yaml';
import { pathTo } from './eruby.config.js';
import { STOCK } from './stock.js';

/** What a form or a query sent. None of it can be trusted. */
export type Sent = Record<string, unknown> | undefined;

const KINDS = ['vegetable', 'herb', 'flower'];
const PAGE_SIZE = 6;

/** A search finds a kind by its name in any language, so it still holds after a change of language. */
const KIND_NAMES: Record<string, string>[] = ['en', 'de'].map(
  (locale) => parse(readFileSync(pathTo(`locales/${locale}.yml`), 'utf8'))[locale].kinds,
);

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
  /** `{ field: [messages] }`, which is how views know errors. Here a message is a key of the locale files. */
  errors: Record<string, string[]> = {};

  constructor(fields?: Partial<Seed>) {
    Object.assign(this, fields);
  }

  /** A copy with what a form sent. */
  edited(form: Sent): Seed {
    const [name, kind, packets, notes] = [form?.name, form?.kind, form?.packets, form?.notes].map(text);
    return new Seed({ ...this, name, kind, packets, notes });
  }

  validate(): boolean {
    this.errors = {};
    if (this.name === '') this.errors.name = ['no_name'];
    if (!KINDS.includes(this.kind)) this.errors.kind = ['unknown_kind'];
    if (!/^\d\d?$/.test(`${this.packets}`)) this.errors.packets = ['bad_count'];
    return Object.keys(this.errors).length === 0;
  }

  matches(query: string): boolean {
    const words = [this.name, this.latin, ...KIND_NAMES.map((names) => names[this.kind])];
    return words.join(' ').toLowerCase().includes(query.toLowerCase());
  }
}

export class Library {
  seeds = STOCK.map(([name, latin, kind, packets, sow, notes], index) => {
    const sharedAt = new Date(Date.UTC(2026, 0, 5 + index * 11));
    return new Seed({ id: index + 1, name, latin, kind: KINDS[kind], packets, sow, notes, sharedAt });
  });
  private lastId = this.seeds.length;
  /** The id that each form for a new seed has made. */
  private idsByForm = new Map<string, number>();

  search(params: Sent) {
    const query = text(params?.q);
    const found = this.seeds.filter((seed) => seed.matches(query));
    const pages = Math.max(1, Math.ceil(found.length / PAGE_SIZE));
    const page = Math.min(pages, Math.max(1, Number.parseInt(text(params?.page), 10) || 1));
    const seeds = found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
    return { query, page, pages, total: found.length, seeds };
  }

  find(id: unknown): Seed | undefined {
    return this.seeds.find((seed) => `${seed.id}` === id);
  }

  /** It pauses as a slow query would, so that you can see the page arrive before this part of it. */
  async similarTo({ id, kind }: Seed): Promise<Seed[]> {
    await pause(600);
    return this.seeds.filter((other) => other.kind === kind && other.id !== id).slice(0, 3);
  }

  /** Whether the seed was valid, and so is saved. A double click sends one `formKey` twice, and makes one seed. */
  save(seed: Seed, formKey?: unknown): boolean {
    if (!seed.validate()) return false;
    seed.packets = Number(seed.packets);
    seed.id ??= this.idFor(seed, text(formKey));
    this.seeds = [...this.seeds.filter(({ id }) => id !== seed.id), seed].sort((a, b) => Number(a.id) - Number(b.id));
    return true;
  }

  remove(id: unknown): void {
    this.seeds = this.seeds.filter((seed) => `${seed.id}` !== id);
  }

  /** The name counts too, since a visitor may go back to a form and fill it in for another seed. */
  private idFor({ name }: Seed, formKey: string): number {
    const id = this.idsByForm.get(`${formKey} ${name}`) ?? ++this.lastId;
    if (formKey) this.idsByForm.set(`${formKey} ${name}`, id);
    return id;
  }
}
