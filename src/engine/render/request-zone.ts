// The zone that a request names, by IANA's name or by Rails's.

import { argumentError } from '../base/errors.js';
import { Memo } from '../base/memo.js';
import { railsZones } from '../library/active-support/zone-names.js';
import { brief } from '../values/text.js';
import { isZoneName } from '../values/time/zones.js';

export const zoneSpelt = (name: string): string => (/^(Etc\/)?UTC$/i.test(name) ? 'UTC' : name);

export const requestZones = new Memo((given: unknown): string => {
  const zone = typeof given === 'string' ? zoneSpelt(railsZones().get(given) ?? given) : given;
  return isZoneName(zone)
    ? (zone as string)
    : argumentError(`the request's timeZone ${brief(given)} is no zone. Give an IANA name, such as 'Europe/Paris'`);
});
