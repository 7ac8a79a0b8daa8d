import { testRecorded } from '../../support/ruby.js';

testRecorded('text-helpers');
