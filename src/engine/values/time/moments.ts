// What a Time and a Date have in common.

import { CalendarDate } from './date-value.js';
import { nanosecondsOf } from './instants.js';

export type Moment = Date | CalendarDate;

export const isMoment = (value: unknown): value is Moment => value instanceof Date || value instanceof CalendarDate;

/** As in Rails, a Date beside a Time counts as its midnight in UTC. */
const instant = (moment: Moment) => nanosecondsOf(moment instanceof Date ? moment : moment.toJs());

export const compareMoments = (left: Moment, right: Moment): number =>
  Math.sign(Number(instant(left) - instant(right)));
