// Asks of each call in a Ruby view whether its receiver has the name, and whether what it passes has the right type.

import { didYouMean, distance } from '../../engine/base/suggest.js';
import { quote } from '../../engine/compile/module-writer.js';
import { argumentsOf, is, literalText, type Node, type NodeOf } from '../../engine/compile/ruby/parse/nodes.js';
import { isGuarded } from '../../engine/dispatch/records.js';
import { builtInHelper } from '../../engine/render/view-context.js';
import type { Spot } from '../finding.js';
import { partialUseOf } from '../partial-calls.js';
import type { RubyView } from '../surveyed-view.js';
import { argumentsByName, expectsToFail } from '../syntax.js';
import { correctionOf, correctionOfKey } from '../unknown-names.js';
import { doubtsIn } from './doubts.js';
import { builderOf, isFieldHelper, itemReadersOf } from './forms.js';
import { classesWith, isRubyMethod, methodsOf, snakeCase, spellingsOf } from './ruby-methods.js';
import type { RubyTypes } from './ruby-types.js';
import { ANY, anyOf, lackIn, type Question, type Shadow } from './shadow.js';

export const codeOf = ({ tree }: RubyView, node: Node): string =>
  (tree.program.textOf(node.location).split('\n')[0] as string).slice(0, 60);

/** The nearest key, spelt in the manner of the name. */
function nearestKey(name: string, keys: string[]): string {
  const mark = name.endsWith('?') ? '?' : '';
  return didYouMean(
    name,
    keys.map((key) => (name.includes('_') ? snakeCase(key) : key) + mark),
  );
}

function undefinedMethod(name: string, subject: string, printed: string): string {
  const { classes, keys } = lackIn(printed);
  const [only] = classes.length === 1 && keys.length === 0 ? classes : [];
  const owner = only && /String|Array|Time/.test(only) ? `an instance of ${only}` : subject;
  // A method of another class is not misspelt.
  const methods = isRubyMethod(name) ? [] : classes.flatMap(methodsOf);
  return `undefined method '${name}' for ${owner}${nearestKey(name, keys) || didYouMean(name, methods)}`;
}

export class RubyQuestions {
  private readonly view: RubyView;
  private readonly shadow: Shadow;

  constructor(private readonly types: RubyTypes) {
    this.view = types.view;
    this.shadow = types.setting.shadow;
  }

  askOf(node: NodeOf<'Call'>): void {
    if (expectsToFail(node, this.view.tree.analysis)) return;
    if (node.receiver) this.askReceiver(node, node.receiver);
    else this.askData(node);
    if (is(node.block, 'BlockArgument')) this.askItems(this.types.yielded(node, 1)[0] ?? ANY, node.block.expression);
    const { list, readers = [] } = itemReadersOf(node) ?? {};
    for (const reader of readers) this.askItems(this.shadow.of('Item', this.types.of(list as Node)), reader);
    this.askLocals(node);
    this.askArguments(node);
  }

  private at(node: Node): Spot {
    return { origin: this.view, offset: this.view.tree.program.offsetOf(node) };
  }

  private startOf(node: Node): Spot {
    return { origin: this.view, offset: this.view.tree.program.offsetAt(node.location.startOffset) };
  }

  private isDoubted(name: string): boolean {
    return spellingsOf(name).some((spelling) => doubtsIn(this.view.tree.root).has(spelling));
  }

  private askReceiver(node: NodeOf<'Call'>, receiver: Node): void {
    const [key, extra] = argumentsOf(node);
    const builder = builderOf(this.view, receiver, this.types.setting.names);
    const subject = codeOf(this.view, receiver);
    if (builder && key && isFieldHelper(node.name)) this.askField(this.types.rowOf(builder), key, subject);
    else if (node.name === '[]' && key && !extra) this.askKey(this.types.of(receiver), key, subject);
    else this.askMethod(this.types.of(receiver), node.name, !key && !node.block, node, subject);
  }

  private askItems(item: string, reader: Node | null): void {
    if (is(reader, 'Symbol')) this.askMethod(item, reader.unescaped.value, true, reader, 'each item');
  }

