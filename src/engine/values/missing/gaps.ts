// What real Ruby has and eruby lacks. A `rescue` that was written for bad data must not hide it.

import { TemplateError } from '../../base/errors.js';
import { words } from '../../base/words.js';

const CONSTANTS = new Set(
  words(`Abbrev Addrinfo ARGV Benchmark Complex CSV Data Dir ENV Errno Etc Fiber FileUtils
  Find Forwardable IO IPSocket Logger Marshal Matrix Monitor Mutex Net ObjectSpace Open3 OpenSSL
  Pathname PP Prime Process Random Resolv REXML Singleton STDERR STDIN STDOUT StringIO
  StringScanner TCPSocket Tempfile Thread Timeout Zlib`),
);

const METHODS = new Set(
  words(`to_xml to_csv to_c to_datetime crypt undump setbyte compare_by_identity pretty_inspect pretty_print
  methods public_methods Complex Pathname open system sleep srand
  strip_heredoc indent`),
);

export const isLackedConstant = (name: string): boolean => CONSTANTS.has(name);
export const isLackedMethod = (name: string): boolean => METHODS.has(name);

const gaps = new WeakSet<Error>();

export function raiseGap(name: string, message: string): never {
  const error = new TemplateError(name, message);
  gaps.add(error);
  throw error;
}

export const isGap = (error: Error): boolean => gaps.has(error);
