import { testRecorded } from '../../support/ruby.js';

testRecorded('link-helpers');
