// Written by `eruby build`. Serve it with the `precompiled` option, or with loadViews of 'eruby/runtime'.
export default { "format":1,"options":{"escape":"context"},"hasEscaper":false,"roots":{"views":["/views"],"includes":[]},"folders":{"/views":"views"}, templates: {
"/views/_card.erb": { lang: "ruby", source: "<%# locals: (title:, tone: 'plain') %><%= title %> <%= tone %>\n", link($api, $template) {
const { strictLocals } = $api;
const declaredLocals = {"names":["title","tone"],"required":["title"],"rest":null};
const titleSlot = $template.name("title");
const escape = $template.escape;
const toneSlot = $template.name("tone");
function render(c, locals, block) {
  let at = 0, t1, t2;
  const data = c.data;
  let out = "";
  try {
    at = 9;
    t1 = strictLocals(c, locals, declaredLocals);
    locals = t1;
    let $title = locals["title"];
    if (locals["tone"] === undefined) {
      locals["tone"] = "plain" ?? null;
    }
    let $tone = locals["tone"];
    at = 42;
    t2 = locals.title;
    if (t2 === undefined && (titleSlot.fn !== undefined || (t2 = data.title) === undefined || typeof t2 === "function")) t2 = titleSlot.read(c, locals, []);
    out += escape(t2);
    at = 55;
    t2 = locals.tone;
    if (t2 === undefined && (toneSlot.fn !== undefined || (t2 = data.tone) === undefined || typeof t2 === "function")) t2 = toneSlot.read(c, locals, []);
    out += " ";
    out += escape(t2);
    out += "\n";
    return out;
  } catch (error) {
    throw $template.trace(error, at, "view");
  }
}
return { render, revision: 2 };
} },
"/views/back.erb": { lang: "ruby", source: "<%= link_to 'Back', params[:back] %>\n", link($api, $template) {
const { index, runsScript, linkHelperCall, blockedUrlReporter } = $api;
const linkToSlot = $template.name("link_to");
const paramsSlot = $template.name("params");
const escape = $template.escape;
const callLinkTo = linkHelperCall(linkToSlot, [{"value":"Back"},{"leaf":0}], false);
const reportBlockedUrl = blockedUrlReporter($template, 4);
function render(c, locals, block) {
  let at = 0, t1, t2, t3;
  const data = c.data;
  let out = "";
  try {
    at = 20;
    t1 = locals.params;
    if (t1 === undefined && (paramsSlot.fn !== undefined || (t1 = data.params) === undefined || typeof t1 === "function")) t1 = paramsSlot.read(c, locals, []);
    at = 26;
    t2 = t1?.back;
    if (t2 === undefined || typeof t2 === "function" || t1.$ruby === true) t2 = index(t1, "back");
    if (linkToSlot.fn === undefined && typeof data.link_to !== "function" && typeof t2 === "string" && !runsScript(t2, "")) {
      out += "<a href=\"";
      out += escape(t2);
      out += "\">Back</a>";
    } else {
      at = 4;
      t3 = callLinkTo(c, linkToSlot.fn === undefined && typeof data.link_to !== "function", [t2], undefined);
      out += escape(t3);
    }
    if (c.hasBlockedUrl) reportBlockedUrl(c);
    out += "\n";
    return out;
  } catch (error) {
    throw $template.trace(error, at, "view");
  }
}
return { render, revision: 2 };
} },
"/views/calls.ejs": { lang: "js", source: "<% const f = () => 1 %><%= double(2) + f.toString().length - 7 %>\n", link($api, $template) {
const { ejsWithSources: $e_ejsWithSources, callable: $e_callable, ejsRead: $e_ejsRead, NO_LOCALS: $e_NO_LOCALS, ejsWritesThis: $e_ejsWritesThis, ejsLocals: $e_ejsLocals, ejsError: $e_ejsError } = $api;
const $e_escape = $template.escape;
const $e_sources = [[[],"() => 1"]];
const $e_doubleSlot = $template.name("double");
function $e_render($e_c, $e_locals, $e_block, $e_wanted, $e_args) {
let $e_out = "", $e_at = 0, $e_value;
const $e_data = $e_c.data, $e_depth = $e_c.depth;
try { const $e_isLive = $e_ejsWritesThis(($e_locals !== $e_NO_LOCALS && "double" in $e_locals ? $e_locals.double : $e_data.double)); if ($e_isLive) $e_locals = $e_ejsLocals($e_c, $e_locals);
const $e_v_double = $e_isLive ? undefined : ($e_locals !== $e_NO_LOCALS && "double" in $e_locals ? $e_locals.double : $e_doubleSlot.fn === undefined ? $e_data.double : undefined);



{ 
; ;$e_at = 3;const f = $e_ejsWithSources({ ["f"]: () => ($e_at = 19, 1) }["f"], $e_sources) 
;$e_at = 27;$e_value = $e_escape( ("$e_double", $e_callable(("$e_double", $e_v_double === undefined ? $e_ejsRead($e_c, $e_locals, $e_doubleSlot, 27, "call") : $e_v_double), $e_c, $e_locals, $e_doubleSlot, 27))(2) + f.toString().length - 7 
);$e_out += $e_value;
;$e_out += "\n";

;if ($e_depth === 0) $e_c.assigned = $e_locals; return $e_out; }
} catch ($e_error) { throw $template.trace($e_ejsError($e_error), $e_at, "view"); }
}
return { render: $e_render };
} },
"/views/misplaced.erb": { lang: "ruby", source: "<% import 'ui' %><script><% badge 'a' %></script>\n", link($api, $template) {
const { blockedUrlReporter, unusedText, misplacedDefinition } = $api;
const reportBlockedUrl = blockedUrlReporter($template, 3);
const badgeSlot = $template.name("badge");
const reportBlockedUrl_2 = blockedUrlReporter($template, 28);
function render(c, locals, block) {
  let at = 0, t1, t2, t3;
  const outer = c.open();
  try {
    if (c.hasBlockedUrl) reportBlockedUrl(c);
    c.out += "<script>";
    at = 28;
    t1 = badgeSlot.fn !== undefined ? badgeSlot.fn(c, undefined, "a") : badgeSlot.call(c, undefined, ["a"]);
    t2 = unusedText(t1, badgeSlot);
    if (t2) {
      at = 28;
      t3 = misplacedDefinition();
    }
    if (c.hasBlockedUrl) reportBlockedUrl_2(c);
    c.out += "</script>\n";
    return c.out;
  } catch (error) {
    throw $template.trace(error, at, "view");
  } finally {
    c.close(outer);
  }
}
return { render, revision: 2, imports: [["ui",3]] };
} },
"/views/page.erb": { lang: "ruby", source: "<% import 'ui' %>\n<%= user.name %> <%= user.created_at %> <%= user.nick_name %> <%= user.missing_field %> <%= user.admin? %> <%= 'none' unless post.errors %>\n<%= link_to user.name, url %> <%= link_to user.name, script %> <%= link_to 'Back', :back %> <%= link_to 'All', [:admin, :posts] %>\n<%= tag.b user.name, class: 'c' %> <%= fields_for(:user, user) { |f| f.text_field :name } %>\n<%= user.name.to_sym.inspect %> <% n = 0; n += 1 while n < 3 %><%= n %>\n<% badge 'New' %><%= render 'card', title: 'T' %><%= limit %>\n<a href=\"<%= script %>\" onclick=\"f(<%= user.name %>)\"></a>\n<% Point = Struct.new(:x) do def twice = x * 2 end %><%= Point.new(2).twice %>\n<% $~ = 'ab'.match(/(b)/) %><%= $1 %> <%= options_for_select [['a', 1, attrs]] %>\n<% card = render('card', title: 'U') %><%= card %><%= card.nil? %><%= capture { card } if card %>\n", link($api, $template) {
const { blockedUrlReporter, attributeIn, isRecord, predicateIn, truthy, runsScript, linkHelperCall, withSymbols, writtenList, linkMethodCall, linkFor, inspectAsSymbol, linkMethod, countStep, add, unusedText, hash, escaperAt, urlCheckerAt, constant, checkArity, multiply, defineMethods, makeRegexp, setLastMatch, matchPart, send, RenderedHtml, isNil } = $api;
const reportBlockedUrl = blockedUrlReporter($template, 3);
const userSlot = $template.name("user");
const readName = attributeIn($template, "name");
const escape = $template.escape;
const readCreatedAt = attributeIn($template, "created_at");
const readNickName = attributeIn($template, "nick_name");
const readMissingField = attributeIn($template, "missing_field");
const testAdmin = predicateIn($template, "admin?");
const postSlot = $template.name("post");
const readErrors = attributeIn($template, "errors");
const linkToSlot = $template.name("link_to");
const urlSlot = $template.name("url");
const callLinkTo = linkHelperCall(linkToSlot, [{"leaf":0},{"leaf":1}], false);
const reportBlockedUrl_2 = blockedUrlReporter($template, 162);
const scriptSlot = $template.name("script");
const reportBlockedUrl_3 = blockedUrlReporter($template, 192);
const reportBlockedUrl_4 = blockedUrlReporter($template, 225);
const callLinkTo_2 = linkHelperCall(linkToSlot, [{"value":"All"},{"leaf":0}], false);
const reportBlockedUrl_5 = blockedUrlReporter($template, 254);
const tagSlot = $template.name("tag");
const callB = linkMethodCall($template, "tag", "b", [{"leaf":0},{"pairs":[["class",{"value":"c"}]],"symbolKeys":["class"],"isKeywords":true}], false);
const reportBlockedUrl_6 = blockedUrlReporter($template, 297);
const callTextField = linkMethodCall($template, "form", "text_field", [{"value":"name"}], false);
const fieldsForSlot = $template.name("fields_for");
const reportBlockedUrl_7 = blockedUrlReporter($template, 328);
const stringToSym = linkFor("String", "to_sym", 0, false);
const readToSym = attributeIn($template, "to_sym");
const callOperator = linkMethod("<", 1, false);
const badgeSlot = $template.name("badge");
const reportBlockedUrl_8 = blockedUrlReporter($template, 457);
const partialCard = $template.site("partial", 475, true);
const renderSlot = $template.name("render");
const reportBlockedUrl_9 = blockedUrlReporter($template, 475);
const limitSlot = $template.name("limit");
const escapeAsAttribute = escaperAt($template, {"escaper":"attribute","quote":"\""});
const checkUrl = urlCheckerAt($template, "a", 529);
const escapeAsCode = escaperAt($template, {"escaper":"code","quote":"\""}, 555);
const StructSlot = $template.name("Struct");
const callNew = linkMethod("new", 1, false);
const readX = attributeIn($template, "x");
const PointSlot = $template.name("Point");
const readTwice = attributeIn($template, "twice");
const regexp = makeRegexp("(b)", "");
const stringMatch = linkFor("String", "match", 1, false);
const attrsSlot = $template.name("attrs");
const optionsForSelectSlot = $template.name("options_for_select");
const reportBlockedUrl_10 = blockedUrlReporter($template, 696);
const partialCard_2 = $template.site("partial", 746, true);
const reportBlockedUrl_11 = blockedUrlReporter($template, 746);
const captureSlot = $template.name("capture");
function defTwice(c, block) {
  if (arguments.length - 2 !== 0) checkArity(arguments.length - 2, 0, 0);
  let at = 604, t1, t2;
  const self = this;
  try {
    at = 616;
    t1 = self?.x;
    if (t1 === undefined || typeof t1 === "function" || self.$ruby === true) t1 = readX(self, 616, t1 === undefined);
    at = 618;
    t2 = multiply(t1, (2));
    return t2;
  } catch (error) {
    throw $template.trace(error, at, "def twice");
  }
}
function render(c, locals, block) {
  let at = 0, t1, t2, t3, t4, t5, t6, t7;
  const data = c.data;
  const outer = c.open();
  c.lastMatch = null;
  try {
    let $n = (locals.n !== undefined ? locals.n : data.n);
    let $card = (locals.card !== undefined ? locals.card : data.card);
    let has$n = $n === undefined ? "n" in data : typeof $n !== "function";
    let has$card = $card === undefined ? "card" in data : typeof $card !== "function";
    if (c.hasBlockedUrl) reportBlockedUrl(c);
    at = 22;
    t1 = locals.user;
    if (t1 === undefined && (userSlot.fn !== undefined || (t1 = data.user) === undefined || typeof t1 === "function")) t1 = userSlot.read(c, locals, ["card"]);
    at = 27;
    t2 = t1?.name;
    if (t2 === undefined || typeof t2 === "function" || t1.$ruby === true) t2 = readName(t1, 27, t2 === undefined);
    c.out += escape(t2);
    c.out += " ";
    at = 39;
    t1 = locals.user;
    if (t1 === undefined && (userSlot.fn !== undefined || (t1 = data.user) === undefined || typeof t1 === "function")) t1 = userSlot.read(c, locals, ["card"]);
    at = 44;
    t2 = t1?.created_at;
    if (t2 === undefined && isRecord(t1) && !("created_at" in t1) && "createdAt" in t1 && t1.has === undefined) t2 = t1.createdAt ?? null;
    if (t2 === undefined || typeof t2 === "function" || t1.$ruby === true) t2 = readCreatedAt(t1, 44, t2 === undefined);
    c.out += escape(t2);
    c.out += " ";
    at = 62;
    t1 = locals.user;
    if (t1 === undefined && (userSlot.fn !== undefined || (t1 = data.user) === undefined || typeof t1 === "function")) t1 = userSlot.read(c, locals, ["card"]);
    at = 67;
    t2 = t1?.nick_name;
    if (t2 === undefined && isRecord(t1) && !("nick_name" in t1) && "nickName" in t1 && t1.has === undefined) t2 = t1.nickName ?? null;
    if (t2 === undefined || typeof t2 === "function" || t1.$ruby === true) t2 = readNickName(t1, 67, t2 === undefined);
    c.out += escape(t2);
    c.out += " ";
    at = 84;
    t1 = locals.user;
    if (t1 === undefined && (userSlot.fn !== undefined || (t1 = data.user) === undefined || typeof t1 === "function")) t1 = userSlot.read(c, locals, ["card"]);
    at = 89;
    t2 = t1?.missing_field;
    if (t2 === undefined && isRecord(t1) && !("missing_field" in t1) && "missingField" in t1 && t1.has === undefined) t2 = t1.missingField ?? null;
    if (t2 === undefined || typeof t2 === "function" || t1.$ruby === true) t2 = readMissingField(t1, 89, t2 === undefined);
    c.out += escape(t2);
    c.out += " ";
    at = 110;
    t1 = locals.user;
    if (t1 === undefined && (userSlot.fn !== undefined || (t1 = data.user) === undefined || typeof t1 === "function")) t1 = userSlot.read(c, locals, ["card"]);
    at = 115;
    t2 = typeof t1 === "object" && t1 !== null && t1.$ruby !== true && t1["admin?"] === undefined ? t1.admin : undefined;
    if (typeof t2 !== "boolean") t2 = testAdmin(t1, 115, t2);
    c.out += escape(t2);
    c.out += " ";
    at = 143;
    t1 = locals.post;
    if (t1 === undefined && (postSlot.fn !== undefined || (t1 = data.post) === undefined || typeof t1 === "function")) t1 = postSlot.read(c, locals, ["card"]);
    at = 148;
    t2 = readErrors(t1, 148);
    if (truthy(t2)) {
      c.out += "\n";
    } else {
      c.out += "none\n";
    }
    at = 170;
    t1 = locals.user;
    if (t1 === undefined && (userSlot.fn !== undefined || (t1 = data.user) === undefined || typeof t1 === "function")) t1 = userSlot.read(c, locals, ["card"]);
    at = 175;
    t2 = t1?.name;
    if (t2 === undefined || typeof t2 === "function" || t1.$ruby === true) t2 = readName(t1, 175, t2 === undefined);
    at = 181;
    t3 = locals.url;
    if (t3 === undefined && (urlSlot.fn !== undefined || (t3 = data.url) === undefined || typeof t3 === "function")) t3 = urlSlot.read(c, locals, ["n","card"]);
    if (linkToSlot.fn === undefined && typeof data.link_to !== "function" && typeof t2 === "string" && typeof t3 === "string" && !runsScript(t3, "")) {
      c.out += "<a href=\"";
      c.out += escape(t3);
      c.out += "\">";
      c.out += escape(t2);
      c.out += "</a>";
    } else {
      at = 162;
      t4 = callLinkTo(c, linkToSlot.fn === undefined && typeof data.link_to !== "function", [t2, t3], undefined);
      c.out += escape(t4);
    }
    if (c.hasBlockedUrl) reportBlockedUrl_2(c);
    c.out += " ";
    at = 200;
    t1 = locals.user;
    if (t1 === undefined && (userSlot.fn !== undefined || (t1 = data.user) === undefined || typeof t1 === "function")) t1 = userSlot.read(c, locals, ["card"]);
    at = 205;
    t2 = t1?.name;
    if (t2 === undefined || typeof t2 === "function" || t1.$ruby === true) t2 = readName(t1, 205, t2 === undefined);
    at = 211;
    t3 = locals.script;
    if (t3 === undefined && (scriptSlot.fn !== undefined || (t3 = data.script) === undefined || typeof t3 === "function")) t3 = scriptSlot.read(c, locals, ["card"]);
    if (linkToSlot.fn === undefined && typeof data.link_to !== "function" && typeof t2 === "string" && typeof t3 === "string" && !runsScript(t3, "")) {
      c.out += "<a href=\"";
      c.out += escape(t3);
      c.out += "\">";
      c.out += escape(t2);
      c.out += "</a>";
    } else {
      at = 192;
      t4 = callLinkTo(c, linkToSlot.fn === undefined && typeof data.link_to !== "function", [t2, t3], undefined);
      c.out += escape(t4);
    }
    if (c.hasBlockedUrl) reportBlockedUrl_3(c);
    c.out += " ";
    t1 = !linkToSlot.isFunction(c) ? withSymbols("back", ["back"]) : "back";
    at = 225;
    t2 = linkToSlot.fn !== undefined ? linkToSlot.fn(c, undefined, "Back", t1) : linkToSlot.call(c, undefined, ["Back", t1]);
    if (c.hasBlockedUrl) reportBlockedUrl_4(c);
    c.out += escape(t2);
    c.out += " ";
    t1 = writtenList(["admin", "posts"]);
    if (linkToSlot.fn === undefined && typeof data.link_to !== "function" && typeof t1 === "string" && !runsScript(t1, "")) {
      c.out += "<a href=\"";
      c.out += escape(t1);
      c.out += "\">All</a>";
    } else {
      at = 254;
      t2 = callLinkTo_2(c, linkToSlot.fn === undefined && typeof data.link_to !== "function", [t1], undefined);
      c.out += escape(t2);
    }
    if (c.hasBlockedUrl) reportBlockedUrl_5(c);
    c.out += "\n";
    at = 293;
    t1 = locals.tag;
    if (t1 === undefined && (tagSlot.fn !== undefined || (t1 = data.tag) === undefined || typeof t1 === "function")) t1 = tagSlot.read(c, locals, ["n","card"]);
    at = 299;
    t2 = locals.user;
    if (t2 === undefined && (userSlot.fn !== undefined || (t2 = data.user) === undefined || typeof t2 === "function")) t2 = userSlot.read(c, locals, ["card"]);
    at = 304;
    t3 = t2?.name;
    if (t3 === undefined || typeof t3 === "function" || t2.$ruby === true) t3 = readName(t2, 304, t3 === undefined);
    at = 297;
    t4 = callB(c, t1, [t3], undefined);
    if (c.hasBlockedUrl) reportBlockedUrl_6(c);
    c.out += escape(t4);
    c.out += " ";
    at = 346;
    t1 = locals.user;
    if (t1 === undefined && (userSlot.fn !== undefined || (t1 = data.user) === undefined || typeof t1 === "function")) t1 = userSlot.read(c, locals, ["card"]);
    t4 = function ($f) {
      let at = 352, t1_1;
      try {
        at = 360;
        t1_1 = callTextField(c, $f, [], undefined);
        return t1_1;
      } catch (error) {
        throw $template.trace(error, at, "");
      }
    };
    at = 328;
    t5 = fieldsForSlot.fn !== undefined ? fieldsForSlot.fn(c, t4, "user", t1) : fieldsForSlot.call(c, t4, ["user", t1]);
    if (c.hasBlockedUrl) reportBlockedUrl_7(c);
    c.out += escape(t5);
    c.out += "\n";
    at = 386;
    t1 = locals.user;
    if (t1 === undefined && (userSlot.fn !== undefined || (t1 = data.user) === undefined || typeof t1 === "function")) t1 = userSlot.read(c, locals, ["card"]);
    at = 391;
    t2 = t1?.name;
    if (t2 === undefined || typeof t2 === "function" || t1.$ruby === true) t2 = readName(t1, 391, t2 === undefined);
    at = 396;
    t3 = typeof t2 === "string" ? stringToSym(t2) : readToSym(t2, 396);
    at = 403;
    t4 = inspectAsSymbol(t3);
    c.out += escape(t4);
    c.out += " ";
    $n = (0);
    loop2: for (;;) {
      at = 439;
      t1 = typeof $n === "number" && typeof (3) === "number" ? $n < (3) : callOperator($n, (3));
      if (!t1) {
        break loop2;
      }
      at = 424;
      countStep();
      t2 = $n;
      t3 = add(t2, (1));
      $n = t3;
    }
    at = 449;
    c.out += escape($n);
    c.out += "\n";
    at = 457;
    t1 = badgeSlot.fn !== undefined ? badgeSlot.fn(c, undefined, "New") : badgeSlot.call(c, undefined, ["New"]);
    t2 = unusedText(t1, badgeSlot);
    if (t2) {
      c.out += t2;
    }
    if (c.hasBlockedUrl) reportBlockedUrl_8(c);
    if (renderSlot.fn === undefined && typeof data.render !== "function") {
      at = 475;
      t1 = partialCard.render(c, "card", { "title": "T" ?? null }, undefined);
      c.out += t1;
    } else {
      t2 = hash(undefined, true).set("title", "T");
      at = 475;
      t3 = renderSlot.fn !== undefined ? renderSlot.fn(c, undefined, "card", t2) : renderSlot.call(c, undefined, ["card", t2]);
      c.out += escape(t3);
    }
    if (c.hasBlockedUrl) reportBlockedUrl_9(c);
    at = 507;
    t1 = locals.limit;
    if (t1 === undefined && (limitSlot.fn !== undefined || (t1 = data.limit) === undefined || typeof t1 === "function")) t1 = limitSlot.read(c, locals, ["card"]);
    c.out += escape(t1);
    c.out += "\n<a href=\"";
    let $e_url529 = "", $e_url529_hasData = false;
    at = 529;
    t1 = locals.script;
    if (t1 === undefined && (scriptSlot.fn !== undefined || (t1 = data.script) === undefined || typeof t1 === "function")) t1 = scriptSlot.read(c, locals, ["card"]);
    $e_url529 += ($e_url529_hasData = true, escapeAsAttribute(t1));
    c.out += ($e_url529_hasData ? checkUrl($e_url529) : $e_url529);
    c.out += "\" onclick=\"f(";
    at = 555;
    t1 = locals.user;
    if (t1 === undefined && (userSlot.fn !== undefined || (t1 = data.user) === undefined || typeof t1 === "function")) t1 = userSlot.read(c, locals, ["card"]);
    at = 560;
    t2 = t1?.name;
    if (t2 === undefined || typeof t2 === "function" || t1.$ruby === true) t2 = readName(t1, 560, t2 === undefined);
    c.out += (escapeAsCode(t2));
    c.out += ")\"></a>\n";
    at = 586;
    t1 = constant(c, StructSlot);
    at = 593;
    t2 = callNew(t1, "x");
    t3 = defineMethods(t2, c, [["twice", defTwice]], false);
    PointSlot.assignConstant(c, t3);
    at = 632;
    t1 = constant(c, PointSlot);
    at = 638;
    t2 = callNew(t1, (2));
    at = 645;
    t3 = t2?.twice;
    if (t3 === undefined || typeof t3 === "function" || t2.$ruby === true) t3 = readTwice(t2, 645, t3 === undefined);
    c.out += escape(t3);
    c.out += "\n";
    at = 667;
    t1 = stringMatch("ab", regexp);
    at = 657;
    t2 = setLastMatch(t1);
    t1 = matchPart(1);
    at = 686;
    c.out += escape(t1);
    c.out += " ";
    at = 725;
    t1 = locals.attrs;
    if (t1 === undefined && (attrsSlot.fn !== undefined || (t1 = data.attrs) === undefined || typeof t1 === "function")) t1 = attrsSlot.read(c, locals, ["card"]);
    t2 = writtenList(["a", (1), t1]);
    t3 = writtenList([t2]);
    t4 = null;
    if (optionsForSelectSlot.isVariable(c, locals)) {
      at = 696;
      t5 = locals.options_for_select;
      if (t5 === undefined && (optionsForSelectSlot.fn !== undefined || (t5 = data.options_for_select) === undefined || typeof t5 === "function")) t5 = optionsForSelectSlot.read(c, locals, []);
      t6 = send(t5, "[]", [...t3], undefined);
      t4 = t6;
    } else {
      at = 696;
      t7 = optionsForSelectSlot.fn !== undefined ? optionsForSelectSlot.fn(c, undefined, t3) : optionsForSelectSlot.call(c, undefined, [t3]);
      t4 = t7;
    }
    if (c.hasBlockedUrl) reportBlockedUrl_10(c);
    c.out += escape(t4);
    c.out += "\n";
    t1 = null;
    if (renderSlot.fn === undefined && typeof data.render !== "function") {
      at = 746;
      t2 = new RenderedHtml(partialCard_2.render(c, "card", { "title": "U" ?? null }, undefined));
      t1 = t2;
    } else {
      t3 = hash(undefined, true).set("title", "U");
      at = 746;
      t4 = renderSlot.fn !== undefined ? renderSlot.fn(c, undefined, "card", t3) : renderSlot.call(c, undefined, ["card", t3]);
      t1 = t4;
    }
    if (c.hasBlockedUrl) reportBlockedUrl_11(c);
    $card = t1;
    at = 779;
    c.out += escape($card);
    at = 795;
    t1 = isNil($card);
    c.out += escape(t1);
    at = 826;
    if (truthy($card)) {
      t3 = function () {
        let at = 814;
        try {
          return $card;
        } catch (error) {
          throw $template.trace(error, at, "");
        }
      };
      at = 806;
      t4 = captureSlot.fn !== undefined ? captureSlot.fn(c, t3) : captureSlot.call(c, t3, []);
      c.out += escape(t4);
      c.out += "\n";
    } else {
      c.out += "\n";
    }
    return c.out;
  } catch (error) {
    throw $template.trace(error, at, "view");
  } finally {
    c.close(outer);
  }
}
return { render, revision: 2, imports: [["ui",3]] };
} },
"/views/ui.erb": { lang: "ruby", source: "<% LIMIT = 7 %><% def limit = LIMIT %><% def badge(text) %><i><%= text %></i><% end %>\n", link($api, $template) {
const { checkArity, constant, DefinitionText } = $api;
const LIMITSlot = $template.name("LIMIT");
const escape = $template.escape;
function defLimit(c, block) {
  if (arguments.length - 2 !== 0) checkArity(arguments.length - 2, 0, 0);
  let at = 18, t1;
  try {
    at = 30;
    t1 = constant(c, LIMITSlot);
    return t1;
  } catch (error) {
    throw $template.trace(error, at, "def limit");
  }
}
function defBadge(c, block, $text) {
  if (arguments.length - 2 !== 1) checkArity(arguments.length - 2, 1, 1);
  let at = 41;
  let out = "";
  try {
    at = 66;
    out += "<i>";
    out += escape($text);
    out += "</i>";
    return new DefinitionText(out);
  } catch (error) {
    throw $template.trace(error, at, "def badge");
  }
}
function constantOfLIMIT(c, block) {
  let at = 3;
  try {
    return (7);
  } catch (error) {
    throw $template.trace(error, at, "view");
  }
}
function render(c, locals, block) {
  let at = 0;
  let out = "";
  try {
    LIMITSlot.assignConstant(c, (7));
    out += "\n";
    return out;
  } catch (error) {
    throw $template.trace(error, at, "view");
  }
}
return { render, definitions: [["limit", defLimit, false, false, false, []], ["badge", defBadge, false, false, false, [["text","required"]]]], constants: [["LIMIT", constantOfLIMIT]], revision: 2 };
} },
} };
