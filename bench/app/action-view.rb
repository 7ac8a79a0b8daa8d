# Times pages in Action View, each compiled once into a method of the view. See action-view.mjs.
begin
  require 'action_view'
rescue LoadError
  exit 2
end
require 'active_support/all'
require 'json'

Author = Struct.new(:name, :url, keyword_init: true)
Post = Struct.new(*%i[id rank title body url pinned unread subtitle comments tags state amount units created_at author], keyword_init: true) do
  alias_method :pinned?, :pinned
  alias_method :unread?, :unread
end

def post_from(row)
  fields = row.transform_keys { |key| key.underscore.to_sym }
  Post.new(**fields, author: Author.new(**row['author'].symbolize_keys), created_at: Time.iso8601(row['createdAt']).getlocal)
end

times = JSON.parse($stdin.read.force_encoding('UTF-8')).to_h do |page|
  view = ActionView::Base.with_empty_template_cache.empty
  code = ActionView::Template::Handlers::ERB::Erubi.new(page['source']).src
  view.instance_eval("def page(posts)\n@output_buffer = ActionView::OutputBuffer.new\n#{code}\nend")
  # Time#utc changes its receiver, so each page has rows of its own.
  versions = page['versions'].map { |rows| rows.map { |row| post_from(row) } }
  abort "Action View gives another #{page['name']}" unless versions.map { |posts| view.page(posts) } == page['expected']
  rounds = Array.new(11) do
    start = Process.clock_gettime(Process::CLOCK_MONOTONIC, :float_microsecond)
    versions.each { |posts| view.page(posts) }
    (Process.clock_gettime(Process::CLOCK_MONOTONIC, :float_microsecond) - start) / versions.size
  end
  [page['name'], rounds]
end
puts JSON.generate({ version: ActionView.version.to_s, times: times })
