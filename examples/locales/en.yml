en:
  site: The Seed Library
  catalogue: Catalogue
  share: Share seeds
  cancel: Cancel
  kinds: { vegetable: Vegetable, herb: Herb, flower: Flower }
  notices:
    created: Thank you. Your seeds are in the catalogue.
    updated: Your changes are saved.
    deleted: The seeds are deleted.
  problems:
    no_name: Variety is missing
    unknown_kind: Kind must be one from the list
    bad_count: Packets must be a number from 0 to 99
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
      failed: The search could not reach the library. Check your connection, and type again.
      none: Nothing matches.
      all: See every variety
    show:
      when: When to sow
      sow: Sow in %{months}.
      shared: Shared on %{date}
      edit: Edit
      delete: Delete
      sure: Delete %{name} from the catalogue?
      really: Yes, delete
      similar: More of this kind
      no_similar: Similar seeds cannot be shown just now.
    edit:
      title: Edit these seeds
    form:
      mend: { one: Please mend 1 field below., other: "Please mend %{count} fields below." }
