format: 1
glossary:
  - term: TcS
    means:
      en: Sealed electrical key that lets a train's signal clear although the barriers are not proved closed.
      it: Tasto elettrico piombato che consente di aprire il segnale a un treno senza il controllo di chiusura delle barriere.
  - term: Ti
    means:
      en: The electrical emergency key of a crossing lever. The 1964 circular names it without saying what it does.
      it: Il tasto di soccorso elettrico della leva da P.L. La circolare del 1964 lo nomina senza dirne la funzione.
  - term: TIII
    also: TIll
    means:
      en: Sealed key of a route frame that cuts out the proving of the road lamps. Probably TIll, for "illuminazione".
      it: Tasto piombato degli apparati a itinerari che esclude il controllo delle luci stradali. Probabilmente TIll, da "illuminazione".
  - term: SPL
    means:
      en: The relay, up at rest, that lights the road signals when it drops.
      it: Il relè, eccitato a riposo, che cadendo accende i segnali stradali.
  - term: Ip
    means: {en: The relay that would flash the road lights., it: Il relè che farebbe lampeggiare le luci stradali.}
  - term: S.PL1
    means: {en: Standard circuits for individual levers and one pair of barriers., it: Schema tipo per leve individuali e una coppia di barriere.}
  - term: S.PL2
    means: {en: Standard circuits for individual levers and two pairs of barriers., it: Schema tipo per leve individuali e due coppie di barriere.}
  - term: S.PL3
    means: {en: Standard circuits for route buttons and one pair of barriers., it: Schema tipo per pulsanti d'itinerario e una coppia di barriere.}
  - term: S.PL4
    means: {en: Standard circuits for route buttons and two pairs of barriers., it: Schema tipo per pulsanti d'itinerario e due coppie di barriere.}
  - term: S.PL5
    means: {en: Standard cabling of electric barriers and road signals., it: Schema tipo dei collegamenti di barriere elettriche e segnali stradali.}
  - term: U.PL1
    means: {en: "Route-frame unit for one pair, with no road lights.", it: "Unità degli apparati a itinerari per una coppia, priva di segnali stradali."}
  - term: U.PL2
    means: {en: "Route-frame unit for one pair, with road lights.", it: "Unità degli apparati a itinerari per una coppia, munita di segnali stradali."}
  - term: U.PL3
    means: {en: "Route-frame unit for two pairs, with no road lights.", it: "Unità degli apparati a itinerari per due coppie, priva di segnali stradali."}
  - term: U.PL4
    means: {en: "Route-frame unit for two pairs, with road lights.", it: "Unità degli apparati a itinerari per due coppie, munita di segnali stradali."}
