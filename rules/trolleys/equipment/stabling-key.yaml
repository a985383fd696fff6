format: 1
equipment:
  - id: stabling-lock
    name: {en: Stabling key and its lock, it: Chiave di stazionamento e sua serratura}
    about:
      en: The key of one platform track, on the office panel. Unlike other keys, it is meant to stay out, for as long as a trolley stands there.
      it: La chiave di un binario di stazionamento, sul pannello dell'U.M. A differenza delle altre, deve restare estratta per tutta la sosta del carrello.
    wiring:
      key: {takes: text, default: {en: stabling key $self.label, it: la chiave di stazionamento $self.label}}
      track: {takes: device, of: trolley-track}
    state:
      holds: {kind: control, initial: true}
    controls:
      insert:
        by: escort
        says: {en: $who inserts and turns $key in $self, it: $who introduce e gira $key in $self}
        order: {en: $key ... insert and turn, it: $key ... introdurre e girare}
        when: not holds
        then: {holds: true}
      withdraw:
        by: escort
        says: {en: $who withdraws $key from $self, it: $who estrae $key da $self}
        order: {en: $key ... withdraw and keep, it: $key ... estrarre e conservare}
        when: holds
        then: {holds: false}
    indications:
      holds:
        name: $self
        reads:
          true: &in {en: $key is in $self, it: $key è in $self}
          false: {en: $key is out of $self, it: $key è fuori da $self}
        thing: $key
        states:
          true: {en: in its lock, it: inserita}
          false: {en: out, it: estratta}
      in_hand:
        of: not holds
        name: $key
        reads:
          true: {en: $key is in hand, it: $key è in mano}
          false: {en: $key is in a lock, it: $key è in una serratura}
        thing: $key
        states:
          true: {en: in hand, it: in mano}
          false: {en: in its lock, it: inserita}
    duties:
      - id: return
        readings: trolleys-stabling-key
        says:
          en: With no trolley on $track, $key goes back into $self.
          it: Se su $track non c'è un carrello, $key va rimessa in $self.
        to: {en: return $key to $self, it: rimettere $key in $self}
        due: by-the-end
        when: not track.trolley
        requires:
          - {that: holds, says: *in}
      - id: keep
        readings: trolleys-stabling-key
        says:
          en: The escort keeps $key while the trolley stands on $track, and returns it only on leaving.
          it: La scorta conserva $key finché il carrello sosta su $track, e la rimette solo alla partenza.
        to: {en: keep $key until the trolley leaves, it: conservare $key fino alla partenza del carrello}
        due: by-the-end
        when: not holds
        requires:
          - that: not track.trolley
            says: {en: the trolley has left $track, it: il carrello ha lasciato $track}
    design:
      - id: own-track
        readings: trolleys-stabling-key
        says: {en: Each track is barred by its own key., it: Ogni binario è protetto dalla propria chiave.}
        requires:
          - that: track.stabling == self
            says: {en: $key bars $track, it: $key protegge $track}
