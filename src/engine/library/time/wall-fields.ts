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
    // `| 0` keeps V8 to whole numbers, which divide much faster. None of those quotients is negative.
    const days = Math.floor(milliseconds / DAY_MS) | 0;
    const seconds = ((milliseconds - days * DAY_MS) / 1000) | 0;
    this.hour = (seconds / 3600) | 0;
    this.minute = ((seconds / 60) | 0) % 60;
    this.second = seconds % 60;
    this.weekday = ((days % 7) + 11) % 7;
    // Years that start in March have their leap day last, and repeat every 400.
    const sinceMarchOfYearZero = days + 719_468;
    const cycle = Math.floor(sinceMarchOfYearZero / 146_097);
    const inCycle = (sinceMarchOfYearZero - cycle * 146_097) | 0;
    const leapDays = ((inCycle / 1460) | 0) - ((inCycle / 36_524) | 0) + ((inCycle / 146_096) | 0);
    const years = ((inCycle - leapDays) / 365) | 0;
    const inYear = inCycle - (365 * years + ((years / 4) | 0) - ((years / 100) | 0));
    const months = ((5 * inYear + 2) / 153) | 0;
    this.day = inYear - (((153 * months + 2) / 5) | 0) + 1;
    this.month = ((months + 2) % 12) + 1;
    this.year = cycle * 400 + years + (this.month <= 2 ? 1 : 0);
  }

  get date(): Date {
    return new Date(this.milliseconds);
  }
}
