// The rows of an app: instances of classes, in several shapes, and in eight versions.
import { DataTypes, Sequelize } from 'sequelize';
import { tsImport } from 'tsx/esm/api';
import { versions } from '../data.mjs';

const { Library } = await tsImport('../../examples/library.ts', import.meta.url);

const WORDS = 'seed garden Spring harvest & soil water light Café compost frost bloom root tool shed fence'.split(' ');
const STATES = ['paid_in_full', 'past_due', 'awaiting_review', 'draft'];

class Post {
  constructor(fields) {
    Object.assign(this, fields);
  }
}
class Entry extends Post {}

const sentence = ({ pick }, count) => Array.from({ length: count }, () => pick(WORDS)).join(' ');
const moment = ({ random }) => new Date(Date.UTC(2024, 0, 1) + Math.floor(random() * 6e7) * 1000);
const rows = (make) => Array.from({ length: 30 }, (_, index) => make(index + 1));

function postFields(dice, id) {
  const { random, pick } = dice;
  return {
    // Rows of one class differ in shape when a query adds a column.
    ...(id % 3 === 0 && { rank: id }),
    id,
    title: sentence(dice, 4),
    body: sentence(dice, 8 + Math.floor(random() * 20)),
    url: `/posts/${id}`,
    pinned: random() < 0.3,
    unread: random() < 0.5,
    subtitle: pick(['', null, sentence(dice, 3)]),
    comments: Math.floor(random() * 4),
    tags: `${pick(WORDS)},${pick(WORDS)},${pick(WORDS)}`,
    state: pick(STATES),
    amount: (Math.floor(random() * 900000) + 1) / 100,
    units: Math.floor(random() * 2e6),
    createdAt: moment(dice),
    author: { name: sentence(dice, 2), url: `/users/${id}` },
  };
}

export const posts = () =>
  versions((dice) => ({
    name: sentence(dice, 2),
    posts: rows((id) => new (id % 2 ? Post : Entry)(postFields(dice, id))),
  }));

export function ormRows() {
  // No query is made, so the dialect needs no driver.
  const database = new Sequelize({ dialect: 'sqlite', dialectModule: {} });
  const { STRING, BOOLEAN, INTEGER, DATE } = DataTypes;
  const Article = database.define('Article', { title: STRING, pinned: BOOLEAN, units: INTEGER, createdAt: DATE });
  return versions((dice) => ({
    posts: rows((id) => Article.build(postFields(dice, id), { isNewRecord: false, raw: true })),
  }));
}

export const catalogues = () => versions((_, version) => new Library().search({ page: `${(version % 2) + 1}` }));
