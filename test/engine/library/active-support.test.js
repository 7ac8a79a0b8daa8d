import { testRecorded } from '../../support/ruby.js';

testRecorded('active-support');
