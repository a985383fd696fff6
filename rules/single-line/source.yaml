format: 1
source:
  id: single-line
  name: {en: Single-line letter, it: Lettera sul semplice binario}
  title: Circolazione a semplice binario su linee a doppio (O.S.64)
  issued_by: Ferrovie dello Stato, Servizio Impianti Elettrici e Servizio Movimento
  date: 1964-01-30
  about:
    en: >-
      Letter IE.841/7047, from Rome to every operating and signalling division. When one track of a double line
      is shut for 24 hours, it lets works trains reach that track from the station while traffic uses the other.
      It describes apparatus only, and its drawings are not held, so the station and its procedures are reconstructions.
    it: >-
      Lettera IE.841/7047, da Roma a tutte le Divisioni Movimento e Impianti Elettrici. Quando un binario di una linea
      a doppio resta interrotto per 24 ore, permette ai treni materiali di raggiungerlo dalla stazione mentre si circola sull'altro.
      Descrive solo gli apparati e i disegni mancano: stazione e procedure sono quindi ricostruite.
  clauses:
    - key: 1.a
      kind: F
      says:
        en: >-
          Where double track narrows to single, the points are protected as figure 1 or 2 shows, whichever fits the case; neither is held.
          The letter alters circular 819, dated 13 December 1962, so that works trains and trolleys can
          more easily reach a track shut for 24 hours, and come back.
        it: >-
          Dove il doppio binario si riduce a uno, i deviatoi sono protetti secondo la figura 1 o la 2, in base al caso; nessuna è disponibile.
          La lettera modifica la circolare 819 del 13 dicembre 1962, perché treni materiali e carrelli
          raggiungano più facilmente il binario interrotto per 24 ore e ne rientrino.
    - key: 2.a
      kind: A
      says:
        en: >-
          Key c keeps the derailer on the rail and points 2 set towards the open line. It has its own
          key instruments, the station's third pair: one in the U.M., one at the P.D.
        it: >-
          La chiave c tiene chiusa la scarpa e immobilizza il deviatoio 2 verso il binario su cui si circola.
          Ha trasmettichiave propri, la terza coppia della stazione: uno in U.M., l'altro al P.D.
    - key: 3.a
      kind: D
      says:
        en: Each lock that secures points 2 must have electrical proving.
        it: Ogni fermadeviatoio del deviatoio 2 deve avere il controllo elettrico.
    - key: 4.a
      kind: A
      says:
        en: >-
          While the P.D. instrument holds key c fast, a home or starting signal clears only with
          the office's counterpart key turned in the handle switch.
        it: >-
          Finché il trasmettichiave del P.D. trattiene la chiave c, un segnale di protezione o di partenza si apre
          solo con la chiave gemella dell'U.M. girata nel combinatore.
    - key: 4.b
      kind: A
      says:
        en: >-
          Once key c is freed, a route that avoids points 2 gets its signal only if the office has proving that they are set
          and locked for the work site, which keeps the closed track apart from it. Nothing is said of routes that use them.
        it: >-
          Liberata la chiave c, un itinerario che evita il deviatoio 2 ottiene il segnale solo se l'U.M. ha il controllo
          del deviatoio assicurato verso il cantiere, che lo rende indipendente dal binario interrotto. Degli itinerari che lo percorrono non si parla.
