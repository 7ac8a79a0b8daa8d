// `IPAddr`: an address, or a network with its mask.

import { raise, unsupported } from '../../base/errors.js';
import { int, str } from '../../values/coerce.js';
import { native } from '../../values/foreign/stand-ins.js';
import type { Methods } from '../../values/method-lookup.js';
import { integer, isInteger } from '../../values/numbers/numbers.js';
import { RubyObject } from '../../values/ruby-object.js';
import { isString } from '../../values/safe-html.js';
import { toS } from '../../values/text.js';
import { Range } from '../collections/range-value.js';
import { strictInteger } from '../numbers/parsing.js';

const invalid = (text: string): never => raise('IPAddr::InvalidAddressError', `invalid address: ${text}`);
const ones = (bits: number) => (1n << BigInt(bits)) - 1n;
const MAPPED = 0xffffn << 32n;

class IpAddress extends RubyObject {
  constructor(
    readonly address: bigint,
    readonly bits: 32 | 128,
    readonly prefix: number = bits,
  ) {
    super();
    if (address < 0n || address > ones(bits)) invalid(`${address}`);
  }
  get className() {
    return 'IPAddr';
  }
  get mask(): bigint {
    return ones(this.bits) ^ ones(this.bits - this.prefix);
  }
  get first(): bigint {
    return this.address & this.mask;
  }
  get last(): bigint {
    return this.address | ones(this.bits - this.prefix);
  }
  with(address: bigint): IpAddress {
    return new IpAddress(address, this.bits, this.prefix);
  }
  inspect() {
    return `#<IPAddr: IPv${this.bits === 32 ? 4 : 6}:${inFull(this.address, this.bits)}/${inFull(this.mask, this.bits)}>`;
  }
  override toString() {
    if (this.bits === 32) return inFull(this.address, 32);
    const full = inFull(this.address, 128).replace(/\b0{1,3}(?=[\da-f])/g, '');
    const [zeros] = (full.match(/\b0(:0)+\b/g) ?? []).sort((a, b) => b.length - a.length);
    const short = zeros ? full.replace(new RegExp(`:?\\b${zeros}\\b:?`), '::') : full;
    return short.replace(
      /^::(ffff:)?[\da-f]+:[\da-f]+$/,
      (_, mapped = '') => `::${mapped}${inFull(this.address & ones(32), 32)}`,
    );
  }
  override identity() {
    return [`${this.address}`, this.bits];
  }
  override toJs() {
    return this.toString();
  }
  override covers(value: unknown): boolean {
    const other = coerced(value, this);
    return other.bits === this.bits && this.first <= other.first && other.last <= this.last;
  }
  override compareWith(value: unknown): number | null {
    const other = isString(value) && !isAddress(str(value)) ? undefined : value;
    const known = other instanceof IpAddress || isString(other) || isInteger(other) ? coerced(other, this) : undefined;
    return known?.bits === this.bits ? Math.sign(Number(this.address - known.address)) : null;
  }
  override equals(other: unknown): boolean {
    return this.compareWith(other) === 0;
  }
  override successor(): IpAddress {
    return this.with(this.address + 1n);
  }
}

function inFull(address: bigint, bits: number): string {
  const hex = address.toString(16).padStart(bits / 4, '0');
  return bits === 32
    ? (hex.match(/../g) as string[]).map((byte) => Number.parseInt(byte, 16)).join('.')
    : hex.replace(/(....)(?!$)/g, '$1:');
}

function readV4(text: string): bigint | undefined {
  if (!/^\d+\.\d+\.\d+\.\d+$/.test(text)) return undefined;
  return text.split('.').reduce((total, part) => {
    if (Number(part) > 255) invalid(text);
    if (/^0./.test(part))
      raise('IPAddr::InvalidAddressError', `zero-filled number in IPv4 address is ambiguous: ${text}`);
    return (total << 8n) | BigInt(part);
  }, 0n);
}

function readV6(text: string): bigint {
  const inGroups = text.replace(/(?<=:)[\d.]+\.\d+$/, (tail) => inFull(readV4(tail) ?? invalid(text), 128).slice(-9));
  const [left = [], right, extra] = inGroups.split('::').map((side) => (side === '' ? [] : side.split(':')));
  const missing = 8 - left.length - (right?.length ?? 0);
  const isWhole = right ? missing > 0 : missing === 0;
  if (extra || !isWhole || ![...left, ...(right ?? [])].every((group) => /^[\da-f]{1,4}$/i.test(group))) invalid(text);
  return BigInt(
    `0x${[...left, ...Array(missing).fill('0'), ...(right ?? [])].map((group) => group.padStart(4, '0')).join('')}`,
  );
}

