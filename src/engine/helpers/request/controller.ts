// The controller and the action. Unless the request names them, the page's folder and file stand for them.

import { Memo } from '../../base/memo.js';
import type { Data } from '../../render/data.js';
import type { RenderState } from '../../render/render-state.js';

const byPage = new Memo((shortName: string) => {
  const folders = shortName.split('/');
  const action = folders.pop() as string;
  return { controller: folders.join('/'), action };
});

const ofPage = ({ page }: RenderState) => byPage.get(page?.shortName ?? '');

export const controllerPathOf = (render: RenderState): string =>
  render.requestFacts.controller ?? ofPage(render).controller;

export const actionOf = (render: RenderState): string => render.requestFacts.action ?? ofPage(render).action;

/** The controller and the action come first, as in Rails, and no segment can replace them. */
export function pathParametersOf(render: RenderState): Data {
  const route = { controller: controllerPathOf(render), action: actionOf(render) };
  return { ...route, ...render.requestFacts.pathParams, ...route };
}
