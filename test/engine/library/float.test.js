import { testRecorded } from '../../support/ruby.js';

testRecorded('float');
