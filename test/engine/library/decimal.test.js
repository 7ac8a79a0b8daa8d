import { testInspected, testRaised } from '../../support/ruby.js';

testInspected([
  [
    'one, zero, inf, nan = %w[1 0 Infinity NaN].map { |text| BigDecimal(text) }; [one / zero, zero / zero, -one / inf, inf - inf, inf * -2, zero * -1, -zero + -zero, one - one, one % inf, -one % inf, inf % 2, zero**-1, inf**0, one + Float::INFINITY]',
    '[Infinity, NaN, -0.0, NaN, -Infinity, -0.0, -0.0, 0.0, 0.1e1, -0.1e1, NaN, Infinity, 0.1e1, Infinity]',
  ],
  [
    "inf, nan = BigDecimal('Infinity'), BigDecimal('NaN'); [inf.class, inf.infinite?, nan.infinite?, nan.nan?, nan == nan, inf == Float::INFINITY, inf > 1, nan <=> 1, nan.sign, (-inf).sign, inf.round(2), nan.floor(1), inf.to_f, nan.zero?, inf.finite?, (-inf).abs, inf.frac, inf.to_s, inf.exponent, nan > 1]",
    '[BigDecimal, 1, nil, true, false, true, true, nil, 0, -3, Infinity, NaN, Infinity, false, false, Infinity, Infinity, "Infinity", 0, false]',
  ],
  [
    "[BigDecimal('-0.001').round(2), BigDecimal('-0'), BigDecimal('-0').sign, BigDecimal('-0').abs, BigDecimal('-2').frac, -0.0.to_d, BigDecimal('-0') == 0, BigDecimal('0e999999999'), BigDecimal('1d2'), BigDecimal(Float::NAN)]",
    '[-0.0, -0.0, -1, 0.0, -0.0, -0.0, true, 0.0, 0.1e3, NaN]',
  ],
  [
    "d = BigDecimal('5.5'); [d.add(0.123, 2), d.sub(1, 1), d.mult(d, 3), d.div(3, 2), d.quo(2), d.remainder(-2), d.remainder(0), d.divmod(BigDecimal('Infinity')), d.divmod(-2), d.coerce(1), d.eql?(5.5)]",
    '[0.56e1, 0.5e1, 0.303e2, 0.18e1, 0.275e1, 0.15e1, NaN, [0.0, 0.55e1], [-0.3e1, -0.5e0], [0.1e1, 0.55e1], true]',
  ],
]);

testRaised([
  ["BigDecimal('NaN').to_i", 'FloatDomainError'],
  ["BigDecimal('Infinity').round", 'FloatDomainError'],
  ["BigDecimal('1') % 0", 'ZeroDivisionError'],
  ["BigDecimal('1').div(0)", 'ZeroDivisionError'],
  ["BigDecimal('1').add(1, -1)", 'ArgumentError'],
]);

testRaised([["BigDecimal('1', -1)", 'ArgumentError']]);
