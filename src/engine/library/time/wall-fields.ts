import { DAY_MS } from '../../values/time/date-value.js';

/** The fields of a wall clock, by arithmetic. Each getter of a Date leaves compiled code, which costs more than all of it. */
export class WallFields {
  readonly year: number;
  /** From 1. */
  readonly month: number;
  readonly day: number;
  /** From 0, on Sunday. */
  readonly weekday: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;

  constructor(readonly milliseconds: number) {
    const days = Math.floor(milliseconds / DAY_MS);
    const seconds = Math.floor((milliseconds - days * DAY_MS) / 1000);
    this.hour = Math.floor(seconds / 3600);
    this.minute = Math.floor(seconds / 60) % 60;
    this.second = seconds % 60;
    this.weekday = ((days % 7) + 11) % 7;
    // Years that start in March have their leap day last, and repeat every 400.
    const sinceMarchOfYearZero = days + 719_468;
    const cycle = Math.floor(sinceMarchOfYearZero / 146_097);
    const inCycle = sinceMarchOfYearZero - cycle * 146_097;
    const leapDays = Math.floor(inCycle / 1460) - Math.floor(inCycle / 36_524) + Math.floor(inCycle / 146_096);
    const years = Math.floor((inCycle - leapDays) / 365);
    const inYear = inCycle - (365 * years + Math.floor(years / 4) - Math.floor(years / 100));
    const months = Math.floor((5 * inYear + 2) / 153);
    this.day = inYear - Math.floor((153 * months + 2) / 5) + 1;
    this.month = ((months + 2) % 12) + 1;
    this.year = cycle * 400 + years + (this.month <= 2 ? 1 : 0);
  }

  get date(): Date {
    return new Date(this.milliseconds);
  }
}
