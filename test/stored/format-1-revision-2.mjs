// Written by `eruby build`. Serve it with the `precompiled` option, or with loadViews of 'eruby/runtime'.
export default { "format":1,"options":{"escape":"context"},"hasEscaper":false,"roots":{"views":["/views"],"includes":[]},"folders":{"/views":"views"}, templates: {
"/views/_card.erb": { lang: "ruby", source: "<%# locals: (title:, tone: 'plain') %><%= title %> <%= tone %>\n", link($api, $template) {
const { strictLocals } = $api;
const k0 = {"names":["title","tone"],"required":["title"],"rest":null};
const k1 = $template.name("title");
const k2 = $template.escape;
const k3 = $template.name("tone");

function render(c, locals, block) {
let at = 0, t0_1, t0_2;
const data = c.data;
let out = "";
try { body0: {
at = 9;
t0_1 = strictLocals(c, locals, k0);
locals = t0_1;
let v1_title = locals["title"];
if (locals["tone"] === undefined) {
locals["tone"] = "plain" ?? null;
}
let v2_tone = locals["tone"];
at = 42;
t0_2 = locals.title;
if (t0_2 === undefined && (k1.fn !== undefined || (t0_2 = data.title) === undefined || typeof t0_2 === "function")) t0_2 = k1.read(c, locals, []);
out += k2(t0_2);
at = 55;
t0_2 = locals.tone;
if (t0_2 === undefined && (k3.fn !== undefined || (t0_2 = data.tone) === undefined || typeof t0_2 === "function")) t0_2 = k3.read(c, locals, []);
out += " ";
out += k2(t0_2);
out += "\n";
} return out;
} catch (error) { throw $template.trace(error, at, "view"); }
}
return { render: render, definitions: [], constants: [], revision: 2, imports: [] };
} },
"/views/back.erb": { lang: "ruby", source: "<%= link_to 'Back', params[:back] %>\n", link($api, $template) {
const { index, runsScript, linkHelperCall, blockedUrlReporter } = $api;
const k0 = $template.name("link_to");
const k1 = $template.name("params");
const k2 = $template.escape;
const k3 = linkHelperCall(k0, [{"value":"Back"},{"leaf":0}], false);
const k4 = blockedUrlReporter($template, 4);

function render(c, locals, block) {
let at = 0, t0_1, t0_2, t0_3;
const data = c.data;
let out = "";
try { body0: {
at = 20;
t0_1 = locals.params;
if (t0_1 === undefined && (k1.fn !== undefined || (t0_1 = data.params) === undefined || typeof t0_1 === "function")) t0_1 = k1.read(c, locals, []);
at = 26;
t0_2 = t0_1?.back;
if (t0_2 === undefined || typeof t0_2 === "function" || t0_1.$ruby === true) t0_2 = index(t0_1, "back");
if (k0.fn === undefined && typeof data.link_to !== "function" && typeof t0_2 === "string" && !runsScript(t0_2, "")) {
out += "<a href=\"";
out += k2(t0_2);
out += "\">Back</a>";
} else {
at = 4;
t0_3 = k3(c, k0.fn === undefined && typeof data.link_to !== "function", [t0_2], undefined);
out += k2(t0_3);
}
if (c.hasBlockedUrl) k4(c);
out += "\n";
} return out;
} catch (error) { throw $template.trace(error, at, "view"); }
}
return { render: render, definitions: [], constants: [], revision: 2, imports: [] };
} },
"/views/calls.ejs": { lang: "js", source: "<%= double(2) %>\n", link($api, $template) {
const { callable: $e_callable, ejsRead: $e_ejsRead, NO_LOCALS: $e_NO_LOCALS, ejsWritesThis: $e_ejsWritesThis, ejsLocals: $e_ejsLocals, ejsError: $e_ejsError } = $api;
const $e_k0 = $template.escape;
const $e_k1 = $template.name("double");
function $e_render($e_c, $e_locals, $e_block, $e_wanted, $e_args) {
let $e_out = "", $e_at = 0, $e_value;
const $e_data = $e_c.data, $e_depth = $e_c.depth;
try { const $e_isLive = $e_ejsWritesThis(($e_locals !== $e_NO_LOCALS && "double" in $e_locals ? $e_locals.double : $e_data.double)); if ($e_isLive) $e_locals = $e_ejsLocals($e_c, $e_locals);
const $e_v_double = $e_isLive ? undefined : ($e_locals !== $e_NO_LOCALS && "double" in $e_locals ? $e_locals.double : $e_k1.fn === undefined ? $e_data.double : undefined);



{ 
;$e_at = 4;$e_value = $e_k0( ("$e_double", $e_callable(("$e_double", $e_v_double === undefined ? $e_ejsRead($e_c, $e_locals, $e_k1, 4, "call") : $e_v_double), $e_c, $e_locals, $e_k1, 4))(2) 
);$e_out += $e_value;
;$e_out += "\n";

;if ($e_depth === 0) $e_c.assigned = $e_locals; return $e_out; }
} catch ($e_error) { throw $template.trace($e_ejsError($e_error), $e_at, "view"); }
}
return { render: $e_render, definitions: [], imports: [] };
} },
"/views/misplaced.erb": { lang: "ruby", source: "<% import 'ui' %><script><% badge 'a' %></script>\n", link($api, $template) {
const { blockedUrlReporter, unusedText, misplacedDefinition } = $api;
const k0 = blockedUrlReporter($template, 3);
const k1 = $template.name("badge");
const k2 = blockedUrlReporter($template, 28);

function render(c, locals, block) {
let at = 0, t0_1, t0_2, t0_3;
const data = c.data;
const outer = c.open();
try { body0: {
if (c.hasBlockedUrl) k0(c);
c.out += "<script>";
at = 28;
t0_1 = k1.fn !== undefined ? k1.fn(c, undefined, "a") : k1.call(c, undefined, ["a"]);
t0_2 = unusedText(t0_1, k1);
if (t0_2) {
at = 28;
t0_3 = misplacedDefinition();
}
if (c.hasBlockedUrl) k2(c);
c.out += "</script>\n";
} return c.out;
} catch (error) { throw $template.trace(error, at, "view"); }
finally { c.close(outer); }
}
return { render: render, definitions: [], constants: [], revision: 2, imports: [["ui",3]] };
} },
"/views/page.erb": { lang: "ruby", source: "<% import 'ui' %>\n<%= user.name %> <%= user.created_at %> <%= user.nick_name %> <%= user.missing_field %> <%= user.admin? %> <%= 'none' unless post.errors %>\n<%= link_to user.name, url %> <%= link_to user.name, script %> <%= link_to 'Back', :back %> <%= link_to 'All', [:admin, :posts] %>\n<%= tag.b user.name, class: 'c' %> <%= fields_for(:user, user) { |f| f.text_field :name } %>\n<%= user.name.to_sym.inspect %> <% n = 0; n += 1 while n < 3 %><%= n %>\n<% badge 'New' %><%= render 'card', title: 'T' %><%= limit %>\n<a href=\"<%= script %>\" onclick=\"f(<%= user.name %>)\"></a>\n<% Point = Struct.new(:x) do def twice = x * 2 end %><%= Point.new(2).twice %>\n<% $~ = 'ab'.match(/(b)/) %><%= $1 %> <%= options_for_select [['a', 1, attrs]] %>\n<% card = render('card', title: 'U') %><%= card %><%= card.nil? %><%= capture { card } if card %>\n", link($api, $template) {
const { blockedUrlReporter, attributeIn, isRecord, predicateIn, truthy, runsScript, linkHelperCall, withSymbols, writtenList, linkMethodCall, DefinitionText, linkFor, inspectAsSymbol, linkMethod, countStep, add, unusedText, hash, escaperAt, urlCheckerAt, constant, checkArity, multiply, defineMethods, setConstant, makeRegexp, setLastMatch, matchPart, send, RenderedHtml, isNil } = $api;
const k0 = blockedUrlReporter($template, 3);
const k1 = $template.name("user");
const k2 = attributeIn($template, "name");
const k3 = $template.escape;
const k4 = attributeIn($template, "created_at");
const k5 = attributeIn($template, "nick_name");
const k6 = attributeIn($template, "missing_field");
const k7 = predicateIn($template, "admin?");
const k8 = $template.name("post");
const k9 = attributeIn($template, "errors");
const k10 = $template.name("link_to");
const k11 = $template.name("url");
const k12 = linkHelperCall(k10, [{"leaf":0},{"leaf":1}], false);
const k13 = blockedUrlReporter($template, 162);
const k14 = $template.name("script");
const k15 = blockedUrlReporter($template, 192);
const k16 = blockedUrlReporter($template, 225);
const k17 = linkHelperCall(k10, [{"value":"All"},{"leaf":0}], false);
const k18 = blockedUrlReporter($template, 254);
const k19 = $template.name("tag");
const k20 = linkMethodCall($template, "tag", "b", [{"leaf":0},{"pairs":[["class",{"value":"c"}]],"symbolKeys":["class"],"isKeywords":true}], false);
const k21 = blockedUrlReporter($template, 297);
const k22 = linkMethodCall($template, "form", "text_field", [{"value":"name"}], false);
const k23 = $template.name("fields_for");
const k24 = blockedUrlReporter($template, 328);
const k25 = linkFor("String", "to_sym", 0, false);
const k26 = attributeIn($template, "to_sym");
const k27 = linkMethod("<", 1, false);
const k28 = $template.name("badge");
const k29 = blockedUrlReporter($template, 457);
const k30 = $template.site("partial", 475, true);
const k31 = $template.name("render");
const k32 = blockedUrlReporter($template, 475);
const k33 = $template.name("limit");
const k34 = escaperAt($template, {"escaper":"attribute","quote":"\""});
const k35 = urlCheckerAt($template, "a", 529);
const k36 = escaperAt($template, {"escaper":"code","quote":"\""}, 555);
const k37 = $template.name("Struct");
const k38 = linkMethod("new", 1, false);
const k39 = attributeIn($template, "x");
const k40 = $template.name("Point");
const k41 = attributeIn($template, "twice");
const k42 = makeRegexp("(b)", "");
const k43 = linkFor("String", "match", 1, false);
const k44 = $template.name("attrs");
const k45 = $template.name("options_for_select");
const k46 = blockedUrlReporter($template, 696);
const k47 = $template.site("partial", 746, true);
const k48 = blockedUrlReporter($template, 746);
const k49 = $template.name("capture");
function def683(c, block, ) { if (arguments.length - 2 !== 0) checkArity(arguments.length - 2, 0, 0);
let at = 604, t6_1, t6_2;
const data = c.data;
const self = this;
try {
at = 616;
t6_1 = self?.x;
if (t6_1 === undefined || typeof t6_1 === "function" || self.$ruby === true) t6_1 = k39(self, 616, t6_1 === undefined);
at = 618;
t6_2 = multiply(t6_1, (2));
return t6_2;
} catch (error) { throw $template.trace(error, at, "def twice"); } }
function render(c, locals, block) {
let at = 0, t0_1, t0_2, t0_3, t0_4, t0_5, t0_6, t0_7;
const data = c.data;
const outer = c.open();
c.lastMatch = null;
try { body0: {
let v1_n = (locals.n !== undefined ? locals.n : data.n);
let v2_card = (locals.card !== undefined ? locals.card : data.card);
let has_v1_n = v1_n === undefined ? "n" in data : typeof v1_n !== "function";
let has_v2_card = v2_card === undefined ? "card" in data : typeof v2_card !== "function";
if (c.hasBlockedUrl) k0(c);
at = 22;
t0_1 = locals.user;
if (t0_1 === undefined && (k1.fn !== undefined || (t0_1 = data.user) === undefined || typeof t0_1 === "function")) t0_1 = k1.read(c, locals, ["card"]);
at = 27;
t0_2 = t0_1?.name;
if (t0_2 === undefined || typeof t0_2 === "function" || t0_1.$ruby === true) t0_2 = k2(t0_1, 27, t0_2 === undefined);
c.out += k3(t0_2);
c.out += " ";
at = 39;
t0_1 = locals.user;
if (t0_1 === undefined && (k1.fn !== undefined || (t0_1 = data.user) === undefined || typeof t0_1 === "function")) t0_1 = k1.read(c, locals, ["card"]);
at = 44;
t0_2 = t0_1?.created_at;
if (t0_2 === undefined && isRecord(t0_1) && !("created_at" in t0_1) && "createdAt" in t0_1 && t0_1.has === undefined) t0_2 = t0_1.createdAt ?? null;
if (t0_2 === undefined || typeof t0_2 === "function" || t0_1.$ruby === true) t0_2 = k4(t0_1, 44, t0_2 === undefined);
c.out += k3(t0_2);
c.out += " ";
at = 62;
t0_1 = locals.user;
if (t0_1 === undefined && (k1.fn !== undefined || (t0_1 = data.user) === undefined || typeof t0_1 === "function")) t0_1 = k1.read(c, locals, ["card"]);
at = 67;
t0_2 = t0_1?.nick_name;
if (t0_2 === undefined && isRecord(t0_1) && !("nick_name" in t0_1) && "nickName" in t0_1 && t0_1.has === undefined) t0_2 = t0_1.nickName ?? null;
if (t0_2 === undefined || typeof t0_2 === "function" || t0_1.$ruby === true) t0_2 = k5(t0_1, 67, t0_2 === undefined);
c.out += k3(t0_2);
c.out += " ";
at = 84;
t0_1 = locals.user;
if (t0_1 === undefined && (k1.fn !== undefined || (t0_1 = data.user) === undefined || typeof t0_1 === "function")) t0_1 = k1.read(c, locals, ["card"]);
at = 89;
t0_2 = t0_1?.missing_field;
if (t0_2 === undefined && isRecord(t0_1) && !("missing_field" in t0_1) && "missingField" in t0_1 && t0_1.has === undefined) t0_2 = t0_1.missingField ?? null;
if (t0_2 === undefined || typeof t0_2 === "function" || t0_1.$ruby === true) t0_2 = k6(t0_1, 89, t0_2 === undefined);
c.out += k3(t0_2);
c.out += " ";
at = 110;
t0_1 = locals.user;
if (t0_1 === undefined && (k1.fn !== undefined || (t0_1 = data.user) === undefined || typeof t0_1 === "function")) t0_1 = k1.read(c, locals, ["card"]);
at = 115;
t0_2 = typeof t0_1 === "object" && t0_1 !== null && t0_1.$ruby !== true && t0_1["admin?"] === undefined ? t0_1.admin : undefined;
if (typeof t0_2 !== "boolean") t0_2 = k7(t0_1, 115, t0_2);
c.out += k3(t0_2);
c.out += " ";
at = 143;
t0_1 = locals.post;
if (t0_1 === undefined && (k8.fn !== undefined || (t0_1 = data.post) === undefined || typeof t0_1 === "function")) t0_1 = k8.read(c, locals, ["card"]);
at = 148;
t0_2 = k9(t0_1, 148);
at = 148;
if (truthy(t0_2)) {
c.out += "\n";
} else {
c.out += "none\n";
}
at = 170;
t0_1 = locals.user;
if (t0_1 === undefined && (k1.fn !== undefined || (t0_1 = data.user) === undefined || typeof t0_1 === "function")) t0_1 = k1.read(c, locals, ["card"]);
at = 175;
t0_2 = t0_1?.name;
if (t0_2 === undefined || typeof t0_2 === "function" || t0_1.$ruby === true) t0_2 = k2(t0_1, 175, t0_2 === undefined);
at = 181;
t0_3 = locals.url;
if (t0_3 === undefined && (k11.fn !== undefined || (t0_3 = data.url) === undefined || typeof t0_3 === "function")) t0_3 = k11.read(c, locals, ["n","card"]);
if (k10.fn === undefined && typeof data.link_to !== "function" && typeof t0_2 === "string" && typeof t0_3 === "string" && !runsScript(t0_3, "")) {
c.out += "<a href=\"";
c.out += k3(t0_3);
c.out += "\">";
c.out += k3(t0_2);
c.out += "</a>";
} else {
at = 162;
t0_4 = k12(c, k10.fn === undefined && typeof data.link_to !== "function", [t0_2, t0_3], undefined);
c.out += k3(t0_4);
}
if (c.hasBlockedUrl) k13(c);
c.out += " ";
at = 200;
t0_1 = locals.user;
if (t0_1 === undefined && (k1.fn !== undefined || (t0_1 = data.user) === undefined || typeof t0_1 === "function")) t0_1 = k1.read(c, locals, ["card"]);
at = 205;
t0_2 = t0_1?.name;
if (t0_2 === undefined || typeof t0_2 === "function" || t0_1.$ruby === true) t0_2 = k2(t0_1, 205, t0_2 === undefined);
at = 211;
t0_3 = locals.script;
if (t0_3 === undefined && (k14.fn !== undefined || (t0_3 = data.script) === undefined || typeof t0_3 === "function")) t0_3 = k14.read(c, locals, ["card"]);
if (k10.fn === undefined && typeof data.link_to !== "function" && typeof t0_2 === "string" && typeof t0_3 === "string" && !runsScript(t0_3, "")) {
c.out += "<a href=\"";
c.out += k3(t0_3);
c.out += "\">";
c.out += k3(t0_2);
c.out += "</a>";
} else {
at = 192;
t0_4 = k12(c, k10.fn === undefined && typeof data.link_to !== "function", [t0_2, t0_3], undefined);
c.out += k3(t0_4);
}
if (c.hasBlockedUrl) k15(c);
c.out += " ";
t0_1 = !k10.isFunction(c) ? withSymbols("back", ["back"]) : "back";
at = 225;
t0_2 = k10.fn !== undefined ? k10.fn(c, undefined, "Back", t0_1) : k10.call(c, undefined, ["Back", t0_1]);
if (c.hasBlockedUrl) k16(c);
c.out += k3(t0_2);
c.out += " ";
t0_1 = writtenList(["admin", "posts"]);
if (k10.fn === undefined && typeof data.link_to !== "function" && typeof t0_1 === "string" && !runsScript(t0_1, "")) {
c.out += "<a href=\"";
c.out += k3(t0_1);
c.out += "\">All</a>";
} else {
at = 254;
t0_2 = k17(c, k10.fn === undefined && typeof data.link_to !== "function", [t0_1], undefined);
c.out += k3(t0_2);
}
if (c.hasBlockedUrl) k18(c);
c.out += "\n";
at = 293;
t0_1 = locals.tag;
if (t0_1 === undefined && (k19.fn !== undefined || (t0_1 = data.tag) === undefined || typeof t0_1 === "function")) t0_1 = k19.read(c, locals, ["n","card"]);
at = 299;
t0_2 = locals.user;
if (t0_2 === undefined && (k1.fn !== undefined || (t0_2 = data.user) === undefined || typeof t0_2 === "function")) t0_2 = k1.read(c, locals, ["card"]);
at = 304;
t0_3 = t0_2?.name;
if (t0_3 === undefined || typeof t0_3 === "function" || t0_2.$ruby === true) t0_3 = k2(t0_2, 304, t0_3 === undefined);
at = 297;
t0_4 = k20(c, t0_1, [t0_3], undefined);
if (c.hasBlockedUrl) k21(c);
c.out += k3(t0_4);
c.out += " ";
at = 346;
t0_1 = locals.user;
if (t0_1 === undefined && (k1.fn !== undefined || (t0_1 = data.user) === undefined || typeof t0_1 === "function")) t0_1 = k1.read(c, locals, ["card"]);
t0_4 = function (v4_f) { 
let at = 352, t3_1;
try {
at = 360;
t3_1 = k22(c, v4_f, [], undefined);
return t3_1;
} catch (error) { throw $template.trace(error, at, ""); } };
at = 328;
t0_5 = k23.fn !== undefined ? k23.fn(c, t0_4, "user", t0_1) : k23.call(c, t0_4, ["user", t0_1]);
if (c.hasBlockedUrl) k24(c);
c.out += k3(t0_5);
c.out += "\n";
at = 386;
t0_1 = locals.user;
if (t0_1 === undefined && (k1.fn !== undefined || (t0_1 = data.user) === undefined || typeof t0_1 === "function")) t0_1 = k1.read(c, locals, ["card"]);
at = 391;
t0_2 = t0_1?.name;
if (t0_2 === undefined || typeof t0_2 === "function" || t0_1.$ruby === true) t0_2 = k2(t0_1, 391, t0_2 === undefined);
at = 396;
t0_3 = typeof t0_2 === "string" ? k25(t0_2) : k26(t0_2, 396);
at = 403;
t0_4 = inspectAsSymbol(t0_3);
c.out += k3(t0_4);
c.out += " ";
v1_n = (0);
t0_1 = true;
loop5: for (;; t0_1 = true) {
if (t0_1) {
at = 439;
t0_2 = typeof v1_n === "number" && typeof (3) === "number" ? v1_n < (3) : k27(v1_n, (3));
if (!t0_2) break loop5;
}
at = 424;
t0_3 = countStep();
t0_4 = v1_n;
at = 424;
t0_5 = add(t0_4, (1));
v1_n = t0_5;
}
at = 449;
c.out += k3(v1_n);
c.out += "\n";
at = 457;
t0_1 = k28.fn !== undefined ? k28.fn(c, undefined, "New") : k28.call(c, undefined, ["New"]);
t0_2 = unusedText(t0_1, k28);
if (t0_2) {
c.out += t0_2;
}
if (c.hasBlockedUrl) k29(c);
if (k31.fn === undefined && typeof data.render !== "function") {
at = 475;
t0_1 = k30.render(c, "card", { "title": "T" ?? null }, undefined);
c.out += t0_1;
} else {
t0_2 = hash(undefined, true).set("title", "T");
at = 475;
t0_3 = k31.fn !== undefined ? k31.fn(c, undefined, "card", t0_2) : k31.call(c, undefined, ["card", t0_2]);
c.out += k3(t0_3);
}
if (c.hasBlockedUrl) k32(c);
at = 507;
t0_1 = locals.limit;
if (t0_1 === undefined && (k33.fn !== undefined || (t0_1 = data.limit) === undefined || typeof t0_1 === "function")) t0_1 = k33.read(c, locals, ["card"]);
c.out += k3(t0_1);
c.out += "\n<a href=\"";
let $e_url529 = "", $e_url529_hasData = false;
at = 529;
t0_1 = locals.script;
if (t0_1 === undefined && (k14.fn !== undefined || (t0_1 = data.script) === undefined || typeof t0_1 === "function")) t0_1 = k14.read(c, locals, ["card"]);
$e_url529 += ($e_url529_hasData = true, k34(t0_1));
c.out += ($e_url529_hasData ? k35($e_url529) : $e_url529);
c.out += "\" onclick=\"f(";
at = 555;
t0_1 = locals.user;
if (t0_1 === undefined && (k1.fn !== undefined || (t0_1 = data.user) === undefined || typeof t0_1 === "function")) t0_1 = k1.read(c, locals, ["card"]);
at = 560;
t0_2 = t0_1?.name;
if (t0_2 === undefined || typeof t0_2 === "function" || t0_1.$ruby === true) t0_2 = k2(t0_1, 560, t0_2 === undefined);
c.out += (k36(t0_2));
c.out += ")\"></a>\n";
at = 586;
t0_1 = constant(c, k37);
at = 593;
t0_2 = k38(t0_1, "x");
at = 593;
t0_3 = defineMethods(t0_2, c, [["twice", def683]], false);
at = 578;
t0_4 = setConstant(c, "Point", t0_3);
at = 632;
t0_1 = constant(c, k40);
at = 638;
t0_2 = k38(t0_1, (2));
at = 645;
t0_3 = t0_2?.twice;
if (t0_3 === undefined || typeof t0_3 === "function" || t0_2.$ruby === true) t0_3 = k41(t0_2, 645, t0_3 === undefined);
c.out += k3(t0_3);
c.out += "\n";
at = 667;
t0_1 = k43("ab", k42);
at = 657;
t0_2 = setLastMatch(t0_1);
t0_1 = matchPart(1);
at = 686;
c.out += k3(t0_1);
c.out += " ";
at = 725;
t0_1 = locals.attrs;
if (t0_1 === undefined && (k44.fn !== undefined || (t0_1 = data.attrs) === undefined || typeof t0_1 === "function")) t0_1 = k44.read(c, locals, ["card"]);
t0_2 = writtenList(["a", (1), t0_1]);
t0_3 = writtenList([t0_2]);
t0_4 = null;
if (k45.isVariable(c, locals)) {
at = 696;
t0_5 = locals.options_for_select;
if (t0_5 === undefined && (k45.fn !== undefined || (t0_5 = data.options_for_select) === undefined || typeof t0_5 === "function")) t0_5 = k45.read(c, locals, []);
at = 696;
t0_6 = send(t0_5, "[]", [...t0_3], undefined);
t0_4 = t0_6;
} else {
at = 696;
t0_7 = k45.fn !== undefined ? k45.fn(c, undefined, t0_3) : k45.call(c, undefined, [t0_3]);
t0_4 = t0_7;
}
if (c.hasBlockedUrl) k46(c);
c.out += k3(t0_4);
c.out += "\n";
t0_1 = null;
if (k31.fn === undefined && typeof data.render !== "function") {
at = 746;
t0_2 = new RenderedHtml(k47.render(c, "card", { "title": "U" ?? null }, undefined));
t0_1 = t0_2;
} else {
t0_3 = hash(undefined, true).set("title", "U");
at = 746;
t0_4 = k31.fn !== undefined ? k31.fn(c, undefined, "card", t0_3) : k31.call(c, undefined, ["card", t0_3]);
t0_1 = t0_4;
}
if (c.hasBlockedUrl) k48(c);
v2_card = t0_1;
at = 779;
c.out += k3(v2_card);
at = 795;
t0_1 = isNil(v2_card);
c.out += k3(t0_1);
at = 826;
if (truthy(v2_card)) {
t0_3 = function () { 
let at = 814;
try {
return v2_card;
} catch (error) { throw $template.trace(error, at, ""); } };
at = 806;
t0_4 = k49.fn !== undefined ? k49.fn(c, t0_3) : k49.call(c, t0_3, []);
c.out += k3(t0_4);
c.out += "\n";
} else {
c.out += "\n";
}
} return c.out;
} catch (error) { throw $template.trace(error, at, "view"); }
finally { c.close(outer); }
}
return { render: render, definitions: [], constants: [], revision: 2, imports: [["ui",3]] };
} },
"/views/ui.erb": { lang: "ruby", source: "<% LIMIT = 7 %><% def limit = LIMIT %><% def badge(text) %><i><%= text %></i><% end %>\n", link($api, $template) {
const { setConstant, checkArity, constant, DefinitionText } = $api;
const k0 = $template.name("LIMIT");
const k1 = $template.escape;
function def20(c, block, ) { if (arguments.length - 2 !== 0) checkArity(arguments.length - 2, 0, 0);
let at = 18, t1_1;
const data = c.data;
try {
at = 30;
t1_1 = constant(c, k0);
return t1_1;
} catch (error) { throw $template.trace(error, at, "def limit"); } }
function def42(c, block, v3_text) { if (arguments.length - 2 !== 1) checkArity(arguments.length - 2, 1, 1);
let at = 41;
const data = c.data;
let out = "";
try { body2: {
at = 66;
out += "<i>";
out += k1(v3_text);
out += "</i>";
} return new DefinitionText(out);
} catch (error) { throw $template.trace(error, at, "def badge"); } }
function render(c, locals, block) {
let at = 0, t0_1;
const data = c.data;
let out = "";
try { body0: {
at = 3;
t0_1 = setConstant(c, "LIMIT", (7));
out += "\n";
} return out;
} catch (error) { throw $template.trace(error, at, "view"); }
}
return { render: render, definitions: [["limit", def20, false, false, false, []],["badge", def42, false, false, false, [["text","required"]]]], constants: [["LIMIT", function (c, block) {
let at = 3, t4_1;
const data = c.data;
try {
at = 3;
t4_1 = setConstant(c, "LIMIT", (7));
return (7);
} catch (error) { throw $template.trace(error, at, "view"); } }]], revision: 2, imports: [] };
} },
} };
