// Follows the declarations of one file, and so makes its classes and modules.

import { raise, TemplateError, unsupported } from '../../base/errors.js';
import { Cell } from '../../dispatch/objects/cell.js';
import { DefinedClass } from '../../dispatch/objects/defined-class.js';
import type { Method, MethodRun } from '../../dispatch/objects/method-owner.js';
import { builtInConstant } from '../../library/kernel/constants.js';
import type { Template } from '../../render/template.js';
import { ambient } from '../../values/ambient.js';
import { classNamed, RubyClass } from '../../values/classes.js';
import { brief } from '../../values/text.js';
import { baseClass } from './base-classes.js';
import { isUnchangeable } from './constants.js';
import type { Declaration, Thunk } from './declarations.js';
import { delegations, generated, inherited, reader, writer } from './generated-methods.js';
import { placeOf } from './self.js';

/** Where a file's classes are kept. */
export interface Registry {
  /** The class of a full name, if a file has opened it. */
  opened(name: string): DefinedClass | undefined;
  add(type: DefinedClass): void;
  /** Takes a statement that could not be followed, in the body of `owner`. `fail` raises its error. */
  refuse(owner: DefinedClass, offset: number, reason: string, fail: () => never): void;
  /** A module's method, compiled for an object as its `self`. */
  objectMethod(offset: number): MethodRun;
}

const evaluate = (thunk: Thunk, owner: DefinedClass) => thunk.call(owner, ambient.current, undefined);

const PART_OF_RAILS = /^Action(View|Controller|Dispatch)$/;

export class Declarer {
  /** The block of a Struct in a view has no registry, and any fault in it is raised at once. */
  constructor(
    private readonly template: Template,
    private readonly registry?: Registry,
  ) {}

  /** `holder` differs from `owner` inside `class << self`, whose constants belong to the class around it. */
  declare(owner: DefinedClass, body: Declaration[], holder = owner): DefinedClass {
    for (const declaration of body) {
      if (declaration.is === 'class' || declaration.is === 'module') this.open(holder, declaration);
      else this.attempt(holder, declaration.at, () => this.follow(owner, declaration, holder));
    }
    return owner;
  }

  private attempt(owner: DefinedClass, offset: number, step: () => void): void {
    try {
      step();
    } catch (error) {
      if (!this.registry || !(error instanceof TemplateError) || error.name === 'SyntaxError')
        throw this.template.trace(error, offset, 'view');
      const { name, message } = error;
      this.registry.refuse(owner, offset, message, () => {
        throw this.template.trace(new TemplateError(name, message), offset, owner.name);
      });
    }
  }

  private parentOf(given: Thunk | string | undefined, outer: DefinedClass): RubyClass {
    if (typeof given === 'string') return baseClass(given);
    const parent = given ? evaluate(given, outer) : classNamed('Object');
    if (!(parent instanceof RubyClass) || parent.isModule)
      return raise('TypeError', `superclass must be a Class of Ruby's, not ${brief(parent)}`);
    const isOpen =
      parent instanceof DefinedClass || parent.name === 'Object' || parent.ancestors.includes(classNamed('Exception'));
    return isOpen ? parent : unsupported(`inheriting from ${parent.name}`);
  }

  private open(outer: DefinedClass, { is, name, parent, body, at }: Declaration & { is: 'class' | 'module' }): void {
    const registry = this.registry as Registry;
    const [first = ''] = name.split('::');
    if (builtInConstant(name) !== undefined || PART_OF_RAILS.test(first))
      throw this.template.trace(
        new TemplateError('NotImplementedError', `reopening ${name} is not supported by eruby`),
        at,
        'view',
      );
    let type = registry.opened(name);
    if (!type) {
      let failure: unknown;
      try {
        type = new DefinedClass(name, is === 'class' ? this.parentOf(parent, outer) : undefined);
      } catch (error) {
        [type, failure] = [new DefinedClass(name, classNamed('Object')), error];
      }
      registry.add(type);
      if (failure)
        this.attempt(type, at, () => {
          throw failure;
        });
    }
    this.declare(type, body);
  }

  private methodOf({ run, inView, visibility, keywords, block, at }: Declaration & { is: 'def' }): Method {
    const traits = { takesKeywords: keywords, takesBlock: block };
    const lazily: MethodRun = function (this: unknown, ...args) {
      method.run = objectMethod();
      return method.run.apply(this, args);
    };
    const objectMethod = () => (this.registry as Registry).objectMethod(at);
    const method = {
      run: run ?? lazily,
      inView: inView && Object.assign(inView, traits),
      visibility,
      place: placeOf(this.template, at),
    };
    return method;
  }

  private follow(owner: DefinedClass, declaration: Declaration, holder: DefinedClass): unknown {
    const { template } = this;
    const existing = (name: string) =>
      owner.methodNamed(name) ?? generated(template, 'public', inherited(template, name));
    switch (declaration.is) {
      case 'def':
        if (owner.isException) unsupported("a method in an error's class");
        return owner.methods.set(declaration.name, this.methodOf(declaration));
      case 'singleton':
        return this.declare(owner.methodOwner, declaration.body, holder);
      case 'value':
        return holder.cells.set(declaration.name, this.cellOf(holder, declaration));
      case 'include':
      case 'prepend': {
        const module = evaluate(declaration.module, holder);
        if (!(module instanceof RubyClass && module.isModule)) raise('TypeError', `${brief(module)} is no module`);
        return owner.mixIn(module, declaration.is === 'prepend');
      }
      case 'helpers':
        return Object.assign(owner, { seesHelpers: true });
      case 'reader':
        return owner.methods.set(
          declaration.name,
          generated(template, declaration.visibility, reader(declaration.name)),
        );
      case 'writer':
        return owner.methods.set(
          `${declaration.name}=`,
          generated(template, declaration.visibility, writer(declaration.name)),
        );
      case 'alias':
        return owner.methods.set(declaration.name, existing(declaration.of));
      case 'visibility':
        return owner.methods.set(declaration.name, {
          ...existing(declaration.name),
          visibility: declaration.visibility,
        });
      case 'moduleFunction':
        return owner.methodOwner.methods.set(declaration.name, { ...existing(declaration.name), visibility: 'public' });
      case 'delegate':
        return delegations(template, holder, declaration).map(([name, run]) =>
          owner.methods.set(name, generated(template, declaration.visibility, run)),
        );
      default:
        return raise('NotImplementedError', (declaration as Declaration & { is: 'refused' }).reason);
    }
  }

  private cellOf(owner: DefinedClass, { name, value, isLiteral }: Declaration & { is: 'value' }): Cell {
    const isConstant = !name.startsWith('@');
    const make = () => {
      const made = evaluate(value, owner);
      if (made instanceof RubyClass && isConstant) made.name ||= owner.name ? `${owner.name}::${name}` : name;
      return made;
    };
    return new Cell(make, isLiteral && isConstant ? isUnchangeable : undefined);
  }
}

/** Gives a class from `Struct.new` what its block declares. */
export const declareIn = (made: DefinedClass, template: Template, body: Declaration[]): DefinedClass =>
  new Declarer(template).declare(made, body);
