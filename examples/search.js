// Updates the list as one types. Without it, the form loads a whole page.
const form = document.querySelector('form.search');
const results = document.querySelector('#results');
let latest;

/** The HTML of the list, or undefined if it could not be had. */
const listFor = (query) =>
  fetch(`/results?${query}`)
    .then((answer) => (answer.ok ? answer.text() : undefined))
    .catch(() => undefined);

form.addEventListener('input', async () => {
  const query = new URLSearchParams(new FormData(form));
  latest = query;
  const html = await listFor(query);
  if (query !== latest) return;
  document.querySelector('#search-failed').hidden = html !== undefined;
  if (html === undefined) return;
  results.innerHTML = html;
  document.title = results.querySelector('[data-title]').dataset.title;
  history.replaceState(null, '', `/?${query}`);
  for (const link of document.querySelectorAll('a[hreflang]')) link.search = `${query}&locale=${link.hreflang}`;
});
