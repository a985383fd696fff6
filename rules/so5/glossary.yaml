format: 1
glossary:
  - term: DCO
    also: D.C.O.
    means:
      en: "Dirigente centrale operativo: the controller who works a line's posts from a distant centre."
      it: "Dirigente centrale operativo: regola la circolazione e telecomanda i posti di una linea."
  - term: A.C.E.I.
    also: ACEI
    means:
      en: A relay interlocking in which a push button sets a whole route.
      it: Apparato centrale elettrico a itinerari, comandati con pulsanti.
  - term: SO5
    means:
      en: Hydraulic system 5, which drives and locks the blades and swing nose of high-speed points.
      it: Sistema oleodinamico 5, che manovra e assicura aghi e punta mobile del cuore dei deviatoi veloci.
  - term: LO
    means:
      en: "Livello olio: a panel symbol that flashes red when the oil is too low to move the points."
      it: "Livello olio: simbolo del quadro che lampeggia in rosso quando l'olio non basta per la manovra."
  - term: IST
    means:
      en: The circuit breaker on the desk that protects the working circuit of SO5 points.
      it: L'interruttore a scatto, sul banco, che protegge il circuito di manovra dei deviatoi SO5.
  - term: IMD
    means:
      en: One of four circuit breakers in the relay room, each protecting a hydraulic power unit.
      it: Uno dei quattro interruttori a scatto in sala relè, ciascuno a protezione di una centralina.
  - term: MD
    means:
      en: The small desk lever that, turned left, authorises local electric operation.
      it: La levetta del banco che, girata a sinistra, autorizza la manovra elettrica sul posto.
  - term: Tch
    means:
      en: The lockable unit that holds a key until it is released electrically.
      it: L'unità bloccabile che trattiene una chiave finché non viene liberata elettricamente.
  - term: TchMm
    also: Tch Mm
    means:
      en: The lock beside Tch in which the key enables the local handle.
      it: La serratura accanto al Tch, in cui la chiave abilita la maniglia di manovra.
  - term: formula 3
    means:
      en: The note in M.125a that records a local electric operation. Its text is not held.
      it: L'annotazione sull'M.125a che registra una manovra elettrica sul posto. Il suo testo non è disponibile.
  - term: Tracciato Diretto
    means:
      en: The position of the local handle that sets the crossover straight.
      it: La posizione della maniglia locale che dispone la comunicazione per il corretto tracciato.
  - term: Deviazione
    means:
      en: The position of the local handle that sets the crossover diverging.
      it: La posizione della maniglia locale che dispone la comunicazione per la deviata.
  - term: Abilitazione Manovra
    means:
      en: The legend on the enabling lamp of a local device. Steady green means that the handle may be used.
      it: La dicitura della spia di abilitazione del dispositivo. A luce verde fissa consente l'uso della maniglia.
  - term: Controllo Completamento Manovra
    means:
      en: The legend on the completion lamp of a local device, which lights when the move is over.
      it: La dicitura della lampada di completamento del dispositivo, che si accende a manovra ultimata.
