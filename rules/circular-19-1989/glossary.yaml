format: 1
glossary:
  - term: treno dispari
    called: {en: [odd train, odd trains, treno dispari], it: [treno dispari, treni dispari]}
    means:
      en: An odd train, one with an odd number. At S. Bartolomeo odd trains run towards Marittima, and even trains away from it.
      it: Treno con numero dispari. A S. Bartolomeo i dispari vanno verso Marittima, i pari se ne allontanano.
  - term: candeliere
    called: {en: [bracket signal, candeliere], it: candeliere}
    means:
      en: A bracket signal, with several signals side by side on one post, one for each road.
      it: Più segnali affiancati su un solo sostegno, uno per istradamento.
