format: 1
glossary:
  - term: D.M.
    means:
      en: Dirigente movimento, the station master in charge of train movements.
      it: Dirigente movimento, che regola la circolazione in stazione.
  - term: U.M.
    means:
      en: Ufficio movimento, the station master's office.
      it: Ufficio movimento, dove lavora il D.M.
  - term: P.L.
    means:
      en: Passaggio a livello, a level crossing.
      it: Passaggio a livello.
  - term: P.G.
    means:
      en: Posto di guardia, the crossing keeper's post.
      it: Posto di guardia di un passaggio a livello.
  - term: P.D.
    also: P.D.2
    means:
      en: Posto deviatori, a post from which points are worked.
      it: Posto deviatori, da cui si manovrano gli scambi.
  - term: c.d.b.
    means:
      en: Circuito di binario, a track circuit. It reports whether a section is occupied.
      it: Circuito di binario, che rileva se un tratto è occupato.
  - term: Tb
    means:
      en: The sealed key that lets points move although their track circuit does not show clear.
      it: Tasto piombato che consente di manovrare un deviatoio anche se il c.d.b. non risulta libero.
  - term: Tc
    means:
      en: A sealed key. It lets points move although they are not detected. At a level crossing it stands in for proof of closure, or for a dark road lamp.
      it: Tasto piombato. Consente di manovrare un deviatoio privo di controllo. Per un P.L. supplisce al controllo di chiusura o a una luce stradale spenta.
  - term: Tl
    means:
      en: The sealed key for artificial release, which frees a route or a crossing in place of the train, or the key of a local device.
      it: Tasto piombato di liberazione artificiale, che libera un itinerario o un P.L. al posto del treno, o la chiave di un dispositivo locale.
  - term: M.125a
    also: M.125/a
    means:
      en: The register in which the use of a sealed key is entered.
      it: Registro su cui si annota l'uso di un tasto piombato.
  - term: A.C.E.L.I.
    also: ACELI
    means:
      en: An electric interlocking in which one lever sets a whole route.
      it: Apparato centrale elettrico con leve d'itinerario.
  - term: T.C.
    means:
      en: Tabella delle condizioni, the table of what each route requires.
      it: Tabella delle condizioni, che elenca ciò che ogni itinerario richiede.
  - term: I.E.P.L.
    means:
      en: The general instruction on working level crossings. Its text is not held.
      it: Istruzione per l'esercizio dei passaggi a livello. Il testo non è disponibile.
  - term: TcD1
    means:
      en: The sealed key that silences the points bell at S. Bartolomeo.
      it: Tasto piombato che tacita la suoneria del deviatoio a S. Bartolomeo.
  - term: TcPL
    means:
      en: The sealed handle that stands in for the proof that barriers are closed.
      it: Maniglia piombata che supplisce al controllo di chiusura delle barriere.
  - term: RPL
    means:
      en: The sealed handle that changes the barriers' timing from automatic to manual.
      it: Maniglia piombata che rende manuali i tempi di manovra delle barriere.
  - term: Tt D.104
    means:
      en: The key that silences the bell of the Messina II siding.
      it: Tasto che tacita la suoneria del raccordo Messina II.
  - term: D104
    means:
      en: The relay that proves all the point locks of the Messina II siding.
      it: Relè che controlla l'efficienza di tutti i fermascambi del raccordo Messina II.
  - term: Rc-An/Rp
    means:
      en: The sprung switch that requests the keeper's consent, or cancels the request.
      it: Commutatore a molla che chiede il consenso al P.G. o annulla la richiesta.
  - term: AT
    also: A.T.
    means:
      en: The button that cancels a train announcement from Migliarina.
      it: Pulsante che annulla l'annuncio treni da Migliarina.
  - term: JSMb1
    means:
      en: The breaker that feeds the point motor at S. Bartolomeo. The spelling is uncertain.
      it: Interruttore che alimenta il motore del deviatoio a S. Bartolomeo. La grafia è incerta.
  - term: DE.CO.MAR.
    means:
      en: A siding near S. Bartolomeo, secured by key 20.
      it: Raccordo presso S. Bartolomeo, assicurato dalla chiave 20.
  - term: SI.RE.CO.ME.
    means:
      en: A siding on the Migliarina side, named in the typescript where a later hand writes Messina II.
      it: Raccordo dal lato Migliarina, nominato nel dattiloscritto dove una nota a mano scrive Messina II.
