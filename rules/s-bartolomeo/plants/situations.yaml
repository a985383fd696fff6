format: 1
parts:
  - of: s-bartolomeo
    situations:
      - says: {en: the points lie reverse, it: il deviatoio è rovescio}
        steps:
          - the signaller turns the points lever to reverse
          - 4 seconds pass
          - the signaller turns the points lever to neutral
      - says: {en: a train from Marittima has consent for route 1-2, it: un treno da Marittima ha il consenso per l'itinerario 1-2}
        steps:
          - the station master gives consent for route 1-2
          - a train approaches from Marittima
      - says: {en: a train from Migliarina has consent for route 2-1, it: un treno da Migliarina ha il consenso per l'itinerario 2-1}
        steps:
          - the station master gives consent for route 2-1
          - a train approaches from Migliarina
      - says: {en: a train from Marittima has consent for route 1-3, it: un treno da Marittima ha il consenso per l'itinerario 1-3}
        steps:
          - the station master gives consent for route 1-3
          - a train approaches from Marittima
      - editions: [1980, 1989]
        says:
          en: the keeper has closed the road and given his consent
          it: il guardabarriere ha chiuso il P.L. e dato il consenso
          it-formerly: il guardabarriere ha chiuso la strada e dato il consenso
        steps:
          - the signaller turns Rc-An/Rp to the right
          - the keeper turns the winch to closed
          - 10 seconds pass
          - the keeper gives consent to the junction
      - editions: typed
        says: &even-train {en: an even train has its consents, it: un treno pari ha i suoi consensi}
        steps:
          - a train from Marittima has consent for route 1-2
      - editions: [1980, 1989]
        says: *even-train
        steps:
          - a train from Marittima has consent for route 1-2
          - the keeper has closed the road and given his consent
      - editions: typed
        says: &E-clear {en: signal E is clear for route 1-2, it: il segnale E è aperto per l'itinerario 1-2}
        steps:
          - a train from Marittima has consent for route 1-2
          - the signaller turns route lever 1 to 1-2
          - 15 seconds pass
          - the signaller turns the signal lever to the left
      - editions: [1980, 1989]
        says: *E-clear
        steps:
          - a train from Marittima has consent for route 1-2
          - the keeper has closed the road and given his consent
          - the signaller turns route lever 1 to 1-2
          - the signaller turns the signal lever to the left
      - says: {en: signal H is clear for route 2-1, it: il segnale H è aperto per l'itinerario 2-1}
        steps:
          - a train from Migliarina has consent for route 2-1
          - the signaller turns route lever 1 to 2-1
          - 15 seconds pass
          - the signaller turns the signal lever to the left
      - says: {en: signal F is clear for route 1-3, it: il segnale F è aperto per l'itinerario 1-3}
        steps:
          - a train from Marittima has consent for route 1-3
          - the signaller turns route lever 2 to 1-3
          - 4 seconds pass
          - the signaller turns the signal lever to the left
      - says: {en: signal G is clear for route 3-1, it: il segnale G è aperto per l'itinerario 3-1}
        steps:
          - the station master gives consent for route 3-1
          - the signaller turns route lever 2 to 3-1
          - 4 seconds pass
          - the signaller turns the signal lever to the left
      - says: {en: a train has passed over route 1-3, it: un treno è transitato sull'itinerario 1-3}
        steps:
          - signal F is clear for route 1-3
          - a train enters route 1-3
          - the train runs through route 1-3
          - the train leaves route 1-3
      - editions: [1980, 1989]
        says:
          en: the keeper has closed the road for Migliarina
          it: il guardabarriere ha chiuso il P.L. per Migliarina
          it-formerly: il guardabarriere ha chiuso la strada per Migliarina
        steps:
          - Migliarina's station master asks the keeper for consent
          - the keeper turns the winch to closed
          - 10 seconds pass
          - the keeper gives consent to Migliarina
      - editions: [1980, 1989]
        says: {en: the keeper has cancelled his consent on authority, it: il guardabarriere ha annullato il consenso su autorizzazione}
        steps:
          - the signaller tells the station master that the consent is not wanted
          - the station master authorises the cancellation by dispatch
          - the keeper cancels the consent to the junction
      - editions: [1980, 1989]
        says: {en: the agent has unlocked points 104, it: l'agente ha aperto il fermascambio dello scambio 104}
        steps:
          - the station master hands key 41 to the agent
          - the agent inserts and turns key 41 in the lock of points 104
