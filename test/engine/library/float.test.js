import { testInspected, testRecorded } from '../../support/ruby.js';

testRecorded('float');

testInspected([
  [
    '[1e20.rationalize, (2.0**52).rationalize, (2.0**53 + 2).rationalize, (2.0**51).rationalize, Math.sqrt(-0.0), Math.sqrt(4)]',
    '[(100000000000000000000/1), (4503599627370496/1), (9007199254740994/1), (2251799813685248/1), 0.0, 2.0]',
  ],
]);
