// The NoMethodError, with the name that may have been meant.

import { raise } from '../../base/errors.js';
import { didYouMean } from '../../base/suggest.js';
import { classNamed, classNameOf, classOf, RubyClass } from '../classes.js';
import { describeType } from '../coerce.js';
import { isHash } from '../collections/hash-access.js';
import { pairsOf } from '../collections/pairs.js';
import { appClassOf, isJsClass } from '../foreign/js-classes.js';
import { methodNames } from '../method-lookup.js';
import { toS } from '../text.js';
import { isLackedMethod, raiseGap } from './gaps.js';
import { leftOutHint } from './left-out.js';

export function describeReceiver(receiver: unknown): string {
  if (receiver instanceof RubyClass) return `${receiver.isModule ? 'module' : 'class'} ${receiver.inspect()}`;
  if (isJsClass(receiver)) return `class ${receiver.name}`;
  return receiver == null || typeof receiver === 'boolean'
    ? describeType(receiver)
    : `an instance of ${appClassOf(receiver)?.name || classNameOf(receiver)}`;
}

const diskHint = (receiver: unknown) =>
  receiver === classNamed('File') ? '. A view cannot use the disk. Do that in a JavaScript helper' : '';

export function noMethod(receiver: unknown, name: string): never {
  const own = isHash(receiver) ? pairsOf(receiver).map(([key]) => toS(key)) : [];
  const known = receiver instanceof RubyClass ? methodNames(receiver, '.') : methodNames(classOf(receiver));
  const hint =
    receiver == null ? '' : (leftOutHint(name) ?? didYouMean(name, [...own, ...known])) || diskHint(receiver);
  const isLacked = receiver instanceof RubyClass || (isLackedMethod(name) && receiver != null);
  return (isLacked ? raiseGap : raise)(
    'NoMethodError',
    `undefined method '${name}' for ${describeReceiver(receiver)}${hint}`,
  );
}
