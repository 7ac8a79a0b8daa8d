// The methods that Time and Date share.

import { str } from '../../values/coerce.js';
import type { Methods } from '../../values/method-lookup.js';
import { nanosecondsOf, ZonedTime } from '../../values/time/instants.js';
import type { Moment } from '../../values/time/moments.js';
import { DAYS, dayOf, dayOfYear, wallClock, wallMilliseconds } from './calendar.js';
import { strftime } from './strftime.js';
import { WallFields } from './wall-fields.js';

const wallOf = (moment: Moment) => new WallFields(wallMilliseconds(moment));

export const calendarMethods = (): Methods<Moment> => ({
  plain: {
    year: (moment) => wallOf(moment).year,
    'month mon': (moment) => wallOf(moment).month,
    'day mday': (moment) => wallOf(moment).day,
    wday: (moment) => wallOf(moment).weekday,
    yday: (moment) => dayOfYear(wallClock(moment)),
    'strftime(1)': (moment, layout) => strftime(moment, str(layout)),
    'asctime ctime': (moment) => strftime(moment, '%c'),
    httpdate: (moment) =>
      strftime(moment instanceof Date ? new ZonedTime(nanosecondsOf(moment), 0) : moment, '%a, %d %b %Y %T GMT'),
    to_date: dayOf,
    ...Object.fromEntries(
      DAYS.map((name, day) => [`${name.toLowerCase()}?`, (moment: Moment) => wallOf(moment).weekday === day]),
    ),
  },
});
