# Renders the cases on standard input with real Ruby. See run.mjs.
ENV['TZ'] = 'UTC'
Encoding.default_external = Encoding::UTF_8
$VERBOSE = nil
%w[base64 cgi date digest erb erubis ipaddr json ostruct securerandom set time timeout uri yaml].each { |library| require library }

class Context
  def h(value) = CGI.escapeHTML(value.to_s)
  def scope = binding
end

if ARGV.first == 'rails'
  %w[active_support/all action_view].each { |library| require library }
  Context.include(ActionView::Helpers, ERB::Util)
  Context.attr_accessor(:output_buffer)
end

def render(template, options)
  return ERB.new(template, trim_mode: options['trim']).result(Context.new.scope) if options['trim'].is_a?(String)

  Erubis::Eruby.new(template, trim: options.fetch('trim', true), escapefunc: 'h').result(Context.new.scope)
end

results = JSON.parse($stdin.read).map do |test|
  output = Timeout.timeout(1) { render(test['template'], test['options'] || {}) }.dup.force_encoding('UTF-8')
  output.valid_encoding? && output.size < 5000 ? { output: output } : { skip: true }
rescue Timeout::Error, NoMemoryError
  { skip: true }
rescue StandardError, SyntaxError => e
  { error: e.class.name }
end
$stdout.write(JSON.generate(results))
