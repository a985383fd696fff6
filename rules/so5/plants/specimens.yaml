format: 1
plants:
  - id: gallese-wrong-indicators
    name: {en: Gallese with its indicators fitted wrongly, it: Gallese con gli indicatori montati male}
    about:
      en: Points A have two facing indicators and no trailing one. One indicator of points B has no light.
      it: Il deviatoio A ha due indicatori di punta e nessuno di calcio. Un indicatore del deviatoio B non è luminoso.
    like: gallese
    specimen: true
    layout:
      - {id: trailing-A, wiring: {side: facing}}
      - {id: facing-B, wiring: {luminous: false}}
  - id: gallese-wrong-breakers
    name: {en: Gallese with its breakers fitted wrongly, it: Gallese con gli interruttori montati male}
    about:
      en: IST and an IMD have changed places, and two power units share one of only three IMD.
      it: L'IST e un IMD sono scambiati di posto, e due centraline condividono uno dei tre soli IMD.
    like: gallese
    specimen: true
    layout:
      - {id: crossover, wiring: {IMD: [IMD-1, IMD-2, IMD-3]}}
      - {id: nose-B, wiring: {breaker: IMD-3}}
    apparatus:
      - {id: IST, wiring: {sited: relay-room}}
      - {id: IMD-1, wiring: {sited: desk}}
  - id: gallese-wrong-marker
    name: {en: Gallese with a marker post misplaced, it: Gallese con un picchetto fuori posto}
    about:
      en: The post for trains leaving signal 1N stands before points B instead of points A.
      it: Il picchetto per i treni provenienti dal segnale 1N precede il deviatoio B anziché il deviatoio A.
    like: gallese
    specimen: true
    layout:
      - {id: marker-1N, wiring: {before: points-B}}
