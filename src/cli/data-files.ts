// The data files of the command: YAML and JSON, read as Ruby's libraries read them.

import { firstIndexWhere } from '../engine/base/binary-search.js';
import type { SourceFile } from '../engine/base/positions.js';
import { failAt } from '../engine/base/tracing.js';
import { parseYaml, withLineFeeds } from '../engine/files/yaml.js';
import { parseJson } from '../engine/library/standard/json.js';
import type { Data } from '../engine/render/data.js';
import { Hash } from '../engine/values/collections/hash-table.js';
import { brief, toS } from '../engine/values/text.js';

const expandTabs = (text: string) =>
  text.replace(/^.*\t.*$/gm, (line) =>
    line.split('\t').reduce((done, part) => done + ' '.repeat(8 - (done.length % 8)) + part),
  );

function parseJsonFile(origin: SourceFile, symbolizes: boolean): unknown {
  try {
    JSON.parse(origin.source);
  } catch (error) {
    const { message } = error as Error;
    // Not every message has a position, but the first prefix that is wrong, and not just short, gives one.
    const isWrong = (length: number) => {
      try {
        return JSON.parse(origin.source.slice(0, length)) && false;
      } catch (early) {
        return (
          Number(
            /position (\d+)/.exec((early as Error).message)?.[1] ??
              (/end of JSON/.test((early as Error).message) ? length : 0),
          ) < length
        );
      }
    };
    const offset = (firstIndexWhere(origin.source.length + 1, isWrong) ?? origin.source.length + 1) - 1;
    failAt(origin, offset, 'SyntaxError', message.replace(/(,| in JSON| at position) [\s\S]*/, ''));
  }
  return parseJson(origin.source, symbolizes);
}

export function parseData(file: string, text: string, { expandsTabs = false, symbolizes = false }): Data {
  const lines = withLineFeeds(text);
  const origin = { file, source: expandsTabs ? expandTabs(lines) : lines };
  const value =
    (/\.json$/i.test(file) && text.trim() !== ''
      ? parseJsonFile(origin, symbolizes)
      : parseYaml(origin, { symbolizes, cureForTabs: 'Use -t to expand them' })) ?? new Hash();
  if (!(value instanceof Hash))
    return failAt(origin, 0, 'TypeError', `the data must be a mapping of names to values, not ${brief(value)}`);
  return Object.fromEntries(Array.from(value, ([key, item]) => [toS(key), item]));
}
