import { testInspected } from '../../../support/ruby.js';

testInspected([
  ['def f(*, **, &b) = b.call; f(1, a: 2) { 3 }', '3'],
  ['def g(a, b = 2, k: 3) = [a, b, k, block_given?]; def f(...) = g(...); f(1, k: 5) { }', '[1, 2, 5, true]'],
  ['def g = yield(1); def f(&) = g(&); f { |x| x + 1 }', '2'],
  ['def f(a, (b, c), *d) = [a, b, c, d]; f(1, [2, 3], 4)', '[1, 2, 3, [4]]'],
  ['def f(o = {}, k: 1) = [o, k]; [f({k: 2}), f(k: 2), f(**{})]', '[[{:k=>2}, 1], [{}, 2], [{}, 1]]'],
  ["def f(class: 'a', if: 1) = binding.local_variable_get(:class); f(class: 'b')", '"b"'],
  ['def f(a, b = a * 2, *r, k: b + 1) = [a, b, r, k]; f(1)', '[1, 2, [], 3]'],
  ['def f() = 1; a = f; def f() = 2; [a, f]', '[1, 2]'],
  ['def f; [1, 2].each { |x| [3].map { |y| return x + y } }; 0; end; f', '4'],
  ['def f; yield; ensure; @e = 1; end; [1].each { f { next } }; @e', '1'],
  ['def f(n) = n < 2 ? n : f(n - 1) + f(n - 2); f(15)', '610'],
  ["def m(s) = s =~ /b/; 'a1' =~ /(\\d)/; m('b'); $1", '"1"'],
]);

testInspected([
  ['def chain(a = b = 2) = [a, b]; [chain, chain(1)]', '[[2, 2], [1, nil]]'],
  ["def none(a, **nil) = a; [none({ 'k' => 1 }), (none(k: 1) rescue $!.class)]", '[{"k"=>1}, ArgumentError]'],
  ['def name_of = __method__.to_s; name_of', '"name_of"'],
]);
