// Written by `eruby build`. Serve it with the `precompiled` option, or with loadViews of 'eruby/runtime'.
export default { "format":1,"options":{"rails":true,"escape":true},"routes":[{"name":"books","pattern":"/books(.:format)","defaults":{"controller":"books","action":"index"},"constraints":{}},{"name":"book","pattern":"/books/:id(.:format)","defaults":{"controller":"books","action":"show"},"constraints":{"id":["\\d+",""]}}],"hasEscaper":false,"roots":{"views":["/views"],"includes":[]},"folders":{"/views":"views"}, templates: {
"/views/page.erb": { lang: "ruby", source: "<%= book_url count %> <%= books_path(by: none, page: count) %> <%= book_path count %>\n<%= shout 'a' %> <%= Loud.new('b') %> <%= Struct.new(:a) { def twice = a * 2 }.new(2).twice %> <%= title %>\n", link($api, $template) {
const { linkHelperCall, requestOrigin, makeRegexp, routeValue, queryPair, asQuery, constant, linkMethod, checkArity, linkSelfCall, multiply, declareIn, attributeIn } = $api;
const countSlot = $template.name("count");
const bookUrlSlot = $template.name("book_url");
const callBookUrl = linkHelperCall(bookUrlSlot, [{"leaf":0}], false);
const constraint = makeRegexp(...["\\A(?:\\d+)\\z",""]);
const escape = $template.escape;
const noneSlot = $template.name("none");
const booksPathSlot = $template.name("books_path");
const callBooksPath = linkHelperCall(booksPathSlot, [{"pairs":[["by",{"leaf":0}],["page",{"leaf":1}]],"symbolKeys":["by","page"],"isKeywords":true}], false);
const bookPathSlot = $template.name("book_path");
const callBookPath = linkHelperCall(bookPathSlot, [{"leaf":0}], false);
const shoutSlot = $template.name("shout");
const LoudSlot = $template.name("Loud");
const callNew = linkMethod("new", 1, false);
const StructSlot = $template.name("Struct");
const ownA = linkSelfCall($template, "a", true);
const structBody = [
{ at: 145, is: "def", name: "twice", run: defTwice, keywords: false, block: false, visibility: "public" },
];
const readTwice = attributeIn($template, "twice");
const titleSlot = $template.name("title");
function defTwice(c, block) {
  if (arguments.length - 2 !== 0) checkArity(arguments.length - 2, 0, 0);
  let at = 145, t1, t2;
  const self = this;
  const outerMatch = c.lastMatch;
  try {
    at = 157;
    t1 = ownA.call(self, c, undefined);
    at = 159;
    t2 = multiply(t1, (2));
    return t2;
  } catch (error) {
    throw $template.trace(error, at, "def twice");
  } finally {
    c.lastMatch = outerMatch;
  }
}
function render(c, locals, block) {
  let at = 0, t1, t2, t3, t4, t5;
  const data = c.data;
  const outer = c.open();
  try {
    at = 13;
    t1 = locals.count;
    if (t1 === undefined && (countSlot.fn !== undefined || (t1 = data.count) === undefined || typeof t1 === "function")) t1 = countSlot.read(c, locals, []);
    at = 4;
    t2 = undefined;
    if (bookUrlSlot.fn?.route === "/books/:id(.:format)[[\"id\",[\"\\\\d+\",\"\"]]]") {
      t3 = routeValue(t1, "segment", constraint);
      if (t3 !== undefined) t2 = requestOrigin(c) + "/books/" + t3;
    }
    t2 ??= callBookUrl(c, false, [t1], undefined);
    c.out += escape(t2);
    c.out += " ";
    at = 41;
    t1 = locals.none;
    if (t1 === undefined && (noneSlot.fn !== undefined || (t1 = data.none) === undefined || typeof t1 === "function")) t1 = noneSlot.read(c, locals, []);
    at = 53;
    t2 = locals.count;
    if (t2 === undefined && (countSlot.fn !== undefined || (t2 = data.count) === undefined || typeof t2 === "function")) t2 = countSlot.read(c, locals, []);
    at = 26;
    t3 = undefined;
    if (booksPathSlot.fn?.route === "/books(.:format)") {
      t4 = queryPair("&by=", t1);
      t5 = queryPair("&page=", t2);
      if (t4 !== undefined && t5 !== undefined) t3 = "/books" + asQuery(t4 + t5);
    }
    t3 ??= callBooksPath(c, false, [t1, t2], undefined);
    c.out += escape(t3);
    c.out += " ";
    at = 77;
    t1 = locals.count;
    if (t1 === undefined && (countSlot.fn !== undefined || (t1 = data.count) === undefined || typeof t1 === "function")) t1 = countSlot.read(c, locals, []);
    at = 67;
    t2 = undefined;
    if (bookPathSlot.fn?.route === "/books/:id(.:format)[[\"id\",[\"\\\\d+\",\"\"]]]") {
      t3 = routeValue(t1, "segment", constraint);
      if (t3 !== undefined) t2 = "/books/" + t3;
    }
    t4 = t2 !== undefined;
    t2 ??= callBookPath(c, false, [t1], undefined);
    c.out += (t4 ? t2 : escape(t2));
    c.out += "\n";
    at = 90;
    t1 = shoutSlot.fn !== undefined ? shoutSlot.fn(c, undefined, "a") : shoutSlot.call(c, undefined, ["a"]);
    c.out += escape(t1);
    c.out += " ";
    at = 107;
    t1 = constant(c, LoudSlot);
    at = 112;
    t2 = callNew(t1, "b");
    c.out += escape(t2);
    c.out += " ";
    at = 128;
    t1 = constant(c, StructSlot);
    at = 135;
    t2 = callNew(t1, "a");
    t3 = declareIn(t2, $template, structBody);
    at = 165;
    t4 = callNew(t3, (2));
    at = 172;
    t5 = t4?.twice;
    if (t5 === undefined || typeof t5 === "function" || t4.$ruby === true) t5 = readTwice(t4, 172, t5 === undefined);
    c.out += escape(t5);
    c.out += " ";
    at = 185;
    t1 = locals.title;
    if (t1 === undefined && (titleSlot.fn !== undefined || (t1 = data.title) === undefined || typeof t1 === "function")) t1 = (titleSlot.fn !== undefined && !("title" in locals) ? titleSlot.fn(c, undefined) : titleSlot.read(c, locals, []));
    c.out += escape(t1);
    c.out += "\n";
    return c.out;
  } catch (error) {
    throw $template.trace(error, at, "view");
  } finally {
    c.close(outer);
  }
}
return { render, revision: 2 };
} },
"/views/refused.erb": { lang: "ruby", source: "<%= refused %>\n", link($api, $template) {
const refusedSlot = $template.name("refused");
const escape = $template.escape;
function render(c, locals, block) {
  let at = 0, t1;
  const data = c.data;
  const outer = c.open();
  try {
    at = 4;
    t1 = locals.refused;
    if (t1 === undefined && (refusedSlot.fn !== undefined || (t1 = data.refused) === undefined || typeof t1 === "function")) t1 = (refusedSlot.fn !== undefined && !("refused" in locals) ? refusedSlot.fn(c, undefined) : refusedSlot.read(c, locals, []));
    c.out += escape(t1);
    c.out += "\n";
    return c.out;
  } catch (error) {
    throw $template.trace(error, at, "view");
  } finally {
    c.close(outer);
  }
}
return { render, revision: 2 };
} },
}, rubyHelpers: [
{ name: "loud.rb", file: "helpers/loud.rb", source: "class Loud\n  include WordsHelper\n  attr_reader :text\n  @@made = 0\n\n  def initialize(text)\n    @text = text\n    @@made += 1\n  end\n\n  def to_s = shout(@text) * @@made\nend\n", views($api, $template) {
const { ScopedName, checkArity, setIvarOf, add, ivarOf, linkSelfCall, multiply } = $api;
const WordsHelperSlot = $template.name("WordsHelper");
const WordsHelperInScope = new ScopedName(WordsHelperSlot, ["Loud"]);
const madeSlot = $template.name("@@made");
const madeInScope = new ScopedName(madeSlot, ["Loud"]);
const ownShout = linkSelfCall($template, "shout");
const declarations = [
{ at: 0, is: "class", name: "Loud", body: [
{ at: 13, is: "include", module: valueInLoud },
{ at: 35, is: "reader", name: "text", visibility: "public" },
{ at: 55, is: "value", name: "@@made", value: valueInMade, isLiteral: true },
{ at: 69, is: "def", name: "initialize", run: defInitialize, keywords: false, block: false, visibility: "public" },
{ at: 132, is: "def", name: "to_s", run: defToS, keywords: false, block: false, visibility: "public" },
] },
];
function valueInLoud(c, block) {
  let at = 21, t1;
  try {
    at = 21;
    t1 = WordsHelperInScope.read(c);
    return t1;
  } catch (error) {
    throw $template.trace(error, at, "Loud");
  }
}
function valueInMade(c, block) {
  let at = 64;
  try {
    return (0);
  } catch (error) {
    throw $template.trace(error, at, "@@made");
  }
}
function defInitialize(c, block, $text) {
  if (arguments.length - 2 !== 1) checkArity(arguments.length - 2, 1, 1);
  let at = 69, t1, t2;
  const self = this;
  const outerMatch = c.lastMatch;
  try {
    at = 94;
    t1 = setIvarOf(self, "@text", $text);
    at = 111;
    t1 = madeInScope.read(c);
    t2 = add(t1, (1));
    madeInScope.write(t2);
    return t2;
  } catch (error) {
    throw $template.trace(error, at, "def initialize");
  } finally {
    c.lastMatch = outerMatch;
  }
}
function defToS(c, block) {
  if (arguments.length - 2 !== 0) checkArity(arguments.length - 2, 0, 0);
  let at = 132, t1, t2, t3, t4;
  const self = this;
  const outerMatch = c.lastMatch;
  try {
    t1 = ivarOf(self, "@text");
    at = 143;
    t2 = ownShout.call(self, c, undefined, t1);
    at = 158;
    t3 = madeInScope.read(c);
    at = 156;
    t4 = multiply(t2, t3);
    return t4;
  } catch (error) {
    throw $template.trace(error, at, "def to_s");
  } finally {
    c.lastMatch = outerMatch;
  }
}
return { declarations, revision: 2 };
} },
{ name: "words_helper.rb", file: "helpers/words_helper.rb", source: "module WordsHelper\n  MARK = '!'\n  delegate :title, to: :@book\n\n  def shout(text) = text.upcase + MARK\n  def book_path(id) = super(id + 1)\n  def refused = eval('1')\nend\n", views($api, $template) {
const { checkArity, linkFor, isRecord, attributeIn, ScopedName, add, SuperCall, raise } = $api;
const stringUpcase = linkFor("String", "upcase", 0, false);
const readUpcase = attributeIn($template, "upcase");
const MARKSlot = $template.name("MARK");
const MARKInScope = new ScopedName(MARKSlot, ["WordsHelper"]);
const superBookPath = new SuperCall($template, 104, "book_path");
const declarations = [
{ at: 0, is: "module", name: "WordsHelper", body: [
{ at: 21, is: "value", name: "MARK", value: valueInMARK, isLiteral: true },
{ at: 34, is: "delegate", name: "title", method: "title", to: "@book", allowsNil: false, visibility: "public" },
{ at: 65, is: "def", name: "shout", inView: defShout, keywords: false, block: false, visibility: "public" },
{ at: 104, is: "def", name: "book_path", inView: defBookPath, keywords: false, block: true, visibility: "public" },
{ at: 140, is: "def", name: "refused", inView: refusedDefRefused, keywords: false, block: false, visibility: "public" },
] },
];
function valueInMARK(c, block) {
  let at = 28;
  try {
    return "!";
  } catch (error) {
    throw $template.trace(error, at, "MARK");
  }
}
function defShout(c, block, $text) {
  if (arguments.length - 2 !== 1) checkArity(arguments.length - 2, 1, 1);
  let at = 65, t1, t2, t3, t4;
  const outerMatch = c.lastMatch;
  try {
    at = 88;
    t2 = typeof $text === "string" ? stringUpcase($text) : isRecord($text) && "upcase" in $text && typeof (t1 = $text.upcase) !== "function" ? t1 ?? null : readUpcase($text, 88);
    at = 97;
    t3 = MARKInScope.read(c);
    at = 95;
    t4 = add(t2, t3);
    return t4;
  } catch (error) {
    throw $template.trace(error, at, "def shout");
  } finally {
    c.lastMatch = outerMatch;
  }
}
function defBookPath(c, block, $id) {
  if (arguments.length - 2 !== 1) checkArity(arguments.length - 2, 1, 1);
  let at = 104, t1, t2;
  const outerMatch = c.lastMatch;
  try {
    at = 133;
    t1 = add($id, (1));
    at = 124;
    t2 = superBookPath.call(null, c, block, t1);
    return t2;
  } catch (error) {
    throw $template.trace(error, at, "def book_path");
  } finally {
    c.lastMatch = outerMatch;
  }
}
function refusedDefRefused(c, block) {
  let at = 140, t1;
  try {
    at = 154;
    t1 = raise("NotImplementedError", "`eval` is not supported by eruby");
  } catch (error) {
    throw $template.trace(error, at, "def refused");
  }
}
return { declarations, revision: 2 };
}, objects($api, $template) {
const { checkArity, linkFor, isRecord, attributeIn, ScopedName, add, SuperCall, raise } = $api;
const stringUpcase = linkFor("String", "upcase", 0, false);
const readUpcase = attributeIn($template, "upcase");
const MARKSlot = $template.name("MARK");
const MARKInScope = new ScopedName(MARKSlot, ["WordsHelper"]);
const superBookPath = new SuperCall($template, 104, "book_path");
const methods = { 65: defShout, 104: defBookPath, 140: refusedDefRefused };
function defShout(c, block, $text) {
  if (arguments.length - 2 !== 1) checkArity(arguments.length - 2, 1, 1);
  let at = 65, t1, t2, t3, t4;
  const outerMatch = c.lastMatch;
  try {
    at = 88;
    t2 = typeof $text === "string" ? stringUpcase($text) : isRecord($text) && "upcase" in $text && typeof (t1 = $text.upcase) !== "function" ? t1 ?? null : readUpcase($text, 88);
    at = 97;
    t3 = MARKInScope.read(c);
    at = 95;
    t4 = add(t2, t3);
    return t4;
  } catch (error) {
    throw $template.trace(error, at, "def shout");
  } finally {
    c.lastMatch = outerMatch;
  }
}
function defBookPath(c, block, $id) {
  if (arguments.length - 2 !== 1) checkArity(arguments.length - 2, 1, 1);
  let at = 104, t1, t2;
  const self = this;
  const outerMatch = c.lastMatch;
  try {
    at = 133;
    t1 = add($id, (1));
    at = 124;
    t2 = superBookPath.call(self, c, block, t1);
    return t2;
  } catch (error) {
    throw $template.trace(error, at, "def book_path");
  } finally {
    c.lastMatch = outerMatch;
  }
}
function refusedDefRefused(c, block) {
  let at = 140, t1;
  try {
    at = 154;
    t1 = raise("NotImplementedError", "`eval` is not supported by eruby");
  } catch (error) {
    throw $template.trace(error, at, "def refused");
  }
}
return { methods, revision: 2 };
} },
] };
