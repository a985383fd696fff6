format: 1
equipment:
  - id: signal
    name: {en: Signal, it: Segnale}
    about:
      en: A main signal clears for its routes. A distant follows the main signal named by "repeats". While "restrict" holds, it clears to the "restricted" aspect.
      it: Un segnale di 1ª categoria si apre per i suoi itinerari. Un avviso segue il segnale che preannuncia. Dove è previsto, si apre con un aspetto più restrittivo.
    on_track: signal
    shorthands: {is_clear: proceed, can_be_overrun: true}
    wiring:
      repeats: {takes: device, of: signal, default: none}
      clears: {takes: condition, default: false}
      at_rest: {takes: value, values: [red, yellow], default: red}
      cleared: {takes: value, values: [green, yellow, red-green], default: green}
      restricted: {takes: value, values: [yellow, red-green], default: none}
      restrict: {takes: condition, default: false}
    words:
      red: {en: red, it: il rosso}
      yellow: {en: yellow, it: il giallo}
      green: {en: green, it: il verde}
      red-green: {en: red over green, it: il rosso sopra il verde}
    rules:
      - id: clearing
        only_if: repeats == none
        cites: s-bartolomeo 10.a
        says:
          en: When one of its routes allows it, $self clears.
          it: Quando un suo itinerario lo consente, $self si dispone a via libera.
        derives: proceed
        cases:
          - value: clears or any(r.clear for r in installed(route) if r.signal == self)
      - id: following
        only_if: repeats != none
        cites: s-bartolomeo 10.b
        says:
          en: With no lever of its own, $self follows $repeats.
          it: Senza una leva propria, $self segue $repeats.
        derives: proceed
        requires:
          - that: repeats.proceed
            says: {en: $repeats is clear, it: $repeats è a via libera}
      - id: aspects
        cites: s-bartolomeo 10.a
        says:
          en: At rest $self shows $at_rest.
          it: A riposo l'aspetto di $self è $at_rest.
        derives: aspect
        cases:
          - {when: restricted != none and proceed and restrict, value: restricted}
          - {when: proceed, value: cleared}
          - value: at_rest
    indications:
      aspect:
        reads:
          red: {en: $self shows $value, it: $self è a via impedita, it-formerly: $self mostra $value}
          otherwise: {en: $self shows $value, it: $self mostra $value}
        thing: $self
        states:
          red: {en: at danger, it: a via impedita}
          yellow: {en: yellow, it: giallo}
          green: {en: green, it: verde}
          red-green: {en: red over green, it: rosso su verde}
      proceed:
        only_if: repeats == none
        reads:
          true: {en: $self shows a proceed aspect, it: $self mostra un aspetto di via libera}
        thing: $self
        states:
          true: {en: clear, it: a via libera}
