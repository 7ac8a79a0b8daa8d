// Asks of each property in a JavaScript view whether its object has it, and whether an include gets the right types.

import type { AnyNode, CallExpression, Identifier, MemberExpression } from 'acorn';
import { didYouMean } from '../../engine/base/suggest.js';
import type { JavaScriptTree } from '../../engine/compile/ejs/compile-ejs.js';
import { quote } from '../../engine/compile/module-writer.js';
import { lookupOf, type SurveyedView } from '../surveyed-view.js';
import { askOneOf } from './habits.js';
import { javaScriptTypes, keyOf } from './javascript-types.js';
import type { Setting } from './setting.js';
import { lackIn } from './shadow.js';

const CORE_PROTOTYPES: Record<string, object> = {
  String: String.prototype,
  Array: Array.prototype,
  Integer: Number.prototype,
  Time: Date.prototype,
};

/** The names that a string, a number, an array or a date has. The app's `lib` setting may lack some of them. */
export const coreNamesOf = (classes: string[]): string[] =>
  classes.flatMap((type) => Object.getOwnPropertyNames(CORE_PROTOTYPES[type] ?? {}));

export function askOfJavaScript(tree: JavaScriptTree, view: SurveyedView, setting: Setting): void {
  const { script, analysis } = tree;
  const {
    shadow,
    declarations: declared,
    names: { survey },
  } = setting;
  const { data, typeOf, doubted, declarations, visits } = javaScriptTypes(tree, view, setting);
  const helpers = survey.app.names;
  const at = ({ start }: AnyNode) => ({ origin: view, offset: script.offsetAt(start) });

  function checkMember(node: MemberExpression): void {
    const name = keyOf(node);
    if (name === undefined || doubted.has(name) || name in Object.prototype) return;
    const explain = (printed: string) => {
      const { classes, keys } = lackIn(printed);
      const own = coreNamesOf(classes);
      if (own.includes(name)) return undefined;
      return `${script.text.slice(node.object.start, node.object.end).slice(0, 60)} has no property '${name}'${didYouMean(name, [...keys, ...own])}`;
    };
    shadow.ask('Has', [typeOf(node.object), quote(name)], { ...at(node.property), explain });
  }

  function checkEquality(value: AnyNode, literal: AnyNode | null | undefined): void {
    const isFromData =
      value.type === 'MemberExpression' || (value.type === 'Identifier' && !declarations.has(value.name));
    if (isFromData && literal?.type === 'Literal' && typeof literal.value === 'string')
      askOneOf(shadow, typeOf(value), literal.value, script.text.slice(value.start, value.end), at(literal));
  }

  function checkOptional(node: Identifier): void {
    const { name } = node;
    const isTested = new RegExp(`(typeof[\\s(]+|locals\\??\\.)${name.replaceAll('$', '\\$')}\\b`).test(view.source);
    if (isTested || doubted.has(name) || helpers.has(name) || visits.get(node)?.scope.declares(name)) return;
    const explain = () =>
      `'${name}' is optional, and to read it when it is left out is a ReferenceError. Write locals.${name}`;
    shadow.ask('AlwaysHas', [data, quote(name)], { ...at(node), explain });
  }

  function checkInclude({ callee, arguments: [name, locals] }: CallExpression): void {
    const isInclude = callee.type === 'Identifier' && callee.name === 'include' && name?.type === 'Literal';
    const target = isInclude
      ? survey.viewFor(lookupOf({ kind: 'include', name: `${name.value}` }, view.path))
      : undefined;
    const wanted = target && declared.nameOf(target);
    if (!target || !wanted || locals?.type !== 'ObjectExpression') return;
    for (const property of locals.properties) {
      if (property.type !== 'Property' || property.computed || property.key.type !== 'Identifier') continue;
      const [key, value] = [property.key.name, property.value];
      shadow.pass(
        typeOf(value),
        shadow.of('Field', wanted, quote(key)),
        at(value),
        `the local :${key} of ${target.file}`,
      );
    }
  }

  for (const { node } of analysis.visits) {
    if (node.type === 'MemberExpression') checkMember(node);
    else if (node.type === 'CallExpression') checkInclude(node);
    else if (node.type === 'BinaryExpression' && /^[=!]==?$/.test(node.operator)) checkEquality(node.left, node.right);
    else if (node.type === 'SwitchStatement') for (const { test } of node.cases) checkEquality(node.discriminant, test);
  }
  for (const { node } of analysis.variables) if (script.isOwn(node.start)) checkOptional(node);
}
