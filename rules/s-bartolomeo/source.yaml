format: 1
source:
  id: s-bartolomeo
  name: S. Bartolomeo
  title: Bivio S. Bartolomeo. Impianti di sicurezza e segnalamento. Istruzioni di dettaglio
  issued_by: Ferrovie dello Stato, Compartimento di Firenze
  date: 1980-04-19
  about:
    en: >-
      Local instructions, issued under service order 53 of 1958, for a junction between La Spezia Marittima and
      La Spezia Migliarina. An undated typescript was amended by hand and with inserted pages; its cover is stamped
      19 April 1980. The plan and the table of conditions are lost.
    it: >-
      Istruzioni locali, emanate in base all'ordine di servizio 53 del 1958, per un bivio tra La Spezia Marittima e
      La Spezia Migliarina. Un dattiloscritto senza data fu corretto a mano e con pagine aggiunte; la copertina ha il
      timbro del 19 aprile 1980. Il piano schematico e la tabella delle condizioni sono perduti.
  clauses:
    - key: desk.a
      label: {en: desk.a, it: banco.a}
      kind: F
      says:
        en: Every edition's desk has 2 route levers, 1 signal lever, 1 points lever, the feed breaker, AT, the day/night switch, the lock for key 20 (DE.CO.MAR. siding), and lamps and bells for consents and alarms. The typed desk adds PL, RPL, TcPL and 3 sealed silencing keys; that of 1980 has Rc-An/Rp, TcD1 and Tt D.104 instead, and moves the breaker above the panel.
        it: In ogni edizione il banco ha 2 leve d'itinerario, 1 dei segnali, 1 del deviatoio, l'interruttore di alimentazione, AT, il commutatore giorno-notte, la toppa della chiave 20 (raccordo DE.CO.MAR.), lampade e suonerie di consenso e d'allarme. Quello dattiloscritto ha inoltre PL, RPL, TcPL e 3 tasti di tacitazione piombati; quello del 1980 ha invece Rc-An/Rp, TcD1 e Tt D.104, e sposta l'interruttore sopra il quadro.
    - key: desk.b
      label: {en: desk.b, it: banco.b}
      kind: A
      editions: [1980, 1989]
      says:
        en: A recorder with ten pens traces each signal, the crossing's requests, consents and cancellations, Tt D.104 and power cuts.
        it: Un orologio a dieci punte scriventi traccia ogni segnale, richieste, consensi e annullamenti del P.L., Tt D.104 e le interruzioni di energia.
    - key: 1.a
      kind: A
      says:
        en: While occupied, circuit 2 holds the points. It also returns signals to danger, spends consents, and helps to free routes and Marittima's consent levers.
        it: Il c.d.b. 2 blocca il deviatoio, occupa segnali e consensi e concorre a liberare gli itinerari e le leve di consenso di Marittima.
    - key: 1.b
      kind: A
      says:
        en: The panel shows the circuit dark when idle, all red when occupied or failed, and white along a set route.
        it: Il quadro mostra il c.d.b. spento a riposo, tutto rosso se occupato o guasto, bianco lungo l'itinerario formato.
    - key: 2.a
      kind: A
      says:
        en: A reversed route lever moves the points by itself.
        it: Rovesciare una leva d'itinerario basta a muovere il deviatoio.
    - key: 2.b
      kind: A
      says:
        en: The panel lights a leg of the points only if it is detected and a route is locked; the lever's lamps always show detection.
        it: Il quadro accende un ramo del deviatoio solo con controllo e itinerario bloccato; le lampade della leva mostrano sempre il controllo.
    - key: 3.a
      kind: A
      says:
        en: The points lever moves or holds the points, and has an overtravel beyond each command.
        it: La leva del deviatoio lo muove o lo trattiene, e ha un'extracorsa oltre ciascun comando.
    - key: 3.b
      kind: A
      says:
        en: Overtravel needs Tb unsealed, and the coaxial handle needs Tc unsealed.
        it: Per l'extracorsa va spiombato Tb, per la maniglia coassiale Tc.
    - key: 3.c
      kind: A
      says:
        en: The points will not start against a contrary command, with the circuit not clear, or unless detected where they lie.
        it: La manovra parte solo senza comandi opposti, con c.d.b. libero e con il controllo di partenza.
    - key: 3.d
      kind: A
      says:
        en: The coaxial lamp is out from the start of a move until detection; the left lamp means normal and the right reverse.
        it: La lampada coassiale resta spenta dall'avvio della manovra al controllo; a sinistra si legge il normale, a destra il rovescio.
    - key: 3.e
      kind: P
      says:
        en: With the circuit failed, move the points with Tb, taking the precautions of article 20 A.
        it: Con il c.d.b. guasto si manovra con Tb, con le cautele dell'articolo 20 A.
    - key: 3.f
      kind: P
      says:
        en: Undetected points are moved by setting the lever and then working Tc (article 19). Once the coaxial lamp is out, the handle must go straight back.
        it: Senza controllo si dispone la leva e si usa Tc secondo l'articolo 19; la maniglia torna normale appena si spegne la lampada coassiale.
    - key: 3.g
      kind: A
      says:
        en: Detection stays away while the Tc handle is turned.
        it: Finché la maniglia Tc è ruotata il controllo non torna.
    - key: 3.h
      kind: P
      says:
        en: Unseal and open the feed breaker before working the points by hand.
        it: Prima di manovrare a mano si spiomba e si apre l'interruttore di alimentazione.
    - key: 4.a
      kind: A
      says:
        en: A bell and a lamp warn when the points lose detection. TcD1, which is sealed, stops the bell; article 19(7) applies.
        it: Una suoneria e una spia avvertono che il deviatoio ha perso il controllo. TcD1, piombato, ferma la suoneria; vale l'articolo 19, punto 7.
    - key: 5.a
      kind: A
      editions: typed
      says:
        en: Calling 1-2 or 2-1 lowers the barriers too. PL commands them in an emergency, RPL makes their timing manual, and both barriers and road lights have an alarm.
        it: Comandare 1-2 o 2-1 abbassa anche le barriere. PL le comanda in emergenza, RPL ne rende manuali i tempi; barriere e semafori stradali hanno ciascuno un allarme.
    - key: 5.b
      kind: A
      editions: [1980, 1989]
      says:
        en: At km 2+013, locks that cannot be trailed keep points 104 and the parallel points of the Messina II siding normal, and a bolt lock of mark 43 keeps the derailer on in the track next to the line. A point lock of the same mark holds the points of the other track. The keys are 41, 42 and 43.
        it: Al km 2+013 fermascambi intallonabili tengono normali lo scambio 104 e gli scambi di parallelismo del raccordo Messina II; una serratura di marca 43 tiene chiusa la scarpa sul binario più vicino alla linea. Un fermascambio di uguale marca trattiene lo scambio del secondo binario. Le chiavi sono 41, 42 e 43.
    - key: 5.c
      kind: P
      editions: [1980, 1989]
      says:
        en: Marittima's D.M. keeps key 41, and a spare of each key under seal in his office.
        it: Il D.M. di Marittima custodisce la chiave 41 e, sotto piombo nel suo ufficio, una scorta di ogni chiave.
    - key: 5.d
      kind: A
      editions: [1980, 1989]
      says:
        en: Signal E and Migliarina's starters G, I and M clear, and stay clear, only while relay D104 proves the siding's locks. The junction and Migliarina's P.D.2 both have a repeater.
        it: Il segnale E e le partenze G, I e M di Migliarina si aprono, e restano aperti, solo finché il relè D104 controlla i fermascambi del raccordo. Lo ripetono il bivio e il P.D.2 di Migliarina.
    - key: 5.e
      kind: A
      editions: [1980, 1989]
      says:
        en: A bell rings whenever D104 drops, whether through a fault or through shunting. Tt D.104 stops it, but E cannot clear until that key is put back.
        it: Ogni caduta di D104, per guasto o per manovra, fa squillare una suoneria. Tt D.104 la ferma, ma E non si apre finché il tasto non torna a riposo.
    - key: 6.a
      kind: A
      editions: [1980, 1989]
      says:
        en: Without consent from the keeper at km 1+470, neither E (even trains) nor a starter at Migliarina (odd trains) clears or stays clear.
        it: Senza il consenso del P.G. al km 1+470 né E (treni pari) né le partenze di Migliarina (treni dispari) si aprono o restano aperti.
    - key: 6.b
      kind: A
      editions: [1980, 1989]
      says:
        en: Rc-An/Rp is sprung, and asks to the right and cancels to the left. Its lamp shows the request sent, a white arrow that it arrived, and a green rectangle, which is fail-safe, the consent.
        it: Rc-An/Rp, a molla, chiede a destra e annulla a sinistra. La sua lampada indica la richiesta partita, una freccia bianca il suo arrivo, un rettangolo verde, di sicurezza, il consenso.
    - key: 6.c
      kind: A
      editions: [1980, 1989]
      says:
        en: Request and consent are spent, and their lights put out, as a train reaches circuit 2.
        it: Richiesta e consenso si occupano, e le loro luci si spengono, appena un treno tocca il c.d.b. 2.
    - key: 6.d
      kind: P
      editions: [1980, 1989]
      says:
        en: To keep the road closed as briefly as possible, the signaller normally asks no sooner than he must.
        it: Per tenere chiuso il P.L. il meno possibile, di norma il deviatore non anticipa la richiesta.
    - key: 6.e
      kind: P
      editions: [1980, 1989]
      says:
        en: Until the consent comes, and no later, the signaller can withdraw his own request.
        it: Fino all'arrivo del consenso, e non oltre, il deviatore può ritirare da sé la richiesta.
    - key: 6.f
      kind: P
      editions: [1980, 1989]
      says:
        en: To undo a consent, the signaller informs Marittima's D.M., who sends the keeper a registered dispatch with the time and the reason. The keeper cancels, frees the crossing with Tl, seals it again, writes up M.125a quoting the dispatch, and answers with one of his own.
        it: Per annullare un consenso il deviatore informa il D.M. di Marittima, che invia al P.G. un dispaccio registrato con ora e motivo. Il guardabarriere annulla, libera il P.L. con Tl, lo ripiomba, compila l'M.125a citando il dispaccio e risponde con un proprio dispaccio.
    - key: 6.g
      kind: P
      editions: [1980, 1989]
      says:
        en: Sending a train towards Migliarina past the signal at danger calls for article 8(2) of the I.E.P.L.
        it: Per inoltrare un treno verso Migliarina con il segnale chiuso si applica l'articolo 8, comma 2, dell'I.E.P.L.
    - key: 7.a
      kind: A
      says:
        en: No route forms unless Marittima consents. The consent lights both ends of the strip, and its bell stops when the route lever is reversed.
        it: Nessun itinerario si forma senza il consenso di Marittima. Questo accende gli estremi della striscia, e la sua suoneria cessa rovesciando la leva d'itinerario.
    - key: 8.a
      kind: A
      says:
        en: A bell and an arrow announce a train near the junction, until its route is formed.
        it: Una suoneria e una freccia annunciano il treno vicino al bivio, finché non se ne forma l'itinerario.
    - key: 8.b
      kind: P
      says:
        en: The announcement is normally the moment to form the route and clear the signal.
        it: Di regola è all'annuncio che si forma l'itinerario e si apre il segnale.
    - key: 8.c
      kind: P
      says:
        en: AT must be used to cancel an announcement from Migliarina made by a works train or shunt that stops short.
        it: Con AT si deve annullare l'annuncio da Migliarina dato da un treno materiali o da una manovra che si ferma prima.
    - key: 9.a
      kind: A
      says:
        en: Two levers of three positions command four routes.
        it: Due leve a tre posizioni comandano quattro itinerari.
    - key: 9.b
      kind: A
      says:
        en: The lever picks up the route relay and then the route locks, each on its own conditions; the panel shows it.
        it: La leva eccita il relè d'itinerario e poi l'itinerario si blocca, ciascuno alle sue condizioni; il quadro lo mostra.
    - key: 9.c
      kind: A
      says:
        en: A locked route holds the points, and as first typed the barriers too, even after its lever is put back.
        it: Un itinerario bloccato trattiene il deviatoio, e nel dattiloscritto anche le barriere, pure a leva rimessa normale.
    - key: 10.a
      kind: A
      says:
        en: Turned left, the signal lever clears the signal of whichever route is locked. Turned right it is Tl, which is sealed.
        it: A sinistra la leva dei segnali apre il segnale dell'itinerario bloccato; a destra fa da Tl, che è piombato.
    - key: 10.b
      kind: A
      says:
        en: Each distant is worked automatically by the main signal ahead of it.
        it: L'avviso non ha leva e segue il proprio segnale di 1ª categoria.
    - key: 10.c
      kind: A
      says:
        en: A signal goes back to danger if either of its two levers is restored.
        it: Basta rimettere normale la leva dei segnali o quella d'itinerario per chiudere il segnale.
    - key: 10.d
      kind: A
      says:
        en: The first axle on the circuit restores danger and puts out the arrows.
        it: Il primo asse sul c.d.b. chiude il segnale e spegne le frecce.
    - key: 10.e
      kind: A
      says:
        en: A route is freed once the treadle has been worked and the last axle is off the circuit, and a lamp then lights.
        it: Il treno libera l'itinerario premendo il pedale e lasciando il c.d.b.; lo indica una lampada.
    - key: 11.a
      kind: A
      says:
        en: A freed route unlocks once both levers are normal, and its strip goes dark.
        it: Un itinerario liberato si sblocca con entrambe le leve normali, e la sua striscia si spegne.
    - key: 12.a
      kind: P
      editions: typed
      says:
        en: If the barriers are not proved closed for a route, TcPL is unsealed and worked in place of the proof.
        it: Se per un itinerario manca il controllo di chiusura delle barriere, vi si supplisce spiombando e azionando TcPL.
    - key: 12.b
      kind: P
      says:
        en: If a route gets no detection, restore its lever and try the points lever. If that fails too, trains go forward at danger as the general rules prescribe.
        it: Se a un itinerario manca il controllo, se ne rimette normale la leva e si prova con quella del deviatoio. Se non basta, i treni proseguono a segnale chiuso secondo i regolamenti.
    - key: 12.c
      kind: P
      says:
        en: Where a train leaves its route unfreed, the signal lever's Tl position does it, after unsealing; article 28(2-3) applies.
        it: Se il treno non libera l'itinerario si spiomba Tl e vi si porta la leva dei segnali, secondo l'articolo 28, punti 2 e 3.
    - key: 13.a
      kind: A
      says:
        en: A signal whose position or light is not proved rings a bell, and there is no key to stop it.
        it: Un segnale senza controllo di posizione o di accensione fa squillare una suoneria che non si può tacitare.
    - key: 13.b
      kind: P
      says:
        en: Maintenance must be told of that fault immediately, under article 30.
        it: Quel guasto va segnalato subito alla manutenzione, secondo l'articolo 30.
    - key: 14.a
      kind: P
      says:
        en: In the cases described, and no others, operating staff may break the seals of Tb, Tc, Tl, TcPL, RPL, the feed breaker, the silencing keys and the lever and key covers for hand working. Any other seal is left to maintenance.
        it: Nei soli casi descritti il personale d'esercizio può spiombare Tb, Tc, Tl, TcPL, RPL, l'interruttore di alimentazione, i tasti di tacitazione e, per la manovra a mano, leva e coprichiavi. Ogni altro piombo spetta alla manutenzione.
    - key: power.a
      label: {en: power.a, it: alimentazione.a}
      kind: A
      says:
        en: Lever C stops the bell of power alarm "a" or "b". When the supply is back, the bell sounds until C is stood upright.
        it: La levetta C ferma la suoneria dell'allarme di alimentazione "a" o "b". Tornata l'energia, la suoneria squilla finché C non è verticale.
    - key: power.b
      label: {en: power.b, it: alimentazione.b}
      kind: P
      says:
        en: For "a" the technician is called immediately. For "b", a mains cut, it is better first to see if it lasts. C is stood upright the moment the supply is back.
        it: Per "a" si chiama subito il manutentore. Per "b", mancanza di rete, conviene prima vedere se dura. C torna verticale appena rientra l'energia.
