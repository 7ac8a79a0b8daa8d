import { testInspected } from '../../support/ruby.js';

testInspected([
  [
    "JSON.pretty_generate({'a' => [], 'b' => {}, 'c' => [[1], {'d' => nil}]})",
    '"{\\n  \\"a\\": [\\n\\n  ],\\n  \\"b\\": {\\n  },\\n  \\"c\\": [\\n    [\\n      1\\n    ],\\n    {\\n      \\"d\\": null\\n    }\\n  ]\\n}"',
  ],
  [
    '[JSON.parse(\'[1, 2.0, 1e2, -0.5, 12345678901234567890, "a\\u00e9", {"1": true, "a": null}]\'), 1e20.to_json, "\\u2028/".to_json, (1..2).to_json, Set[1].to_a.to_json]',
    '[[1, 2.0, 100.0, -0.5, 12345678901234567890, "aé", {"1"=>true, "a"=>nil}], "1.0e+20", "\\"\\u2028/\\"", "\\"1..2\\"", "[1]"]',
  ],
  [
    "[URI.encode_www_form('a b' => [1, 2], c: nil, 'é' => '*~'), CGI.escape('*~ '), ERB::Util.u('*~ '), Base64.encode64('a' * 50), Base64.urlsafe_encode64('???', padding: false), Base64.decode64('YQ==')]",
    '["a+b=1&a+b=2&c&%C3%A9=*%7E", "%2A~+", "%2A~%20", "YWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFh\\nYWFhYWE=\\n", "Pz8_", "a"]',
  ],
  [
    "[File.basename('/a/b.tar.gz', '.*'), File.extname('.rc'), File.extname('a.b/c'), File.dirname('/a'), File.dirname('a/b/'), File.join('a/', '/b', 'c'), File.basename('/'), File.expand_path('../x', '/a/b'), File.split('a')]",
    '["b.tar", "", "", "/", "a", "a/b/c", "/", "/a/x", [".", "a"]]',
  ],
]);
