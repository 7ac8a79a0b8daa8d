// Written by `eruby build`. Serve it with the `precompiled` option, or with loadViews of 'eruby/runtime'.
export default { "format":1,"options":{"escape":"context"},"hasEscaper":false,"roots":{"views":["/views"],"includes":[]},"folders":{"/views":"views"}, templates: {
"/views/assigns.erb": { lang: "ruby", source: "<% n = 0 %><%= await(word) { n = 1 } %><%= n %>\n", link($api, $template) {
const { linkHelper, View, blockedUrlReporter } = $api;
const wordSlot = $template.name("word");
const awaitSlot = $template.name("await");
const awaitHelper = linkHelper("await", 1, true);
const reportBlockedUrl = blockedUrlReporter($template, 15);
const escape = $template.escape;
function render(c, locals, block) {
  let at = 0, t1, t4, t5, t6, t7, t8, t9;
  const data = c.data;
  let out = "";
  try {
    let $n = (locals.n !== undefined ? locals.n : data.n);
    let has$n = $n === undefined ? "n" in data : typeof $n !== "function";
    $n = (0);
    at = 21;
    t1 = locals.word;
    if (t1 === undefined && (wordSlot.fn !== undefined || (t1 = data.word) === undefined || typeof t1 === "function")) t1 = wordSlot.read(c, locals, []);
    t4 = function () {
      let at = 27;
      try {
        $n = (1);
        return (1);
      } catch (error) {
        throw $template.trace(error, at, "");
      }
    };
    t4.$late = { offset: 15, rescues: false, assigns: "n", save: () => [$n], restore: (saved) => { [$n] = saved; } };
    at = 15;
    t5 = null;
    if (awaitSlot.fn === undefined && typeof data.await !== "function") {
      t5 = awaitHelper(new View(c, $template), t4, t1);
    } else {
      at = 15;
      t6 = null;
      t7 = c.open();
      try {
        t8 = awaitSlot.call(c, t4, [t1]);
        t6 = t8;
      } finally {
        t9 = c.out;
        c.close(t7);
        out += t9;
      }
      t5 = t6;
    }
    if (c.hasBlockedUrl) reportBlockedUrl(c);
    out += escape(t5);
    at = 43;
    out += escape($n);
    out += "\n";
    return out;
  } catch (error) {
    throw $template.trace(error, at, "view");
  }
}
return { render, revision: 2 };
} },
"/views/frame.erb": { lang: "ruby", source: "<%= yield %><footer><%= yield :foot %></footer>\n", link($api, $template) {
const { templateBlock, yieldValue, sectionOf } = $api;
const escape = $template.escape;
function render(c, locals, block) {
  let at = 0, t1;
  let out = "";
  try {
    at = 4;
    t1 = yieldValue(c, templateBlock(block, locals, c), true, []);
    out += escape(t1);
    at = 24;
    t1 = sectionOf(c, "foot", true);
    out += "<footer>";
    out += escape(t1);
    out += "</footer>\n";
    return out;
  } catch (error) {
    throw $template.trace(error, at, "view");
  }
}
return { render, revision: 2 };
} },
"/views/page.erb": { lang: "ruby", source: "<% layout 'frame' %><% for n in [1, 2] %><p class=\"<%= await(word) { |word| \"#{word} #{n}\" } %>\"></p><% end %>\n<%= await failure do %>no<% rescue => e %><% content_for :foot, e.message %><% end %>\n", link($api, $template) {
const { chooseLayout, blockedUrlReporter, writtenList, cursor, advance, toS, escaperAt, linkHelper, View, classNamed, rescues, attributeIn, unusedText, withText } = $api;
const layoutSlot = $template.name("layout");
const reportBlockedUrl = blockedUrlReporter($template, 3);
const wordSlot = $template.name("word");
const escape = $template.escape;
const escapeAsAttribute = escaperAt($template, {"escaper":"attribute","quote":"\""});
const awaitSlot = $template.name("await");
const awaitHelper = linkHelper("await", 1, true);
const reportBlockedUrl_2 = blockedUrlReporter($template, 55);
const failureSlot = $template.name("failure");
const standardErrors = [classNamed("StandardError")];
const readMessage = attributeIn($template, "message");
const contentForSlot = $template.name("content_for");
const contentForHelper = linkHelper("content_for", 2, false);
const reportBlockedUrl_3 = blockedUrlReporter($template, 156);
const reportBlockedUrl_4 = blockedUrlReporter($template, 115);
function render(c, locals, block) {
  let at = 0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t12, t13, t14;
  const data = c.data;
  let out = "";
  try {
    let $n = (locals.n !== undefined ? locals.n : data.n);
    let has$n = $n === undefined ? "n" in data : typeof $n !== "function";
    let $e = (locals.e !== undefined ? locals.e : data.e);
    let has$e = $e === undefined ? "e" in data : typeof $e !== "function";
    if (layoutSlot.fn === undefined && typeof data.layout !== "function") {
      at = 3;
      t1 = chooseLayout(c, $template, "frame", 3);
    } else {
      at = 3;
      t2 = layoutSlot.call(c, undefined, ["frame"]);
    }
    if (c.hasBlockedUrl) reportBlockedUrl(c);
    t1 = writtenList([(1), (2)]);
    t2 = t1;
    at = 32;
    t3 = Array.isArray(t1) ? t1 : cursor(t1, "each");
    t4 = 0;
    for (; t4 < t3.length || (t3 !== t1 && (at = 32, t4 = 0, advance(t3))); t4++) {
      t5 = t3[t4];
      $n = t5;
      at = 61;
      t6 = locals.word;
      if (t6 === undefined && (wordSlot.fn !== undefined || (t6 = data.word) === undefined || typeof t6 === "function")) t6 = wordSlot.read(c, locals, []);
      t9 = function ($word) {
        let at = 67, t1_1, t1_2, t1_3;
        try {
          at = 77;
          t1_1 = toS($word);
          at = 85;
          t1_2 = toS($n);
          t1_3 = (t1_1 + " " + t1_2);
          return t1_3;
        } catch (error) {
          throw $template.trace(error, at, "");
        }
      };
      t9.$late = { offset: 55, rescues: false, save: () => [$n, $e], restore: (saved) => { [$n, $e] = saved; }, escape: (text) => (escapeAsAttribute(text)) };
      at = 55;
      t10 = null;
      if (awaitSlot.fn === undefined && typeof data.await !== "function") {
        t10 = awaitHelper(new View(c, $template), t9, t6);
        out += "<p class=\"";
      } else {
        at = 55;
        t11 = null;
        t12 = c.open();
        out += "<p class=\"";
        try {
          t13 = awaitSlot.call(c, t9, [t6]);
          t11 = t13;
        } finally {
          t14 = c.out;
          c.close(t12);
          out += t14;
        }
        t10 = t11;
      }
      if (c.late?.isMarker(t10)) {
        out += t10.html;
      } else {
        out += (escapeAsAttribute(t10));
      }
      if (c.hasBlockedUrl) reportBlockedUrl_2(c);
      out += "\"></p>";
    }
    at = 121;
    t1 = locals.failure;
    if (t1 === undefined && (failureSlot.fn !== undefined || (t1 = data.failure) === undefined || typeof t1 === "function")) t1 = failureSlot.read(c, locals, []);
    t4 = withText(function () {
      let at = 129, t1_1, t1_2, t1_3, t1_4, t1_5, t1_6, t1_7, t1_8, t1_9, t1_10;
      try {
        let $e_2 = null;
        t1_1 = null;
        retry4: for (;;) {
          try {
            at = 115;
            c.late?.throwRejection();
            c.out += "no";
            t1_1 = null;
          } catch (thrown) {
            const error5 = $template.trace(thrown, at, "");
            t1_2 = c.rescued;
            c.rescued = error5;
            try {
              if (rescues(error5, standardErrors)) {
                $e_2 = error5;
                if (has$e) $e = $e_2;
                t1_3 = has$e ? $e : $e_2;
                at = 177;
                t1_4 = t1_3?.message;
                if (t1_4 === undefined || typeof t1_4 === "function" || t1_3.$ruby === true) t1_4 = readMessage(t1_3, 177, t1_4 === undefined);
                at = 156;
                t1_5 = null;
                if (contentForSlot.fn === undefined && typeof data.content_for !== "function") {
                  t1_5 = contentForHelper(new View(c, $template), "foot", t1_4);
                } else {
                  at = 156;
                  t1_6 = null;
                  t1_7 = c.open();
                  try {
                    t1_8 = contentForSlot.call(c, undefined, ["foot", t1_4]);
                    t1_6 = t1_8;
                  } finally {
                    t1_9 = c.out;
                    c.close(t1_7);
                    c.out += t1_9;
                  }
                  t1_5 = t1_6;
                }
                t1_10 = unusedText(t1_5, contentForSlot);
                if (t1_10) {
                  c.out += t1_10;
                }
                if (c.hasBlockedUrl) reportBlockedUrl_3(c);
                t1_1 = t1_5;
                break retry4;
              }
              throw error5;
            } finally {
              c.rescued = t1_2;
            }
          }
          break;
        }
        return t1_1;
      } catch (error) {
        throw $template.trace(error, at, "");
      }
    }, "value");
    t4.$late = { offset: 115, rescues: true, save: () => [$n, $e], restore: (saved) => { [$n, $e] = saved; } };
    at = 115;
    t5 = null;
    if (awaitSlot.fn === undefined && typeof data.await !== "function") {
      t5 = awaitHelper(new View(c, $template), t4, t1);
      out += "\n";
    } else {
      at = 115;
      t6 = null;
      t7 = c.open();
      out += "\n";
      try {
        t8 = awaitSlot.call(c, t4, [t1]);
        t6 = t8;
      } finally {
        t9 = c.out;
        c.close(t7);
        out += t9;
      }
      t5 = t6;
    }
    if (c.hasBlockedUrl) reportBlockedUrl_4(c);
    out += escape(t5);
    out += "\n";
    return out;
  } catch (error) {
    throw $template.trace(error, at, "view");
  }
}
return { render, revision: 2 };
} },
} };
