// Erubis's named classes: one for each enhancer, and two for each language.

import { Eruby } from './eruby.js';

export class EscapedEruby extends Eruby {
  static override readonly enhancers: typeof Eruby.enhancers = ['Escape'];
}

export class StdoutEruby extends Eruby {
  static override readonly enhancers: typeof Eruby.enhancers = ['Stdout'];
}

export class PrintOutEruby extends Eruby {
  static override readonly enhancers: typeof Eruby.enhancers = ['PrintOut'];
}

export class PrintEnabledEruby extends Eruby {
  static override readonly enhancers: typeof Eruby.enhancers = ['PrintEnabled'];
}

export class ArrayEruby extends Eruby<string[]> {
  static override readonly enhancers: typeof Eruby.enhancers = ['Array'];
}

export class ArrayBufferEruby extends Eruby {
  static override readonly enhancers: typeof Eruby.enhancers = ['ArrayBuffer'];
}

export class StringBufferEruby extends Eruby {
  static override readonly enhancers: typeof Eruby.enhancers = ['StringBuffer'];
}

export class NoTextEruby extends Eruby {
  static override readonly enhancers: typeof Eruby.enhancers = ['NoText'];
}

export class SimplifiedEruby extends Eruby {
  static override readonly enhancers: typeof Eruby.enhancers = ['Simplify'];
}

export class BiPatternEruby extends Eruby {
  static override readonly enhancers: typeof Eruby.enhancers = ['BiPattern'];
}

export class PercentLineEruby extends Eruby {
  static override readonly enhancers: typeof Eruby.enhancers = ['PercentLine'];
}

export class HeaderFooterEruby extends Eruby {
  static override readonly enhancers: typeof Eruby.enhancers = ['HeaderFooter'];
}

/** Erubis 2.7 has this for speed. Here every class is compiled, so it is the plain one. */
export class FastEruby extends Eruby {}
export class XmlEruby extends EscapedEruby {}

/** The minimal class: it never trims. */
export class TinyEruby extends SimplifiedEruby {}

export class Ephp extends Eruby {
  static override readonly lang = 'php';
}

export class EscapedEphp extends Ephp {
  static override readonly enhancers: typeof Eruby.enhancers = ['Escape'];
}

export class Ec extends Eruby {
  static override readonly lang = 'c';
}

export class EscapedEc extends Ec {
  static override readonly enhancers: typeof Eruby.enhancers = ['Escape'];
}

export class Ejava extends Eruby {
  static override readonly lang = 'java';
}

export class EscapedEjava extends Ejava {
  static override readonly enhancers: typeof Eruby.enhancers = ['Escape'];
}

export class Escheme extends Eruby {
  static override readonly lang = 'scheme';
}

export class EscapedEscheme extends Escheme {
  static override readonly enhancers: typeof Eruby.enhancers = ['Escape'];
}

export class Eperl extends Eruby {
  static override readonly lang = 'perl';
}

export class EscapedEperl extends Eperl {
  static override readonly enhancers: typeof Eruby.enhancers = ['Escape'];
}

export class Ejavascript extends Eruby {
  static override readonly lang = 'js';
}

export class EscapedEjavascript extends Ejavascript {
  static override readonly enhancers: typeof Eruby.enhancers = ['Escape'];
}