function masked({ address, bits }: IpAddress, given: unknown): IpAddress {
  const refuse = (why: string): never => raise('IPAddr::InvalidPrefixError', why);
  const text = toS(given);
  if (/^0\d+$/.test(text)) refuse('leading zeros in prefix');
  const mask = /^-?\d+$/.test(text) ? undefined : parse(text);
  const prefix = mask ? mask.address.toString(2).replace(/0+$/, '').length : Number(text);
  if (prefix < 0 || prefix > bits) refuse('invalid length');
  const network = new IpAddress(address, bits, prefix);
  if (mask && (mask.bits !== bits || mask.address !== network.mask)) refuse(`invalid mask ${text}`);
  return network.with(network.first);
}

function parse(text: string): IpAddress {
  const [host = '', ...prefix] = text.split('/');
  if (host.includes('%')) unsupported('an IPAddr with a zone');
  const short = readV4(host);
  const address =
    short === undefined ? new IpAddress(readV6(host.replace(/^\[(.*)\]$/, '$1')), 128) : new IpAddress(short, 32);
  return prefix.length > 0 ? masked(address, prefix.join('/')) : address;
}

function isAddress(text: string): boolean {
  try {
    return Boolean(parse(text));
  } catch {
    return false;
  }
}

function coerced(value: unknown, like: IpAddress): IpAddress {
  if (value instanceof IpAddress) return value;
  return isString(value) ? parse(str(value)) : new IpAddress(BigInt(strictInteger(value)), like.bits);
}

export const ADDRESS_FAMILIES = { AF_UNSPEC: 0, AF_INET: 2, AF_INET6: 10 };

export const ipAddressConstructors = (): Methods<unknown> => ({
  plain: {
    'new(0..2)': (_, value = '::', family) => {
      if (isString(native(value))) return parse(str(value));
      if (family !== ADDRESS_FAMILIES.AF_INET && family !== ADDRESS_FAMILIES.AF_INET6)
        raise(
          'IPAddr::AddressFamilyError',
          family ? `unsupported address family: ${toS(family)}` : 'address family must be specified',
        );
      return new IpAddress(BigInt(strictInteger(value)), family === ADDRESS_FAMILIES.AF_INET ? 32 : 128);
    },
  },
});

const within =
  (...networks: string[]) =>
  (self: IpAddress) =>
    networks.some((network) => parse(network).covers(new IpAddress(self.address, self.bits)));
const isMapped = ({ bits, address }: IpAddress) => bits === 128 && address >> 32n === 0xffffn;
const isCompatible = ({ bits, address }: IpAddress) => bits === 128 && address >> 32n === 0n && address > 1n;
const reversed = ({ address, bits }: IpAddress) =>
  (bits === 32 ? inFull(address, 32).split('.') : [...inFull(address, 128).replaceAll(':', '')]).reverse().join('.');

export const ipAddressMethods = (): Methods<IpAddress> => ({
  plain: {
    to_string: ({ address, bits }) => inFull(address, bits),
    to_i: ({ address }) => integer(address),
    prefix: ({ prefix }) => prefix,
    netmask: ({ mask, bits }) => inFull(mask, bits),
    family: ({ bits }) => (bits === 32 ? ADDRESS_FAMILIES.AF_INET : ADDRESS_FAMILIES.AF_INET6),
    'ipv4?': ({ bits }) => bits === 32,
    'ipv6?': ({ bits }) => bits === 128,
    'loopback?': within('127.0.0.0/8', '::1'),
    'private?': within('10.0.0.0/8', '172.16.0.0/12', '192.168.0.0/16', 'fc00::/7'),
    'link_local?': within('169.254.0.0/16', 'fe80::/10'),
    'ipv4_mapped?': isMapped,
    'ipv4_compat?': isCompatible,
    ipv4_mapped: (self) =>
      self.bits === 32 ? new IpAddress(self.address | MAPPED, 128, self.prefix + 96) : invalid(`${self}`),
    native: (self) =>
      isMapped(self) || isCompatible(self)
        ? new IpAddress(self.address & ones(32), 32, Math.max(0, self.prefix - 96))
        : self,
    'include? ===(1)': (self, other) => self.covers(other),
    'mask(1)': masked,
    succ: (self) => self.successor(),
    to_range: (self) => new Range(new IpAddress(self.first, self.bits), new IpAddress(self.last, self.bits), false),
    reverse: (self) => `${reversed(self)}.${self.bits === 32 ? 'in-addr' : 'ip6'}.arpa`,
    ip6_arpa: (self) => (self.bits === 128 ? `${reversed(self)}.ip6.arpa` : invalid(`${self}`)),
    '&(1)': (self, other) => self.with(self.address & coerced(other, self).address),
    '|(1)': (self, other) => self.with(self.address | coerced(other, self).address),
    '~': (self) => self.with(self.address ^ ones(self.bits)),
    '<<(1)': (self, count) => self.with((self.address << BigInt(int(count))) & ones(self.bits)),
    '>>(1)': (self, count) => self.with(self.address >> BigInt(int(count))),
  },
});