  private askMethod(receiver: string, name: string, isBare: boolean, node: Node, subject: string): void {
    if (receiver === ANY || !/^[\p{L}_].*(?<!=)$/u.test(name) || this.isDoubted(name)) return;
    const classes = classesWith(name, isBare);
    if (this.shadow.isList(receiver) && classes.includes('Array')) return;
    const explain = (printed: string) => undefinedMethod(name, subject, printed);
    this.shadow.ask('Has', [receiver, anyOf(spellingsOf(name)), anyOf(classes)], { ...this.at(node), explain });
    if (!isBare || !classes.includes('Hash') || isGuarded(name) || name === 'errors') return;
    const message = `when ${subject} has no key '${name}', this calls the method of that name that every Hash has. Write [:${name}]`;
    this.shadow.ask('AlwaysHas', [receiver, quote(name)], { ...this.at(node), explain: () => message });
  }

  /** A key is often read to see whether it is there, so only a near miss is reported. */
  private askKey(receiver: string, key: Node, subject: string): void {
    const name = literalText(key);
    if (name === undefined || this.isDoubted(name)) return;
    const explain = (printed: string) => {
      const hint = didYouMean(name, lackIn(printed).keys);
      return hint ? `${subject} has no key '${name}'${hint}` : undefined;
    };
    this.shadow.ask('Has', [receiver, quote(name)], { ...this.at(key), explain });
  }

  /** A form may have fields that its row has not, such as a box for the terms. So only a slip of two letters is reported. */
  private askField(row: string, attribute: Node, subject: string): void {
    const name = literalText(attribute);
    if (name === undefined || this.isDoubted(name)) return;
    const explain = (printed: string) => {
      const near = lackIn(printed).keys.filter(
        (key) => distance(name, snakeCase(key)) <= 2 || distance(name, key) <= 2,
      );
      const hint = nearestKey(name, near);
      return hint ? `${subject}.object has no attribute '${name}'${hint}` : undefined;
    };
    this.shadow.ask('Has', [this.shadow.of('Records', row), anyOf(spellingsOf(name))], {
      ...this.at(attribute),
      explain,
    });
  }

  private askData(node: NodeOf<'Call'>): void {
    const { types, view } = this;
    const { analysis, strictLocals } = view.tree;
    const { name } = node;
    if (analysis.bindingOf(node)?.scope !== analysis.fileScope || strictLocals?.names.includes(name)) return;
    const { names } = types.setting;
    const ask = (question: 'Lacks' | 'Declares', explain: Question['explain']) =>
      this.shadow.ask(question, [types.data, quote(name)], { ...this.at(node), explain });
    if (names.definitionFor(view, node))
      ask('Lacks', () => `the definition '${name}' hides the key of that name. Write @${name}, or rename one of them`);
    if (!types.isData(node) || builtInHelper(name) || isTestedFor(name, view)) return;
    ask('Declares', (printed) => {
      const { classes, keys } = lackIn(printed);
      const cure = `Give it a default: <% ${name} ||= nil %>`;
      if (classes.length === 0)
        return `'${name}' is optional, and to read it when it is left out is a NameError. ${cure}`;
      // The check that needs no types may have reported it.
      const near = !correctionOf(node, view, names) && correctionOfKey(name, keys, view, names);
      return near ? `undefined local variable or method '${name}'. Did you mean '${near}'?` : undefined;
    });
  }

  private askLocals(node: NodeOf<'Call'>): void {
    const { shadow, types } = this;
    const use = partialUseOf(node, this.view, types.setting.names.survey);
    const declared = use && types.setting.declarations.nameOf(use.target);
    if (!use || !declared) return;
    for (const { name, value, isItem } of use.locals) {
      const given = isItem ? shadow.of('Item', types.of(value)) : types.of(value);
      const what = `the local :${name} of ${use.target.file}`;
      shadow.pass(given, shadow.of('Field', declared, quote(name)), this.startOf(value), what);
    }
  }

  private askArguments(node: NodeOf<'Call'>): void {
    const { shadow, types } = this;
    const { view, defs: [def, other] = [] } = types.setting.names.definitionFor(this.view, node) ?? {};
    const declared = view && def && !other && types.setting.declarations.nameOf(view, def.name);
    if (!def || !declared) return;
    for (const [name, value] of argumentsByName(node, def)) {
      const what = `the argument :${name} of '${def.name}'`;
      shadow.pass(types.of(value), shadow.of('Field', declared, quote(name)), this.startOf(value), what);
    }
  }
}

const isTestedFor = (name: string, { source }: RubyView) =>
  new RegExp(
    `(defined\\?|local_assigns[\\w.?]*|local_variable_defined\\?|respond_to\\?)[\\s([]*[:'"@]?${name}\\b`,
  ).test(source);
