format: 1
rulebook: {title: Talbahn, languages: de, bundled_equipment: true}
source:
  id: bv
  name: Betriebsvorschrift
  title: Betriebsvorschrift der Talbahn (ein erfundenes Beispiel)
  clauses:
    - {key: 1.a, kind: A, says: Das Tor öffnet sich nach der Freigabe.}
    - {key: 1.b, kind: P, says: Vor dem Öffnen wird das Gleis geprüft.}
roles:
  - {id: signaller, name: der Wärter}
plants:
  - id: tal
    name: Anschluss Tal
    sources: bv
    cites: bv 1.a
    way_out: {says: Anhalten und den Fahrdienstleiter verständigen.}
    editions: [{id: alt}, {id: neu, since: 01.03.2020}]
    apparatus:
      - {id: lampe, type: lamp, name: die Torlampe, wiring: {lit: offen}}
    state:
      geprueft: {kind: staff}
      gedrueckt: {kind: control}
      offen: {kind: world}
    words: {nord: Nord, sued: Süd}
    faults:
      klemmt: {fails: das Tor klemmt}
    controls:
      pruefen:
        by: signaller
        each: seite in [nord, sued]
        says: $who prüft das Gleis $seite
        order: das Gleis $seite ... prüfen
        then: {geprueft: true}
      druecken:
        by: signaller
        says: $who drückt die Taste bei $lampe
        then: {gedrueckt: true}
    rules:
      - id: oeffnen
        cites: bv 1.a
        says: Das Tor öffnet sich.
        when: gedrueckt and not klemmt
        after: 2 Minuten
        then: {offen: true}
    duties:
      - id: erst-pruefen
        cites: bv 1.b
        says: Erst wird das Gleis geprüft.
        to: das Gleis zu prüfen
        on: druecken
        requires: [{that: geprueft, says: das Gleis ist geprüft}]
    properties:
      - id: geprueft
        says: Das Tor ist nur bei geprüftem Gleis offen.
        hazard: das Tor ist ungeprüft offen
        rests_on_duties: true
        when: offen
        requires: [{that: geprueft, says: das Gleis ist geprüft}]
