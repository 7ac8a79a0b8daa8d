import { testRecorded } from '../../support/ruby.js';

testRecorded('number-helpers');
