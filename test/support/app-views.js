// The views that the tests of each adapter serve.
export const files = {
  'views/page.eruby': '<%= @a %><%= @b %><%= @c %><%= render "part" %>',
  'views/_part.eruby': '!',
  'views/frame.eruby': '[<%= yield %>]',
  'views/other.eruby': '(<%= yield %>)',
  'views/broken.eruby': '<%= nil.x %>',
  'views/slow.ejs': '<%= await Promise.resolve(a) %>',
  'views/rejects.ejs': '<% await Promise.reject(new Error("no")) %>',
  'admin/page.eruby': 'admin<%= render "part" %>',
  'admin/_part.eruby': '?',
  'admin/frame.eruby': '{<%= yield %>}',
};
