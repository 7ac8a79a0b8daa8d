// Templates put together at random: tags and trimming, small programs, formats, regexps and Rails's helpers.

const list = (text) => text.split(' ¦ ');
const expression = (group, code) => ({ group, template: `<%= (${code}).inspect %>` });

export function tags({ pick, some, chance }) {
  const trim = pick([true, true, false, '-']);
  const text = () => pick(['', ' ', '  ', '\t', '\n', '\n', ' \n', '\r\n', 'a', 'b\n', '%', '-', '\n  ']);
  const end = () => pick(trim === '-' ? ['%>', '-%>'] : ['%>', '%>', '-%>', '=%>']);
  const tag = () =>
    pick([
      '<% x = 1 ',
      '<%- x = 2 ',
      '<%= 3 ',
      '<%# c ',
      '<%% d ',
      '<%\nx = 3\n',
      trim === '-' ? '<%= "%%>" ' : '<%== "<" ',
    ]) + end();
  // Erubis loses the CR of a CRLF in text when Ruby parses its source. ERB keeps it, as eruby does.
  const template = some(1, 6, () => text() + text() + (chance(0.8) ? tag() : '')).join('');
  return {
    group: `tags (trim: ${trim})`,
    template: trim === '-' ? template : template.replaceAll('\r', ''),
    options: { trim },
  };
}

export function trimModes({ pick, some }) {
  const trim = pick(['>', '<>', '%', '%-', '%>', '%<>']);
  const text = ['\n', '\n', '\r\n', ' ', 'a', 'b\n', '\n%% c\n', '\n %d\n'];
  const code = ['<% x = 1 %>', '<%= 2 %>', '<%# e %>', '<%% f %>', '<%\nx = 3\n%>', '\n% x = 4\n', '\n%# g\n'];
  const dashed = trim.endsWith('-') ? ['<%- x = 5 -%>'] : [];
  return {
    group: 'trimming',
    template: some(1, 7, () => pick([...text, ...code, ...dashed])).join(''),
    options: { trim },
  };
}

export function program({ pick, some }) {
  const variable = () => pick(['a', 'b', 'c']);
  const value = (depth) => {
    const inner = () => value(depth - 1);
    if (depth === 0) return pick([variable(), variable(), '1', '2', '-3', '0.5']);
    return pick([
      () => `(${inner()} ${pick(['+', '-', '*', '/', '%'])} ${inner()})`,
      () => `(${variable()} ${pick(['=', '+=', '||=', '&&='])} ${inner()})`,
      () => `(${inner()} ${pick(['<', '==', '>='])} ${inner()} ? ${inner()} : ${inner()})`,
      () => `[${inner()}, ${inner()}].${pick(['sum', 'max', 'first', 'inject(:-)'])}`,
      () => `[1, 2].map { |${variable()}| next ${inner()} if ${inner()} > 1; ${inner()} }.last`,
      () => `([1, 2].each { |i| break ${inner()} if i > 1; ${inner()} })`,
      () => `(begin; ${inner()}; rescue ZeroDivisionError; ${inner()}; ensure; ${inner()}; end)`,
      () => `(case ${inner()} when 1, 2 then ${inner()} when Float then ${inner()} else ${inner()} end)`,
      () => `(case [${inner()}, 1]; in [Integer => c, 1] if c > 0 then c; in [b, *] then ${inner()} end)`,
      () => `->(x, y = ${inner()}) { return x if x > y; ${inner()} }.(${inner()})`,
    ])();
  };
  const piece = (depth, inLoop) => {
    const body = (looping = inLoop) => some(1, 3, () => piece(depth - 1, looping)).join('');
    const simple = [
      () => 't',
      () => `<%= ${value(2)} %>,`,
      () => `<% ${value(2)} %>`,
      () => `<%= ${value(0)} > 1 ? 'y' : 'n' %>`,
    ];
    const jump = () => `<% ${pick(['next', 'break'])} if ${value(1)} > 1 %>`;
    const nested = [
      () => `<% if ${value(1)} > 0 %>${body()}<% else %>${body()}<% end %>`,
      () =>
        `<% ${pick(['[1, 2].each', '2.times', '(1..2).each', '1.upto(2)', '[4, 5].reverse_each'])} do |${variable()}| %>${body(true)}<% end %>`,
      () => `<% for ${variable()} in [1, 2] %>${body(true)}<% end %>`,
      () => `<% begin %>${body()}<% rescue %>r${body()}<% ensure %>e<% end %>`,
    ];
    return pick([...simple, ...(inLoop ? [jump] : []), ...(depth > 0 ? nested : [])])();
  };
  return {
    group: 'program',
    template: `<% a, b, c = 1, 2, 0 %>${some(1, 4, () => piece(2, false)).join('')}<%= [a, b, c] %>`,
  };
}

export function numbers({ pick, random }) {
  const number = pick([
    () => (random() * 2000 - 500).toFixed(pick([1, 2, 3, 4])),
    () => `${(random() * 10).toFixed(pick([1, 2]))}5`,
    () => (random() * 9 + 1).toFixed(3) + pick(['e-7', 'e5', 'e12']),
    () => `${Math.floor(random() * 5000) - 1000}`,
  ])();
  // At a tie, Ruby's `%g` keeps zeros that it drops everywhere else: `'%.3g' % 7.205` gives 7.20.
  const layout = `%${pick(['', '', '+', '-', '0', ' '])}${pick(['', '8', '12'])}${pick(['', '.0', '.1', '.2', '.3'])}${pick([...(/050*(e|$)/.test(number.replace('.', '')) ? 'fffeds' : 'fffegds')])}`;
  const rounding = `${number}.${pick(['round', 'floor', 'ceil', 'truncate'])}(${pick([-2, -1, 0, 1, 2, 3])})`;
  return expression(
    'numbers',
    pick([
      `'${layout}' % ${number}`,
      `format('%.2f', ${number})`,
      rounding,
      `${number}.round(${pick([0, 1, 2])}, half: :${pick(['even', 'down'])})`,
    ]),
  );
}

