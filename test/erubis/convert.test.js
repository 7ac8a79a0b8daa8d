import { convert } from 'eruby';
import { expect, test } from 'vitest';
import { failure } from '../support/helpers.js';

test.each([
  [{ lang: 'php', enhancers: ['Stdout'] }, 'the Stdout enhancer is for ruby, not php'],
  [{ lang: 'php', func: 'f' }, "php has no property 'func'"],
  [{ lang: 'pearl' }, "unknown language 'pearl'. Did you mean 'perl'?"],
])('%j is refused', (options, message) => expect(failure(() => convert('', options)).message).toBe(message));
