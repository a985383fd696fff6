format: 1
equipment:
  - id: lamp
    name: {en: Lamp, it: Lampada}
    wiring:
      lit: {takes: condition, default: false}
      flashing: {takes: condition, default: false}
      colour: {takes: value, values: [white, red, green, yellow], default: white}
    words:
      dark: {en: is dark, it: $(è spento|è spenta|sono spenti|sono spente), it-formerly: ha la luce spenta}
      white: {en: shows white, it: è a luce bianca}
      red: {en: shows red, it: è a luce rossa}
      green: {en: shows green, it: è a luce verde}
      yellow: {en: shows yellow, it: è a luce gialla}
      flashing-white: {en: flashes white, it: lampeggia a luce bianca}
      flashing-red: {en: flashes red, it: lampeggia a luce rossa}
      flashing-green: {en: flashes green, it: lampeggia a luce verde}
      flashing-yellow: {en: flashes yellow, it: lampeggia a luce gialla}
    rules:
      - id: lighting
        says:
          en: The apparatus lights $self.
          it: L'apparato accende $self.
        derives: light
        cases:
          - {when: lit, value: colour}
          - {when: flashing and colour == white, value: flashing-white}
          - {when: flashing and colour == red, value: flashing-red}
          - {when: flashing and colour == green, value: flashing-green}
          - {when: flashing and colour == yellow, value: flashing-yellow}
          - value: dark
    indications:
      light:
        name: $self
        reads:
          otherwise: $self $value
        thing: $self
        states:
          dark: {en: dark, it: luce spenta}
          white: {en: steady white, it: luce bianca fissa}
          red: {en: steady red, it: luce rossa fissa}
          green: {en: steady green, it: luce verde fissa}
          yellow: {en: steady yellow, it: luce gialla fissa}
          flashing-white: {en: flashing white, it: luce bianca lampeggiante}
          flashing-red: {en: flashing red, it: luce rossa lampeggiante}
          flashing-green: {en: flashing green, it: luce verde lampeggiante}
          flashing-yellow: {en: flashing yellow, it: luce gialla lampeggiante}
