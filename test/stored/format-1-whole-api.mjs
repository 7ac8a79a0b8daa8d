// Written by `eruby build`. Serve it with the `precompiled` option, or with loadViews of 'eruby/runtime'.
export default { "format":1,"options":{"escape":true},"hasEscaper":false,"roots":{"views":["/views"],"includes":[]},"folders":{"/views":"views"}, templates: {
"/views/_assigns.ejs": { lang: "js", source: "<% var total = total + 1; leaked = 5 %><%= leaked + total %> <%= Object.keys(locals).length %>\n", link($api, $template) {
const { ejsOwner: $e_ejsOwner, ejsRead: $e_ejsRead, NO_LOCALS: $e_NO_LOCALS, ejsLocals: $e_ejsLocals, ejsAlias: $e_ejsAlias, ejsError: $e_ejsError } = $api;
const $e_k0 = $template.escape;
const $e_k1 = $template.name("leaked");
const $e_k2 = $template.name("Object");
const $e_k3 = $template.name("locals");
function $e_render($e_c, $e_locals, $e_block, $e_wanted, $e_args) {
let $e_out = "", $e_at = 0, $e_value;
const $e_data = $e_c.data, $e_depth = $e_c.depth;
try { var total = ($e_locals !== $e_NO_LOCALS && "total" in $e_locals ? $e_locals.total : $e_data.total);
const $e_all = $e_ejsLocals($e_c, $e_locals); $e_ejsAlias($e_all, "total", () => total, ($e_new) => { total = $e_new; });

{ 
; ;$e_at = 3;var total = total + 1; ;$e_at = 26;$e_ejsOwner($e_c, $e_all, $e_k1, 26, false).leaked = 5 
;$e_at = 43;$e_value = $e_k0( ("$e_leaked", $e_k1.fn !== undefined || !("leaked" in $e_all) ? $e_ejsRead($e_c, $e_k1.fn === undefined ? $e_all : $e_locals, $e_k1, 43, "read") : $e_all.leaked) + total 
);$e_out += $e_value;
;$e_out += " ";
;$e_at = 65;$e_value = $e_k0( ("$e_Object", $e_k2.fn !== undefined || !("Object" in $e_all) ? $e_ejsRead($e_c, $e_k2.fn === undefined ? $e_all : $e_locals, $e_k2, 65, "read") : $e_all.Object).keys($e_all).length 
);$e_out += $e_value;
;$e_out += "\n";

; return $e_out; }
} catch ($e_error) { throw $template.trace($e_ejsError($e_error), $e_at, "view"); }
}
return { render: $e_render, definitions: [], imports: [] };
} },
"/views/_blocks.eruby": { lang: "ruby", source: "<% def twice; yield; yield; end %><% def wrap %>[<%= yield %>]<% end %><% def sum(a, b = 1, *c, **d) = a + b %><% def one(a) = a %>\n<% twice do %>a<% end %><%= wrap do %>b<% end %><% (1..).each do |n| break if n > 2 %><%= n %><% end %>\n<% a, (b, c) = 1, [2, 3]; square = ->(x) { x * x } %><%= [a, b, c].map(&square).join(',') %> <%= sum(1, **{}) %> <%= [1, 2].map { |x| break x } %> <%= (one rescue $!.class) %> <%= square.call(4) %>\n", link($api, $template) {
const { checkArity, yieldTo, SafeHtml, yieldValue, takeKeywords, bindPositional, otherKeywords, add, withText, Range, cursor, advance, linkMethod, destructure, multiply, makeProc, toBlock, send, linkFor, hash, mergeInto, keywordsIfAny, Jump, classNamed, rescues } = $api;
const k0 = $template.escape;
const k1 = $template.name("twice");
const k2 = $template.name("wrap");
const k3 = linkMethod(">", 1, false);
const k4 = linkFor("Array", "join", 1, false);
const k5 = linkMethod("join", 1, false);
const k6 = $template.name("sum");
const k7 = linkFor("Array", "map", 0, true);
const k8 = linkMethod("map", 0, true);
const k9 = $template.name("one");
const k10 = [classNamed("StandardError")];
const k11 = linkFor("Array", "class", 0, false);
const k12 = linkFor("String", "class", 0, false);
const k13 = linkFor("Integer", "class", 0, false);
const k14 = linkMethod("class", 0, false);
const k15 = linkMethod("call", 1, false);
function def6(c, block, ) { if (arguments.length - 2 !== 0) checkArity(arguments.length - 2, 0, 0);
let at = 3, t5_1;
const data = c.data;
try {
at = 14;
t5_1 = yieldTo(block)();
at = 21;
t5_1 = yieldTo(block)();
return t5_1;
} catch (error) { throw $template.trace(error, at, "def twice"); } }
function def39(c, block, ) { if (arguments.length - 2 !== 0) checkArity(arguments.length - 2, 0, 0);
let at = 37, t6_1;
const data = c.data;
const outer = c.open();
try { body6: {
c.out += "[";
at = 53;
t6_1 = yieldValue(c, block, true, []);
at = 53;
c.out += k0(t6_1);
c.out += "]";
} return new SafeHtml(c.out);
} catch (error) { throw $template.trace(error, at, "def wrap"); }
finally { c.close(outer); } }
function def84(c, block, ...args) { const keywords = takeKeywords(args, [], [], true); checkArity(args.length, 1, Infinity);  const bound = bindPositional(args, 1, 1, true, 0);
let at = 74, t7_1;
const data = c.data;
try {
let v8_a = bound[0];
let v9_b = bound[1];
if (v9_b === undefined) {
v9_b = (1);
}
let v10_c = bound[2];
let v11_d = otherKeywords(keywords, []);
at = 105;
t7_1 = add(v8_a, v9_b);
return t7_1;
} catch (error) { throw $template.trace(error, at, "def sum"); } }
function def123(c, block, v13_a) { if (arguments.length - 2 !== 1) checkArity(arguments.length - 2, 1, 1);
let at = 114;
const data = c.data;
try {
return v13_a;
} catch (error) { throw $template.trace(error, at, "def one"); } }
function render(c, locals, block) {
let at = 0, t0_1, t0_2, t0_3, t0_4, t0_5, t0_6, t0_7, t0_8;
const data = c.data;
const outer = c.open();
try { body0: {
let v1_a = (locals.a !== undefined ? locals.a : data.a);
let v2_b = (locals.b !== undefined ? locals.b : data.b);
let v3_c = (locals.c !== undefined ? locals.c : data.c);
let v4_square = (locals.square !== undefined ? locals.square : data.square);
let has_v1_a = v1_a === undefined ? "a" in data : typeof v1_a !== "function";
let has_v2_b = v2_b === undefined ? "b" in data : typeof v2_b !== "function";
let has_v3_c = v3_c === undefined ? "c" in data : typeof v3_c !== "function";
let has_v4_square = v4_square === undefined ? "square" in data : typeof v4_square !== "function";
c.out += "\n";
t0_3 = withText(function () { 
let at = 141;
try {
c.out += "a";
return null;
} catch (error) { throw $template.trace(error, at, ""); } }, "statement");
t0_4 = c.lastMatch;
at = 135;
t0_5 = def6(c, t0_3);
c.lastMatch = t0_4;
t0_3 = withText(function () { 
let at = 165;
try {
c.out += "b";
return null;
} catch (error) { throw $template.trace(error, at, ""); } }, "value");
t0_4 = c.lastMatch;
at = 160;
t0_5 = def39(c, t0_3);
c.lastMatch = t0_4;
c.out += k0(t0_5);
at = 184;
t0_1 = new Range((1), null, false);
at = 189;
t0_2 = Array.isArray(t0_1) ? t0_1 : cursor(t0_1, "each");
t0_3 = 0;
t0_4 = 0;
loop16: for (; t0_3 < t0_2.length || (t0_2 !== t0_1 && (at = 189, t0_3 = 0, advance(t0_2))); t0_3++, t0_4++) {
let v17_n = t0_2[t0_3];
at = 212;
t0_5 = typeof v17_n === "number" && typeof (2) === "number" ? v17_n > (2) : k3(v17_n, (2));
if (t0_5) {
break loop16;
}
at = 222;
c.out += k0(v17_n);
}
c.out += "\n";
t0_1 = [(2), (3)];
t0_2 = [(1), t0_1];
t0_3 = bindPositional(destructure(t0_2), 2, 0, false, 0);
t0_4 = t0_3[0];
v1_a = t0_4;
t0_5 = t0_3[1];
t0_6 = bindPositional(destructure(t0_5), 2, 0, false, 0);
t0_7 = t0_6[0];
v2_b = t0_7;
t0_8 = t0_6[1];
v3_c = t0_8;
t0_3 = makeProc(function (v19_x) { if (arguments.length - 0 !== 1) checkArity(arguments.length - 0, 1, 1);
let at = 271, t18_1;
try {
at = 281;
t18_1 = multiply(v19_x, v19_x);
return t18_1;
} catch (error) { throw $template.trace(error, at, ""); } }, true, 1);
v4_square = t0_3;
t0_1 = [v1_a, v2_b, v3_c];
at = 308;
t0_2 = toBlock(v4_square);
at = 303;
t0_3 = send(t0_1, "map", [], t0_2);
at = 316;
t0_4 = Array.isArray(t0_3) ? k4(t0_3, ",") : k5(t0_3, ",");
c.out += k0(t0_4);
c.out += " ";
t0_1 = hash(undefined, true);
t0_2 = hash(undefined, false);
at = 340;
t0_3 = mergeInto(t0_1, t0_2);
t0_2 = c.lastMatch;
at = 333;
t0_3 = def84(c, undefined, (1), ...keywordsIfAny(t0_1));
c.lastMatch = t0_2;
c.out += k0(t0_3);
c.out += " ";
t0_1 = [(1), (2)];
t0_2 = new Jump();
t0_4 = function (v21_x) { 
let at = 364;
try {
throw t0_2.with(v21_x);
return null;
} catch (error) { throw $template.trace(error, at, ""); } };
t0_5 = null;
try {
at = 360;
t0_6 = Array.isArray(t0_1) ? k7(t0_1, t0_4) : k8(t0_1, t0_4);
t0_5 = t0_6;
} catch (error) { if (error !== t0_2) throw error; t0_5 = error.value; }
c.out += k0(t0_5);
c.out += " ";
t0_1 = null;
retry22: for (;;) { try {
t0_2 = c.lastMatch;
at = 388;
t0_3 = def123(c, undefined);
c.lastMatch = t0_2;
t0_1 = t0_3;
} catch (thrown) { const error23 = $template.trace(thrown, at, "");
if (rescues(error23, k10)) {
t0_2 = error23;
at = 402;
t0_3 = Array.isArray(t0_2) ? k11(t0_2) : typeof t0_2 === "string" ? k12(t0_2) : Number.isInteger(t0_2) ? k13(t0_2) : k14(t0_2);
t0_1 = t0_3;
break retry22; }
throw error23; }
break; }
at = 388;
c.out += k0(t0_1);
c.out += " ";
t0_1 = v4_square;
t0_2 = null;
if (typeof t0_1 === "function" && (t0_1.$proc || t0_1.$text)) {
at = 423;
t0_3 = yieldValue(c, t0_1, true, [(4)]);
t0_2 = t0_3;
} else {
at = 423;
t0_4 = k15(t0_1, (4));
t0_2 = t0_4;
}
c.out += k0(t0_2);
c.out += "\n";
} return c.out;
} catch (error) { throw $template.trace(error, at, "view"); }
finally { c.close(outer); }
}
return { render: render, definitions: [["twice", def6, false, true],["wrap", def39, false, true],["sum", def84, true, false],["one", def123, false, false]], constants: [], imports: [] };
} },
"/views/_changes.eruby": { lang: "ruby", source: "<% def grow(text) = text << '!' %><% s = +'a'; s << 'b'; list = [+'x']; list[0] << 'y'; list.last << 'z'; list.each { |item| item << '.' } %><%= s %> <%= list[0] %> <%= begin; grow(s); rescue NotImplementedError => e; e.class; end %>\n", link($api, $template) {
const { checkArity, linkFor, linkMethod, isString, changedArgument, SafeHtml, index, rebindIndex, rebindAttribute, carryBack, constant, rescues } = $api;
const k0 = linkFor("Array", "<<", 1, false);
const k1 = linkFor("String", "<<", 1, false);
const k2 = linkFor("Integer", "<<", 1, false);
const k3 = linkMethod("<<", 1, false);
const k4 = linkFor("String", "+@", 0, false);
const k5 = linkFor("Array", "last", 0, false);
const k6 = linkFor("String", "last", 0, false);
const k7 = linkMethod("last", 0, false);
const k8 = $template.escape;
const k9 = $template.name("grow");
const k10 = $template.name("NotImplementedError");
const k11 = linkFor("Array", "class", 0, false);
const k12 = linkFor("String", "class", 0, false);
const k13 = linkFor("Integer", "class", 0, false);
const k14 = linkMethod("class", 0, false);
function def6(c, block, v5_text) { if (arguments.length - 2 !== 1) checkArity(arguments.length - 2, 1, 1);
let at = 3, t4_1, t4_2;
const data = c.data;
try {
t4_1 = v5_text;
at = 25;
t4_2 = Array.isArray(t4_1) ? k0(t4_1, "!") : typeof t4_1 === "string" ? k1(t4_1, "!") : Number.isInteger(t4_1) ? k2(t4_1, "!") : k3(t4_1, "!");
if (isString(t4_1)) {
v5_text = c.edited;
changedArgument("text");
}
return t4_2;
} catch (error) { throw $template.trace(error, at, "def grow"); } }
function render(c, locals, block) {
let at = 0, t0_1, t0_2, t0_3, t0_4, t0_5;
const data = c.data;
let out = "";
try { body0: {
let v1_s = (locals.s !== undefined ? locals.s : data.s);
let v2_list = (locals.list !== undefined ? locals.list : data.list);
let v3_e = (locals.e !== undefined ? locals.e : data.e);
let has_v1_s = v1_s === undefined ? "s" in data : typeof v1_s !== "function";
let has_v2_list = v2_list === undefined ? "list" in data : typeof v2_list !== "function";
let has_v3_e = v3_e === undefined ? "e" in data : typeof v3_e !== "function";
at = 41;
t0_1 = k4("a");
v1_s = t0_1;
t0_1 = v1_s;
at = 49;
t0_2 = Array.isArray(t0_1) ? k0(t0_1, "b") : typeof t0_1 === "string" ? k1(t0_1, "b") : Number.isInteger(t0_1) ? k2(t0_1, "b") : k3(t0_1, "b");
if (isString(t0_1)) {
v1_s = c.edited;
}
at = 65;
t0_1 = k4("x");
t0_2 = [t0_1];
v2_list = t0_2;
t0_1 = v2_list;
at = 76;
t0_2 = index(t0_1, (0));
at = 80;
t0_3 = Array.isArray(t0_2) ? k0(t0_2, "y") : typeof t0_2 === "string" ? k1(t0_2, "y") : Number.isInteger(t0_2) ? k2(t0_2, "y") : k3(t0_2, "y");
if (isString(t0_2)) {
at = 76;
t0_4 = rebindIndex(t0_1, (0), c.edited);
}
t0_1 = v2_list;
at = 93;
t0_2 = Array.isArray(t0_1) ? k5(t0_1) : typeof t0_1 === "string" ? k6(t0_1) : k7(t0_1);
at = 98;
t0_3 = Array.isArray(t0_2) ? k0(t0_2, "z") : typeof t0_2 === "string" ? k1(t0_2, "z") : Number.isInteger(t0_2) ? k2(t0_2, "z") : k3(t0_2, "z");
if (isString(t0_2)) {
at = 93;
t0_4 = rebindAttribute(t0_1, "last", c.edited);
}
t0_1 = v2_list;
t0_3 = [];
t0_4 = function (v7_item) { 
let at = 116, t6_1, t6_2;
try {
t6_1 = v7_item;
at = 130;
t6_2 = Array.isArray(t6_1) ? k0(t6_1, ".") : typeof t6_1 === "string" ? k1(t6_1, ".") : Number.isInteger(t6_1) ? k2(t6_1, ".") : k3(t6_1, ".");
if (isString(t6_1)) {
v7_item = c.edited;
t0_3[0] = v7_item;
}
return t6_2;
} catch (error) { throw $template.trace(error, at, ""); } };
at = 111;
t0_5 = carryBack(t0_1, "each", [], t0_4, t0_3);
at = 145;
out += k8(v1_s);
out += " ";
at = 158;
t0_1 = index(v2_list, (0));
out += k8(t0_1);
out += " ";
t0_1 = null;
retry8: for (;;) { try {
t0_2 = c.lastMatch;
at = 176;
t0_3 = def6(c, undefined, v1_s);
c.lastMatch = t0_2;
t0_1 = t0_3;
} catch (thrown) { const error9 = $template.trace(thrown, at, "");
at = 192;
t0_2 = constant(c, k10);
if (rescues(error9, [t0_2])) {
v3_e = error9;
at = 220;
t0_3 = Array.isArray(v3_e) ? k11(v3_e) : typeof v3_e === "string" ? k12(v3_e) : Number.isInteger(v3_e) ? k13(v3_e) : k14(v3_e);
t0_1 = t0_3;
break retry8; }
throw error9; }
break; }
at = 169;
out += k8(t0_1);
out += "\n";
} return out;
} catch (error) { throw $template.trace(error, at, "view"); }
}
return { render: render, definitions: [["grow", def6, false, false]], constants: [], imports: [] };
} },
"/views/_data.eruby": { lang: "ruby", source: "<% more = { b: 2 }; key = 'name' %><%== [rows[0].name, rows[0].missing, rows[0][key], rows [1], { a: 1, **more }, [*1..2], rows.first.size, rows.size].inspect %>\n<%= h '<' %><%= [raw('<i>')][0] %><%= shout 'a' %><%= double(2) %><%= self.class %><%= defined?(rows.size) %><%= defined?(rows) %><%= __FILE__ %><%=== key %>\n", link($api, $template) {
const { checkOperand, hash, index, attribute, mergeInto, Range, splat, linkFor, linkMethod, toS, escapeToSafe, raw, View, respondsTo, debugValue } = $api;
const k0 = $template.name("rows");
const k1 = ["b"];
const k2 = attribute("name");
const k3 = attribute("missing");
const k4 = ["a"];
const k5 = linkFor("Array", "first", 0, false);
const k6 = linkFor("String", "first", 0, false);
const k7 = linkMethod("first", 0, false);
const k8 = linkFor("Array", "size", 0, false);
const k9 = linkFor("String", "size", 0, false);
const k10 = linkFor("Integer", "size", 0, false);
const k11 = linkMethod("size", 0, false);
const k12 = linkFor("Array", "inspect", 0, false);
const k13 = linkFor("String", "inspect", 0, false);
const k14 = linkFor("Integer", "inspect", 0, false);
const k15 = linkMethod("inspect", 0, false);
const k16 = $template.name("h");
const k17 = $template.escape;
const k18 = $template.name("raw");
const k19 = $template.name("shout");
const k20 = $template.name("double");
const k21 = linkFor("Array", "class", 0, false);
const k22 = linkFor("String", "class", 0, false);
const k23 = linkFor("Integer", "class", 0, false);
const k24 = linkMethod("class", 0, false);

function render(c, locals, block) {
let at = 0, t0_1, t0_2, t0_3, t0_4, t0_5, t0_6, t0_7, t0_8, t0_9, t0_10, t0_11, t0_12, t0_13, t0_14, t0_15, t0_16, t0_17;
const data = c.data;
let out = "";
try { body0: {
at = 86;
t0_1 = checkOperand(c, k0);
let v1_rows = (locals.rows !== undefined ? locals.rows : data.rows);
let v2_more = (locals.more !== undefined ? locals.more : data.more);
let v3_key = (locals.key !== undefined ? locals.key : data.key);
let has_v2_more = v2_more === undefined ? "more" in data : typeof v2_more !== "function";
let has_v3_key = v3_key === undefined ? "key" in data : typeof v3_key !== "function";
t0_2 = hash(k1, false);
t0_2.set("b", (2));
v2_more = t0_2;
v3_key = "name";
at = 45;
t0_2 = index(v1_rows, (0));
at = 49;
t0_3 = t0_2?.name;
if (t0_3 === undefined || typeof t0_3 === "function" || t0_2.$ruby === true) t0_3 = k2(t0_2, t0_3);
at = 59;
t0_4 = index(v1_rows, (0));
at = 63;
t0_5 = t0_4?.missing;
if (t0_5 === undefined || typeof t0_5 === "function" || t0_4.$ruby === true) t0_5 = k3(t0_4, t0_5);
at = 76;
t0_6 = index(v1_rows, (0));
at = 79;
t0_7 = index(t0_6, v3_key);
at = 91;
t0_8 = index(v1_rows, (1));
t0_9 = hash(k4, false);
t0_9.set("a", (1));
at = 104;
t0_10 = mergeInto(t0_9, v2_more);
at = 116;
t0_10 = new Range((1), (2), false);
at = 115;
t0_11 = splat(t0_10);
t0_12 = [...t0_11];
at = 128;
t0_13 = Array.isArray(v1_rows) ? k5(v1_rows) : typeof v1_rows === "string" ? k6(v1_rows) : k7(v1_rows);
at = 134;
t0_14 = Array.isArray(t0_13) ? k8(t0_13) : typeof t0_13 === "string" ? k9(t0_13) : Number.isInteger(t0_13) ? k10(t0_13) : k11(t0_13);
at = 145;
t0_15 = Array.isArray(v1_rows) ? k8(v1_rows) : typeof v1_rows === "string" ? k9(v1_rows) : Number.isInteger(v1_rows) ? k10(v1_rows) : k11(v1_rows);
t0_16 = [t0_3, t0_5, t0_7, t0_8, t0_9, t0_12, t0_14, t0_15];
at = 151;
t0_17 = Array.isArray(t0_16) ? k12(t0_16) : typeof t0_16 === "string" ? k13(t0_16) : Number.isInteger(t0_16) ? k14(t0_16) : k15(t0_16);
out += toS(t0_17);
if (k16.fn === undefined && typeof data.h !== "function") {
out += "\n";
at = 166;
t0_2 = escapeToSafe("<");
out += k17(t0_2);
} else {
out += "\n";
at = 166;
t0_3 = k16.fn !== undefined ? k16.fn(c, undefined, "<") : k16.call(c, undefined, ["<"]);
out += k17(t0_3);
}
t0_2 = null;
if (k18.fn === undefined && typeof data.raw !== "function") {
at = 179;
t0_3 = raw("<i>");
t0_2 = t0_3;
} else {
at = 179;
t0_4 = k18.fn !== undefined ? k18.fn(c, undefined, "<i>") : k18.call(c, undefined, ["<i>"]);
t0_2 = t0_4;
}
t0_5 = [t0_2];
at = 190;
t0_6 = index(t0_5, (0));
out += k17(t0_6);
at = 200;
t0_2 = k19.fn !== undefined ? k19.fn(c, undefined, "a") : k19.call(c, undefined, ["a"]);
out += k17(t0_2);
at = 216;
t0_2 = k20.fn !== undefined ? k20.fn(c, undefined, (2)) : k20.call(c, undefined, [(2)]);
out += k17(t0_2);
t0_2 = new View(c, $template);
at = 237;
t0_3 = Array.isArray(t0_2) ? k21(t0_2) : typeof t0_2 === "string" ? k22(t0_2) : Number.isInteger(t0_2) ? k23(t0_2) : k24(t0_2);
out += k17(t0_3);
t0_2 = null;
t0_3 = null;
if (true) {
t0_3 = "local-variable";
}
if (t0_3 !== null) {
t0_4 = false;
try {
t0_4 = respondsTo(v1_rows, "size");
} catch {}
t0_5 = t0_4 ? "method" : null;
t0_2 = t0_5;
}
at = 249;
out += k17(t0_2);
t0_2 = null;
if (true) {
t0_2 = "local-variable";
}
at = 275;
out += k17(t0_2);
at = 296;
out += k17($template.file);
at = 313;
t0_2 = debugValue("key", v3_key);
out += "\n";
} return out;
} catch (error) { throw $template.trace(error, at, "view"); }
}
return { render: render, definitions: [], constants: [], imports: [] };
} },
"/views/_names.eruby": { lang: "ruby", source: "<% second = rows [1] %><%= second.name %> <%= defined?(total) %> <%= defined?(link_to) %> <% print 'printed' %>\n", link($api, $template) {
const { send, attribute, toS } = $api;
const k0 = $template.name("rows");
const k1 = attribute("name");
const k2 = $template.escape;
const k3 = $template.name("total");
const k4 = $template.name("link_to");
const k5 = $template.name("print");

function render(c, locals, block) {
let at = 0, t0_1, t0_2, t0_3, t0_4, t0_5;
const data = c.data;
const outer = c.open();
try { body0: {
let v1_second = (locals.second !== undefined ? locals.second : data.second);
let has_v1_second = v1_second === undefined ? "second" in data : typeof v1_second !== "function";
t0_1 = [(1)];
t0_2 = null;
if (k0.isVariable(c, locals)) {
at = 12;
t0_3 = locals.rows;
if (t0_3 === undefined && (k0.fn !== undefined || (t0_3 = data.rows) === undefined || typeof t0_3 === "function")) t0_3 = k0.read(c, locals, ["second"]);
at = 12;
t0_4 = send(t0_3, "[]", [...t0_1], undefined);
t0_2 = t0_4;
} else {
at = 12;
t0_5 = k0.fn !== undefined ? k0.fn(c, undefined, t0_1) : k0.call(c, undefined, [t0_1]);
t0_2 = t0_5;
}
v1_second = t0_2;
at = 34;
t0_1 = v1_second?.name;
if (t0_1 === undefined || typeof t0_1 === "function" || v1_second.$ruby === true) t0_1 = k1(v1_second, t0_1);
c.out += k2(t0_1);
c.out += " ";
t0_1 = null;
if (true) {
t0_2 = k3.defined(c, locals);
t0_1 = t0_2;
}
at = 46;
c.out += k2(t0_1);
c.out += " ";
t0_1 = null;
if (true) {
t0_2 = k4.defined(c, locals);
t0_1 = t0_2;
}
at = 69;
c.out += k2(t0_1);
c.out += " ";
if (k5.fn === undefined && typeof data.print !== "function") {
t0_1 = ["printed"].forEach((value) => c.write(toS(value)));
} else {
at = 93;
t0_2 = k5.fn !== undefined ? k5.fn(c, undefined, "printed") : k5.call(c, undefined, ["printed"]);
}
c.out += "\n";
} return c.out;
} catch (error) { throw $template.trace(error, at, "view"); }
finally { c.close(outer); }
}
return { render: render, definitions: [], constants: [], imports: [] };
} },
"/views/_numbers.eruby": { lang: "ruby", source: "<%== [n + 1, n - 1, n * 2.0, n / 2, n % 4, -n, n == rows, n < 2r, 1..n, total -1, '%.2f' % n, Float::DIG, __ENCODING__].inspect %>\n", link($api, $template) {
const { checkOperand, add, subtract, float, multiply, divide, modulo, negate, equal, Rational, linkMethod, Range, formatFixed, constant, constantIn, Encoding, linkFor, toS } = $api;
const k0 = $template.name("total");
const k1 = $template.name("n");
const k2 = float(2);
const k3 = $template.name("rows");
const k4 = new Rational(2n, 1n);
const k5 = linkMethod("<", 1, false);
const k6 = $template.name("Float");
const k7 = linkFor("Array", "inspect", 0, false);
const k8 = linkFor("String", "inspect", 0, false);
const k9 = linkFor("Integer", "inspect", 0, false);
const k10 = linkMethod("inspect", 0, false);

function render(c, locals, block) {
let at = 0, t0_1, t0_2, t0_3, t0_4, t0_5, t0_6, t0_7, t0_8, t0_9, t0_10, t0_11, t0_12, t0_13, t0_14, t0_15, t0_16, t0_17, t0_18, t0_19, t0_20, t0_21, t0_22, t0_23, t0_24, t0_25, t0_26, t0_27, t0_28;
const data = c.data;
let out = "";
try { body0: {
at = 72;
t0_1 = checkOperand(c, k0);
let v1_total = (locals.total !== undefined ? locals.total : data.total);
at = 6;
t0_2 = locals.n;
if (t0_2 === undefined && (k1.fn !== undefined || (t0_2 = data.n) === undefined || typeof t0_2 === "function")) t0_2 = k1.read(c, locals, []);
at = 8;
t0_3 = add(t0_2, (1));
at = 13;
t0_4 = locals.n;
if (t0_4 === undefined && (k1.fn !== undefined || (t0_4 = data.n) === undefined || typeof t0_4 === "function")) t0_4 = k1.read(c, locals, []);
at = 15;
t0_5 = subtract(t0_4, (1));
at = 20;
t0_6 = locals.n;
if (t0_6 === undefined && (k1.fn !== undefined || (t0_6 = data.n) === undefined || typeof t0_6 === "function")) t0_6 = k1.read(c, locals, []);
at = 22;
t0_7 = multiply(t0_6, k2);
at = 29;
t0_8 = locals.n;
if (t0_8 === undefined && (k1.fn !== undefined || (t0_8 = data.n) === undefined || typeof t0_8 === "function")) t0_8 = k1.read(c, locals, []);
at = 31;
t0_9 = divide(t0_8, (2));
at = 36;
t0_10 = locals.n;
if (t0_10 === undefined && (k1.fn !== undefined || (t0_10 = data.n) === undefined || typeof t0_10 === "function")) t0_10 = k1.read(c, locals, []);
at = 38;
t0_11 = modulo(t0_10, (4));
at = 44;
t0_12 = locals.n;
if (t0_12 === undefined && (k1.fn !== undefined || (t0_12 = data.n) === undefined || typeof t0_12 === "function")) t0_12 = k1.read(c, locals, []);
at = 43;
t0_13 = negate(t0_12);
at = 47;
t0_14 = locals.n;
if (t0_14 === undefined && (k1.fn !== undefined || (t0_14 = data.n) === undefined || typeof t0_14 === "function")) t0_14 = k1.read(c, locals, []);
at = 52;
t0_15 = locals.rows;
if (t0_15 === undefined && (k3.fn !== undefined || (t0_15 = data.rows) === undefined || typeof t0_15 === "function")) t0_15 = k3.read(c, locals, ["total"]);
at = 49;
t0_16 = equal(t0_14, t0_15);
at = 58;
t0_17 = locals.n;
if (t0_17 === undefined && (k1.fn !== undefined || (t0_17 = data.n) === undefined || typeof t0_17 === "function")) t0_17 = k1.read(c, locals, []);
at = 60;
t0_18 = typeof t0_17 === "number" && typeof k4 === "number" ? t0_17 < k4 : k5(t0_17, k4);
at = 69;
t0_19 = locals.n;
if (t0_19 === undefined && (k1.fn !== undefined || (t0_19 = data.n) === undefined || typeof t0_19 === "function")) t0_19 = k1.read(c, locals, []);
at = 66;
t0_20 = new Range((1), t0_19, false);
at = 78;
t0_21 = subtract(v1_total, (1));
at = 91;
t0_22 = locals.n;
if (t0_22 === undefined && (k1.fn !== undefined || (t0_22 = data.n) === undefined || typeof t0_22 === "function")) t0_22 = k1.read(c, locals, []);
at = 89;
t0_23 = formatFixed(t0_22, 2);
at = 94;
t0_24 = constant(c, k6);
at = 94;
t0_25 = constantIn(t0_24, "DIG");
t0_26 = new Encoding();
t0_27 = [t0_3, t0_5, t0_7, t0_9, t0_11, t0_13, t0_16, t0_18, t0_20, t0_21, t0_23, t0_25, t0_26];
at = 120;
t0_28 = Array.isArray(t0_27) ? k7(t0_27) : typeof t0_27 === "string" ? k8(t0_27) : Number.isInteger(t0_27) ? k9(t0_27) : k10(t0_27);
out += toS(t0_28);
out += "\n";
} return out;
} catch (error) { throw $template.trace(error, at, "view"); }
}
return { render: render, definitions: [], constants: [], imports: [] };
} },
"/views/_patterns.eruby": { lang: "ruby", source: "<%= case rows[0] when Integer then 'no' when Hash then 'hash' end %> <%= ([1, 2] in [Integer, _]) %> <%= ({ a: 1 } in { a: 1, **nil }) %> <%= begin; 1 => String; rescue NoMatchingPatternError => e; e.class; end %>\n<%= 'ab' =~ /a(.)/ && $1 %> <%= begin; raise 'own'; rescue => e; e.message; end %>\n", link($api, $template) {
const { index, constant, matches, deconstruct, hash, deconstructKeys, lookup, sizeOf, noPattern, rescues, linkFor, linkMethod, makeRegexp, matchPart, raiseFrom, classNamed, attribute } = $api;
const k0 = $template.name("rows");
const k1 = $template.name("Integer");
const k2 = $template.name("Hash");
const k3 = $template.escape;
const k4 = ["a"];
const k5 = $template.name("String");
const k6 = $template.name("NoMatchingPatternError");
const k7 = linkFor("Array", "class", 0, false);
const k8 = linkFor("String", "class", 0, false);
const k9 = linkFor("Integer", "class", 0, false);
const k10 = linkMethod("class", 0, false);
const k11 = makeRegexp("a(.)", "");
const k12 = linkFor("String", "=~", 1, false);
const k13 = $template.name("raise");
const k14 = [classNamed("StandardError")];
const k15 = attribute("message");

function render(c, locals, block) {
let at = 0, t0_1, t0_2, t0_3, t0_4, t0_5, t0_6, t0_7;
const data = c.data;
let out = "";
c.lastMatch = null;
try { body0: {
let v1__ = (locals._ !== undefined ? locals._ : data._);
let v2_e = (locals.e !== undefined ? locals.e : data.e);
let has_v1__ = v1__ === undefined ? "_" in data : typeof v1__ !== "function";
let has_v2_e = v2_e === undefined ? "e" in data : typeof v2_e !== "function";
at = 9;
t0_1 = locals.rows;
if (t0_1 === undefined && (k0.fn !== undefined || (t0_1 = data.rows) === undefined || typeof t0_1 === "function")) t0_1 = k0.read(c, locals, []);
at = 13;
t0_2 = index(t0_1, (0));
done3: {
t0_3 = false;
if (!t0_3) {
at = 22;
t0_4 = constant(c, k1);
at = 22;
t0_3 = matches(t0_4, t0_2);
}
if (t0_3) {
out += "no";
break done3; }
t0_3 = false;
if (!t0_3) {
at = 45;
t0_4 = constant(c, k2);
at = 45;
t0_3 = matches(t0_4, t0_2);
}
if (t0_3) {
out += "hash";
break done3; }
}
out += " ";
t0_1 = [(1), (2)];
t0_2 = false;
pattern4: {
at = 84;
t0_3 = deconstruct(t0_1);
if (!(t0_3 !== null)) break pattern4;
if (!(t0_3.length === 2)) break pattern4;
t0_4 = t0_3[0 + 0];
at = 85;
t0_5 = constant(c, k1);
at = 85;
t0_6 = matches(t0_5, t0_4);
if (!(t0_6)) break pattern4;
t0_7 = t0_3[0 + 1];
v1__ = t0_7;
t0_2 = true; }
at = 74;
out += k3(t0_2);
out += " ";
t0_1 = hash(k4, false);
t0_1.set("a", (1));
t0_2 = false;
pattern5: {
at = 118;
t0_3 = deconstructKeys(t0_1);
if (!(t0_3 !== null)) break pattern5;
at = 120;
t0_4 = lookup(t0_3, "a");
if (!(t0_4 !== undefined)) break pattern5;
at = 123;
t0_5 = matches((1), t0_4);
if (!(t0_5)) break pattern5;
if (!(sizeOf(t0_3) === 1)) break pattern5;
t0_2 = true; }
at = 106;
out += k3(t0_2);
out += " ";
t0_1 = null;
retry6: for (;;) { try {
t0_2 = false;
pattern8: {
at = 154;
t0_3 = constant(c, k5);
at = 154;
t0_4 = matches(t0_3, (1));
if (!(t0_4)) break pattern8;
t0_2 = true; }
if (!t0_2) {
at = 149;
t0_5 = noPattern((1), []);
}
t0_1 = null;
} catch (thrown) { const error7 = $template.trace(thrown, at, "");
at = 169;
t0_2 = constant(c, k6);
if (rescues(error7, [t0_2])) {
v2_e = error7;
at = 200;
t0_3 = Array.isArray(v2_e) ? k7(v2_e) : typeof v2_e === "string" ? k8(v2_e) : Number.isInteger(v2_e) ? k9(v2_e) : k10(v2_e);
t0_1 = t0_3;
break retry6; }
throw error7; }
break; }
at = 142;
out += k3(t0_1);
out += "\n";
at = 223;
t0_1 = k12("ab", k11);
t0_2 = t0_1;
if ((t0_1 != null && t0_1 !== false)) {
t0_3 = matchPart(1);
t0_2 = t0_3;
}
at = 218;
out += k3(t0_2);
out += " ";
t0_1 = null;
retry9: for (;;) { try {
t0_2 = null;
if (k13.fn === undefined && typeof data.raise !== "function") {
at = 253;
t0_3 = raiseFrom(null, "own");
t0_2 = t0_3;
} else {
at = 253;
t0_4 = k13.fn !== undefined ? k13.fn(c, undefined, "own") : k13.call(c, undefined, ["own"]);
t0_2 = t0_4;
}
t0_1 = t0_2;
} catch (thrown) { const error10 = $template.trace(thrown, at, "");
if (rescues(error10, k14)) {
v2_e = error10;
at = 281;
t0_2 = v2_e?.message;
if (t0_2 === undefined || typeof t0_2 === "function" || v2_e.$ruby === true) t0_2 = k15(v2_e, t0_2);
t0_1 = t0_2;
break retry9; }
throw error10; }
break; }
at = 246;
out += k3(t0_1);
out += "\n";
} return out;
} catch (error) { throw $template.trace(error, at, "view"); }
}
return { render: render, definitions: [], constants: [], imports: [] };
} },
"/views/_row.eruby": { lang: "ruby", source: "<!--#header: def row(row, mark = '*', **others) #--><%= mark + row.name %><%= others.keys.join %><!--#footer: end #-->\n", link($api, $template) {
const { takeKeywords, checkArity, bindPositional, otherKeywords, attribute, add, linkFor, linkMethod, SafeHtml, argumentsByName, toS } = $api;
const k0 = attribute("name");
const k1 = $template.escape;
const k2 = attribute("keys");
const k3 = linkFor("Array", "join", 0, false);
const k4 = linkMethod("join", 0, false);
const k5 = [["row","required"],["mark","optional"],["others","keywordRest"]];
function def6(c, block, ...args) { const keywords = takeKeywords(args, [], [], true); checkArity(args.length, 1, 2);  const bound = bindPositional(args, 1, 1, false, 0);
let at = 13, t1_1, t1_2, t1_3;
const data = c.data;
let out = "";
try { body1: {
let v2_row = bound[0];
let v3_mark = bound[1];
if (v3_mark === undefined) {
v3_mark = "*";
}
let v4_others = otherKeywords(keywords, []);
t1_1 = v3_mark;
at = 67;
t1_2 = v2_row?.name;
if (t1_2 === undefined || typeof t1_2 === "function" || v2_row.$ruby === true) t1_2 = k0(v2_row, t1_2);
at = 61;
t1_3 = add(t1_1, t1_2);
out += k1(t1_3);
at = 85;
t1_1 = v4_others?.keys;
if (t1_1 === undefined || typeof t1_1 === "function" || v4_others.$ruby === true) t1_1 = k2(v4_others, t1_1);
at = 90;
t1_2 = Array.isArray(t1_1) ? k3(t1_1) : k4(t1_1);
out += k1(t1_2);
out += "\n";
} return new SafeHtml(out);
} catch (error) { throw $template.trace(error, at, "def row"); } }
function render(c, locals, block) {
let at = 0, t0_1, t0_2;
const data = c.data;
let out = "";
try { body0: {
at = 13;
t0_1 = argumentsByName(c, locals, k5);
t0_2 = def6(c, block, ...t0_1);
at = 13;
out += toS(t0_2);
} return out;
} catch (error) { throw $template.trace(error, at, "view"); }
}
return { render: render, definitions: [["row", def6, true, false]], constants: [], imports: [] };
} },
"/views/_script.ejs": { lang: "js", source: "<% var n = n + 1 %><%= rows[0].price.toFixed(2) %> <%= double(n) %> <%= shout('b') %> <%= typeof nothing %> <%- include('leaf', { m: 1 }) %> <%= [\n  1,\n  rows.length] %> <% try { throw new Error('own') } catch (error) { %><%= error.message %><% } %>\n", link($api, $template) {
const { jsText: $e_jsText, ejsToFixed: $e_ejsToFixed, keep: $e_keep, thrownByView: $e_thrownByView, ejsRead: $e_ejsRead, NO_LOCALS: $e_NO_LOCALS, callable: $e_callable, ejsInclude: $e_ejsInclude, ejsWithVars: $e_ejsWithVars, ejsError: $e_ejsError } = $api;
const $e_k0 = $template.escape;
const $e_k1 = $template.name("rows");
const $e_k2 = $template.name("double");
const $e_k3 = $template.name("shout");
const $e_k4 = $template.name("nothing");
const $e_k5 = $template.name("include");
const $e_k6 = $template.site("include", 112, true);
const $e_k7 = $template.name("Error");
function $e_render($e_c, $e_locals, $e_block, $e_wanted, $e_args) {
let $e_out = "", $e_at = 0, $e_value;
const $e_data = $e_c.data, $e_depth = $e_c.depth;
try { const $e_v_rows = ($e_locals !== $e_NO_LOCALS && "rows" in $e_locals ? $e_locals.rows : $e_k1.fn === undefined ? $e_data.rows : undefined);
const $e_v_double = ($e_locals !== $e_NO_LOCALS && "double" in $e_locals ? $e_locals.double : $e_k2.fn === undefined ? $e_data.double : undefined);
const $e_v_shout = ($e_locals !== $e_NO_LOCALS && "shout" in $e_locals ? $e_locals.shout : $e_k3.fn === undefined ? $e_data.shout : undefined);
const $e_v_nothing = ($e_locals !== $e_NO_LOCALS && "nothing" in $e_locals ? $e_locals.nothing : $e_k4.fn === undefined ? $e_data.nothing : undefined);
const $e_v_Error = ($e_locals !== $e_NO_LOCALS && "Error" in $e_locals ? $e_locals.Error : $e_k7.fn === undefined ? $e_data.Error : undefined);
var n = ($e_locals !== $e_NO_LOCALS && "n" in $e_locals ? $e_locals.n : $e_data.n);

const $e_inherited = () => "n" in $e_locals || "n" in $e_data ? $e_ejsWithVars($e_c, $e_locals, { ["n"]: n }) : $e_locals;
{ 
; ;$e_at = 3;var n = n + 1 
;$e_at = 23;$e_value = $e_k0(  $e_ejsToFixed(("$e_rows", $e_v_rows === undefined ? $e_ejsRead($e_c, $e_locals, $e_k1, 23, "read") : $e_v_rows)[0].price, 2, "rows[0].price") 
);$e_out += $e_value;
;$e_out += " ";
;$e_at = 55;$e_value = $e_k0( ("$e_double", $e_callable(("$e_double", $e_v_double === undefined ? $e_ejsRead($e_c, $e_locals, $e_k2, 55, "call") : $e_v_double), $e_c, $e_inherited(), $e_k2, 55))(n) 
);$e_out += $e_value;
;$e_out += " ";
;$e_at = 72;$e_value = $e_k0( ("$e_shout", $e_callable(("$e_shout", $e_v_shout === undefined ? $e_ejsRead($e_c, $e_locals, $e_k3, 72, "call") : $e_v_shout), $e_c, $e_inherited(), $e_k3, 72))('b') 
);$e_out += $e_value;
;$e_out += " ";
;$e_at = 90;$e_value = $e_k0( typeof ("$e_nothing", $e_v_nothing === undefined ? $e_ejsRead($e_c, $e_locals, $e_k4, 97, "typeof") : $e_v_nothing) 
);$e_out += $e_value;
;$e_out += " ";
;$e_at = 112;$e_value = $e_jsText( $e_ejsInclude($e_k6, $e_c, $e_depth, $e_inherited(), false, 'leaf', { m: 1 }) 
);$e_out += $e_value;
;$e_out += " ";
;$e_at = 145;$e_value = $e_k0( [
  1,
  $e_keep(($e_at = 154, ("$e_rows", $e_v_rows === undefined ? $e_ejsRead($e_c, $e_locals, $e_k1, 154, "read") : $e_v_rows).length), $e_at = 144)] 
);$e_out += $e_value;
;$e_out += " ";
; ;$e_at = 173;try { ;$e_at = 179;throw  $e_thrownByView((new (("$e_Error", $e_v_Error === undefined ? $e_ejsRead($e_c, $e_locals, $e_k7, 189, "read") : $e_v_Error))('own'))) } catch (error) { 
;$e_at = 226;$e_value = $e_k0( error.message 
);$e_out += $e_value;
; } 
;$e_out += "\n";

; return $e_out; }
} catch ($e_error) { throw $template.trace($e_ejsError($e_error), $e_at, "view"); }
}
return { render: $e_render, definitions: [], imports: [] };
} },
"/views/_state.eruby": { lang: "ruby", source: "<% $count ||= 0; $count += 1; LIMIT ||= 3; constructor ||= 'own' %><% def f() = 1; first = f; def f() = 2 %><%== [$count, defined?($count), LIMIT, first, f, @title, constructor, local_assigns].inspect %>\n", link($api, $template) {
const { add, setConstant, checkArity, SafeHtml, constant, localAssigns, linkFor, linkMethod, toS } = $api;
const k0 = $template.name("constructor");
const k1 = $template.name("LIMIT");
const k2 = $template.name("f");
const k3 = linkFor("Array", "inspect", 0, false);
const k4 = linkFor("String", "inspect", 0, false);
const k5 = linkFor("Integer", "inspect", 0, false);
const k6 = linkMethod("inspect", 0, false);
function def72(c, block, ) { if (arguments.length - 2 !== 0) checkArity(arguments.length - 2, 0, 0);
let at = 70;
const data = c.data;
try {
return (1);
} catch (error) { throw $template.trace(error, at, "def f"); } }
function def96(c, block, ) { if (arguments.length - 2 !== 0) checkArity(arguments.length - 2, 0, 0);
let at = 94;
const data = c.data;
try {
return (2);
} catch (error) { throw $template.trace(error, at, "def f"); } }
function render(c, locals, block) {
let at = 0, t0_1, t0_2, t0_3, t0_4, t0_5, t0_6, t0_7, t0_8, t0_9, t0_10, t0_11, t0_12;
const data = c.data;
let out = "";
try { body0: {
let v1_constructor = k0.initial(c, locals);
let v2_first = (locals.first !== undefined ? locals.first : data.first);
let has_v1_constructor = v1_constructor === undefined ? false : typeof v1_constructor !== "function";
let has_v2_first = v2_first === undefined ? "first" in data : typeof v2_first !== "function";
t0_1 = c.table("globals").get("$count");
t0_2 = t0_1;
if (!(t0_2 != null && t0_2 !== false)) {
t0_2 = (0);
c.table("globals").set("$count", t0_2);
}
t0_1 = c.table("globals").get("$count");
at = 17;
t0_2 = add(t0_1, (1));
c.table("globals").set("$count", t0_2);
t0_1 = k1.constant(c);
t0_2 = t0_1;
if (!(t0_2 != null && t0_2 !== false)) {
t0_2 = (3);
at = 30;
t0_3 = setConstant(c, "LIMIT", t0_2);
}
t0_1 = v1_constructor;
if (!(t0_1 != null && t0_1 !== false)) {
t0_1 = "own";
v1_constructor = t0_1;
}
c.table("defs").set(def72, def72);
t0_1 = c.lastMatch;
at = 91;
t0_2 = (c.table("defs").get(def72) ?? def96)(c, undefined);
c.lastMatch = t0_1;
v2_first = t0_2;
c.table("defs").set(def72, def96);
t0_1 = c.table("globals").get("$count");
t0_2 = null;
if (true) {
t0_3 = c.table("globals").has("$count") ? "global-variable" : null;
t0_2 = t0_3;
}
at = 140;
t0_4 = constant(c, k1);
t0_5 = v2_first;
t0_6 = c.lastMatch;
at = 154;
t0_7 = (c.table("defs").get(def72) ?? def96)(c, undefined);
c.lastMatch = t0_6;
t0_8 = c.ivars === null ? data.title : c.ivar("title");
t0_9 = v1_constructor;
at = 178;
t0_10 = localAssigns(locals);
t0_11 = [t0_1, t0_2, t0_4, t0_5, t0_7, t0_8, t0_9, t0_10];
at = 193;
t0_12 = Array.isArray(t0_11) ? k3(t0_11) : typeof t0_11 === "string" ? k4(t0_11) : Number.isInteger(t0_11) ? k5(t0_11) : k6(t0_11);
out += toS(t0_12);
out += "\n";
} return out;
} catch (error) { throw $template.trace(error, at, "view"); }
}
return { render: render, definitions: [["f", def96, false, false]], constants: [], imports: [] };
} },
"/views/_whole.ejs": { lang: "js", source: "<!--#header: function whole(word) { #--><u><%= word %></u><!--#footer: } #-->\n", link($api, $template) {
const { SafeHtml: $e_SafeHtml, ejsError: $e_ejsError, ejsArgumentsByName: $e_ejsArgumentsByName, jsText: $e_jsText, NO_LOCALS: $e_NO_LOCALS, ejsArguments: $e_ejsArguments } = $api;
const $e_k0 = $template.escape;
function $e_render($e_c, $e_locals, $e_block, $e_wanted, $e_args) {
let $e_out = "", $e_at = 0, $e_value;
const $e_data = $e_c.data, $e_depth = $e_c.depth;
try { 

{ 
; ;$e_at = 13;function whole(word) {let $e_out = "", $e_at = 13; try { 
;$e_out += "<u>";
;$e_at = 47;$e_value = $e_k0( word 
);$e_out += $e_value;
;$e_out += "</u>";
;$e_out += "\n";
; 
;return new $e_SafeHtml($e_out); } catch ($e_error) { throw $template.trace($e_ejsError($e_error), $e_at, "function whole"); }} 

;if ($e_wanted === 0) return whole(...$e_args); $e_at = 13; return $e_jsText(whole(...$e_ejsArgumentsByName($e_c, $e_locals, ["word"]))); }
} catch ($e_error) { throw $template.trace($e_ejsError($e_error), $e_at, "view"); }
}
return { render: $e_render, definitions: [["whole", (c, block, ...args) => $e_render(c, $e_NO_LOCALS, undefined, 0, $e_ejsArguments(c, block, args)), false, false]], imports: [] };
} },
"/views/broken.ejs": { lang: "js", source: "\n<%= rows.nope.deeper %>", link($api, $template) {
const { ejsRead: $e_ejsRead, NO_LOCALS: $e_NO_LOCALS, ejsError: $e_ejsError } = $api;
const $e_k0 = $template.escape;
const $e_k1 = $template.name("rows");
function $e_render($e_c, $e_locals, $e_block, $e_wanted, $e_args) {
let $e_out = "", $e_at = 0, $e_value;
const $e_data = $e_c.data, $e_depth = $e_c.depth;
try { const $e_v_rows = ($e_locals !== $e_NO_LOCALS && "rows" in $e_locals ? $e_locals.rows : $e_k1.fn === undefined ? $e_data.rows : undefined);


{ 
;$e_out += "\n";
;$e_at = 5;$e_value = $e_k0( ("$e_rows", $e_v_rows === undefined ? $e_ejsRead($e_c, $e_locals, $e_k1, 5, "read") : $e_v_rows).nope.deeper 
);$e_out += $e_value;

; return $e_out; }
} catch ($e_error) { throw $template.trace($e_ejsError($e_error), $e_at, "view"); }
}
return { render: $e_render, definitions: [], imports: [] };
} },
"/views/frame.eruby": { lang: "ruby", source: "<title><%= @title %></title><%= yield :head %>\n<%= yield %>\n", link($api, $template) {
const { sectionOf, templateBlock, yieldValue } = $api;
const k0 = $template.escape;

function render(c, locals, block) {
let at = 0, t0_1;
const data = c.data;
const outer = c.open();
try { body0: {
c.out += "<title>";
t0_1 = c.ivars === null ? data.title : c.ivar("title");
at = 11;
c.out += k0(t0_1);
c.out += "</title>";
at = 32;
t0_1 = sectionOf(c, "head");
at = 32;
c.out += k0(t0_1);
c.out += "\n";
at = 51;
t0_1 = yieldValue(c, templateBlock(block, locals), true, []);
at = 51;
c.out += k0(t0_1);
c.out += "\n";
} return c.out;
} catch (error) { throw $template.trace(error, at, "view"); }
finally { c.close(outer); }
}
return { render: render, definitions: [], constants: [], imports: [] };
} },
"/views/functions.ejs": { lang: "js", source: "<% function bold(text, block) { %><b><%= text %> <%= block() %></b><% } %>\n", link($api, $template) {
const { SafeHtml: $e_SafeHtml, ejsError: $e_ejsError, NO_LOCALS: $e_NO_LOCALS, ejsArguments: $e_ejsArguments } = $api;
const $e_k0 = $template.escape;
function $e_render($e_c, $e_locals, $e_block, $e_wanted, $e_args) {
let $e_out = "", $e_at = 0, $e_value;
const $e_data = $e_c.data, $e_depth = $e_c.depth;
try { 

{ if ($e_wanted === 0) return bold(...$e_args), new $e_SafeHtml($e_out);
; ;$e_at = 3;function bold(text, block) { 
;$e_out += "<b>";
;$e_at = 41;$e_value = $e_k0( text 
);$e_out += $e_value;
;$e_out += " ";
;$e_at = 53;$e_value = $e_k0( block() 
);$e_out += $e_value;
;$e_out += "</b>";
; } 
;$e_out += "\n";

; return $e_out; }
} catch ($e_error) { throw $template.trace($e_ejsError($e_error), $e_at, "view"); }
}
return { render: $e_render, definitions: [["bold", (c, block, ...args) => $e_render(c, $e_NO_LOCALS, undefined, 0, $e_ejsArguments(c, block, args)), false, false]], imports: [] };
} },
"/views/leaf.ejs": { lang: "js", source: "<%= n + m -%>\n", link($api, $template) {
const { ejsRead: $e_ejsRead, NO_LOCALS: $e_NO_LOCALS, ejsError: $e_ejsError } = $api;
const $e_k0 = $template.escape;
const $e_k1 = $template.name("n");
const $e_k2 = $template.name("m");
function $e_render($e_c, $e_locals, $e_block, $e_wanted, $e_args) {
let $e_out = "", $e_at = 0, $e_value;
const $e_data = $e_c.data, $e_depth = $e_c.depth;
try { const $e_v_n = ($e_locals !== $e_NO_LOCALS && "n" in $e_locals ? $e_locals.n : $e_k1.fn === undefined ? $e_data.n : undefined);
const $e_v_m = ($e_locals !== $e_NO_LOCALS && "m" in $e_locals ? $e_locals.m : $e_k2.fn === undefined ? $e_data.m : undefined);


{ 
;$e_at = 4;$e_value = $e_k0( ("$e_n", $e_v_n === undefined ? $e_ejsRead($e_c, $e_locals, $e_k1, 4, "read") : $e_v_n) + ("$e_m", $e_v_m === undefined ? $e_ejsRead($e_c, $e_locals, $e_k2, 8, "read") : $e_v_m) 
);$e_out += $e_value;

; return $e_out; }
} catch ($e_error) { throw $template.trace($e_ejsError($e_error), $e_at, "view"); }
}
return { render: $e_render, definitions: [], imports: [] };
} },
"/views/lib.eruby": { lang: "ruby", source: "<% UNIT = 'kg' %>\n<% def weigh(n) = \"#{n}#{UNIT}\" %>\n<% def badge(text, tone: 'plain', **rest) %><i class=\"<%= tone %>\"><%= text %><%= rest.size %></i><% end %>\n", link($api, $template) {
const { setConstant, checkArity, toS, constant, SafeHtml, takeKeywords, bindPositional, otherKeywords, linkFor, linkMethod } = $api;
const k0 = $template.name("UNIT");
const k1 = $template.escape;
const k2 = linkFor("Array", "size", 0, false);
const k3 = linkFor("String", "size", 0, false);
const k4 = linkFor("Integer", "size", 0, false);
const k5 = linkMethod("size", 0, false);
function def21(c, block, v2_n) { if (arguments.length - 2 !== 1) checkArity(arguments.length - 2, 1, 1);
let at = 21, t1_1, t1_2, t1_3, t1_4;
const data = c.data;
try {
at = 37;
t1_1 = toS(v2_n);
at = 43;
t1_2 = constant(c, k0);
at = 41;
t1_3 = toS(t1_2);
t1_4 = t1_1 + t1_3;
return t1_4;
} catch (error) { throw $template.trace(error, at, "def weigh"); } }
function def53(c, block, ...args) { const keywords = takeKeywords(args, ["tone"], [], true); checkArity(args.length, 1, 1);  const bound = bindPositional(args, 1, 0, false, 0);
let at = 56, t3_1;
const data = c.data;
let out = "";
try { body3: {
let v4_text = bound[0];
let v5_tone = keywords.get("tone");
if (v5_tone === undefined) {
v5_tone = "plain";
}
let v6_rest = otherKeywords(keywords, ["tone"]);
at = 111;
out += "<i class=\"";
out += k1(v5_tone);
at = 124;
out += "\">";
out += k1(v4_text);
at = 140;
t3_1 = Array.isArray(v6_rest) ? k2(v6_rest) : typeof v6_rest === "string" ? k3(v6_rest) : Number.isInteger(v6_rest) ? k4(v6_rest) : k5(v6_rest);
out += k1(t3_1);
out += "</i>";
} return new SafeHtml(out);
} catch (error) { throw $template.trace(error, at, "def badge"); } }
function render(c, locals, block) {
let at = 0, t0_1;
const data = c.data;
let out = "";
try { body0: {
at = 3;
t0_1 = setConstant(c, "UNIT", "kg");
out += "\n";
} return out;
} catch (error) { throw $template.trace(error, at, "view"); }
}
return { render: render, definitions: [["weigh", def21, false, false],["badge", def53, true, false]], constants: [["UNIT", function (c, block) {
let at = 3, t7_1;
const data = c.data;
try {
at = 3;
t7_1 = setConstant(c, "UNIT", "kg");
return "kg";
} catch (error) { throw $template.trace(error, at, "view"); } }]], imports: [] };
} },
"/views/page.eruby": { lang: "ruby", source: "<% import 'lib', 'functions' %><% layout 'frame' %><% @title = 'T' unless defined?(@title) %>\n<%= render 'numbers', n: 7 %>\n<%= render 'data' %>\n<%= render 'names' %>\n<%= render 'blocks' %>\n<%= render 'patterns' %>\n<%= render 'changes' %>\n<%= render 'state' %>\n<%= render 'row', row: rows[0], extra: 1 %>\n<%= render 'script', n: 2 %>\n<%= render 'assigns' %>\n<%= render 'whole', word: 'w' %>\n<%= badge('<', tone: 'warm', id: 1) %> <%= weigh 2 %> <%= bold('js') { 'block' } %>\n<% content_for :head do %><meta><% end %>\n", link($api, $template) {
const { chooseLayout, hash, index, SafeHtml, withText } = $api;
const k0 = $template.name("layout");
const k1 = $template.site("partial", 98, true);
const k2 = $template.name("render");
const k3 = $template.escape;
const k4 = $template.site("partial", 128, true);
const k5 = $template.site("partial", 149, true);
const k6 = $template.site("partial", 171, true);
const k7 = $template.site("partial", 194, true);
const k8 = $template.site("partial", 219, true);
const k9 = $template.site("partial", 243, true);
const k10 = $template.site("partial", 265, true);
const k11 = $template.name("rows");
const k12 = $template.site("partial", 309, true);
const k13 = $template.site("partial", 338, true);
const k14 = $template.site("partial", 362, true);
const k15 = ["tone","id"];
const k16 = $template.name("badge");
const k17 = $template.name("weigh");
const k18 = $template.name("bold");
const k19 = $template.name("content_for");

function render(c, locals, block) {
let at = 0, t0_1, t0_2, t0_3, t0_4, t0_5;
const data = c.data;
const outer = c.open();
try { body0: {
if (k0.fn === undefined && typeof data.layout !== "function") {
at = 34;
t0_1 = chooseLayout(c, $template, "frame", 34);
} else {
at = 34;
t0_2 = k0.fn !== undefined ? k0.fn(c, undefined, "frame") : k0.call(c, undefined, ["frame"]);
}
t0_1 = null;
if (true) {
t0_2 = c.hasIvar("title") ? "instance-variable" : null;
t0_1 = t0_2;
}
if ((t0_1 != null && t0_1 !== false)) {

} else {
c.setIvar("title", "T");
}
if (k2.fn === undefined && typeof data.render !== "function") {
c.out += "\n";
at = 98;
t0_1 = k1.render(c, "numbers", { "n": (7) ?? null }, undefined);
c.out += t0_1;
c.out += "\n";
} else {
c.out += "\n";
t0_2 = hash(undefined, true).set("n", (7));
at = 98;
t0_3 = k2.fn !== undefined ? k2.fn(c, undefined, "numbers", t0_2) : k2.call(c, undefined, ["numbers", t0_2]);
c.out += k3(t0_3);
c.out += "\n";
}
if (k2.fn === undefined && typeof data.render !== "function") {
at = 128;
t0_1 = k4.render(c, "data", {  }, undefined);
c.out += t0_1;
c.out += "\n";
} else {
at = 128;
t0_2 = k2.fn !== undefined ? k2.fn(c, undefined, "data") : k2.call(c, undefined, ["data"]);
c.out += k3(t0_2);
c.out += "\n";
}
if (k2.fn === undefined && typeof data.render !== "function") {
at = 149;
t0_1 = k5.render(c, "names", {  }, undefined);
c.out += t0_1;
c.out += "\n";
} else {
at = 149;
t0_2 = k2.fn !== undefined ? k2.fn(c, undefined, "names") : k2.call(c, undefined, ["names"]);
c.out += k3(t0_2);
c.out += "\n";
}
if (k2.fn === undefined && typeof data.render !== "function") {
at = 171;
t0_1 = k6.render(c, "blocks", {  }, undefined);
c.out += t0_1;
c.out += "\n";
} else {
at = 171;
t0_2 = k2.fn !== undefined ? k2.fn(c, undefined, "blocks") : k2.call(c, undefined, ["blocks"]);
c.out += k3(t0_2);
c.out += "\n";
}
if (k2.fn === undefined && typeof data.render !== "function") {
at = 194;
t0_1 = k7.render(c, "patterns", {  }, undefined);
c.out += t0_1;
c.out += "\n";
} else {
at = 194;
t0_2 = k2.fn !== undefined ? k2.fn(c, undefined, "patterns") : k2.call(c, undefined, ["patterns"]);
c.out += k3(t0_2);
c.out += "\n";
}
if (k2.fn === undefined && typeof data.render !== "function") {
at = 219;
t0_1 = k8.render(c, "changes", {  }, undefined);
c.out += t0_1;
c.out += "\n";
} else {
at = 219;
t0_2 = k2.fn !== undefined ? k2.fn(c, undefined, "changes") : k2.call(c, undefined, ["changes"]);
c.out += k3(t0_2);
c.out += "\n";
}
if (k2.fn === undefined && typeof data.render !== "function") {
at = 243;
t0_1 = k9.render(c, "state", {  }, undefined);
c.out += t0_1;
c.out += "\n";
} else {
at = 243;
t0_2 = k2.fn !== undefined ? k2.fn(c, undefined, "state") : k2.call(c, undefined, ["state"]);
c.out += k3(t0_2);
c.out += "\n";
}
at = 284;
t0_1 = locals.rows;
if (t0_1 === undefined && (k11.fn !== undefined || (t0_1 = data.rows) === undefined || typeof t0_1 === "function")) t0_1 = k11.read(c, locals, []);
at = 288;
t0_2 = index(t0_1, (0));
if (k2.fn === undefined && typeof data.render !== "function") {
at = 265;
t0_3 = k10.render(c, "row", { "row": t0_2 ?? null, "extra": (1) ?? null }, undefined);
c.out += t0_3;
c.out += "\n";
} else {
t0_4 = hash(undefined, true).set("row", t0_2).set("extra", (1));
at = 265;
t0_5 = k2.fn !== undefined ? k2.fn(c, undefined, "row", t0_4) : k2.call(c, undefined, ["row", t0_4]);
c.out += k3(t0_5);
c.out += "\n";
}
if (k2.fn === undefined && typeof data.render !== "function") {
at = 309;
t0_1 = k12.render(c, "script", { "n": (2) ?? null }, undefined);
c.out += t0_1;
c.out += "\n";
} else {
t0_2 = hash(undefined, true).set("n", (2));
at = 309;
t0_3 = k2.fn !== undefined ? k2.fn(c, undefined, "script", t0_2) : k2.call(c, undefined, ["script", t0_2]);
c.out += k3(t0_3);
c.out += "\n";
}
if (k2.fn === undefined && typeof data.render !== "function") {
at = 338;
t0_1 = k13.render(c, "assigns", {  }, undefined);
c.out += t0_1;
c.out += "\n";
} else {
at = 338;
t0_2 = k2.fn !== undefined ? k2.fn(c, undefined, "assigns") : k2.call(c, undefined, ["assigns"]);
c.out += k3(t0_2);
c.out += "\n";
}
if (k2.fn === undefined && typeof data.render !== "function") {
at = 362;
t0_1 = k14.render(c, "whole", { "word": "w" ?? null }, undefined);
c.out += t0_1;
c.out += "\n";
} else {
t0_2 = hash(undefined, true).set("word", "w");
at = 362;
t0_3 = k2.fn !== undefined ? k2.fn(c, undefined, "whole", t0_2) : k2.call(c, undefined, ["whole", t0_2]);
c.out += k3(t0_3);
c.out += "\n";
}
t0_1 = hash(k15, true);
t0_1.set("tone", "warm");
t0_1.set("id", (1));
at = 395;
t0_2 = k16.fn !== undefined ? k16.fn(c, undefined, "<", t0_1) : k16.call(c, undefined, ["<", t0_1]);
c.out += k3(t0_2);
c.out += " ";
at = 434;
t0_1 = k17.fn !== undefined ? k17.fn(c, undefined, (2)) : k17.call(c, undefined, [(2)]);
c.out += k3(t0_1);
c.out += " ";
t0_3 = function () { 
let at = 460;
try {
return "block";
} catch (error) { throw $template.trace(error, at, ""); } };
at = 449;
t0_4 = k18.fn !== undefined ? k18.fn(c, t0_3, "js") : k18.call(c, t0_3, ["js"]);
c.out += k3(t0_4);
c.out += "\n";
t0_3 = withText(function () { 
let at = 496;
try {
c.out += "<meta>";
return null;
} catch (error) { throw $template.trace(error, at, ""); } }, "statement");
at = 478;
t0_4 = k19.fn !== undefined ? k19.fn(c, t0_3, "head") : k19.call(c, t0_3, ["head"]);
c.out += "\n";
} return c.out;
} catch (error) { throw $template.trace(error, at, "view"); }
finally { c.close(outer); }
}
return { render: render, definitions: [], constants: [], imports: [["lib",3],["functions",3]] };
} },
"/views/slow.ejs": { lang: "js", source: "<%= await total %>", link($api, $template) {
const { ejsRead: $e_ejsRead, NO_LOCALS: $e_NO_LOCALS, ejsError: $e_ejsError } = $api;
const $e_k0 = $template.escape;
const $e_k1 = $template.name("total");
async function $e_render($e_c, $e_locals, $e_block, $e_wanted, $e_args) {
let $e_out = "", $e_at = 0, $e_value;
const $e_data = $e_c.data, $e_depth = $e_c.depth;
try { const $e_v_total = ($e_locals !== $e_NO_LOCALS && "total" in $e_locals ? $e_locals.total : $e_k1.fn === undefined ? $e_data.total : undefined);


{ 
;$e_at = 4;$e_value = $e_k0( await ("$e_total", $e_v_total === undefined ? $e_ejsRead($e_c, $e_locals, $e_k1, 10, "read") : $e_v_total) 
);$e_out += $e_value;

; return $e_out; }
} catch ($e_error) { throw $template.trace($e_ejsError($e_error), $e_at, "view"); }
}
return { render: $e_render, definitions: [], awaitsAt: 4, imports: [] };
} },
"/views/waits.ejs": { lang: "js", source: "<%- include(\"slow\") %> <%= (await include(\"slow\")).length %>\n", link($api, $template) {
const { jsText: $e_jsText, ejsInclude: $e_ejsInclude, ejsError: $e_ejsError } = $api;
const $e_k0 = $template.escape;
const $e_k1 = $template.name("include");
const $e_k2 = $template.site("include", 4, true);
const $e_k3 = $template.site("include", 34, true);
async function $e_render($e_c, $e_locals, $e_block, $e_wanted, $e_args) {
let $e_out = "", $e_at = 0, $e_value;
const $e_data = $e_c.data, $e_depth = $e_c.depth;
try { 

{ 
;$e_at = 4;$e_value = $e_jsText( $e_ejsInclude($e_k2, $e_c, $e_depth, $e_locals, false, "slow") 
);$e_out += $e_value;
;$e_out += " ";
;$e_at = 27;$e_value = $e_k0( (await $e_ejsInclude($e_k3, $e_c, $e_depth, $e_locals, true, "slow")).length 
);$e_out += $e_value;
;$e_out += "\n";

; return $e_out; }
} catch ($e_error) { throw $template.trace($e_ejsError($e_error), $e_at, "view"); }
}
return { render: $e_render, definitions: [], awaitsAt: 28, imports: [] };
} },
} };
