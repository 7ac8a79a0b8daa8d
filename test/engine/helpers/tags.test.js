import { testRecorded } from '../../support/ruby.js';

testRecorded('tag-helpers');
