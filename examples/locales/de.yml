de:
  site: Die Saatgutbibliothek
  catalogue: Katalog
  share: Saatgut teilen
  cancel: Abbrechen
  kinds: { vegetable: Gemüse, herb: Kraut, flower: Blume }
  notices:
    created: Danke. Dein Saatgut steht im Katalog.
    updated: Deine Änderungen sind gespeichert.
    deleted: Das Saatgut ist gelöscht.
  problems:
    no_name: Sorte fehlt
    unknown_kind: Art muss aus der Liste sein
    bad_count: Anzahl muss eine Zahl von 0 bis 99 sein
  stock:
    out: Alles verliehen
    low: { one: Nur 1 Tütchen, other: "Nur %{count} Tütchen" }
    plenty: "%{count} Tütchen"
  pages: Seiten
  date:
    formats: { long: "%-d. %B %Y" }
    month_names: [~, Januar, Februar, März, April, Mai, Juni, Juli, August, September, Oktober, November, Dezember]
    abbr_month_names: [~, Jan, Feb, Mär, Apr, Mai, Jun, Jul, Aug, Sep, Okt, Nov, Dez]
  support:
    array: { words_connector: ", ", two_words_connector: " und ", last_word_connector: " und " }
  activemodel:
    attributes:
      seed: { name: Sorte, kind: Art, packets: Anzahl, notes: Hinweise zum Anbau (freiwillig) }
  helpers:
    submit:
      seed: { create: In den Katalog aufnehmen, update: Speichern }
  layouts:
    main:
      footer: Im Frühling ein Tütchen leihen, im Herbst ein paar Samen zurückbringen.
  not_found:
    title: Nicht gefunden
    heading: Hier wächst nichts
    text_html: Unter <code>%{path}</code> gibt es keine Seite.
  forged:
    title: Das Formular ist abgelaufen
    text: Nichts wurde gespeichert. Geh zurück, lade die Seite neu und sende sie noch einmal.
  seeds:
    index:
      results: Suche nach „%{query}“
      total: { one: 1 Sorte, other: "%{count} Sorten" }
      search: Suchen
      hint: Gemüse, Blume, Lathyrus…
      failed: Die Suche erreicht die Bibliothek nicht. Prüfe deine Verbindung und tippe noch einmal.
      none: Nichts gefunden.
      all: Alle Sorten ansehen
    show:
      when: Aussaat
      sow: Aussaat im %{months}.
      shared: Geteilt am %{date}
      edit: Bearbeiten
      delete: Löschen
      sure: "%{name} aus dem Katalog löschen?"
      really: Ja, löschen
      similar: Mehr von dieser Art
      no_similar: Ähnliche Sorten lassen sich gerade nicht zeigen.
    edit:
      title: Saatgut bearbeiten
    form:
      mend: { one: Bitte prüfe 1 Feld., other: "Bitte prüfe %{count} Felder." }
