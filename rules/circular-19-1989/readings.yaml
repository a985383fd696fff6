format: 1
readings:
  - id: c19-number-and-hour
    cites: [circular-19-1989 2.a, circular-19-1989 2.b]
    title:
      en: The circular's number and hour
      it: Il numero e l'ora della circolare
    given:
      en: The covering letter calls it 18 and every other page 19. It starts at 10:30, but the handover is timed 12:15.
      it: La lettera di trasmissione la chiama 18, ogni altra pagina 19. Decorre dalle 10:30, ma la consegna è delle 12:15.
    assumed:
      en: It is 19. The edition holds for all of 29 June, so the thirtieth day is 28 July.
      it: È la 19. L'edizione vale per tutto il 29 giugno, quindi il trentesimo giorno è il 28 luglio.
    because:
      en: The circular's own heading is the better witness, and editions are dated by the day.
      it: L'intestazione della circolare fa più fede, e le edizioni sono datate a giorni.
  - id: c19-signal-d
    cites: [circular-19-1989 1.a, circular-19-1989 1.c]
    title:
      en: When D shows red over green
      it: Quando D mostra rosso sopra verde
    given:
      en: The aspect is listed, in the annex as "R/N", but its use is not.
      it: L'aspetto è elencato, nell'allegato come "R/N", ma non il suo uso.
    assumed:
      en: Marittima's D.M. clears D to green for the straight road and to red over green for a diverging one. The old bracket signal is drawn as plain red or green.
      it: Il D.M. di Marittima apre D al verde per il corretto tracciato, al rosso sopra verde per la deviata. Il vecchio candeliere è reso con i soli rosso e verde.
    because:
      en: It replaces a bracket signal, whose purpose is to tell roads apart.
      it: Sostituisce un candeliere, che serve appunto a distinguere gli istradamenti.
  - id: c19-signal-a
    cites: [circular-19-1989 1.c]
    title:
      en: Signal A
      it: Il segnale A
    given:
      en: The annex gives A three aspects and no place.
      it: L'allegato dà ad A tre aspetti e nessuna posizione.
    assumed:
      en: It is Marittima's starter, cleared with an outward consent, and green only if that route's signal is clear too. It is modelled from 1989. Its own lever is left out, so here it follows the consent, where a real starter would wait for the D.M.
      it: È la partenza di Marittima, aperta con un consenso in uscita, e verde solo se è aperto anche il segnale di quell'itinerario. È modellato dal 1989. La sua leva è omessa, perciò qui segue il consenso, mentre una vera partenza attenderebbe il D.M.
    because:
      en: Red, yellow and green suit a main signal that is also a distant, and E and F have no other.
      it: Rosso, giallo e verde si addicono a un segnale di 1ª categoria con avviso accoppiato, ed E e F non ne hanno altri.
  - id: c19-notice
    cites: [circular-19-1989 2.a]
    title:
      en: Who gives the notice
      it: Chi pratica la prescrizione
    given:
      en: It goes to the odd trains concerned. Nobody is named to give it.
      it: Va ai treni dispari interessati. Non è detto chi la pratichi.
    assumed:
      en: Migliarina's D.M. hands it over, here reworded, before clearing his starter. Movements out of the military siding are not covered.
      it: La consegna il D.M. di Migliarina, qui riformulata, prima di aprire la partenza. I movimenti dal raccordo militare non sono compresi.
    because:
      en: Odd trains run towards Marittima, and Migliarina is the last station before it.
      it: I treni dispari vanno verso Marittima, e Migliarina è l'ultima stazione che la precede.
