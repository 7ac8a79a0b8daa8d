# Times one template in Ruby's engines, each compiled once into a method, with escaping on. See ruby.mjs.
require 'cgi'
require 'erb'
require 'json'

input = JSON.parse($stdin.read)
Stock = Struct.new(:symbol, :name, :url, :price, :change, :volume, keyword_init: true)
versions = input['data'].map { |data| [data['title'], data['stocks'].map { |stock| Stock.new(**stock.transform_keys(&:to_sym)) }] }

def h(value) = CGI.escapeHTML(value.to_s)

compilers = {
  'ERB' => ->(source) { ERB.new(source.gsub(/<%=(.*?)%>/, '<%= h(\1) %>')).src },
  'Erubis' => ->(source) { require('erubis').then { Erubis::EscapedEruby.new(source).src } },
  'Erubi' => ->(source) { require('erubi').then { Erubi::Engine.new(source, escape: true).src } }
}

times = compilers.to_h do |name, compile|
  page = Object.new
  page.instance_eval("def render(title, stocks)\n#{compile.call(input['source'])}\nend")
  abort "#{name} gives another page" unless versions.map { |data| page.render(*data) } == input['pages']
  rounds = Array.new(21) do
    start = Process.clock_gettime(Process::CLOCK_MONOTONIC, :float_microsecond)
    400.times { |count| page.render(*versions[count % versions.size]) }
    (Process.clock_gettime(Process::CLOCK_MONOTONIC, :float_microsecond) - start) / 400
  end
  [name, rounds]
rescue LoadError
  [name, nil]
end
puts JSON.generate(times)
