format: 1
equipment:
  - id: stabling-key
    name: {en: Stabling key, it: Chiave di stazionamento}
    about:
      en: The key of one platform track. Unlike other keys, it is meant to stay out, for as long as a trolley stands there.
      it: La chiave di un binario di stazionamento. A differenza delle altre, deve restare estratta per tutta la sosta del carrello.
    state:
      in_hand: {kind: world}
    indications:
      in_hand:
        reads:
          true: {en: $self is in hand, it: $self è in mano}
          false: {en: $self is in a lock, it: $self è in una serratura}
        thing: $self
        states:
          true: {en: in hand, it: in mano}
          false: {en: in its lock, it: inserita}

  - id: stabling-lock
    name: {en: Lock of a stabling key, it: Serratura della chiave di stazionamento}
    about:
      en: It holds the key on the office panel while no trolley needs it.
      it: Trattiene la chiave sul pannello dell'U.M. quando non serve a un carrello.
    wiring:
      key: {takes: device, of: stabling-key}
      track: {takes: device, of: trolley-track}
    state:
      holds: {kind: control, initial: true}
    controls:
      insert:
        by: escort
        says: {en: $who inserts and turns $key in $self, it: $who introduce e gira $key in $self}
        order: {en: $key ... insert and turn, it: $key ... introdurre e girare}
        when: key.in_hand
        then: {holds: true, key.in_hand: false}
      withdraw:
        by: escort
        says: {en: $who withdraws $key from $self, it: $who estrae $key da $self}
        order: {en: $key ... withdraw and keep, it: $key ... estrarre e conservare}
        when: holds
        then: {holds: false, key.in_hand: true}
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
