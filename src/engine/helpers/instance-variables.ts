// `@ivars` by a name that is a value.

import { raise } from '../base/errors.js';
import type { HelperTable } from '../render/view-context.js';
import { str } from '../values/coerce.js';

const ivarName = (name: unknown) =>
  /^@\w/.test(str(name))
    ? str(name).slice(1)
    : raise('NameError', `'${name}' is not allowed as an instance variable name`);

export const instanceVariableHelpers = (): HelperTable => ({
  plain: {
    'instance_variable_get(1)': { isDefined: true, run: ({ render }, name) => render.ivar(ivarName(name)) },
    'instance_variable_defined?(1)': { isDefined: true, run: ({ render }, name) => render.hasIvar(ivarName(name)) },
    'instance_variable_set(2)': {
      isDefined: true,
      run: ({ render }, name, value) => {
        render.setIvar(ivarName(name), value);
        return value;
      },
    },
    instance_variables: ({ render }) =>
      [...new Set([...Object.keys(render.data).map((key) => key.replace(/^@/, '')), ...(render.ivars?.keys() ?? [])])]
        .filter((name) => name !== 'ENV')
        .map((name) => `@${name}`),
  },
});
