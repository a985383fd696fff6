format: 1
parts:
  - of: gallese
    situations:
      - says: {en: a D.M. attends the post, it: un D.M. presenzia il posto}
        steps:
          - the station master takes over the post
      - says: {en: the D.M. has set the crossover diverging, it: il D.M. ha disposto la comunicazione per la deviata}
        steps:
          - a D.M. attends the post
          - the station master turns the points lever to diverging
          - 10 seconds pass
      - says: {en: the D.M. is ready to work the crossover diverging, it: il D.M. è pronto a manovrare sul posto per la deviata}
        steps:
          - the D.M. has turned MD for a diverging move
          - the station master unlocks and opens local device A
      - says: {en: the D.M. has enabled handle A for a diverging move, it: il D.M. ha abilitato la maniglia A per la deviata}
        steps:
          - the D.M. is ready to work the crossover diverging
          - the station master withdraws key A from Tch A
          - the station master inserts and turns key A in TchMm A
      - says: {en: the D.M. has enabled handle A for a straight move, it: il D.M. ha abilitato la maniglia A per il corretto tracciato}
        steps:
          - the D.M. has set the crossover diverging
          - the desk command of the crossover has failed
          - the station master checks for routes, shunt routes and vehicles over the crossover
          - the station master checks IST and the four IMD
          - the station master turns the points lever to straight
          - the station master turns MD to the left
          - the station master unlocks and opens local device A
          - the station master withdraws key A from Tch A
          - the station master inserts and turns key A in TchMm A
      - says: {en: the D.M. has moved the crossover with handle A, it: il D.M. ha manovrato la comunicazione con la maniglia A}
        steps:
          - the D.M. has enabled handle A for a diverging move
          - the station master holds handle A at Deviazione
          - 10 seconds pass
          - the station master lets go of handle A
      - says: {en: the D.M. has put away key A and restored MD, it: il D.M. ha riposto la chiave A e riportato MD normale}
        steps:
          - the station master turns key A right to the waiting position
          - the station master withdraws key A from TchMm A
          - the station master inserts and turns key A in Tch A
          - the station master closes local device A
          - the station master turns MD to normal
          - the station master adds formula 3 to the fault in M.125a
      - says: {en: the train agent is ready to work the crossover diverging, it: l'agente treno è pronto a manovrare sul posto per la deviata}
        steps:
          - the DCO has released the keys for a diverging move
          - the train agent unlocks and opens local device A
      - says: {en: the train agent has enabled handle A, it: l'agente treno ha abilitato la maniglia A}
        steps:
          - the train agent is ready to work the crossover diverging
          - the train agent withdraws key A from Tch A
          - the train agent inserts and turns key A in TchMm A
      - says: {en: the train agent has moved the crossover with handle A, it: l'agente treno ha manovrato la comunicazione con la maniglia A}
        steps:
          - the train agent has enabled handle A
          - the train agent holds handle A at Deviazione
          - 10 seconds pass
          - the train agent lets go of handle A
      - says: {en: key A has been forced out of Tch A, it: la chiave A è stata liberata artificialmente dal Tch A}
        steps:
          - the release command does not reach Tch A
          - the D.M. is ready to work the crossover diverging
          - the station master breaks the seal of Tl of Tch A
          - the station master presses Tl of Tch A
          - the station master withdraws key A from Tch A
      - says: {en: the DCO has set the crossover diverging, it: il DCO ha disposto la comunicazione per la deviata}
        steps:
          - the DCO turns the points lever to diverging
          - 10 seconds pass
          - the DCO turns the points lever to automatic
      - says: {en: the D.M. has turned MD for a diverging move, it: il D.M. ha girato MD per la manovra in deviata}
        steps:
          - a D.M. attends the post
          - the desk command of the crossover has failed
          - the station master checks for routes, shunt routes and vehicles over the crossover
          - the station master checks IST and the four IMD
          - the station master turns the points lever to diverging
          - the station master turns MD to the left
      - says: {en: the DCO has released the keys for a diverging move, it: il DCO ha liberato le chiavi per la manovra in deviata}
        steps:
          - the desk command of the crossover has failed
          - the DCO checks for routes, shunt routes and vehicles over the crossover
          - the DCO instructs the train agent to set the crossover diverging
          - the DCO turns the remote key release on
      - says: {en: the D.M. has tried handle A for a diverging move, it: il D.M. ha tentato la manovra in deviata con la maniglia A}
        steps:
          - the desk command of the crossover has failed
          - the station master checks for routes, shunt routes and vehicles over the crossover
          - the station master checks IST and the four IMD
          - the station master turns the points lever to diverging
          - the station master turns MD to the left
          - the station master unlocks and opens local device A
          - the station master withdraws key A from Tch A
          - the station master inserts and turns key A in TchMm A
          - the station master holds handle A at Deviazione
          - 10 seconds pass
          - the station master lets go of handle A
          - the D.M. has put away key A and restored MD
