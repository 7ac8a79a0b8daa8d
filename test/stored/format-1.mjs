// Written by `eruby build`. Serve it with the `precompiled` option, or with loadViews of 'eruby/runtime'.
export default { "format":1,"options":{"escape":true},"hasEscaper":false,"roots":{"views":["/views"],"includes":[]},"folders":{"/views":"views"}, templates: {
"/views/_row.eruby": { lang: "ruby", source: "<!--#header: def row(row, mark = \"*\") #--><%= mark + row.name %><!--#footer: end #-->", link($api, $template) {
const { checkArity, bindPositional, attribute, add, SafeHtml, argumentsByName, toS } = $api;
const k0 = attribute("name");
const k1 = $template.escape;
const k2 = [["row","required"],["mark","optional"]];
function def6(c, block, ...args) {  checkArity(args.length, 1, 2);  const bound = bindPositional(args, 1, 1, false, 0);
let at = 13, t1_1, t1_2, t1_3;
const data = c.data;
let out = "";
try { body1: {
let v2_row = bound[0];
let v3_mark = bound[1];
if (v3_mark === undefined) {
v3_mark = "*";
}
t1_1 = v3_mark;
at = 57;
t1_2 = v2_row?.name;
if (t1_2 === undefined || typeof t1_2 === "function" || v2_row.$ruby === true) t1_2 = k0(v2_row, t1_2);
at = 51;
t1_3 = add(t1_1, t1_2);
out += k1(t1_3);
} return new SafeHtml(out);
} catch (error) { throw $template.trace(error, at, "def row"); } }
function render(c, locals, block) {
let at = 0, t0_1, t0_2;
const data = c.data;
let out = "";
try { body0: {
at = 13;
t0_1 = argumentsByName(c, locals, k2);
t0_2 = def6(c, block, ...t0_1);
at = 13;
out += toS(t0_2);
} return out;
} catch (error) { throw $template.trace(error, at, "view"); }
}
return { render: render, definitions: [["row", def6, false, false]], constants: [], imports: [] };
} },
"/views/frame.eruby": { lang: "ruby", source: "<%= @title %> <%= yield :head %>\n<%= yield %>", link($api, $template) {
const { sectionOf, templateBlock, yieldValue } = $api;
const k0 = $template.escape;

function render(c, locals, block) {
let at = 0, t0_1;
const data = c.data;
const outer = c.open();
try { body0: {
t0_1 = c.ivars === null ? data.title : c.ivar("title");
at = 4;
c.out += k0(t0_1);
c.out += " ";
at = 18;
t0_1 = sectionOf(c, "head");
at = 18;
c.out += k0(t0_1);
c.out += "\n";
at = 37;
t0_1 = yieldValue(c, templateBlock(block, locals), true, []);
at = 37;
c.out += k0(t0_1);
} return c.out;
} catch (error) { throw $template.trace(error, at, "view"); }
finally { c.close(outer); }
}
return { render: render, definitions: [], constants: [], imports: [] };
} },
"/views/leaf.ejs": { lang: "js", source: "<%= m + n + leak + locals.rows.length %>", link($api, $template) {
const { ejsRead: $e_ejsRead, NO_LOCALS: $e_NO_LOCALS, keep: $e_keep, ejsError: $e_ejsError } = $api;
const $e_k0 = $template.escape;
const $e_k1 = $template.name("m");
const $e_k2 = $template.name("n");
const $e_k3 = $template.name("leak");
const $e_k4 = $template.name("locals");
function $e_render($e_c, $e_locals, $e_block, $e_wanted, $e_args) {
let $e_out = "", $e_at = 0, $e_value;
const $e_data = $e_c.data, $e_depth = $e_c.depth;
try { const $e_v_m = ($e_locals !== $e_NO_LOCALS && "m" in $e_locals ? $e_locals.m : $e_k1.fn === undefined ? $e_data.m : undefined);
const $e_v_n = ($e_locals !== $e_NO_LOCALS && "n" in $e_locals ? $e_locals.n : $e_k2.fn === undefined ? $e_data.n : undefined);
const $e_v_leak = ($e_locals !== $e_NO_LOCALS && "leak" in $e_locals ? $e_locals.leak : $e_k3.fn === undefined ? $e_data.leak : undefined);


{ 
;$e_at = 4;$e_value = $e_k0( ($e_v_m !== undefined ? $e_v_m : $e_ejsRead($e_c, $e_locals, $e_k1, 4, "read")) + ($e_v_n !== undefined ? $e_v_n : $e_ejsRead($e_c, $e_locals, $e_k2, 8, "read")) + ($e_v_leak !== undefined ? $e_v_leak : $e_ejsRead($e_c, $e_locals, $e_k3, 12, "read")) + $e_keep($e_locals !== $e_NO_LOCALS && "rows" in $e_locals ? $e_locals.rows : $e_data.rows).length 
);$e_out += $e_value;

; return $e_out; }
} catch ($e_error) { throw $template.trace($e_ejsError($e_error), $e_at, "view"); }
}
return { render: $e_render, definitions: [], imports: [] };
} },
"/views/lib.eruby": { lang: "ruby", source: "<% UNIT = \"px\" %><% def badge(text, size: 0, &block) %><b><%= text %><%= block.call(size) %><%= UNIT %></b><% end %>\n", link($api, $template) {
const { setConstant, takeKeywords, checkArity, bindPositional, makeProc, yieldValue, linkMethod, constant, SafeHtml } = $api;
const k0 = $template.escape;
const k1 = linkMethod("call", 1, false);
const k2 = $template.name("UNIT");
function def22(c, block, ...args) { const keywords = takeKeywords(args, ["size"], [], false); checkArity(args.length, 1, 1);  const bound = bindPositional(args, 1, 0, false, 0);
let at = 20, t1_1, t1_2, t1_3, t1_4;
const data = c.data;
const outer = c.open();
try { body1: {
let v2_text = bound[0];
let v3_size = keywords.get("size");
if (v3_size === undefined) {
v3_size = (0);
}
let v4_block = block && makeProc(block, false, block.length);
c.out += "<b>";
at = 62;
c.out += k0(v2_text);
t1_1 = v4_block;
t1_2 = null;
if (typeof t1_1 === "function" && (t1_1.$proc || t1_1.$text)) {
at = 79;
t1_3 = yieldValue(c, t1_1, true, [v3_size]);
t1_2 = t1_3;
} else {
at = 79;
t1_4 = k1(t1_1, v3_size);
t1_2 = t1_4;
}
c.out += k0(t1_2);
at = 96;
t1_1 = constant(c, k2);
at = 96;
c.out += k0(t1_1);
c.out += "</b>";
} return new SafeHtml(c.out);
} catch (error) { throw $template.trace(error, at, "def badge"); }
finally { c.close(outer); } }
function render(c, locals, block) {
let at = 0, t0_1;
const data = c.data;
let out = "";
try { body0: {
at = 3;
t0_1 = setConstant(c, "UNIT", "px");
out += "\n";
} return out;
} catch (error) { throw $template.trace(error, at, "view"); }
}
return { render: render, definitions: [["badge", def22, true, true]], constants: [["UNIT", function (c, block) {
let at = 3, t5_1;
const data = c.data;
try {
at = 3;
t5_1 = setConstant(c, "UNIT", "px");
return "px";
} catch (error) { throw $template.trace(error, at, "view"); } }]], imports: [] };
} },
"/views/page.eruby": { lang: "ruby", source: "<% import 'lib'; layout 'frame'; @title = 'Stored'; content_for(:head) { 'head' } %>\n<% rows.each_with_index do |row, i| %>\n<%= render 'row', row: row %> <%= i.even? ? 'even' : 'odd' %> <%= '%.2f' % row.price %> <%= badge(row[:name], size: i) { |n| n * 2.0 } %>\n<% end %>\n<% first, *rest = rows.map(&:name); first << '!'; rest.each { |name| name.upcase! } %>\n<%= [first, rest, -rows.sum(&:price) / 2 % 5 - 1, 1..2, 1r / 3, { a: 1, **{ b: 2 } }, Math::PI.round(1), defined?(rows.size)].inspect %>\n<%= case rows.first; in { name: /<(\\w)/, **others } then \"#{$1}#{others}\" end %> <%= case rest; in [String => s] then s end %>\n<%= begin; rows.each_slice(1) { break 1 / 0 }; rescue ZeroDivisionError => e; e.message; end %> <%= (raise 'x' rescue h('<')) %>\n<%= render 'script', n: 1 %>\n", link($api, $template) {
const { chooseLayout, SafeHtml, cursor, advance, hash, linkFor, linkMethod, attribute, formatFixed, index, float, multiply, bindPositional, destructure, isString, carryBack, negate, divide, modulo, subtract, Range, Rational, mergeInto, constant, constantIn, respondsTo, deconstructKeys, lookup, makeRegexp, matches, otherKeywords, matchPart, toS, noPattern, deconstruct, Jump, rescues, raiseFrom, classNamed, escapeToSafe } = $api;
const k0 = $template.name("layout");
const k1 = $template.name("content_for");
const k2 = $template.name("rows");
const k3 = $template.site("partial", 128, true);
const k4 = $template.name("render");
const k5 = $template.escape;
const k6 = linkFor("Integer", "even?", 0, false);
const k7 = linkMethod("even?", 0, false);
const k8 = attribute("price");
const k9 = ["size"];
const k10 = float(2);
const k11 = $template.name("badge");
const k12 = attribute("name");
const k13 = linkFor("Array", "map", 0, true);
const k14 = linkMethod("map", 0, true);
const k15 = linkFor("Array", "<<", 1, false);
const k16 = linkFor("String", "<<", 1, false);
const k17 = linkFor("Integer", "<<", 1, false);
const k18 = linkMethod("<<", 1, false);
const k19 = linkFor("String", "upcase!", 0, false);
const k20 = linkMethod("upcase!", 0, false);
const k21 = linkFor("Array", "sum", 0, true);
const k22 = linkMethod("sum", 0, true);
const k23 = new Rational(1n, 1n);
const k24 = ["a"];
const k25 = ["b"];
const k26 = $template.name("Math");
const k27 = linkFor("Integer", "round", 1, false);
const k28 = linkMethod("round", 1, false);
const k29 = linkFor("Array", "inspect", 0, false);
const k30 = linkFor("String", "inspect", 0, false);
const k31 = linkFor("Integer", "inspect", 0, false);
const k32 = linkMethod("inspect", 0, false);
const k33 = linkFor("Array", "first", 0, false);
const k34 = linkFor("String", "first", 0, false);
const k35 = linkMethod("first", 0, false);
const k36 = makeRegexp("<(\\w)", "");
const k37 = $template.name("String");
const k38 = linkMethod("each_slice", 1, true);
const k39 = $template.name("ZeroDivisionError");
const k40 = attribute("message");
const k41 = $template.name("raise");
const k42 = [classNamed("StandardError")];
const k43 = $template.name("h");
const k44 = $template.site("partial", 756, true);

function render(c, locals, block) {
let at = 0, t0_1, t0_2, t0_3, t0_4, t0_5, t0_6, t0_7, t0_8, t0_9, t0_10, t0_11, t0_12, t0_13, t0_14, t0_15, t0_16, t0_17, t0_18, t0_19, t0_20, t0_21, t0_22, t0_23;
const data = c.data;
const outer = c.open();
c.lastMatch = null;
try { body0: {
let v1_first = (locals.first !== undefined ? locals.first : data.first);
let v2_rest = (locals.rest !== undefined ? locals.rest : data.rest);
let v3_others = (locals.others !== undefined ? locals.others : data.others);
let v4_s = (locals.s !== undefined ? locals.s : data.s);
let v5_e = (locals.e !== undefined ? locals.e : data.e);
let has_v1_first = v1_first === undefined ? "first" in data : typeof v1_first !== "function";
let has_v2_rest = v2_rest === undefined ? "rest" in data : typeof v2_rest !== "function";
let has_v3_others = v3_others === undefined ? "others" in data : typeof v3_others !== "function";
let has_v4_s = v4_s === undefined ? "s" in data : typeof v4_s !== "function";
let has_v5_e = v5_e === undefined ? "e" in data : typeof v5_e !== "function";
if (k0.fn === undefined && typeof data.layout !== "function") {
at = 17;
t0_1 = chooseLayout(c, $template, "frame", 17);
} else {
at = 17;
t0_2 = k0.fn !== undefined ? k0.fn(c, undefined, "frame") : k0.call(c, undefined, ["frame"]);
}
c.setIvar("title", "Stored");
t0_3 = function () { 
let at = 71;
try {
return "head";
} catch (error) { throw $template.trace(error, at, ""); } };
at = 52;
t0_4 = k1.fn !== undefined ? k1.fn(c, t0_3, "head") : k1.call(c, t0_3, ["head"]);
at = 88;
t0_1 = locals.rows;
if (t0_1 === undefined && (k2.fn !== undefined || (t0_1 = data.rows) === undefined || typeof t0_1 === "function")) t0_1 = k2.read(c, locals, ["first","rest","others"]);
at = 93;
t0_2 = Array.isArray(t0_1) ? t0_1 : cursor(t0_1, "each_with_index");
t0_3 = 0;
t0_4 = 0;
loop7: for (; t0_3 < t0_2.length || (t0_2 !== t0_1 && (at = 93, t0_3 = 0, advance(t0_2))); t0_3++, t0_4++) {
let v8_row = t0_2[t0_3];
let v9_i = t0_4;
if (k4.fn === undefined && typeof data.render !== "function") {
at = 128;
t0_5 = k3.render(c, "row", { "row": v8_row ?? null }, undefined);
c.out += t0_5;
c.out += " ";
} else {
t0_6 = hash(undefined, true).set("row", v8_row);
at = 128;
t0_7 = k4.fn !== undefined ? k4.fn(c, undefined, "row", t0_6) : k4.call(c, undefined, ["row", t0_6]);
c.out += k5(t0_7);
c.out += " ";
}
at = 160;
t0_5 = Number.isInteger(v9_i) ? k6(v9_i) : k7(v9_i);
if ((t0_5 != null && t0_5 !== false)) {
c.out += "even ";
} else {
c.out += "odd ";
}
at = 203;
t0_5 = v8_row?.price;
if (t0_5 === undefined || typeof t0_5 === "function" || v8_row.$ruby === true) t0_5 = k8(v8_row, t0_5);
at = 197;
t0_6 = formatFixed(t0_5, 2);
c.out += t0_6;
c.out += " ";
at = 225;
t0_5 = v8_row?.name;
if (t0_5 === undefined || typeof t0_5 === "function" || v8_row.$ruby === true) t0_5 = index(v8_row, "name");
t0_6 = hash(k9, true);
t0_6.set("size", v9_i);
t0_9 = function (v11_n) { 
let at = 243, t10_1;
try {
at = 251;
t10_1 = multiply(v11_n, k10);
return t10_1;
} catch (error) { throw $template.trace(error, at, ""); } };
at = 216;
t0_10 = k11.fn !== undefined ? k11.fn(c, t0_9, t0_5, t0_6) : k11.call(c, t0_9, [t0_5, t0_6]);
c.out += k5(t0_10);
c.out += "\n";
}
at = 290;
t0_1 = locals.rows;
if (t0_1 === undefined && (k2.fn !== undefined || (t0_1 = data.rows) === undefined || typeof t0_1 === "function")) t0_1 = k2.read(c, locals, ["first","rest","others"]);
t0_2 = function (item) {
let at = 300, t12_1;
try {
at = 300;
t12_1 = item?.name;
if (t12_1 === undefined || typeof t12_1 === "function" || item.$ruby === true) t12_1 = k12(item, t12_1);
return t12_1;
} catch (error) { throw $template.trace(error, at, ""); } };
at = 295;
t0_3 = Array.isArray(t0_1) ? k13(t0_1, t0_2) : k14(t0_1, t0_2);
t0_4 = bindPositional(destructure(t0_3), 1, 0, true, 0);
t0_5 = t0_4[0];
v1_first = t0_5;
t0_6 = t0_4[1];
v2_rest = t0_6;
t0_1 = v1_first;
at = 314;
t0_2 = Array.isArray(t0_1) ? k15(t0_1, "!") : typeof t0_1 === "string" ? k16(t0_1, "!") : Number.isInteger(t0_1) ? k17(t0_1, "!") : k18(t0_1, "!");
if (isString(t0_1)) {
v1_first = c.edited;
}
t0_1 = v2_rest;
t0_3 = [];
t0_4 = function (v14_name) { 
let at = 332, t13_1, t13_2;
try {
t13_1 = v14_name;
at = 346;
t13_2 = typeof t13_1 === "string" ? k19(t13_1) : k20(t13_1);
if (isString(t13_1)) {
v14_name = c.edited;
t0_3[0] = v14_name;
}
return t13_2;
} catch (error) { throw $template.trace(error, at, ""); } };
at = 327;
t0_5 = carryBack(t0_1, "each", [], t0_4, t0_3);
t0_1 = v1_first;
t0_2 = v2_rest;
at = 378;
t0_3 = locals.rows;
if (t0_3 === undefined && (k2.fn !== undefined || (t0_3 = data.rows) === undefined || typeof t0_3 === "function")) t0_3 = k2.read(c, locals, ["first","rest","others"]);
t0_4 = function (item) {
let at = 388, t15_1;
try {
at = 388;
t15_1 = item?.price;
if (t15_1 === undefined || typeof t15_1 === "function" || item.$ruby === true) t15_1 = k8(item, t15_1);
return t15_1;
} catch (error) { throw $template.trace(error, at, ""); } };
at = 383;
t0_5 = Array.isArray(t0_3) ? k21(t0_3, t0_4) : k22(t0_3, t0_4);
at = 377;
t0_6 = negate(t0_5);
at = 396;
t0_7 = divide(t0_6, (2));
at = 400;
t0_8 = modulo(t0_7, (5));
at = 404;
t0_9 = subtract(t0_8, (1));
at = 409;
t0_10 = new Range((1), (2), false);
at = 418;
t0_11 = divide(k23, (3));
t0_12 = hash(k24, false);
t0_12.set("a", (1));
t0_13 = hash(k25, false);
t0_13.set("b", (2));
at = 431;
t0_14 = mergeInto(t0_12, t0_13);
at = 445;
t0_13 = constant(c, k26);
at = 445;
t0_14 = constantIn(t0_13, "PI");
at = 454;
t0_15 = typeof t0_14 === "number" ? k27(t0_14, (1)) : k28(t0_14, (1));
t0_16 = null;
t0_17 = null;
if (true) {
t0_18 = k2.defined(c, locals);
t0_17 = t0_18;
}
if (t0_17 !== null) {
t0_19 = false;
try {
at = 473;
t0_20 = locals.rows;
if (t0_20 === undefined && (k2.fn !== undefined || (t0_20 = data.rows) === undefined || typeof t0_20 === "function")) t0_20 = k2.read(c, locals, ["first","rest","others"]);
t0_19 = respondsTo(t0_20, "size");
} catch {}
t0_21 = t0_19 ? "method" : null;
t0_16 = t0_21;
}
t0_22 = [t0_1, t0_2, t0_9, t0_10, t0_11, t0_12, t0_15, t0_16];
at = 485;
t0_23 = Array.isArray(t0_22) ? k29(t0_22) : typeof t0_22 === "string" ? k30(t0_22) : Number.isInteger(t0_22) ? k31(t0_22) : k32(t0_22);
c.out += k5(t0_23);
c.out += "\n";
at = 505;
t0_1 = locals.rows;
if (t0_1 === undefined && (k2.fn !== undefined || (t0_1 = data.rows) === undefined || typeof t0_1 === "function")) t0_1 = k2.read(c, locals, ["first","rest","others"]);
at = 510;
t0_2 = Array.isArray(t0_1) ? k33(t0_1) : typeof t0_1 === "string" ? k34(t0_1) : k35(t0_1);
done16: {
t0_3 = false;
pattern17: {
at = 520;
t0_4 = deconstructKeys(t0_2);
if (!(t0_4 !== null)) break pattern17;
at = 522;
t0_5 = lookup(t0_4, "name");
if (!(t0_5 !== undefined)) break pattern17;
at = 528;
t0_6 = matches(k36, t0_5);
if (!(t0_6)) break pattern17;
at = 520;
t0_7 = otherKeywords(t0_4, ["name"]);
v3_others = t0_7;
t0_3 = true; }
if (t0_3) {
t0_8 = matchPart(1);
at = 554;
t0_9 = toS(t0_8);
at = 559;
t0_10 = toS(v3_others);
t0_11 = t0_9 + t0_10;
at = 553;
c.out += k5(t0_11);
break done16; }
at = 500;
t0_3 = noPattern(t0_2, ["name"]);
}
c.out += " ";
t0_1 = v2_rest;
done18: {
t0_2 = false;
pattern19: {
at = 595;
t0_3 = deconstruct(t0_1);
if (!(t0_3 !== null)) break pattern19;
if (!(t0_3.length === 1)) break pattern19;
t0_4 = t0_3[0 + 0];
at = 596;
t0_5 = constant(c, k37);
at = 596;
t0_6 = matches(t0_5, t0_4);
if (!(t0_6)) break pattern19;
v4_s = t0_4;
t0_2 = true; }
if (t0_2) {
at = 614;
c.out += k5(v4_s);
break done18; }
at = 581;
t0_2 = noPattern(t0_1, []);
}
c.out += "\n";
retry20: for (;;) { try {
at = 634;
t0_1 = locals.rows;
if (t0_1 === undefined && (k2.fn !== undefined || (t0_1 = data.rows) === undefined || typeof t0_1 === "function")) t0_1 = k2.read(c, locals, ["first","rest","others"]);
t0_2 = new Jump();
t0_4 = function () { 
let at = 653, t22_1;
try {
at = 663;
t22_1 = divide((1), (0));
throw t0_2.with(t22_1);
return null;
} catch (error) { throw $template.trace(error, at, ""); } };
t0_5 = null;
try {
at = 639;
t0_6 = k38(t0_1, t0_4, (1));
t0_5 = t0_6;
} catch (error) { if (error !== t0_2) throw error; t0_5 = error.value; }
c.out += k5(t0_5);
} catch (thrown) { const error21 = $template.trace(thrown, at, "");
at = 677;
t0_1 = constant(c, k39);
if (rescues(error21, [t0_1])) {
v5_e = error21;
at = 703;
t0_2 = v5_e?.message;
if (t0_2 === undefined || typeof t0_2 === "function" || v5_e.$ruby === true) t0_2 = k40(v5_e, t0_2);
c.out += k5(t0_2);
break retry20; }
throw error21; }
break; }
c.out += " ";
retry23: for (;;) { try {
if (k41.fn === undefined && typeof data.raise !== "function") {
at = 724;
t0_1 = raiseFrom(null, "x");
c.out += k5(t0_1);
} else {
at = 724;
t0_2 = k41.fn !== undefined ? k41.fn(c, undefined, "x") : k41.call(c, undefined, ["x"]);
c.out += k5(t0_2);
}
} catch (thrown) { const error24 = $template.trace(thrown, at, "");
if (rescues(error24, k42)) {
if (k43.fn === undefined && typeof data.h !== "function") {
at = 741;
t0_1 = escapeToSafe("<");
c.out += k5(t0_1);
} else {
at = 741;
t0_2 = k43.fn !== undefined ? k43.fn(c, undefined, "<") : k43.call(c, undefined, ["<"]);
c.out += k5(t0_2);
}
break retry23; }
throw error24; }
break; }
if (k4.fn === undefined && typeof data.render !== "function") {
c.out += "\n";
at = 756;
t0_1 = k44.render(c, "script", { "n": (1) ?? null }, undefined);
c.out += t0_1;
c.out += "\n";
} else {
c.out += "\n";
t0_2 = hash(undefined, true).set("n", (1));
at = 756;
t0_3 = k4.fn !== undefined ? k4.fn(c, undefined, "script", t0_2) : k4.call(c, undefined, ["script", t0_2]);
c.out += k5(t0_3);
c.out += "\n";
}
} return c.out;
} catch (error) { throw $template.trace(error, at, "view"); }
finally { c.close(outer); }
}
return { render: render, definitions: [], constants: [], imports: [["lib",3]] };
} },
"/views/script.ejs": { lang: "js", source: "<% var n = n + 1; leak = 3 %><%- include(\"leaf\", { m: String(n) }) %>", link($api, $template) {
const { jsText: $e_jsText, ejsOwner: $e_ejsOwner, ejsInclude: $e_ejsInclude, callable: $e_callable, ejsRead: $e_ejsRead, NO_LOCALS: $e_NO_LOCALS, ejsLocals: $e_ejsLocals, ejsAlias: $e_ejsAlias, ejsError: $e_ejsError } = $api;
const $e_k0 = $template.name("leak");
const $e_k1 = $template.name("include");
const $e_k2 = $template.site("include", 33, true);
const $e_k3 = $template.name("String");
function $e_render($e_c, $e_locals, $e_block, $e_wanted, $e_args) {
let $e_out = "", $e_at = 0, $e_value;
const $e_data = $e_c.data, $e_depth = $e_c.depth;
try { var n = ($e_locals !== $e_NO_LOCALS && "n" in $e_locals ? $e_locals.n : $e_data.n);
const $e_all = $e_ejsLocals($e_c, $e_locals); $e_ejsAlias($e_all, "n", () => n, ($e_new) => { n = $e_new; });

{ 
; ;$e_at = 3;var n = n + 1; ;$e_at = 18;$e_ejsOwner($e_c, $e_all, $e_k0, 18, false).leak = 3 
;$e_at = 33;$e_value = $e_jsText( $e_ejsInclude($e_k2, $e_c, $e_depth, $e_all, false, "leaf", { m: $e_callable(($e_k3.fn === undefined && "String" in $e_all ? $e_all.String : $e_ejsRead($e_c, $e_k3.fn === undefined ? $e_all : $e_locals, $e_k3, 54, "call")), $e_c, $e_all, $e_k3, 54)(n) }) 
);$e_out += $e_value;

; return $e_out; }
} catch ($e_error) { throw $template.trace($e_ejsError($e_error), $e_at, "view"); }
}
return { render: $e_render, definitions: [], imports: [] };
} },
} };
