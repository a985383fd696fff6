format: 1
source:
  id: circular-19-1989
  name: {en: Circular 19/1989, it: Circolare 19/1989}
  title: Circolare Compartimentale n. 19/1989. Stazione di La Spezia Marittima
  issued_by: Ente Ferrovie dello Stato, Compartimento di Firenze
  date: 1989-06-07
  in_force: 1989-06-29
  about:
    en: >-
      Gives La Spezia Marittima a new home signal, and so changes the aspects at Bivio S. Bartolomeo. It took effect
      at 10:30 on 29 June 1989, and is filed with the handover report.
    it: >-
      Dà a La Spezia Marittima un nuovo segnale di protezione, e cambia così gli aspetti al Bivio S. Bartolomeo.
      Entrò in vigore alle 10:30 del 29 giugno 1989, ed è conservata con il verbale di consegna.
  clauses:
    - key: 1.a
      kind: A
      says:
        en: Marittima's bracket signal gives way to D, at km 3+237, whose two lights show red, green, or red over green.
        it: Il candeliere di Marittima lascia il posto a D, al km 3+237, le cui due luci mostrano rosso, verde o rosso sopra verde.
    - key: 1.b
      kind: A
      says:
        en: The junction's signals G (505 m from D) and H (554 m) double as its distants, and never show better than yellow. Nor does I, the distant for H.
        it: I segnali G (a 505 m da D) e H (a 554 m) del bivio gli fanno anche da avviso e non vanno oltre il giallo. Lo stesso vale per I, avviso di H.
    - key: 1.c
      kind: D
      says:
        en: The annex fixes every signal's aspects. A has red, yellow and green; D red, green and red over green; E and F red and green; G and H red and yellow; I yellow.
        it: L'allegato fissa gli aspetti di ogni segnale. A ha rosso, giallo e verde; D rosso, verde e rosso sopra verde; E e F rosso e verde; G e H rosso e giallo; I il giallo.
    - key: 1.d
      kind: F
      says:
        en: At 505 m and 554 m the distants are closer to D than the signal regulations allow. D stands 798 m from the U.M.
        it: A 505 m e 554 m gli avvisi sono più vicini a D di quanto ammetta il Regolamento Segnali. D si trova a 798 m dall'U.M.
    - key: 1.e
      kind: P
      says:
        en: The line's limit is 30 km/h, falling to 6 km/h between the junction and Marittima.
        it: Il limite della linea è 30 km/h, e scende a 6 km/h tra il bivio e Marittima.
    - key: 2.a
      kind: P
      says:
        en: During the first thirty days, each odd train affected is handed a notice that the signalling has changed.
        it: Nei primi trenta giorni ogni treno dispari interessato riceve una prescrizione sul segnalamento modificato.
    - key: 2.b
      kind: F
      says:
        en: Depots give each driver and guard concerned a copy and post it up. Local heads acknowledge it to their department heads, these to the coordination units, and the units and control offices to the production office. The work was tested on 29 June 1989 and handed over at 12:15.
        it: I depositi ne danno copia a macchinisti e scorte interessati e la affiggono. I capi locali ne accusano ricevuta ai capi reparto, questi alle unità di coordinamento, le unità e gli uffici D.C. all'ufficio produzione. L'impianto fu verificato il 29 giugno 1989 e consegnato alle 12:15.
