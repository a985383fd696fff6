format: 1
equipment:
  - id: aspect-list
    name: {en: List of aspects, it: Elenco degli aspetti}
    about:
      en: The aspects that a plan allows one signal. The signal's wiring is checked against it.
      it: Gli aspetti che il piano ammette per un segnale. Su di esso si verificano i collegamenti del segnale.
    wiring:
      signal: {takes: device, of: signal}
      aspects: {takes: names, values: [red, yellow, green, red-green]}
    design:
      - id: listed-aspects-only
        cites: circular-19-1989 1.c
        says:
          en: Whether at rest or cleared, $signal shows an aspect on its list.
          it: A riposo o aperto, $signal mostra un aspetto del suo elenco.
        requires:
          - that: >-
              signal.at_rest in aspects and signal.cleared in aspects
              and (signal.restricted == none or signal.restricted in aspects)
            says: {en: $signal shows only its listed aspects, it: $signal mostra solo gli aspetti elencati}