export function strftime({ pick, random }) {
  const time = `Time.at(${Math.floor(random() * 2e9)}.5).getlocal('${pick(['UTC', '+09:00', '-03:30'])}')`;
  const layout = pick([
    `%${pick(['', '-', '0', '_', '^', '10', '#'])}${pick([...'YCymdejHkIlMSsuwGgVUWAaBbhpPLN'])}`,
    `%${pick([...'cDFTRrvxXzZ', ':z'])}`,
  ]);
  return expression('strftime', `${time}.strftime('${layout}')`);
}

export function regexps({ pick, some }) {
  const atoms = list(
    String.raw`a ¦ b ¦ . ¦ \w ¦ \W ¦ \d ¦ \s ¦ \h ¦ [ab] ¦ [^a\s] ¦ [[:alpha:]] ¦ [a-z&&[^b]] ¦ [\D1] ¦ \p{L} ¦ é ¦ 😀 ¦ \- ¦ \n`,
  );
  const term = (depth) =>
    pick([
      () => pick(atoms) + pick(['', '', '*', '+', '?', '+?', '{1,2}', '{,2}', '++']),
      () => pick(atoms),
      () => pick(list(String.raw`^ ¦ $ ¦ \A ¦ \z ¦ \Z ¦ \b ¦ (?<=a) ¦ (?!b)`)),
      () => (depth > 0 ? `${pick(['(', '(?:', '(?i:', '(?>', '(?m:'])}${term(0)}${pick(['', '|'])}${term(0)})` : 'a'),
    ])();
  const pattern = `/${some(1, 3, () => term(1)).join('')}/${pick(['', '', 'i', 'm', 'x'])}`;
  const text = pick(list(String.raw`"ab Ab\nb1-é\n" ¦ "aab😀 B" ¦ "\n\na" ¦ ""`));
  return expression(
    'regexps',
    `${text}.${pick([`scan(${pattern})`, `gsub(${pattern}, '<\\0>')`, `split(${pattern})`, `index(${pattern})`])}`,
  );
}

const WORDS = list(
  `'post' ¦ 'Person' ¦ 'categories' ¦ 'box' ¦ 'half' ¦ 'status' ¦ 'axis' ¦ 'analyses' ¦ 'mouse' ¦ 'news' ¦ 'datum' ¦ 'wives' ¦ 'sheep' ¦ 'author_id' ¦ 'HTMLPage' ¦ "o'neil x-men" ¦ 'Crème brûlée & Straße!' ¦ ' a  b ' ¦ 'Admin::UserRole' ¦ '' ¦ 'the quick brown fox jumps over the lazy dog' ¦ 'vertex' ¦ 'women' ¦ '<b>"x"</b>'`,
);
// No negative amount rounds to zero: Debian's Action View 6.1 keeps its minus, and eruby drops it as Rails 7.2 does.
const AMOUNTS = list("0 ¦ 1 ¦ -5 ¦ 1234567 ¦ 1234.567 ¦ -0.601 ¦ 2.675 ¦ '1234.5' ¦ nil ¦ 'abc' ¦ 1000.0");
const ATTRIBUTES = list(
  `{} ¦ {class: 'a b', id: nil} ¦ {class: ['a', nil, {b: true, c: false}]} ¦ {disabled: true, checked: false} ¦ {data: {user_id: 1, list: [1, '<'], s: '"'}} ¦ {title: '<&">', aria: {hidden: true}}`,
);

export function rails({ pick }) {
  const [word, amount, attributes] = [pick(WORDS), pick(AMOUNTS), pick(ATTRIBUTES)];
  const method = pick(
    'pluralize singularize titleize humanize parameterize underscore camelize dasherize squish blank? presence truncate(9) first(2) last(2) truncate_words(2)'.split(
      ' ',
    ),
  );
  const code = pick([
    `${word}.${method}`,
    `${word}.${method}`,
    `${word}.${method}`,
    `${word}.truncate(14, separator: ' ', omission: '…')`,
    `${pick(['truncate', 'j', 'json_escape', 'class_names'])}(${word})`,
    `pluralize(${amount}, ${word})`,
    `${pick(['number_with_delimiter', 'number_to_currency', 'number_with_precision'])}(${amount})`,
    `number_to_currency(${amount}, unit: '€', separator: ',', delimiter: '.', format: '%n %u', precision: ${pick([0, 1])})`,
    `${pick(['content_tag(:p, ', 'tag.span(', "link_to('x', "])}${word}, **${attributes})`,
    `${pick(['tag(:br, ', 'tag.input('])}**${attributes})`,
    `safe_join([${word}, raw('<i>')], '<')`,
    `${pick(['[]', '[1]', '[1, 2]', '[1, 2, 3]'])}.${pick(['to_sentence', 'in_groups_of(2)', 'in_groups_of(2, false)', 'present?', 'second', 'many?'])}`,
    `[${amount}.try(:abs), ${amount}.in?([1, nil]), ${amount}.blank?, cycle(1, 2), cycle(1, 2)]`,
  ]);
  return expression(`rails: ${/\.([a-z_?]+)[^']*$|^\w+/.exec(code)?.[0].slice(0, 24)}`, code);
}
