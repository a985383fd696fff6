format: 1
glossary:
  - term: odd train
    also: [odd trains, treno dispari, treni dispari]
    means:
      en: A train with an odd number. At S. Bartolomeo odd trains run towards Marittima, and even trains away from it.
      it: Treno con numero dispari. A S. Bartolomeo i dispari vanno verso Marittima, i pari se ne allontanano.
  - term: bracket signal
    also: [candeliere]
    means:
      en: Several signals side by side on one post, one for each road.
      it: Più segnali affiancati su un solo sostegno, uno per istradamento.
