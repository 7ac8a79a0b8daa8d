// Rows from real ORMs, built with no database.
import mongoose from 'mongoose';
import { DataTypes, Sequelize } from 'sequelize';

export const { ObjectId, Decimal128 } = mongoose.Types;
export const { Long, UUID, Double } = mongoose.mongo;
export const id = (last) => new ObjectId(`64b7f0c2a1b2c3d4e5f6071${last}`);

const sequelize = new Sequelize({ dialect: 'postgres', dialectModule: { types: {} } });
const { STRING, BOOLEAN, DECIMAL } = DataTypes;
export const SqlUser = sequelize.define('User', { name: STRING, secret: STRING, soldOut: BOOLEAN, balance: DECIMAL });
export const SqlPost = sequelize.define('Post', { title: STRING });
SqlUser.hasMany(SqlPost, { as: 'posts' });

const schema = new mongoose.Schema(
  { name: String, secret: String, tags: [String], address: { city: String }, price: Decimal128, owner: 'ObjectId' },
  { toJSON: { transform: (_, { secret, ...shown }) => shown } },
);
schema.virtual('shout').get(function () {
  return this.name.toUpperCase();
});
export const MongoUser = mongoose.model('User', schema);
