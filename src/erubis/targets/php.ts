import { stripped } from './source-text.js';
import type { Target } from './target.js';

export const php: Target = {
  name: 'php',
  escapeFunc: 'htmlspecialchars',
  lineComment: '//|#',
  text: (text, { tail }) => {
    // PHP drops a line end right after `?>`, skips a first line that starts with `#!`, and may take any `<?` for a tag.
    const dropped = tail.endsWith('?>') && /^[\r\n]/.test(text) ? '\n' : '';
    const needsBreak = (tail.endsWith('<') && text[0] === '?') || (tail === '' && text.startsWith('#!'));
    return dropped + (needsBreak ? '<?php ?>' : '') + text.replaceAll('<?', '<<?php ?>?');
  },
  statement: (code) => `<?php${code[0] === ' ' ? '' : ' '}${code.replace(/(\r?\n)?$/, '?>$1')}`,
  expression: (code) => `<?php echo ${stripped(code)}; ?>`,
  debug: (code) =>
    `<?php error_log('*** debug: ${code.trim().replace(/['\\]/g, '\\$&')}=' . var_export(${stripped(code)}, true)); ?>`,
};
