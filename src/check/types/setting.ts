import type { Names } from '../names.js';
import type { SlotUses } from '../slot-uses.js';
import type { Declarations } from './declarations.js';
import type { Shadow } from './shadow.js';

/** What the views of one TypeScript project share while their questions are written. */
export interface Setting {
  shadow: Shadow;
  declarations: Declarations;
  names: Names;
  slots: SlotUses;
}
