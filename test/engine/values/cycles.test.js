// Rows that refer to each other, as an ORM's relations do.
import { expect, test } from 'vitest';
import { failure, render } from '../../support/helpers.js';
import { testInspected } from '../../support/ruby.js';

function category(name, count) {
  const cat = { name, posts: [] };
  for (let id = 0; id < count; id++) cat.posts.push({ id, cat });
  return cat;
}

function friends(count) {
  const all = Array.from({ length: count }, (_, id) => ({ id }));
  for (const one of all) one.friends = all.filter((other) => other !== one);
  return all;
}

testInspected(
  [
    ['posts.group_by(&:cat).size', '1'],
    ['(posts + twins + others).map(&:cat).tally.values', '[6, 2]'],
    ['[(posts + twins).uniq.size, (posts - twins).size, (posts + others).to_set.size]', '[3, 0, 5]'],
    ['[posts == twins, posts.eql?(twins), posts.hash == twins.hash, posts == others]', '[true, true, true, false]'],
    ['[people == copies, (people | copies).size, people[0] == people[1]]', '[true, 12, false]'],
    ['a = [1]; h = { [a] => 1 }; a << 2; h.rehash[[[1, 2]]]', '1'],
    ['sizes = [wide.size]; wide[:more] = 1; sizes << wide.size; grow; sizes << wide.size', '[100, 101, 102]'],
  ],
  () => ({
    posts: category('a', 3).posts,
    twins: category('a', 3).posts,
    others: category('b', 2).posts,
    people: friends(12),
    copies: friends(12),
    wide: Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`k${index}`, index])),
    grow() {
      this.wide.last = 1;
    },
  }),
);

test('an error message looks at no more of a value than it shows', () => {
  const { name, reason } = failure(() => render('<% layout post %>', { post: friends(30)[0] }));
  expect([name, reason]).toEqual([
    'TypeError',
    'a layout is a name or false, not {"id"=>0, "friends"=>[{"id"=>1, "friends"=>[{...}, {"id"=...',
  ]);
});
