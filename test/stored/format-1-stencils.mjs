// Written by `eruby build`. Serve it with the `precompiled` option, or with loadViews of 'eruby/runtime'.
export default { "format":1,"options":{"escape":"context"},"hasEscaper":false,"roots":{"views":["/views"],"includes":[]},"folders":{"/views":"views"}, templates: {
"/views/_post.erb": { lang: "ruby", source: "<%# locals: (post:) %><%= post.id %>\n", link($api, $template) {
const { hasOnlyLocals, strictLocals, attributeIn } = $api;
const declaredLocals = {"names":["post"],"required":["post"],"rest":null};
const postSlot = $template.name("post");
const readId = attributeIn($template, "id");
const escape = $template.escape;
function render(c, locals, block) {
  let at = 0, t1, t2, t3;
  const data = c.data;
  let out = "";
  try {
    if (hasOnlyLocals(locals, declaredLocals.names) && locals.post !== undefined) {
      locals = { post: locals.post };
    } else {
      at = 9;
      t1 = strictLocals(c, locals, declaredLocals);
      locals = t1;
    }
    let $post = locals["post"];
    at = 26;
    t2 = locals.post;
    if (t2 === undefined && (postSlot.fn !== undefined || (t2 = data.post) === undefined || typeof t2 === "function")) t2 = postSlot.read(c, locals, []);
    at = 31;
    t3 = t2?.id;
    if (t3 === undefined || typeof t3 === "function" || t2.$ruby === true) t3 = readId(t2, 31, t3 === undefined);
    out += escape(t3);
    out += "\n";
    return out;
  } catch (error) {
    throw $template.trace(error, at, "view");
  }
}
return { render, revision: 2 };
} },
"/views/page.erb": { lang: "ruby", source: "<%= link_to 3 * count, post, class: [text, { on: yes }], data: { a: count }, aria: { b: count } %>\n<%= link_to_unless_current text, text %> <%= mail_to text %> <%= button_to text, post, params: { a: text } %>\n<%= tag.p(data: attrs) { class_names text, b: yes } %> <%= time_tag time %>\n<%= image_tag text %> <%= image_tag 'a.png' %> <%= javascript_tag count, nonce: true %>\n<%= radio_button_tag text, text %> <%= label_tag text, text %> <%= select_tag text, nil, prompt: text %>\n<%= submit_tag text, data: { disable_with: text } %> <%= field_set_tag text %>\n<%= form_for post, url: [:admin, post] do |f| %>\n<%= f.label(:title) { |label| label } %> <%= f.label :title %> <%= f.search_field :title, onsearch: yes %><%= f.text_field :title, placeholder: true, id: text, index: count %>\n<%= f.date_field :day, min: time %> <%= f.color_field :tint %> <%= f.check_box :on %> <%= f.check_box :on, checked: yes %>\n<%= f.radio_button :title, text %> <%= f.select :title, [text], prompt: text, include_blank: yes %>\n<%= f.collection_select :id, [post], :id, :title %> <%= f.select(:title) { text } %> <%= f.button { |label| label } %>\n<% end %>\n<%= [1, 2].sum { |n| n * count } %>\n<% def badge(text, tone: 'plain') = text + tone %><%= badge text, tone: 'x' %><%= icon 'a', size: count %>\n<%= render partial: 'post', collection: [post] %><%= render post %>\n<%= 2.days %> <%= 'ox'.pluralize(count) %><%= [1, 2].sum { |n| n * 0.5 } %>\n<%= class_names 'a', text %>\n<%= class_names 'a', [text] %>\n<%= link_to text, post, remote: yes %><%= fields_for(:post) { |f| f.select :id, [1], required: yes } %>\n<% [1, 2].each_slice(1) do |one| %><%= one.size %><% end %>\n", link($api, $template) {
const { multiply, stencilSteps, View, truthy, linkHelperCall, blockedUrlReporter, hash, linkHelper, SafeHtml, linkMethodCall, writtenList, withText, isString, linkOfValues, linkMethod, add, bindingArguments, KeywordCall, collectionOf, renderSubject, linkOfLiteral, cursorWith, advance, isRecord, linkFor, attributeIn } = $api;
const linkToSlot = $template.name("link_to");
const countSlot = $template.name("count");
const postSlot = $template.name("post");
const textSlot = $template.name("text");
const yesSlot = $template.name("yes");
const steps = stencilSteps(1);
const isPlain = steps?.isPlain;
const targetUrl = steps?.targetUrl;
const textHtml = steps?.textHtml;
const escapeText = steps?.escapeText;
const spacedClasses = steps?.spacedClasses;
const withoutFirst = steps?.withoutFirst;
const dataValue = steps?.dataValue;
const attributeHtml = steps?.attributeHtml;
const ariaValue = steps?.ariaValue;
const checkedUrl = steps?.checkedUrl;
const callLinkTo = linkHelperCall(linkToSlot, [{"leaf":0},{"leaf":1},{"pairs":[["class",{"items":[{"leaf":2},{"pairs":[["on",{"leaf":3}]],"symbolKeys":["on"],"isKeywords":false}]}],["data",{"pairs":[["a",{"leaf":4}]],"symbolKeys":["a"],"isKeywords":false}],["aria",{"pairs":[["b",{"leaf":5}]],"symbolKeys":["b"],"isKeywords":false}]],"symbolKeys":["class","data","aria"],"isKeywords":true}], false);
const escape = $template.escape;
const reportBlockedUrl = blockedUrlReporter($template, 4);
const linkToUnlessCurrentSlot = $template.name("link_to_unless_current");
const isHere = steps?.isHere;
const callLinkToUnlessCurrent = linkHelperCall(linkToUnlessCurrentSlot, [{"leaf":0},{"leaf":1}], false);
const reportBlockedUrl_2 = blockedUrlReporter($template, 103);
const mailToSlot = $template.name("mail_to");
const contactUrl = steps?.contactUrl;
const literal = [undefined, undefined, undefined, undefined, undefined];
const callMailTo = linkHelperCall(mailToSlot, [{"leaf":0}], false);
const reportBlockedUrl_3 = blockedUrlReporter($template, 144);
const buttonToSlot = $template.name("button_to");
const paramInputs = steps?.paramInputs;
const symbolKeys = ["a"];
const tokenInput = steps?.tokenInput;
const editsSavedRow = steps?.editsSavedRow;
const callButtonTo = linkHelperCall(buttonToSlot, [{"leaf":0},{"leaf":1},{"pairs":[["params",{"pairs":[["a",{"leaf":2}]],"symbolKeys":["a"],"isKeywords":false}]],"symbolKeys":["params"],"isKeywords":true}], false);
const reportBlockedUrl_4 = blockedUrlReporter($template, 164);
const tagSlot = $template.name("tag");
const tagHelper = linkHelper("tag", 0, false);
const attrsSlot = $template.name("attrs");
const classNamesSlot = $template.name("class_names");
const areNewNames = steps?.areNewNames;
const literal_2 = ["b"];
const withClassNames = steps?.withClassNames;
const callClassNames = linkHelperCall(classNamesSlot, [{"leaf":0},{"pairs":[["b",{"leaf":1}]],"symbolKeys":["b"],"isKeywords":true}], false);
const reportBlockedUrl_5 = blockedUrlReporter($template, 234);
const isTagBuilder = steps?.isTagBuilder;
const blockHtml = steps?.blockHtml;
const dataAttributes = steps?.dataAttributes;
const callP = linkMethodCall($template, "tag", "p", [{"pairs":[["data",{"leaf":0}]],"symbolKeys":["data"],"isKeywords":true}], true);
const reportBlockedUrl_6 = blockedUrlReporter($template, 217);
const timeTagSlot = $template.name("time_tag");
const timeSlot = $template.name("time");
const timeText = steps?.timeText;
const isoText = steps?.isoText;
const callTimeTag = linkHelperCall(timeTagSlot, [{"leaf":0}], false);
const reportBlockedUrl_7 = blockedUrlReporter($template, 268);
const imageTagSlot = $template.name("image_tag");
const assetUrl = steps?.assetUrl;
const callImageTag = linkHelperCall(imageTagSlot, [{"leaf":0}], false);
const reportBlockedUrl_8 = blockedUrlReporter($template, 289);
const hasUsualAssets = steps?.hasUsualAssets;
const usualAssets = hasUsualAssets?.($template);
const callImageTag_2 = linkHelperCall(imageTagSlot, [{"value":"a.png"}], false);
const reportBlockedUrl_9 = blockedUrlReporter($template, 311);
const javascriptTagSlot = $template.name("javascript_tag");
const nonceOf = steps?.nonceOf;
const textOf = steps?.textOf;
const inCdata = steps?.inCdata;
const callJavascriptTag = linkHelperCall(javascriptTagSlot, [{"leaf":0},{"pairs":[["nonce",{"value":true}]],"symbolKeys":["nonce"],"isKeywords":true}], false);
const reportBlockedUrl_10 = blockedUrlReporter($template, 336);
const radioButtonTagSlot = $template.name("radio_button_tag");
const radioId = steps?.radioId;
const callRadioButtonTag = linkHelperCall(radioButtonTagSlot, [{"leaf":0},{"leaf":1}], false);
const reportBlockedUrl_11 = blockedUrlReporter($template, 377);
const labelTagSlot = $template.name("label_tag");
const labelTarget = steps?.labelTarget;
const callLabelTag = linkHelperCall(labelTagSlot, [{"leaf":0},{"leaf":1}], false);
const reportBlockedUrl_12 = blockedUrlReporter($template, 412);
const selectTagSlot = $template.name("select_tag");
const blankOption = steps?.blankOption;
const idFor = steps?.idFor;
const callSelectTag = linkHelperCall(selectTagSlot, [{"leaf":0},{"value":null},{"pairs":[["prompt",{"leaf":1}]],"symbolKeys":["prompt"],"isKeywords":true}], false);
const reportBlockedUrl_13 = blockedUrlReporter($template, 440);
const submitTagSlot = $template.name("submit_tag");
const waitText = steps?.waitText;
const callSubmitTag = linkHelperCall(submitTagSlot, [{"leaf":0},{"pairs":[["data",{"pairs":[["disable_with",{"leaf":1}]],"symbolKeys":["disable_with"],"isKeywords":false}]],"symbolKeys":["data"],"isKeywords":true}], false);
const reportBlockedUrl_14 = blockedUrlReporter($template, 482);
const fieldSetTagSlot = $template.name("field_set_tag");
const isPresent = steps?.isPresent;
const callFieldSetTag = linkHelperCall(fieldSetTagSlot, [{"leaf":0}], false);
const reportBlockedUrl_15 = blockedUrlReporter($template, 535);
const formForSlot = $template.name("form_for");
const isPlainBuilder = steps?.isPlainBuilder;
const builderField = steps?.builderField;
const idHtml = steps?.idHtml;
const labelBlockHtml = steps?.labelBlockHtml;
const isInvalid = steps?.isInvalid;
const run = [4];
const keptMarkup = steps?.keptMarkup;
const keepMarkup = steps?.keepMarkup;
const callLabel = linkMethodCall($template, "form", "label", [{"value":"title"}], true);
const labelHtml = steps?.labelHtml;
const run_2 = [5];
const callLabel_2 = linkMethodCall($template, "form", "label", [{"value":"title"}], false);
const isIncremental = steps?.isIncremental;
const fieldValue = steps?.fieldValue;
const nameHtml = steps?.nameHtml;
const run_3 = [6];
const callSearchField = linkMethodCall($template, "form", "search_field", [{"value":"title"},{"pairs":[["onsearch",{"leaf":0}]],"symbolKeys":["onsearch"],"isKeywords":true}], false);
const reportBlockedUrl_16 = blockedUrlReporter($template, 675);
const placeholderOf = steps?.placeholderOf;
const movedField = steps?.movedField;
const givenId = steps?.givenId;
const run_4 = [7];
const callTextField = linkMethodCall($template, "form", "text_field", [{"value":"title"},{"pairs":[["placeholder",{"value":true}],["id",{"leaf":0}],["index",{"leaf":1}]],"symbolKeys":["placeholder","id","index"],"isKeywords":true}], false);
const reportBlockedUrl_17 = blockedUrlReporter($template, 718);
const momentValue = steps?.momentValue;
const momentLimit = steps?.momentLimit;
const run_5 = [8];
const callDateField = linkMethodCall($template, "form", "date_field", [{"value":"day"},{"pairs":[["min",{"leaf":0}]],"symbolKeys":["min"],"isKeywords":true}], false);
const reportBlockedUrl_18 = blockedUrlReporter($template, 788);
const colorOf = steps?.colorOf;
const run_6 = [9];
const callColorField = linkMethodCall($template, "form", "color_field", [{"value":"tint"}], false);
const isTicked = steps?.isTicked;
const run_7 = [10];
const run_8 = [11];
const callCheckBox = linkMethodCall($template, "form", "check_box", [{"value":"on"}], false);
const isForcedOn = steps?.isForcedOn;
const run_9 = [12];
const run_10 = [13];
const callCheckBox_2 = linkMethodCall($template, "form", "check_box", [{"value":"on"},{"pairs":[["checked",{"leaf":0}]],"symbolKeys":["checked"],"isKeywords":true}], false);
const reportBlockedUrl_19 = blockedUrlReporter($template, 874);
const isSameText = steps?.isSameText;
const run_11 = [14];
const callRadioButton = linkMethodCall($template, "form", "radio_button", [{"value":"title"},{"leaf":0}], false);
const choiceOptions = steps?.choiceOptions;
const promptChoice = steps?.promptChoice;
const blankChoice = steps?.blankChoice;
const run_12 = [15];
const callSelect = linkMethodCall($template, "form", "select", [{"value":"title"},{"items":[{"leaf":0}]},{"pairs":[["prompt",{"leaf":1}],["include_blank",{"leaf":2}]],"symbolKeys":["prompt","include_blank"],"isKeywords":true}], false);
const reportBlockedUrl_20 = blockedUrlReporter($template, 946);
const collectionOptions = steps?.collectionOptions;
const run_13 = [16];
const callCollectionSelect = linkMethodCall($template, "form", "collection_select", [{"value":"id"},{"items":[{"leaf":0}]},{"value":"id"},{"value":"title"}], false);
const selectBlockHtml = steps?.selectBlockHtml;
const run_14 = [18];
const callSelect_2 = linkMethodCall($template, "form", "select", [{"value":"title"}], true);
const submitText = steps?.submitText;
const buttonBlockHtml = steps?.buttonBlockHtml;
const callButton = linkMethodCall($template, "form", "button", [], true);
const formForName = steps?.formForName;
const formTarget = steps?.formTarget;
const newBuilder = steps?.newBuilder;
const symbolKeys_2 = ["url"];
const formContent = steps?.formContent;
const encodingOf = steps?.encodingOf;
const formAction = steps?.formAction;
const callFormFor = linkHelperCall(formForSlot, [{"leaf":0},{"pairs":[["url",{"items":[{"value":"admin"},{"leaf":1}]}]],"symbolKeys":["url"],"isKeywords":true}], true);
const reportBlockedUrl_21 = blockedUrlReporter($template, 561);
const sumOfValues = linkOfValues("sum");
const callSum = linkMethod("sum", 0, true);
const defBadge = bindingArguments(defBadgeDirectly, {"least":1,"most":1,"names":["tone"],"required":[],"hasRest":false});
const callBadge = new KeywordCall(1, ["tone"]) /* to badge */;
const symbolKeys_3 = ["tone"];
const reportBlockedUrl_22 = blockedUrlReporter($template, 1224);
const iconSlot = $template.name("icon");
const callIcon = new KeywordCall(1, ["size"]) /* to icon */;
const symbolKeys_4 = ["size"];
const reportBlockedUrl_23 = blockedUrlReporter($template, 1252);
const partialPost = $template.site("partial", 1281, true);
const renderSlot = $template.name("render");
const symbolKeys_5 = ["partial","collection"];
const reportBlockedUrl_24 = blockedUrlReporter($template, 1281);
const partialByName = $template.site("partial", 1330, false);
const reportBlockedUrl_25 = blockedUrlReporter($template, 1330);
const daysOfLiteral = linkOfLiteral((2), "days");
const pluralizeOfLiteral = linkOfLiteral("ox", "pluralize");
const callClassNames_2 = linkHelperCall(classNamesSlot, [{"value":"a"},{"leaf":0}], false);
const reportBlockedUrl_26 = blockedUrlReporter($template, 1425);
const callClassNames_3 = linkHelperCall(classNamesSlot, [{"value":"a"},{"items":[{"leaf":0}]}], false);
const reportBlockedUrl_27 = blockedUrlReporter($template, 1454);
const remoteMark = steps?.remoteMark;
const callLinkTo_2 = linkHelperCall(linkToSlot, [{"leaf":0},{"leaf":1},{"pairs":[["remote",{"leaf":2}]],"symbolKeys":["remote"],"isKeywords":true}], false);
const reportBlockedUrl_28 = blockedUrlReporter($template, 1485);
const blankOfRequired = steps?.blankOfRequired;
const literal_3 = writtenList([1]);
const run_15 = [24];
const callSelect_3 = linkMethodCall($template, "form", "select", [{"value":"id"},{"items":[{"value":1}]},{"pairs":[["required",{"leaf":0}]],"symbolKeys":["required"],"isKeywords":true}], false);
const reportBlockedUrl_29 = blockedUrlReporter($template, 1549);
const fieldsForSlot = $template.name("fields_for");
const fieldsForHelper = linkHelper("fields_for", 1, true);
const reportBlockedUrl_30 = blockedUrlReporter($template, 1523);
const arraySize = linkFor("Array", "size", 0, false);
const stringSize = linkFor("String", "size", 0, false);
const integerSize = linkFor("Integer", "size", 0, false);
const hashSize = linkFor("Hash", "size", 0, false);
const readSize = attributeIn($template, "size");
function defBadgeDirectly(c, block, keywords, given0) {
  let at = 1173, t1;
  try {
    let $text = given0;
    let $tone = keywords.tone;
    if ($tone === undefined) {
      $tone = "plain";
    }
    at = 1211;
    t1 = add($text, $tone);
    return t1;
  } catch (error) {
    throw $template.trace(error, at, "def badge");
  }
}
function render(c, locals, block) {
  let at = 0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t12, t13, t14, t15, t16, t17, t18, t19, t20, t21, t22, t23;
  const data = c.data;
  let out = "";
  try {
    at = 16;
    t1 = locals.count;
    if (t1 === undefined && (countSlot.fn !== undefined || (t1 = data.count) === undefined || typeof t1 === "function")) t1 = countSlot.read(c, locals, []);
    at = 14;
    t2 = multiply((3), t1);
    at = 23;
    t3 = locals.post;
    if (t3 === undefined && (postSlot.fn !== undefined || (t3 = data.post) === undefined || typeof t3 === "function")) t3 = postSlot.read(c, locals, []);
    at = 37;
    t4 = locals.text;
    if (t4 === undefined && (textSlot.fn !== undefined || (t4 = data.text) === undefined || typeof t4 === "function")) t4 = textSlot.read(c, locals, []);
    at = 49;
    t5 = locals.yes;
    if (t5 === undefined && (yesSlot.fn !== undefined || (t5 = data.yes) === undefined || typeof t5 === "function")) t5 = yesSlot.read(c, locals, []);
    at = 68;
    t6 = locals.count;
    if (t6 === undefined && (countSlot.fn !== undefined || (t6 = data.count) === undefined || typeof t6 === "function")) t6 = countSlot.read(c, locals, []);
    at = 88;
    t7 = locals.count;
    if (t7 === undefined && (countSlot.fn !== undefined || (t7 = data.count) === undefined || typeof t7 === "function")) t7 = countSlot.read(c, locals, []);
    if (steps !== undefined && (typeof t2 === "string" || isPlain(t2)) && (typeof t3 === "string" || isPlain(t3)) && linkToSlot.fn === undefined && typeof data.link_to !== "function") {
      at = 4;
      t8 = typeof t3 === "string" ? t3 : targetUrl(new View(c, $template), t3);
      t9 = typeof t2 === "string" ? escapeText(t2) : textHtml(t2);
      t10 = spacedClasses(t4);
      t11 = truthy(t5);
      t12 = withoutFirst(t10 + (t11 ? " on" : ""));
      t13 = typeof t6 === "string" ? t6 : dataValue(t6);
      t14 = typeof t13 === "string" ? escapeText(t13) : attributeHtml("data-a", t13);
      t15 = typeof t7 === "string" ? t7 : ariaValue(t7);
      t16 = typeof t15 === "string" ? escapeText(t15) : attributeHtml("aria-b", t15);
      t17 = typeof t8 === "string" ? escapeText(t8) : attributeHtml("href", t8);
      t18 = checkedUrl(t17, "a");
      out += "<a class=\"";
      out += t12;
      if (t14 !== null) {
        out += "\" data-a=\"";
        out += t14;
        out += "\"";
      } else {
        out += "\"";
      }
      if (t16 !== null) {
        out += " aria-b=\"";
        out += t16;
        out += "\" href=\"";
      } else {
        out += " href=\"";
      }
      out += t18;
      out += "\">";
      out += t9;
      out += "</a>";
    } else {
      at = 4;
      t19 = callLinkTo(c, false, [t2, t3, t4, t5, t6, t7], undefined);
      out += escape(t19);
    }
    if (c.hasBlockedUrl) reportBlockedUrl(c);
    at = 126;
    t1 = locals.text;
    if (t1 === undefined && (textSlot.fn !== undefined || (t1 = data.text) === undefined || typeof t1 === "function")) t1 = textSlot.read(c, locals, []);
    at = 132;
    t2 = locals.text;
    if (t2 === undefined && (textSlot.fn !== undefined || (t2 = data.text) === undefined || typeof t2 === "function")) t2 = textSlot.read(c, locals, []);
    if (steps !== undefined && (typeof t1 === "string" || isPlain(t1)) && (typeof t2 === "string" || isPlain(t2)) && linkToUnlessCurrentSlot.fn === undefined && typeof data.link_to_unless_current !== "function") {
      at = 103;
      t3 = isHere(new View(c, $template), t2);
      if (t3) {
        t4 = typeof t1 === "string" ? escapeText(t1) : textHtml(t1);
      } else {
        t5 = typeof t2 === "string" ? t2 : targetUrl(new View(c, $template), t2);
        t6 = typeof t1 === "string" ? escapeText(t1) : textHtml(t1);
        t7 = typeof t5 === "string" ? escapeText(t5) : attributeHtml("href", t5);
        t8 = checkedUrl(t7, "a");
      }
      if (t3) {
        out += "\n";
        out += t4;
      } else {
        out += "\n<a href=\"";
        out += t8;
        out += "\">";
        out += t6;
        out += "</a>";
      }
    } else {
      at = 103;
      t9 = callLinkToUnlessCurrent(c, false, [t1, t2], undefined);
      out += "\n";
      out += escape(t9);
    }
    if (c.hasBlockedUrl) reportBlockedUrl_2(c);
    at = 152;
    t1 = locals.text;
    if (t1 === undefined && (textSlot.fn !== undefined || (t1 = data.text) === undefined || typeof t1 === "function")) t1 = textSlot.read(c, locals, []);
    if (steps !== undefined && (typeof t1 === "string" || isPlain(t1)) && mailToSlot.fn === undefined && typeof data.mail_to !== "function") {
      at = 144;
      t2 = contactUrl("mailto", t1, literal);
      t3 = typeof t1 === "string" ? escapeText(t1) : textHtml(t1);
      t4 = escapeText(t2);
      t5 = checkedUrl(t4, "a");
      out += " <a href=\"";
      out += t5;
      out += "\">";
      out += t3;
      out += "</a>";
    } else {
      at = 144;
      t6 = callMailTo(c, false, [t1], undefined);
      out += " ";
      out += escape(t6);
    }
    if (c.hasBlockedUrl) reportBlockedUrl_3(c);
    at = 174;
    t1 = locals.text;
    if (t1 === undefined && (textSlot.fn !== undefined || (t1 = data.text) === undefined || typeof t1 === "function")) t1 = textSlot.read(c, locals, []);
    at = 180;
    t2 = locals.post;
    if (t2 === undefined && (postSlot.fn !== undefined || (t2 = data.post) === undefined || typeof t2 === "function")) t2 = postSlot.read(c, locals, []);
    at = 199;
    t3 = locals.text;
    if (t3 === undefined && (textSlot.fn !== undefined || (t3 = data.text) === undefined || typeof t3 === "function")) t3 = textSlot.read(c, locals, []);
    if (steps !== undefined && (typeof t1 === "string" || isPlain(t1)) && (typeof t2 === "string" || isPlain(t2)) && buttonToSlot.fn === undefined && typeof data.button_to !== "function") {
      at = 164;
      t4 = typeof t2 === "string" ? t2 : targetUrl(new View(c, $template), t2);
      t5 = paramInputs(hash(symbolKeys, false).set("a", t3));
      t6 = typeof t1 === "string" ? escapeText(t1) : textHtml(t1);
      t7 = tokenInput(new View(c, $template), undefined);
      t8 = editsSavedRow(t2);
      t9 = typeof t4 === "string" ? escapeText(t4) : attributeHtml("action", t4);
      t10 = checkedUrl(t9, "form");
      out += " <form class=\"button_to\" method=\"post\" action=\"";
      out += t10;
      if (t8) {
        out += "\"><input type=\"hidden\" name=\"_method\" value=\"patch\" autocomplete=\"off\" /><button type=\"submit\">";
      } else {
        out += "\"><button type=\"submit\">";
      }
      out += t6;
      out += "</button>";
      out += t7;
      out += t5;
      out += "</form>";
    } else {
      at = 164;
      t11 = callButtonTo(c, false, [t1, t2, t3], undefined);
      out += " ";
      out += escape(t11);
    }
    if (c.hasBlockedUrl) reportBlockedUrl_4(c);
    at = 213;
    t1 = locals.tag;
    if (t1 === undefined && (tagSlot.fn !== undefined || (t1 = data.tag) === undefined || typeof t1 === "function")) t1 = (tagSlot.fn === undefined && !("tag" in data) && !("tag" in locals) ? tagHelper(new View(c, $template)) : tagSlot.read(c, locals, []));
    at = 225;
    t2 = locals.attrs;
    if (t2 === undefined && (attrsSlot.fn !== undefined || (t2 = data.attrs) === undefined || typeof t2 === "function")) t2 = attrsSlot.read(c, locals, []);
    t5 = function () {
      let at = 232, t1_1, t1_2, t1_3, t1_4, t1_5, t1_6, t1_7, t1_8, t1_9, t1_10;
      try {
        at = 246;
        t1_1 = locals.text;
        if (t1_1 === undefined && (textSlot.fn !== undefined || (t1_1 = data.text) === undefined || typeof t1_1 === "function")) t1_1 = textSlot.read(c, locals, []);
        at = 255;
        t1_2 = locals.yes;
        if (t1_2 === undefined && (yesSlot.fn !== undefined || (t1_2 = data.yes) === undefined || typeof t1_2 === "function")) t1_2 = yesSlot.read(c, locals, []);
        t1_9 = null;
        if (steps !== undefined && classNamesSlot.fn === undefined && typeof data.class_names !== "function") {
          at = 234;
          t1_3 = areNewNames([t1_1], literal_2);
          if (t1_3) {
            t1_4 = typeof t1_1 === "string" ? escapeText(t1_1) : textHtml(t1_1);
            t1_5 = truthy(t1_2);
          } else {
            t1_6 = withClassNames("", t1_1, true);
            t1_7 = withClassNames(t1_6, "b", t1_2);
            t1_8 = escapeText(t1_7);
          }
          t1_9 = new SafeHtml((t1_3 ? t1_4 + (t1_5 ? " b" : "") : t1_8));
        } else {
          at = 234;
          t1_10 = callClassNames(c, false, [t1_1, t1_2], undefined);
          t1_9 = t1_10;
        }
        if (c.hasBlockedUrl) reportBlockedUrl_5(c);
        return t1_9;
      } catch (error) {
        throw $template.trace(error, at, "");
      }
    };
    if (steps !== undefined && isTagBuilder(t1)) {
      at = 217;
      t6 = blockHtml(c, t5, [t1]);
      t7 = dataAttributes("data", t2, "p");
      out += "\n<p";
      out += t7;
      out += ">";
      out += t6;
      out += "</p>";
    } else {
      t8 = null;
      t9 = c.open();
      out += "\n";
      try {
        at = 217;
        t10 = callP(c, t1, [t2], t5);
        t8 = t10;
      } finally {
        t11 = c.out;
        c.close(t9);
        out += t11;
      }
      out += escape(t8);
    }
    if (c.hasBlockedUrl) reportBlockedUrl_6(c);
    at = 277;
    t1 = locals.time;
    if (t1 === undefined && (timeSlot.fn !== undefined || (t1 = data.time) === undefined || typeof t1 === "function")) t1 = timeSlot.read(c, locals, []);
    if (steps !== undefined && (typeof t1 === "string" || isPlain(t1)) && timeTagSlot.fn === undefined && typeof data.time_tag !== "function") {
      at = 268;
      t2 = timeText(c, t1, undefined);
      t3 = typeof t2 === "string" ? escapeText(t2) : textHtml(t2);
      t4 = isoText(t1);
      t5 = escapeText(t4);
      out += " <time datetime=\"";
      out += t5;
      out += "\">";
      out += t3;
      out += "</time>";
    } else {
      at = 268;
      t6 = callTimeTag(c, false, [t1], undefined);
      out += " ";
      out += escape(t6);
    }
    if (c.hasBlockedUrl) reportBlockedUrl_7(c);
    at = 299;
    t1 = locals.text;
    if (t1 === undefined && (textSlot.fn !== undefined || (t1 = data.text) === undefined || typeof t1 === "function")) t1 = textSlot.read(c, locals, []);
    if (steps !== undefined && imageTagSlot.fn === undefined && typeof data.image_tag !== "function") {
      at = 289;
      t2 = assetUrl(new View(c, $template), "image", undefined, t1);
      t3 = escapeText(t2);
      t4 = checkedUrl(t3, "img");
      out += "\n<img src=\"";
      out += t4;
      out += "\" />";
    } else {
      at = 289;
      t5 = callImageTag(c, false, [t1], undefined);
      out += "\n";
      out += escape(t5);
    }
    if (c.hasBlockedUrl) reportBlockedUrl_8(c);
    if (steps !== undefined && imageTagSlot.fn === undefined && typeof data.image_tag !== "function" && usualAssets) {
      at = 311;
      out += " <img src=\"/images/a.png\" />";
    } else {
      at = 311;
      t1 = callImageTag_2(c, false, [], undefined);
      out += " ";
      out += escape(t1);
    }
    if (c.hasBlockedUrl) reportBlockedUrl_9(c);
    at = 351;
    t1 = locals.count;
    if (t1 === undefined && (countSlot.fn !== undefined || (t1 = data.count) === undefined || typeof t1 === "function")) t1 = countSlot.read(c, locals, []);
    if (steps !== undefined && (typeof t1 === "string" || isPlain(t1)) && javascriptTagSlot.fn === undefined && typeof data.javascript_tag !== "function") {
      at = 336;
      t2 = nonceOf(c);
      t3 = typeof t1 === "string" ? t1 : textOf(t1);
      t4 = inCdata(t3);
      t5 = typeof t2 === "string" ? escapeText(t2) : attributeHtml("nonce", t2);
      if (t5 !== null) {
        out += " <script nonce=\"";
        out += t5;
        out += "\">\n//<![CDATA[\n";
      } else {
        out += " <script>\n//<![CDATA[\n";
      }
      out += t4;
      out += "\n//]]>\n</script>";
    } else {
      at = 336;
      t6 = callJavascriptTag(c, false, [t1], undefined);
      out += " ";
      out += escape(t6);
    }
    if (c.hasBlockedUrl) reportBlockedUrl_10(c);
    at = 394;
    t1 = locals.text;
    if (t1 === undefined && (textSlot.fn !== undefined || (t1 = data.text) === undefined || typeof t1 === "function")) t1 = textSlot.read(c, locals, []);
    at = 400;
    t2 = locals.text;
    if (t2 === undefined && (textSlot.fn !== undefined || (t2 = data.text) === undefined || typeof t2 === "function")) t2 = textSlot.read(c, locals, []);
    if (steps !== undefined && (typeof t1 === "string" || isPlain(t1)) && (typeof t2 === "string" || isPlain(t2)) && radioButtonTagSlot.fn === undefined && typeof data.radio_button_tag !== "function") {
      at = 377;
      t3 = radioId(t1, t2);
      t4 = typeof t1 === "string" ? escapeText(t1) : attributeHtml("name", t1);
      t5 = escapeText(t3);
      t6 = typeof t2 === "string" ? escapeText(t2) : attributeHtml("value", t2);
      out += "\n<input type=\"radio\" name=\"";
      out += t4;
      out += "\" id=\"";
      out += t5;
      out += "\" value=\"";
      out += t6;
      out += "\" />";
    } else {
      at = 377;
      t7 = callRadioButtonTag(c, false, [t1, t2], undefined);
      out += "\n";
      out += escape(t7);
    }
    if (c.hasBlockedUrl) reportBlockedUrl_11(c);
    at = 422;
    t1 = locals.text;
    if (t1 === undefined && (textSlot.fn !== undefined || (t1 = data.text) === undefined || typeof t1 === "function")) t1 = textSlot.read(c, locals, []);
    at = 428;
    t2 = locals.text;
    if (t2 === undefined && (textSlot.fn !== undefined || (t2 = data.text) === undefined || typeof t2 === "function")) t2 = textSlot.read(c, locals, []);
    if (steps !== undefined && (typeof t1 === "string" || isPlain(t1)) && (typeof t2 === "string" || isPlain(t2)) && labelTagSlot.fn === undefined && typeof data.label_tag !== "function") {
      at = 412;
      t3 = labelTarget(t1);
      t4 = typeof t2 === "string" ? escapeText(t2) : textHtml(t2);
      t5 = typeof t3 === "string" ? escapeText(t3) : attributeHtml("for", t3);
      if (t5 !== null) {
        out += " <label for=\"";
        out += t5;
        out += "\">";
      } else {
        out += " <label>";
      }
      out += t4;
      out += "</label>";
    } else {
      at = 412;
      t6 = callLabelTag(c, false, [t1, t2], undefined);
      out += " ";
      out += escape(t6);
    }
    if (c.hasBlockedUrl) reportBlockedUrl_12(c);
    at = 451;
    t1 = locals.text;
    if (t1 === undefined && (textSlot.fn !== undefined || (t1 = data.text) === undefined || typeof t1 === "function")) t1 = textSlot.read(c, locals, []);
    at = 470;
    t2 = locals.text;
    if (t2 === undefined && (textSlot.fn !== undefined || (t2 = data.text) === undefined || typeof t2 === "function")) t2 = textSlot.read(c, locals, []);
    if (steps !== undefined && (typeof t1 === "string" || isPlain(t1)) && selectTagSlot.fn === undefined && typeof data.select_tag !== "function") {
      at = 440;
      t3 = truthy(t2);
      if (t3) {
        t4 = blankOption(t2);
      }
      t5 = typeof t1 === "string" ? t1 : textOf(t1);
      t6 = idFor(t1);
      t7 = escapeText(t5);
      t8 = escapeText(t6);
      out += " <select name=\"";
      out += t7;
      out += "\" id=\"";
      out += t8;
      if (t3) {
        out += "\">";
        out += t4;
        out += "</select>";
      } else {
        out += "\"></select>";
      }
    } else {
      at = 440;
      t9 = callSelectTag(c, false, [t1, t2], undefined);
      out += " ";
      out += escape(t9);
    }
    if (c.hasBlockedUrl) reportBlockedUrl_13(c);
    at = 493;
    t1 = locals.text;
    if (t1 === undefined && (textSlot.fn !== undefined || (t1 = data.text) === undefined || typeof t1 === "function")) t1 = textSlot.read(c, locals, []);
    at = 521;
    t2 = locals.text;
    if (t2 === undefined && (textSlot.fn !== undefined || (t2 = data.text) === undefined || typeof t2 === "function")) t2 = textSlot.read(c, locals, []);
    if (steps !== undefined && (typeof t1 === "string" || isPlain(t1)) && submitTagSlot.fn === undefined && typeof data.submit_tag !== "function") {
      at = 482;
      t3 = waitText(undefined, t2, t1);
      t4 = typeof t1 === "string" ? escapeText(t1) : attributeHtml("value", t1);
      t5 = typeof t3 === "string" ? t3 : dataValue(t3);
      t6 = typeof t5 === "string" ? escapeText(t5) : attributeHtml("data-disable-with", t5);
      out += "\n<input type=\"submit\" name=\"commit\" value=\"";
      out += t4;
      if (t6 !== null) {
        out += "\" data-disable-with=\"";
        out += t6;
        out += "\" />";
      } else {
        out += "\" />";
      }
    } else {
      at = 482;
      t7 = callSubmitTag(c, false, [t1, t2], undefined);
      out += "\n";
      out += escape(t7);
    }
    if (c.hasBlockedUrl) reportBlockedUrl_14(c);
    at = 549;
    t1 = locals.text;
    if (t1 === undefined && (textSlot.fn !== undefined || (t1 = data.text) === undefined || typeof t1 === "function")) t1 = textSlot.read(c, locals, []);
    if (steps !== undefined && (typeof t1 === "string" || isPlain(t1)) && fieldSetTagSlot.fn === undefined && typeof data.field_set_tag !== "function") {
      at = 535;
      t2 = isPresent(t1);
      if (t2) {
        t3 = typeof t1 === "string" ? escapeText(t1) : textHtml(t1);
      }
      if (t2) {
        out += " <fieldset><legend>";
        out += t3;
        out += "</legend></fieldset>";
      } else {
        out += " <fieldset></fieldset>";
      }
    } else {
      at = 535;
      t4 = callFieldSetTag(c, false, [t1], undefined);
      out += " ";
      out += escape(t4);
    }
    if (c.hasBlockedUrl) reportBlockedUrl_15(c);
    at = 570;
    t1 = locals.post;
    if (t1 === undefined && (postSlot.fn !== undefined || (t1 = data.post) === undefined || typeof t1 === "function")) t1 = postSlot.read(c, locals, []);
    at = 590;
    t2 = locals.post;
    if (t2 === undefined && (postSlot.fn !== undefined || (t2 = data.post) === undefined || typeof t2 === "function")) t2 = postSlot.read(c, locals, []);
    t5 = withText(function ($f) {
      let at = 596, t1_1, t1_2, t1_3, t1_4, t1_5, t1_6, t1_7, t1_8, t1_9, t1_10, t1_11, t1_12, t1_13, t1_14;
      try {
        t1_1 = $f;
        t1_4 = function ($label) {
          let at = 626;
          try {
            return $label;
          } catch (error) {
            throw $template.trace(error, at, "");
          }
        };
        if (steps !== undefined && isPlainBuilder(t1_1)) {
          at = 612;
          t1_5 = builderField(t1_1, "label", "title");
          t1_6 = labelBlockHtml(t1_5, t1_4, undefined);
          t1_7 = isInvalid(t1_5);
          t1_8 = keptMarkup(t1_5, run) ?? keepMarkup(t1_5, run, "<label for=\"" + idHtml(t1_5, undefined) + "\">");
          if (t1_7) {
            c.out += "\n<div class=\"field_with_errors\">";
          } else {
            c.out += "\n";
          }
          c.out += t1_8;
          c.out += t1_6;
          if (t1_7) {
            c.out += "</label></div> ";
          } else {
            c.out += "</label> ";
          }
        } else {
          at = 612;
          t1_9 = callLabel(c, t1_1, [], t1_4);
          c.out += "\n";
          c.out += escape(t1_9);
          c.out += " ";
        }
        if (steps !== undefined && isPlainBuilder($f)) {
          at = 653;
          t1_1 = builderField($f, "label", "title");
          t1_2 = isInvalid(t1_1);
          t1_3 = keptMarkup(t1_1, run_2) ?? keepMarkup(t1_1, run_2, "<label for=\"" + idHtml(t1_1, undefined) + "\">" + labelHtml(t1_1, undefined, undefined) + "</label>");
          if (t1_2) {
            c.out += "<div class=\"field_with_errors\">";
          }
          c.out += t1_3;
          if (t1_2) {
            c.out += "</div> ";
          } else {
            c.out += " ";
          }
        } else {
          at = 653;
          t1_4 = callLabel_2(c, $f, [], undefined);
          c.out += escape(t1_4);
          c.out += " ";
        }
        t1_1 = $f;
        at = 706;
        t1_2 = locals.yes;
        if (t1_2 === undefined && (yesSlot.fn !== undefined || (t1_2 = data.yes) === undefined || typeof t1_2 === "function")) t1_2 = yesSlot.read(c, locals, ["f"]);
        if (steps !== undefined && isPlainBuilder(t1_1)) {
          at = 675;
          t1_3 = builderField(t1_1, "search_field", "title");
          t1_4 = isIncremental(t1_2);
          t1_5 = fieldValue(t1_3);
          t1_6 = typeof t1_2 === "string" ? escapeText(t1_2) : attributeHtml("onsearch", t1_2);
          t1_7 = typeof t1_4 === "string" ? escapeText(t1_4) : attributeHtml("incremental", t1_4);
          t1_8 = typeof t1_5 === "string" ? escapeText(t1_5) : attributeHtml("value", t1_5);
          t1_9 = isInvalid(t1_3);
          t1_10 = keptMarkup(t1_3, run_3) ?? keepMarkup(t1_3, run_3, " name=\"" + nameHtml(t1_3, undefined) + "\" id=\"" + idHtml(t1_3, undefined) + "\" />");
          if (t1_9) {
            c.out += "<div class=\"field_with_errors\"><input";
          } else {
            c.out += "<input";
          }
          if (t1_6 !== null) {
            c.out += " onsearch=\"";
            c.out += t1_6;
            c.out += "\"";
          }
          if (t1_7 !== null) {
            c.out += " incremental=\"";
            c.out += t1_7;
            c.out += "\" type=\"search\"";
          } else {
            c.out += " type=\"search\"";
          }
          if (t1_8 !== null) {
            c.out += " value=\"";
            c.out += t1_8;
            c.out += "\"";
          }
          c.out += t1_10;
          if (t1_9) {
            c.out += "</div>";
          }
        } else {
          at = 675;
          t1_11 = callSearchField(c, t1_1, [t1_2], undefined);
          c.out += escape(t1_11);
        }
        if (c.hasBlockedUrl) reportBlockedUrl_16(c);
        t1_1 = $f;
        at = 760;
        t1_2 = locals.text;
        if (t1_2 === undefined && (textSlot.fn !== undefined || (t1_2 = data.text) === undefined || typeof t1_2 === "function")) t1_2 = textSlot.read(c, locals, []);
        at = 773;
        t1_3 = locals.count;
        if (t1_3 === undefined && (countSlot.fn !== undefined || (t1_3 = data.count) === undefined || typeof t1_3 === "function")) t1_3 = countSlot.read(c, locals, []);
        if (steps !== undefined && isPlainBuilder(t1_1)) {
          at = 718;
          t1_4 = builderField(t1_1, "text_field", "title");
          t1_5 = placeholderOf(t1_4, true);
          t1_6 = fieldValue(t1_4);
          t1_7 = movedField(t1_4, t1_3, undefined, true);
          t1_8 = givenId(t1_7, t1_2);
          t1_9 = typeof t1_5 === "string" ? escapeText(t1_5) : attributeHtml("placeholder", t1_5);
          t1_10 = typeof t1_8 === "string" ? escapeText(t1_8) : attributeHtml("id", t1_8);
          t1_11 = typeof t1_6 === "string" ? escapeText(t1_6) : attributeHtml("value", t1_6);
          t1_12 = isInvalid(t1_4);
          t1_13 = keptMarkup(t1_7, run_4) ?? keepMarkup(t1_7, run_4, " name=\"" + nameHtml(t1_7, undefined) + "\" />");
          if (t1_12) {
            c.out += "<div class=\"field_with_errors\"><input";
          } else {
            c.out += "<input";
          }
          if (t1_9 !== null) {
            c.out += " placeholder=\"";
            c.out += t1_9;
            c.out += "\"";
          }
          if (t1_10 !== null) {
            c.out += " id=\"";
            c.out += t1_10;
            c.out += "\" type=\"text\"";
          } else {
            c.out += " type=\"text\"";
          }
          if (t1_11 !== null) {
            c.out += " value=\"";
            c.out += t1_11;
            c.out += "\"";
          }
          c.out += t1_13;
          if (t1_12) {
            c.out += "</div>";
          }
        } else {
          at = 718;
          t1_14 = callTextField(c, t1_1, [t1_2, t1_3], undefined);
          c.out += escape(t1_14);
        }
        if (c.hasBlockedUrl) reportBlockedUrl_17(c);
        t1_1 = $f;
        at = 810;
        t1_2 = locals.time;
        if (t1_2 === undefined && (timeSlot.fn !== undefined || (t1_2 = data.time) === undefined || typeof t1_2 === "function")) t1_2 = timeSlot.read(c, locals, []);
        if (steps !== undefined && isPlainBuilder(t1_1)) {
          at = 788;
          t1_3 = builderField(t1_1, "date_field", "day");
          t1_4 = momentValue(t1_3, "%Y-%m-%d", undefined);
          t1_5 = momentLimit("%Y-%m-%d", t1_2);
          t1_6 = typeof t1_5 === "string" ? escapeText(t1_5) : attributeHtml("min", t1_5);
          t1_7 = typeof t1_4 === "string" ? escapeText(t1_4) : attributeHtml("value", t1_4);
          t1_8 = isInvalid(t1_3);
          t1_9 = keptMarkup(t1_3, run_5) ?? keepMarkup(t1_3, run_5, " type=\"date\" name=\"" + nameHtml(t1_3, undefined) + "\" id=\"" + idHtml(t1_3, undefined) + "\" />");
          if (t1_8) {
            c.out += "\n<div class=\"field_with_errors\"><input";
          } else {
            c.out += "\n<input";
          }
          if (t1_6 !== null) {
            c.out += " min=\"";
            c.out += t1_6;
            c.out += "\"";
          }
          if (t1_7 !== null) {
            c.out += " value=\"";
            c.out += t1_7;
            c.out += "\"";
          }
          c.out += t1_9;
          if (t1_8) {
            c.out += "</div>";
          }
        } else {
          at = 788;
          t1_10 = callDateField(c, t1_1, [t1_2], undefined);
          c.out += "\n";
          c.out += escape(t1_10);
        }
        if (c.hasBlockedUrl) reportBlockedUrl_18(c);
        if (steps !== undefined && isPlainBuilder($f)) {
          at = 824;
          t1_1 = builderField($f, "color_field", "tint");
          t1_2 = fieldValue(t1_1);
          t1_3 = colorOf(t1_2);
          t1_4 = escapeText(t1_3);
          t1_5 = isInvalid(t1_1);
          t1_6 = keptMarkup(t1_1, run_6) ?? keepMarkup(t1_1, run_6, "\" type=\"color\" name=\"" + nameHtml(t1_1, undefined) + "\" id=\"" + idHtml(t1_1, undefined) + "\" />");
          if (t1_5) {
            c.out += " <div class=\"field_with_errors\"><input value=\"";
          } else {
            c.out += " <input value=\"";
          }
          c.out += t1_4;
          c.out += t1_6;
          if (t1_5) {
            c.out += "</div> ";
          } else {
            c.out += " ";
          }
        } else {
          at = 824;
          t1_7 = callColorField(c, $f, [], undefined);
          c.out += " ";
          c.out += escape(t1_7);
          c.out += " ";
        }
        if (steps !== undefined && isPlainBuilder($f)) {
          at = 851;
          t1_1 = builderField($f, "check_box checkbox", "on");
          t1_2 = fieldValue(t1_1);
          t1_3 = isTicked(t1_2, "1");
          t1_4 = isInvalid(t1_1);
          t1_5 = keptMarkup(t1_1, run_7) ?? keepMarkup(t1_1, run_7, "<input name=\"" + nameHtml(t1_1, undefined) + "\" type=\"hidden\" value=\"0\" autocomplete=\"off\" />");
          t1_6 = keptMarkup(t1_1, run_8) ?? keepMarkup(t1_1, run_8, " name=\"" + nameHtml(t1_1, undefined) + "\" id=\"" + idHtml(t1_1, null) + "\" />");
          c.out += t1_5;
          if (t1_4) {
            c.out += "<div class=\"field_with_errors\"><input type=\"checkbox\" value=\"1\"";
          } else {
            c.out += "<input type=\"checkbox\" value=\"1\"";
          }
          if (t1_3) {
            c.out += " checked=\"checked\"";
          }
          c.out += t1_6;
          if (t1_4) {
            c.out += "</div> ";
          } else {
            c.out += " ";
          }
        } else {
          at = 851;
          t1_7 = callCheckBox(c, $f, [], undefined);
          c.out += escape(t1_7);
          c.out += " ";
        }
        t1_1 = $f;
        at = 898;
        t1_2 = locals.yes;
        if (t1_2 === undefined && (yesSlot.fn !== undefined || (t1_2 = data.yes) === undefined || typeof t1_2 === "function")) t1_2 = yesSlot.read(c, locals, ["f"]);
        if (steps !== undefined && isPlainBuilder(t1_1)) {
          at = 874;
          t1_3 = builderField(t1_1, "check_box checkbox", "on");
          t1_4 = isForcedOn(t1_2);
          t1_5 = isInvalid(t1_3);
          t1_6 = keptMarkup(t1_3, run_9) ?? keepMarkup(t1_3, run_9, "<input name=\"" + nameHtml(t1_3, undefined) + "\" type=\"hidden\" value=\"0\" autocomplete=\"off\" />");
          t1_7 = keptMarkup(t1_3, run_10) ?? keepMarkup(t1_3, run_10, " name=\"" + nameHtml(t1_3, undefined) + "\" id=\"" + idHtml(t1_3, null) + "\" />");
          c.out += t1_6;
          if (t1_5) {
            c.out += "<div class=\"field_with_errors\"><input type=\"checkbox\" value=\"1\"";
          } else {
            c.out += "<input type=\"checkbox\" value=\"1\"";
          }
          if (t1_4) {
            c.out += " checked=\"checked\"";
          }
          c.out += t1_7;
          if (t1_5) {
            c.out += "</div>";
          }
        } else {
          at = 874;
          t1_8 = callCheckBox_2(c, t1_1, [t1_2], undefined);
          c.out += escape(t1_8);
        }
        if (c.hasBlockedUrl) reportBlockedUrl_19(c);
        t1_1 = $f;
        at = 932;
        t1_2 = locals.text;
        if (t1_2 === undefined && (textSlot.fn !== undefined || (t1_2 = data.text) === undefined || typeof t1_2 === "function")) t1_2 = textSlot.read(c, locals, []);
        if (steps !== undefined && isPlainBuilder(t1_1)) {
          at = 911;
          t1_3 = builderField(t1_1, "radio_button", "title");
          t1_4 = fieldValue(t1_3);
          t1_5 = isSameText(t1_4, t1_2);
          t1_6 = idHtml(t1_3, t1_2);
          t1_7 = typeof t1_2 === "string" ? escapeText(t1_2) : attributeHtml("value", t1_2);
          t1_8 = isInvalid(t1_3);
          t1_9 = keptMarkup(t1_3, run_11) ?? keepMarkup(t1_3, run_11, " name=\"" + nameHtml(t1_3, undefined) + "\" id=\"");
          if (t1_8) {
            c.out += "\n<div class=\"field_with_errors\"><input type=\"radio\"";
          } else {
            c.out += "\n<input type=\"radio\"";
          }
          if (t1_7 !== null) {
            c.out += " value=\"";
            c.out += t1_7;
            c.out += "\"";
          }
          if (t1_5) {
            c.out += " checked=\"checked\"";
          }
          c.out += t1_9;
          c.out += t1_6;
          if (t1_8) {
            c.out += "\" /></div> ";
          } else {
            c.out += "\" /> ";
          }
        } else {
          at = 911;
          t1_10 = callRadioButton(c, t1_1, [t1_2], undefined);
          c.out += "\n";
          c.out += escape(t1_10);
          c.out += " ";
        }
        t1_1 = $f;
        at = 962;
        t1_2 = locals.text;
        if (t1_2 === undefined && (textSlot.fn !== undefined || (t1_2 = data.text) === undefined || typeof t1_2 === "function")) t1_2 = textSlot.read(c, locals, []);
        at = 977;
        t1_3 = locals.text;
        if (t1_3 === undefined && (textSlot.fn !== undefined || (t1_3 = data.text) === undefined || typeof t1_3 === "function")) t1_3 = textSlot.read(c, locals, []);
        at = 998;
        t1_4 = locals.yes;
        if (t1_4 === undefined && (yesSlot.fn !== undefined || (t1_4 = data.yes) === undefined || typeof t1_4 === "function")) t1_4 = yesSlot.read(c, locals, ["f"]);
        if (steps !== undefined && isPlainBuilder(t1_1)) {
          at = 946;
          t1_5 = builderField(t1_1, "select", "title");
          t1_6 = fieldValue(t1_5);
          t1_7 = choiceOptions(writtenList([t1_2]), t1_6, undefined, false);
          t1_8 = truthy(t1_3);
          if (t1_8) {
            t1_9 = promptChoice(t1_3, t1_6, undefined, false);
          }
          t1_10 = truthy(t1_4);
          if (t1_10) {
            t1_11 = blankChoice(t1_4);
          }
          t1_12 = isInvalid(t1_5);
          t1_13 = keptMarkup(t1_5, run_12) ?? keepMarkup(t1_5, run_12, "<select name=\"" + nameHtml(t1_5, undefined) + "\" id=\"" + idHtml(t1_5, undefined) + "\">");
          if (t1_12) {
            c.out += "<div class=\"field_with_errors\">";
          }
          c.out += t1_13;
          if (t1_8) {
            c.out += t1_9;
          }
          if (t1_10) {
            c.out += t1_11;
          }
          c.out += t1_7;
          if (t1_12) {
            c.out += "</select></div>";
          } else {
            c.out += "</select>";
          }
        } else {
          at = 946;
          t1_14 = callSelect(c, t1_1, [t1_2, t1_3, t1_4], undefined);
          c.out += escape(t1_14);
        }
        if (c.hasBlockedUrl) reportBlockedUrl_20(c);
        t1_1 = $f;
        at = 1035;
        t1_2 = locals.post;
        if (t1_2 === undefined && (postSlot.fn !== undefined || (t1_2 = data.post) === undefined || typeof t1_2 === "function")) t1_2 = postSlot.read(c, locals, []);
        if (steps !== undefined && isPlainBuilder(t1_1)) {
          at = 1011;
          t1_3 = builderField(t1_1, "collection_select", "id");
          t1_4 = fieldValue(t1_3);
          t1_5 = collectionOptions(writtenList([t1_2]), "id", "title", t1_4, undefined);
          t1_6 = isInvalid(t1_3);
          t1_7 = keptMarkup(t1_3, run_13) ?? keepMarkup(t1_3, run_13, "<select name=\"" + nameHtml(t1_3, undefined) + "\" id=\"" + idHtml(t1_3, undefined) + "\">");
          if (t1_6) {
            c.out += "\n<div class=\"field_with_errors\">";
          } else {
            c.out += "\n";
          }
          c.out += t1_7;
          c.out += t1_5;
          if (t1_6) {
            c.out += "</select></div> ";
          } else {
            c.out += "</select> ";
          }
        } else {
          at = 1011;
          t1_8 = callCollectionSelect(c, t1_1, [t1_2], undefined);
          c.out += "\n";
          c.out += escape(t1_8);
          c.out += " ";
        }
        t1_1 = $f;
        t1_4 = function () {
          let at = 1078, t2_1;
          try {
            at = 1080;
            t2_1 = locals.text;
            if (t2_1 === undefined && (textSlot.fn !== undefined || (t2_1 = data.text) === undefined || typeof t2_1 === "function")) t2_1 = textSlot.read(c, locals, []);
            return t2_1;
          } catch (error) {
            throw $template.trace(error, at, "");
          }
        };
        if (steps !== undefined && isPlainBuilder(t1_1)) {
          at = 1063;
          t1_5 = builderField(t1_1, "select", "title");
          t1_6 = fieldValue(t1_5);
          t1_7 = selectBlockHtml(t1_5, t1_4);
          t1_8 = isInvalid(t1_5);
          t1_9 = keptMarkup(t1_5, run_14) ?? keepMarkup(t1_5, run_14, "<select name=\"" + nameHtml(t1_5, undefined) + "\" id=\"" + idHtml(t1_5, undefined) + "\">");
          if (t1_8) {
            c.out += "<div class=\"field_with_errors\">";
          }
          c.out += t1_9;
          c.out += t1_7;
          if (t1_8) {
            c.out += "</select></div> ";
          } else {
            c.out += "</select> ";
          }
        } else {
          at = 1063;
          t1_10 = callSelect_2(c, t1_1, [], t1_4);
          c.out += escape(t1_10);
          c.out += " ";
        }
        t1_1 = $f;
        t1_4 = function ($label_2) {
          let at = 1103;
          try {
            return $label_2;
          } catch (error) {
            throw $template.trace(error, at, "");
          }
        };
        if (steps !== undefined && isPlainBuilder(t1_1)) {
          at = 1096;
          t1_5 = submitText(t1_1);
          t1_6 = buttonBlockHtml(t1_1, t1_4, t1_5);
          c.out += "<button name=\"button\" type=\"submit\">";
          c.out += t1_6;
          c.out += "</button>\n";
        } else {
          at = 1096;
          t1_7 = callButton(c, t1_1, [], t1_4);
          c.out += escape(t1_7);
          c.out += "\n";
        }
        return null;
      } catch (error) {
        throw $template.trace(error, at, "");
      }
    }, "value");
    if (steps !== undefined && (typeof t1 === "string" || isPlain(t1)) && formForSlot.fn === undefined && typeof data.form_for !== "function" && !isString(t1)) {
      at = 561;
      t6 = formForName("class", t1, undefined, undefined);
      t7 = formForName("id", t1, undefined, undefined);
      t8 = formTarget(new View(c, $template), t1, undefined, writtenList(["admin", t2]));
      t9 = newBuilder(new View(c, $template), t1, null, hash(symbolKeys_2, false).set("local", true).set("html", hash(undefined, false).set("class", t6).set("id", t7)));
      t10 = formContent(t9, t5);
      t11 = encodingOf(t9, undefined);
      t12 = typeof t8 === "string" ? t8 : formAction(new View(c, $template), t8);
      t13 = editsSavedRow(t1);
      t14 = tokenInput(new View(c, $template), undefined);
      t15 = escapeText(t6);
      t16 = escapeText(t7);
      t17 = typeof t11 === "string" ? escapeText(t11) : attributeHtml("enctype", t11);
      t18 = typeof t12 === "string" ? escapeText(t12) : attributeHtml("action", t12);
      if (t18 !== null) {
        t19 = checkedUrl(t18, "");
      }
      out += "\n<form class=\"";
      out += t15;
      out += "\" id=\"";
      out += t16;
      if (t17 !== null) {
        out += "\" enctype=\"";
        out += t17;
        out += "\"";
      } else {
        out += "\"";
      }
      if (t18 !== null) {
        out += " action=\"";
        out += t19;
        out += "\" accept-charset=\"UTF-8\" method=\"post\">";
      } else {
        out += " accept-charset=\"UTF-8\" method=\"post\">";
      }
      if (t13) {
        out += "<input type=\"hidden\" name=\"_method\" value=\"patch\" autocomplete=\"off\" />";
      }
      out += t14;
      out += t10;
      out += "</form>";
    } else {
      t20 = null;
      t21 = c.open();
      out += "\n";
      try {
        at = 561;
        t22 = callFormFor(c, false, [t1, t2], t5);
        t20 = t22;
      } finally {
        t23 = c.out;
        c.close(t21);
        out += t23;
      }
      out += escape(t20);
    }
    if (c.hasBlockedUrl) reportBlockedUrl_21(c);
    t1 = [(1), (2)];
    t2 = null;
    if (Array.isArray(t1)) {
      t3 = null;
      t2 = 0;
      t4 = 0;
      for (; t4 < t1.length; t4++) {
        t5 = t1[t4];
        let $n = t5;
        t6 = $n;
        at = 1159;
        t7 = locals.count;
        if (t7 === undefined && (countSlot.fn !== undefined || (t7 = data.count) === undefined || typeof t7 === "function")) t7 = countSlot.read(c, locals, []);
        at = 1157;
        t8 = multiply(t6, t7);
        at = 1145;
        if (t3 === null && Number.isInteger(t8) && Number.isSafeInteger(t2 + t8)) t2 += t8; else (t3 ??= [t2]).push(t8);
      }
      if (t3 !== null) t2 = sumOfValues(t1, t3);
    } else {
      t11 = function ($n_2) {
        let at = 1149, t1_1, t1_2, t1_3;
        try {
          t1_1 = $n_2;
          at = 1159;
          t1_2 = locals.count;
          if (t1_2 === undefined && (countSlot.fn !== undefined || (t1_2 = data.count) === undefined || typeof t1_2 === "function")) t1_2 = countSlot.read(c, locals, []);
          at = 1157;
          t1_3 = multiply(t1_1, t1_2);
          return t1_3;
        } catch (error) {
          throw $template.trace(error, at, "");
        }
      };
      at = 1145;
      t12 = callSum(t1, t11);
      t2 = t12;
    }
    out += escape(t2);
    at = 1230;
    t1 = locals.text;
    if (t1 === undefined && (textSlot.fn !== undefined || (t1 = data.text) === undefined || typeof t1 === "function")) t1 = textSlot.read(c, locals, []);
    t2 = c.lastMatch;
    t3 = callBadge.to(defBadge);
    at = 1224;
    if (t3 !== undefined) {
      t3 = t3(c, undefined, { tone: "x" }, t1 ?? null);
    } else {
      t4 = hash(symbolKeys_3, true).set("tone", "x");
      at = 1224;
      t5 = defBadge(c, undefined, t1, t4);
      t3 = t5;
    }
    c.lastMatch = t2;
    if (c.hasBlockedUrl) reportBlockedUrl_22(c);
    out += "\n";
    out += escape(t3);
    at = 1268;
    t1 = locals.count;
    if (t1 === undefined && (countSlot.fn !== undefined || (t1 = data.count) === undefined || typeof t1 === "function")) t1 = countSlot.read(c, locals, []);
    t2 = callIcon.to(iconSlot.fn);
    at = 1252;
    if (t2 !== undefined) {
      t2 = t2(c, undefined, { size: t1 ?? null }, "a");
    } else {
      t3 = hash(symbolKeys_4, true).set("size", t1);
      at = 1252;
      t4 = iconSlot.fn !== undefined ? iconSlot.fn(c, undefined, "a", t3) : iconSlot.call(c, undefined, ["a", t3]);
      t2 = t4;
    }
    if (c.hasBlockedUrl) reportBlockedUrl_23(c);
    out += escape(t2);
    at = 1318;
    t1 = locals.post;
    if (t1 === undefined && (postSlot.fn !== undefined || (t1 = data.post) === undefined || typeof t1 === "function")) t1 = postSlot.read(c, locals, []);
    t2 = writtenList([t1]);
    if (renderSlot.fn === undefined && typeof data.render !== "function") {
      at = 1281;
      t3 = collectionOf(t2);
      t4 = 0;
      t5 = t3.length;
      t6 = "";
      out += "\n";
      for (; t4 < t5; t4++) {
        t7 = partialPost.enter(c, "post");
        try {
          t7 = t7(c, { "post": t3[t4] ?? null, "post_counter": t4, "post_iteration": { index: t4, size: t5, "first?": t4 === 0, "last?": t4 === t5 - 1 } }, undefined);
        } finally {
          c.depth--;
        }
        t6 += t7;
      }
      out += t6;
    } else {
      at = 1281;
      t8 = renderSlot.call(c, undefined, [hash(symbolKeys_5, true).set("partial", "post").set("collection", t2)]);
      out += "\n";
      out += escape(t8);
    }
    if (c.hasBlockedUrl) reportBlockedUrl_24(c);
    at = 1337;
    t1 = locals.post;
    if (t1 === undefined && (postSlot.fn !== undefined || (t1 = data.post) === undefined || typeof t1 === "function")) t1 = postSlot.read(c, locals, []);
    t2 = null;
    if (renderSlot.fn === undefined && typeof data.render !== "function" && t1 != null && !(t1 instanceof Map)) {
      at = 1330;
      t3 = renderSubject(new View(c, $template), partialByName, t1, {  }, undefined);
      t2 = t3;
    } else {
      at = 1330;
      t4 = renderSlot.call(c, undefined, [t1]);
      t2 = t4;
    }
    if (c.hasBlockedUrl) reportBlockedUrl_25(c);
    out += escape(t2);
    at = 1351;
    t1 = daysOfLiteral();
    out += "\n";
    out += escape(t1);
    at = 1378;
    t1 = locals.count;
    if (t1 === undefined && (countSlot.fn !== undefined || (t1 = data.count) === undefined || typeof t1 === "function")) t1 = countSlot.read(c, locals, []);
    at = 1368;
    t2 = pluralizeOfLiteral(t1);
    out += " ";
    out += escape(t2);
    t1 = [(1), (2)];
    t2 = null;
    if (Array.isArray(t1)) {
      t3 = null;
      t2 = 0;
      t4 = 0;
      for (; t4 < t1.length; t4++) {
        t5 = t1[t4];
        let $n_3 = t5;
        at = 1410;
        t6 = multiply($n_3, (0.5));
        at = 1398;
        if (t3 === null && Number.isInteger(t6) && Number.isSafeInteger(t2 + t6)) t2 += t6; else (t3 ??= [t2]).push(t6);
      }
      if (t3 !== null) t2 = sumOfValues(t1, t3);
    } else {
      t9 = function ($n_4) {
        let at = 1402, t1_1;
        try {
          at = 1410;
          t1_1 = multiply($n_4, (0.5));
          return t1_1;
        } catch (error) {
          throw $template.trace(error, at, "");
        }
      };
      at = 1398;
      t10 = callSum(t1, t9);
      t2 = t10;
    }
    out += escape(t2);
    at = 1442;
    t1 = locals.text;
    if (t1 === undefined && (textSlot.fn !== undefined || (t1 = data.text) === undefined || typeof t1 === "function")) t1 = textSlot.read(c, locals, []);
    if (steps !== undefined && classNamesSlot.fn === undefined && typeof data.class_names !== "function") {
      at = 1425;
      t2 = areNewNames([t1], symbolKeys);
      if (t2) {
        t3 = typeof t1 === "string" ? escapeText(t1) : textHtml(t1);
      } else {
        t4 = withClassNames("a", t1, true);
        t5 = escapeText(t4);
      }
      if (t2) {
        out += "\na ";
        out += t3;
      } else {
        out += "\n";
        out += t5;
      }
    } else {
      at = 1425;
      t6 = callClassNames_2(c, false, [t1], undefined);
      out += "\n";
      out += escape(t6);
    }
    if (c.hasBlockedUrl) reportBlockedUrl_26(c);
    at = 1472;
    t1 = locals.text;
    if (t1 === undefined && (textSlot.fn !== undefined || (t1 = data.text) === undefined || typeof t1 === "function")) t1 = textSlot.read(c, locals, []);
    if (steps !== undefined && classNamesSlot.fn === undefined && typeof data.class_names !== "function") {
      at = 1454;
      t2 = withClassNames("a", writtenList([t1]), true);
      t3 = escapeText(t2);
      out += "\n";
      out += t3;
    } else {
      at = 1454;
      t4 = callClassNames_3(c, false, [t1], undefined);
      out += "\n";
      out += escape(t4);
    }
    if (c.hasBlockedUrl) reportBlockedUrl_27(c);
    at = 1493;
    t1 = locals.text;
    if (t1 === undefined && (textSlot.fn !== undefined || (t1 = data.text) === undefined || typeof t1 === "function")) t1 = textSlot.read(c, locals, []);
    at = 1499;
    t2 = locals.post;
    if (t2 === undefined && (postSlot.fn !== undefined || (t2 = data.post) === undefined || typeof t2 === "function")) t2 = postSlot.read(c, locals, []);
    at = 1513;
    t3 = locals.yes;
    if (t3 === undefined && (yesSlot.fn !== undefined || (t3 = data.yes) === undefined || typeof t3 === "function")) t3 = yesSlot.read(c, locals, []);
    if (steps !== undefined && (typeof t1 === "string" || isPlain(t1)) && (typeof t2 === "string" || isPlain(t2)) && linkToSlot.fn === undefined && typeof data.link_to !== "function") {
      at = 1485;
      t4 = remoteMark(t3);
      t5 = typeof t2 === "string" ? t2 : targetUrl(new View(c, $template), t2);
      t6 = typeof t1 === "string" ? escapeText(t1) : textHtml(t1);
      t7 = typeof t4 === "string" ? escapeText(t4) : attributeHtml("data-remote", t4);
      t8 = typeof t5 === "string" ? escapeText(t5) : attributeHtml("href", t5);
      t9 = checkedUrl(t8, "a");
      if (t7 !== null) {
        out += "\n<a data-remote=\"";
        out += t7;
        out += "\" href=\"";
      } else {
        out += "\n<a href=\"";
      }
      out += t9;
      out += "\">";
      out += t6;
      out += "</a>";
    } else {
      at = 1485;
      t10 = callLinkTo_2(c, false, [t1, t2, t3], undefined);
      out += "\n";
      out += escape(t10);
    }
    if (c.hasBlockedUrl) reportBlockedUrl_28(c);
    t3 = function ($f_2) {
      let at = 1541, t1_1, t1_2, t1_3, t1_4, t1_5, t1_6, t1_7, t1_8, t1_9, t1_10, t1_11, t1_12, t1_13;
      try {
        t1_1 = $f_2;
        at = 1576;
        t1_2 = locals.yes;
        if (t1_2 === undefined && (yesSlot.fn !== undefined || (t1_2 = data.yes) === undefined || typeof t1_2 === "function")) t1_2 = yesSlot.read(c, locals, ["f"]);
        t1_12 = null;
        if (steps !== undefined && isPlainBuilder(t1_1)) {
          at = 1549;
          t1_3 = builderField(t1_1, "select", "id");
          t1_4 = fieldValue(t1_3);
          t1_5 = blankOfRequired(undefined, undefined, t1_2);
          t1_6 = choiceOptions(literal_3, t1_4, undefined, false);
          t1_7 = truthy(t1_5);
          if (t1_7) {
            t1_8 = blankChoice(t1_5);
          }
          t1_9 = truthy(t1_2);
          t1_10 = isInvalid(t1_3);
          t1_11 = keptMarkup(t1_3, run_15) ?? keepMarkup(t1_3, run_15, " name=\"" + nameHtml(t1_3, undefined) + "\" id=\"" + idHtml(t1_3, undefined) + "\">");
          t1_12 = new SafeHtml((t1_10 ? "<div class=\"field_with_errors\">" : "") + "<select" + (t1_9 ? " required=\"required\"" : "") + t1_11 + (t1_7 ? t1_8 : "") + t1_6 + "</select>" + (t1_10 ? "</div>" : ""));
        } else {
          at = 1549;
          t1_13 = callSelect_3(c, t1_1, [t1_2], undefined);
          t1_12 = t1_13;
        }
        if (c.hasBlockedUrl) reportBlockedUrl_29(c);
        return t1_12;
      } catch (error) {
        throw $template.trace(error, at, "");
      }
    };
    at = 1523;
    t4 = null;
    if (fieldsForSlot.fn === undefined && typeof data.fields_for !== "function") {
      t4 = fieldsForHelper(new View(c, $template), t3, "post");
    } else {
      at = 1523;
      t5 = fieldsForSlot.call(c, t3, ["post"]);
      t4 = t5;
    }
    if (c.hasBlockedUrl) reportBlockedUrl_30(c);
    out += escape(t4);
    t1 = [(1), (2)];
    at = 1595;
    t2 = cursorWith(t1, "each_slice", [(1)]);
    t3 = 0;
    out += "\n";
    for (; t3 < t2.length || (t2 !== t1 && (at = 1595, t3 = 0, advance(t2))); t3++) {
      let $one = t2[t3];
      at = 1628;
      t5 = Array.isArray($one) ? arraySize($one) : typeof $one === "string" ? stringSize($one) : Number.isInteger($one) ? integerSize($one) : isRecord($one) && !("size" in $one) && $one.then === undefined ? hashSize($one) : isRecord($one) && "size" in $one && typeof (t4 = $one.size) !== "function" ? t4 ?? null : readSize($one, 1628);
      out += escape(t5);
    }
    out += "\n";
    return out;
  } catch (error) {
    throw $template.trace(error, at, "view");
  }
}
return { render, definitions: [["badge", defBadge, true, false, false, [["text","required"],["tone","keyword"]]]], revision: 2 };
} },
"/views/posts/_post.erb": { lang: "ruby", source: "row\n", link($api, $template) {
function render(c, locals, block) {
  let at = 0;
  let out = "";
  try {
    out += "row\n";
    return out;
  } catch (error) {
    throw $template.trace(error, at, "view");
  }
}
return { render, revision: 2 };
} },
} };
