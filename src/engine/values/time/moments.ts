// What a Time and a Date have in common.

import { compareNumbers } from '../numbers/numbers.js';
import { CalendarDate } from './date-value.js';
import { millisecondsOf, secondsOf } from './instants.js';

export type Moment = Date | CalendarDate;

export const isMoment = (value: unknown): value is Moment => value instanceof Date || value instanceof CalendarDate;

/** As in Rails, a Date beside a Time counts as its midnight in UTC. */
const instant = (moment: Moment) => secondsOf(moment instanceof Date ? moment : moment.toJs());

export function compareMoments(left: Moment, right: Moment): number {
  if (left instanceof CalendarDate && right instanceof CalendarDate) return Math.sign(left.days - right.days);
  const apart = left instanceof Date && right instanceof Date ? millisecondsOf(left) - millisecondsOf(right) : 0;
  return Math.sign(apart) || (compareNumbers(instant(left), instant(right)) as number);
}
