import { expect, test } from 'vitest';
import { failure, render } from '../../support/helpers.js';
import { id, MongoUser, SqlPost, SqlUser } from '../../support/rows.js';
import { testInspected } from '../../support/ruby.js';

const data = () => ({
  user: SqlUser.build({ id: 1, name: 'Ann', secret: 'S3' }),
  again: SqlUser.unscoped().build({ id: 1, name: 'Ann' }),
  post: SqlPost.build({ id: 1, title: 'T' }),
  writer: SqlUser.build({ id: 2, posts: [{ id: 5, title: 'T' }] }, { include: 'posts' }),
  doc: new MongoUser({ _id: id(1), name: 'Bo', secret: 'S4', tags: ['a'], address: { city: 'Oslo' } }),
  twin: new MongoUser({ _id: id(1) }),
  other: new MongoUser({ _id: id(2), owner: id(1), price: '1.50' }),
  literal: { name: 'Cy', secret: 'S5', toJSON: () => ({ name: 'Cy' }) },
  point: new (class {
    x = 1;
  })(),
});

testInspected(
  [
    ['user.except(:secret).to_json', '"{\\"id\\":1,\\"name\\":\\"Ann\\"}"'],
    ['[user.keys, user.size, user.key?(:name), user.key?(:dataValues)]', '[["id", "name", "secret"], 3, true, false]'],
    ['user.reject { |key, _| key == "secret" }.merge(a: 1)', '{"id"=>1, "name"=>"Ann", :a=>1}'],
    ['pairs = []; again.each { |key, value| pairs << "#{key}=#{value}" }; pairs', '["id=1", "name=Ann"]'],
    [
      '[again.to_s, again.to_query, { **again }]',
      '["{\\"id\\"=>1, \\"name\\"=>\\"Ann\\"}", "id=1&name=Ann", {"id"=>1, "name"=>"Ann"}]',
    ],
    ['fields = user.to_h; fields.delete(:secret); [fields, user.secret]', '[{"id"=>1, "name"=>"Ann"}, "S3"]'],
    [
      '[user.as_json(only: [:name]), user.to_json(except: %i[secret id])]',
      '[{"name"=>"Ann"}, "{\\"name\\":\\"Ann\\"}"]',
    ],
    ['[doc].as_json(only: :name, methods: :shout)', '[{"name"=>"Bo", "shout"=>"BO"}]'],
    ['user.keys; user.name = "Al"; user.values', '[1, "Al", "S3"]'],
    [
      '[writer.posts.map(&:title), writer.to_h[:posts], writer.dig(:posts, 0, :id)]',
      '[["T"], [{"id"=>5, "title"=>"T"}], 5]',
    ],
    ['[user == again, user == post, user == writer, [user, again, post].uniq.size]', '[true, false, false, 2]'],
    [
      '[doc.keys.sort, literal.keys, literal.to_s]',
      '[["_id", "address", "name", "tags"], ["name"], "{\\"name\\"=>\\"Cy\\"}"]',
    ],
    ['[doc.secret, doc.fetch(:shout), doc.slice(:name, :shout).values]', '["S4", "BO", ["Bo", "BO"]]'],
    ['[doc.address.city, doc.address.keys, doc.tags + ["b"], doc.present?]', '["Oslo", ["city"], ["a", "b"], true]'],
    ['[doc == twin, doc == other, other.owner == doc._id, other.owner == doc.id]', '[true, false, true, true]'],
    [
      '[doc.slice(:name).inspect, doc.inspect.include?("S4"), "#{doc.address}"]',
      '["{\\"name\\"=>\\"Bo\\"}", false, "{\\"city\\"=>\\"Oslo\\"}"]',
    ],
    ['other.as_json(only: %i[owner price]).values', `["1.50", "${id(1)}"]`],
    ['again.merge!(rank: 2); again.to_json', '"{\\"id\\":1,\\"name\\":\\"Ann\\",\\"rank\\":2}"'],
    ['[point.keys, point == point.dup]', '[["x"], false]'],
  ],
  data,
);

test.each([
  ['user.delete(:secret)', 'TypeError'],
  ['user.to_i', 'NoMethodError'],
  ['point.to_date', 'NoMethodError'],
  ['user.to_json(include: :posts)', 'NotImplementedError'],
])('%s raises %s', (code, name) => expect(failure(() => render(`<% ${code} %>`, data())).name).toBe(name));
