// The app's routes: a helper for each name, and the URL that a `controller:` and an `action:` stand for.

import { raise } from '../../base/errors.js';
import { underscore } from '../../library/active-support/inflections.js';
import type { Callable } from '../../render/callables.js';
import type { Data } from '../../render/data.js';
import type { RenderState } from '../../render/render-state.js';
import type { AppRoutes, RouteEntry } from '../../render/settings/app.js';
import type { Hash } from '../../values/collections/hash-table.js';
import { truthy } from '../../values/ruby-object.js';
import { inspect, toS } from '../../values/text.js';
import { optionsOf } from '../markup.js';
import { pathParametersOf } from '../request/controller.js';
import { originWith } from './origin.js';
import { Route } from './route.js';
import { routeHelper } from './route-helper.js';
import { fullPath } from './url-options.js';

/** As in Rails, the request gives the controller, the action and the id, up to the first that the options change. */
function withRecalled(given: Hash, recalled: Data): Hash {
  const options = optionsOf(given);
  if (truthy(options.get('controller')) || options.has('action'))
    options.set('action', options.get('action') ?? 'index');
  for (const key of ['controller', 'action', 'id']) {
    if (!recalled[key] || (options.has(key) && options.get(key) !== recalled[key])) break;
    options.set(key, recalled[key]);
  }
  const [controller, current] = [toS(options.get('controller')), toS(recalled.controller)];
  // From `admin/books`, `notes` is `admin/notes` and `/notes` is `notes`.
  const folders =
    controller.startsWith('/') || controller === current
      ? []
      : current.split('/').slice(0, -controller.split('/').length);
  return options.set('controller', [...folders, controller.replace(/^\//, '')].join('/'));
}

/** How well a route fits. It is negative if it does not. */
function scoreOf({ defaults, segments, required }: Route, wanted: Hash): number {
  const isGiven = (name: string) => truthy(wanted.get(name));
  if (!required.every(isGiven) || !(defaults.has('controller') || segments.includes('controller'))) return -1;
  let score = 100 + 2 * segments.filter(isGiven).length;
  for (const [key, value] of defaults) {
    if (segments.includes(key)) continue;
    if (isGiven(key) && toS(wanted.get(key)) === toS(value)) score += 4;
    else if (key === 'controller' || key === 'action' || (isGiven(key) && key !== 'format')) return -1;
    else score -= 1;
  }
  return score;
}

export class Routes implements AppRoutes {
  private epoch = -1;
  entries: RouteEntry[] | undefined = undefined;
  private byName = new Map<string, Route>();
  private byAction = new Map<string, Route[]>();
  private helpers = new Map<string, Callable>();

  /** `read` gives the same list for as long as the routes are the same. */
  constructor(private readonly read: () => RouteEntry[]) {}

  prepare(epoch: number): void {
    if (epoch <= this.epoch) return;
    const entries = this.read();
    if (entries !== this.entries) this.index(entries.map((entry) => new Route(entry)));
    Object.assign(this, { entries, epoch });
  }

  private index(routes: Route[]): void {
    Object.assign(this, { byName: new Map(), byAction: new Map(), helpers: new Map() });
    for (const route of routes) {
      const { name, defaults = {} } = route.entry;
      for (const spelling of name ? [name, underscore(name).replace(/\W+/g, '_')] : [])
        if (!this.byName.has(spelling)) this.byName.set(spelling, route);
      const isOpen = route.segments.includes('controller') || route.segments.includes('action');
      const key = isOpen ? '' : defaults.controller && `${defaults.controller}#${defaults.action}`;
      if (typeof key === 'string') this.byAction.set(key, [...(this.byAction.get(key) ?? []), route]);
    }
  }

  /** The route that a helper of this name stands for. */
  routeOf(helper: string): Route | undefined {
    return this.byName.get(/^(.+)_(?:path|url)$/.exec(helper)?.[1] ?? '');
  }

  /** Whether the routes say which action each leads to, as Rails's table does. */
  get hasActions(): boolean {
    return this.byAction.size > 0;
  }

  /** The routes that lead to an action, as in `books#show`. */
  routesTo(action: string): Route[] {
    return this.byAction.get(action) ?? [];
  }

  callable(name: string): Callable | undefined {
    const route = this.helpers.has(name) ? undefined : this.routeOf(name);
    if (route) this.helpers.set(name, routeHelper(route, name));
    return this.helpers.get(name);
  }

  names(): string[] {
    return [...this.byName.keys()].flatMap((name) => [`${name}_path`, `${name}_url`]);
  }

  urlFor(render: RenderState, given: Hash): string | undefined {
    if (!this.hasActions) return undefined;
    const recalled = pathParametersOf(render);
    const options = withRecalled(given, recalled);
    const wanted = optionsOf(recalled, options);
    const action = `${toS(wanted.get('controller'))}#${toS(wanted.get('action'))}`;
    const fitting = [...this.routesTo(action), ...this.routesTo('')]
      .map((route) => ({ route, score: scoreOf(route, wanted) }))
      .filter(({ score }) => score >= 0)
      .sort((one, other) => other.score - one.score);
    for (const { route } of fitting) {
      const values = route.valuesFrom(options, recalled);
      if (route.faultIn(values) !== undefined) continue;
      const path = fullPath(
        route.pathWith(values),
        options,
        (key) => values.has(key) || route.defaults.has(key) || key === 'action',
      );
      return truthy(options.get('only_path') ?? !options.has('host')) ? path : originWith(render, options) + path;
    }
    // A page that no route leads to can still link to itself with another query.
    if (!['controller', 'action', 'id'].some((key) => given.has(key))) return undefined;
    return raise('StandardError', `no route matches ${inspect(options)}`);
  }
}
