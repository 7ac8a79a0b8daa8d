// Updates the list as one types. Without it, the form loads a whole page.
const form = document.querySelector('form.search');
let latest;

form.addEventListener('input', async () => {
  const query = new URLSearchParams(new FormData(form));
  const asked = fetch(`/results?${query}`).then((answer) => (answer.ok ? answer.text() : undefined));
  latest = asked;
  const html = await asked;
  if (html === undefined || asked !== latest) return;
  document.querySelector('#results').innerHTML = html;
  history.replaceState(null, '', `/?${query}`);
});
