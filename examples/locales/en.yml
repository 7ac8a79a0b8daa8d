en:
  site: The Seed Library
  catalogue: Catalogue
  share: Share seeds
  kinds: { vegetable: Vegetable, herb: Herb, flower: Flower }
  notices:
    created: Thank you. Your seeds are in the catalogue.
    updated: Your changes are saved.
  stock:
    out: All lent out
    low: { one: Only 1 packet, other: "Only %{count} packets" }
    plenty: "%{count} packets"
  pages: Pages
  date:
    formats: { long: "%-d %B %Y" }
  activemodel:
    attributes:
      seed: { name: Variety, kind: Kind, packets: Packets, notes: Growing notes (optional) }
  helpers:
    submit:
      seed: { create: Add to the catalogue, update: Save }
  layouts:
    main:
      footer: Borrow a packet in spring. Bring back a few seeds in autumn.
  not_found:
    title: Not found
    heading: Nothing grows here
    text_html: There is no page at <code>%{path}</code>.
  forged:
    title: The form has expired
    text: Nothing was saved. Go back, load the page again, and send it once more.
  seeds:
    index:
      results: Search for “%{query}”
      total: { one: 1 variety, other: "%{count} varieties" }
      search: Search
      hint: Bean, herb, Lathyrus…
      none: Nothing matches.
      all: See every variety
    show:
      when: When to sow
      sow: Sow in %{months}.
      shared: Shared on %{date}
      edit: Edit
    edit:
      title: Edit these seeds
    form:
      mend: { one: Please mend 1 field below., other: "Please mend %{count} fields below." }
