// The methods that Time and Date share.

import { str } from '../../values/coerce.js';
import type { Methods } from '../../values/method-lookup.js';
import { nanosecondsOf, ZonedTime } from '../../values/time/instants.js';
import type { Moment } from '../../values/time/moments.js';
import { DAYS, dayOf, dayOfYear, wallClock } from './calendar.js';
import { strftime } from './strftime.js';

export const calendarMethods = (): Methods<Moment> => ({
  plain: {
    year: (moment) => wallClock(moment).getUTCFullYear(),
    'month mon': (moment) => wallClock(moment).getUTCMonth() + 1,
    'day mday': (moment) => wallClock(moment).getUTCDate(),
    wday: (moment) => wallClock(moment).getUTCDay(),
    yday: (moment) => dayOfYear(wallClock(moment)),
    'strftime(1)': (moment, layout) => strftime(moment, str(layout)),
    'asctime ctime': (moment) => strftime(moment, '%c'),
    httpdate: (moment) =>
      strftime(moment instanceof Date ? new ZonedTime(nanosecondsOf(moment), 0) : moment, '%a, %d %b %Y %T GMT'),
    to_date: dayOf,
    ...Object.fromEntries(
      DAYS.map((name, day) => [`${name.toLowerCase()}?`, (moment: Moment) => wallClock(moment).getUTCDay() === day]),
    ),
  },
});
