// A row's `errors`: `{ field: [messages] }`, with `base` for the whole row.

import { isError } from '../../base/errors.js';
import { Memo } from '../../base/memo.js';
import { fieldNamed, isPlainRecord } from '../../dispatch/attributes.js';
import { send } from '../../dispatch/send.js';
import { toJson } from '../../library/standard/json.js';
import type { Data } from '../../render/data.js';
import { currentRender } from '../../render/render-state.js';
import type { Block } from '../../values/block.js';
import { classNamed } from '../../values/classes.js';
import { isHash, lookup } from '../../values/collections/hash-access.js';
import { Hash } from '../../values/collections/hash-table.js';
import { type HashLike, keysOf, type Pair, valuesOf } from '../../values/collections/pairs.js';
import { asNested } from '../../values/foreign/lists.js';
import { isRowOrNewEntity, modelOfRow } from '../../values/foreign/rows.js';
import { findMethod, type Methods } from '../../values/method-lookup.js';
import { ABSENT_LIST, Responder, truthy } from '../../values/ruby-object.js';
import { inspect, toS } from '../../values/text.js';
import { byCatalog } from '../i18n/catalog.js';
import { firstText, prepared } from '../i18n/texts.js';
import { humanAttributeName } from './human-names.js';
import { issuesIn, messageOf, messagesByField } from './validator-errors.js';

/** A validator may give one message for a field, or an Error. */
const messagesIn = (value: unknown): string[] => (asNested(value) ?? (value ? [value] : [])).map(messageOf);

/** For each model and field, what makes a whole sentence of a message. */
const sentencesIn = byCatalog(
  ({ found }) =>
    new Memo(
      (model: string | undefined) =>
        new Memo((field: string) => {
          const attribute = humanAttributeName(model, field, field.replaceAll('.', '_'));
          const readers = new Map<string, (message: unknown) => string>([
            ['message', toS],
            ['attribute', () => attribute],
          ]);
          const fill = prepared<unknown>(found.get('errors.format'), (name) => readers.get(name));
          return (message: unknown) =>
            fill?.(message, null) ?? firstText(currentRender(), ['errors.format'], { attribute, message });
        }, 200),
      200,
    ),
);

const isBareRecord = (data: unknown): data is Data => (data as object).constructor === Object && isPlainRecord(data);

const ERRORS = classNamed('ActiveModel::Errors');

export class Errors extends Responder {
  readonly data: HashLike;

  constructor(
    /** The errors as the app gave them. */
    private readonly given: unknown,
    readonly model?: string,
  ) {
    super();
    const isUsual = given?.constructor === Object && (given as Data).fieldErrors === undefined;
    this.data = (!isUsual && messagesByField(given)) || ((given ?? {}) as HashLike);
    this.isAbsent = given == null;
  }
  get className() {
    return 'ActiveModel::Errors';
  }
  inspect() {
    return inspect(this.data);
  }
  override toString() {
    return this.isAbsent ? '' : this.inspect();
  }
  override toJs() {
    return this.given ?? {};
  }
  on(field: unknown): readonly string[] {
    const messages = lookup(this.data, fieldNamed(this.data, toS(field)) ?? field);
    return messages == null ? ABSENT_LIST : messagesIn(messages);
  }
  has(field: unknown): boolean {
    const name = fieldNamed(this.data, toS(field));
    return (name !== undefined || typeof field !== 'string') && this.on(field).length > 0;
  }

  private keys(): string[] {
    return isBareRecord(this.data) ? Object.keys(this.data) : keysOf(this.data).map(toS);
  }
  get fields(): string[] {
    return this.keys().filter((field) => this.messagesOf(field).length > 0);
  }
  /** `on` for a field as the data spells it. */
  private messagesOf(field: string): readonly unknown[] {
    const messages = this.data.constructor === Object ? (this.data as Data)[field] : undefined;
    return Array.isArray(messages) ? messages : this.on(field);
  }
  get size(): number {
    let size = 0;
    for (const field of this.keys()) size += this.messagesOf(field).length;
    return size;
  }
  fullMessage(field: string, message: unknown): unknown {
    return field === 'base' ? message : sentencesIn(currentRender()).get(this.model).get(field)(message);
  }
  fullMessagesFor(field: string): unknown[] {
    return this.on(field).map((message) => this.fullMessage(field, message));
  }
  get fullMessages(): unknown[] {
    const all: unknown[] = [];
    for (const field of this.keys()) {
      for (const message of this.messagesOf(field)) all.push(this.fullMessage(field, messageOf(message)));
    }
    return all;
  }
  *[Symbol.iterator](): Iterator<Data> {
    for (const attribute of this.fields)
      for (const message of this.on(attribute))
        yield { attribute, message, full_message: this.fullMessage(attribute, message) };
  }
  /** What Rails's class lacks is still asked of the data, as in `errors.title` and `errors.each_pair`. */
  takes(name: string) {
    return !findMethod(ERRORS, name);
  }
  call(name: string, args: unknown[], block?: Block) {
    return send(this.given ?? this.data, name, args, block);
  }
}

function holdsLists(data: unknown): data is HashLike {
  const isList = (value: unknown) => Array.isArray(value) || isError(value);
  if (!isBareRecord(data)) return isHash(data) && valuesOf(data).every(isList);
  for (const field in data) if (!isList(data[field])) return false;
  return true;
}

/** Errors in Rails's form, a validator's result, or none, become Rails's. Any other stay the data that they are. */
export function errorsOf(row: unknown): Errors | undefined {
  if (!isRowOrNewEntity(row)) return undefined;
  const [model, data] = [modelOfRow(row), row.errors];
  if (model !== undefined && (data == null || holdsLists(data))) return new Errors(data, model);
  return issuesIn(data) ? new Errors(data, model) : undefined;
}

const asHash = (errors: Errors, isFull?: unknown) =>
  Hash.of(
    errors.fields.map((field): Pair => [field, truthy(isFull) ? errors.fullMessagesFor(field) : errors.on(field)]),
  );

export const errorsMethods = (): Methods<Errors> => ({
  plain: {
    '[] messages_for(1)': (errors, field) => errors.on(field),
    'include? key? has_key?(1)': (errors, field) => errors.on(field).length > 0,
    'full_messages to_a': (errors) => errors.fullMessages,
    'full_messages_for(1)': (errors, field) => errors.fullMessagesFor(toS(field)),
    'full_message(2)': (errors, field, message) => errors.fullMessage(toS(field), message),
    'where(1)': (errors, field) => [...errors].filter(({ attribute }) => attribute === field),
    attribute_names: (errors) => errors.fields,
    'messages to_hash to_h as_json(0..1)': asHash,
    'to_json(0..1)': (errors) => toJson(errors.data),
    size: (errors) => errors.size,
    'empty? blank?': (errors) => errors.size === 0,
    'present?': (errors) => errors.size > 0,
    presence: (errors) => (errors.size > 0 ? errors : null),
  },
  maybeBlock: {
    'any?(0..1)': (errors, block, ...args) =>
      block || args.length > 0 ? send([...errors], 'any?', args, block) : errors.size > 0,
    'count(0..1)': (errors, block, ...args) =>
      block || args.length > 0 ? send([...errors], 'count', args, block) : errors.size,
  },
});
