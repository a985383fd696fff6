format: 1
plants:
  - id: single-line-site-lock-unproved
    name: {en: a station whose work-site lock has no proving, it: una stazione senza controllo del fermadeviatoio di cantiere}
    about: {en: Built wrong on purpose., it: Costruita male di proposito.}
    like: single-line
    specimen: true
    without: work-site-proving
  - id: single-line-open-lock-unproved
    name: {en: a station whose open-line lock has no proving, it: una stazione senza controllo del fermadeviatoio di esercizio}
    about: {en: Built wrong on purpose., it: Costruita male di proposito.}
    like: single-line
    specimen: true
    without: open-line-proving
