format: 1
source:
  id: so5
  name: SO5
  title: >-
    Normativa sperimentale d'esercizio per deviatoi con sistema oleodinamico 5 (tg 0,022 o tg 0,026) con cuore a punta
    mobile per le nuove applicazioni sulla linea DD Firenze-Roma
  issued_by: Divisione Infrastruttura, Direzione Tecnica
  about:
    en: >-
      Trial rules for hydraulically worked points with a swing nose, issued before they came into use at the Gallese
      crossover on the Rome-Florence direct line. They supplement the instructions for interlockings (Book III,
      section 5, 1971) and for remote control, which are not held. The covering letter (DI/TC.MV/R.02/5.7, DI/TC.SS/414)
      is marked 01/2000 and gives no day. The drawing of annex 3 is missing.
    it: >-
      Norme sperimentali per i deviatoi oleodinamici a cuore mobile, emanate in vista della loro attivazione a Gallese,
      sulla direttissima Roma-Firenze. Integrano le istruzioni sugli apparati centrali (libro III, sezione 5ª, 1971) e
      sul telecomando, che non sono disponibili. La lettera di trasmissione (DI/TC.MV/R.02/5.7, DI/TC.SS/414) porta
      l'indicazione 01/2000, senza il giorno. Manca il disegno dell'allegato 3.
  clauses:
    - key: 2.1.a
      kind: A
      says:
        en: One power unit drives the eight actuators of the blades, another the four of the nose. Both parts travel at once and the same way, and no vehicle can trail them.
        it: Una centralina aziona gli otto attuatori degli aghi, un'altra i quattro del cuore. Le due parti si spostano insieme e nello stesso senso, e non sono mai tallonabili.
    - key: 2.1.b
      kind: A
      says:
        en: The two ends of a crossover answer together to a single desk lever, and to the local device at either end.
        it: I due deviatoi di una comunicazione rispondono insieme a una sola leva del banco, come pure al dispositivo locale di ciascuno.
    - key: 2.2.a
      kind: D
      says:
        en: Each set of points has two permanently lit indicators, one for facing and one for trailing moves, which makes four on a crossover.
        it: Ogni deviatoio ha due segnali indicatori sempre luminosi, uno di punta e uno di calcio; una comunicazione ne ha quindi quattro.
    - key: 2.3.a
      kind: A
      says:
        en: When the oil level symbol LO flashes red on the panel, those points will not move.
        it: Se sul quadro il simbolo LO del livello dell'olio lampeggia in rosso, quel deviatoio non si può manovrare.
    - key: 2.3.b
      kind: D
      says:
        en: The working circuit is protected by IST, on the desk, and each of the four power units by an IMD, in the relay room.
        it: Il circuito di manovra è protetto dall'IST, sul banco, e ognuna delle quattro centraline da un IMD, in sala relè.
    - key: 3.1.1.a
      kind: A
      says:
        en: A desk command is checked as for electric points, and for oil level too. Nothing then moves without the 144 V d.c. supply, or with IST or an IMD open.
        it: Il comando dal banco è verificato come per i deviatoi elettrici, e in più per il livello dell'olio. Nulla poi si muove senza i 144 V c.c., né con l'IST o un IMD aperto.
    - key: 3.1.1.b
      kind: A
      says:
        en: These points cannot be worked by hand. Local electric operation takes its place.
        it: Questi deviatoi non si manovrano a mano. Si ricorre invece alla manovra elettrica sul posto.
    - key: 3.1.1.c
      kind: P
      says:
        en: >-
          To work the points locally, the agent checks first for routes and shunt routes, then the breakers; sets the
          points lever as wanted; turns MD left; opens the device; sees the enabling lamp steady and the Tch lamp lit;
          moves the key to TchMm and turns it fully left; holds the handle until completion shows; returns the key to Tch;
          and lastly restores MD.
        it: >-
          Per la manovra sul posto l'agente verifica prima itinerari e istradamenti, poi gli interruttori; dispone la
          levetta del deviatoio come occorre; gira MD a sinistra; apre il dispositivo; vede fissa la spia di abilitazione e
          accesa quella del Tch; passa la chiave nel TchMm, girandola a fondo a sinistra; tiene la maniglia fino al
          completamento; rimette la chiave nel Tch; da ultimo riporta MD normale.
    - key: 3.1.1.d
      kind: A
      says:
        en: If MD has no effect, Tch keeps its key and the enabling lamp flashes. Tl then frees the key, but the lamp steadies and the handle comes alive only once it has been turned in TchMm for five minutes.
        it: Se MD non ha effetto, il Tch trattiene la chiave e la spia di abilitazione lampeggia. Tl libera allora la chiave, ma la spia diventa fissa e la maniglia attiva solo quando essa è girata nel TchMm da cinque minuti.
    - key: 3.1.1.e
      kind: A
      says:
        en: The handle must be held for the whole move, some ten seconds. The completion lamp then lights, until the handle is let go.
        it: La maniglia va tenuta per tutta la manovra, una decina di secondi. La lampada di completamento resta poi accesa finché non la si rilascia.
    - key: 3.1.1.f
      kind: A
      says:
        en: Turned to the right, the key stops in TchMm at a waiting position. It comes out when the release lamp lights or, failing that, with the Tl of that lock.
        it: Girata a destra, la chiave si ferma nel TchMm in posizione di attesa. Esce quando si accende la lampada di liberazione o, in mancanza, con il Tl di quella serratura.
    - key: 3.1.1.g
      kind: P
      says:
        en: In M.125a, "formula 3" is added to the entry for the fault that called for local operation.
        it: Nell'M.125a, alla registrazione del guasto che ha imposto la manovra locale si aggiunge "formula 3".
    - key: 3.1.1.h
      kind: A
      says:
        en: A straight indication proves that those points are mechanically locked. A diverging one proves it of both ends of the crossover.
        it: L'indicazione di corretto tracciato attesta che quel deviatoio è fermascambiato. Quella di deviata lo attesta per entrambi i deviatoi della comunicazione.
    - key: 3.1.1.i
      kind: P
      says:
        en: >-
          When the move completes but the desk has no detection, the indicator decides. If it shows the wanted position,
          trains and shunts may pass unclamped where the rules provide for it, on the terms of point 2.1.11 less letter d.
          If it is dark, the points are put out of service.
        it: >-
          Se la manovra si completa ma al banco manca il controllo, decide il segnale indicatore. Se mostra la posizione
          voluta, treni e manovre possono passare senza fermascambio a morsa, quando è ammesso, secondo il punto 2.1.11
          tranne la lettera d. Se è spento, il deviatoio va messo fuori servizio.
    - key: 3.1.1.j
      kind: P
      says:
        en: With no completion and a dark indicator, the D.M. puts the points out of service. Where the crossover is to be run straight, this may be limited to the faulty end.
        it: Senza completamento e con l'indicatore spento, il D.M. mette il deviatoio fuori servizio. Se la comunicazione va percorsa in corretto tracciato, ci si può limitare al deviatoio guasto.
    - key: 3.1.2.a
      kind: P
      says:
        en: Points with an actuator damaged or come loose count as out of service, and maintenance is sent for immediately.
        it: Un deviatoio con un attuatore danneggiato o slacciato vale come fuori servizio, e si chiama subito la manutenzione.
    - key: 3.1.2.b
      kind: P
      says:
        en: A train or shunt may take undetected points from either side if the rules for non-trailable points are kept, together with those of 3.1.1 on the indicator.
        it: Un deviatoio privo di controllo si può impegnare da entrambi i lati osservando le norme sugli intallonabili e, in più, quelle del 3.1.1 sul segnale indicatore.
    - key: 3.1.3.a
      kind: P
      says:
        en: If detection drops beneath a train or shunt, point 2.1.03 applies, as when non-trailable points lose it at rest. Later movements follow 3.1.2.
        it: Se il controllo cade sotto un treno o una manovra si applica il punto 2.1.03, come per un intallonabile che lo perde da fermo. I movimenti successivi seguono il 3.1.2.
    - key: 3.2.a
      kind: P
      says:
        en: A DCO who is to authorise unsealing Tch asks the person on the spot to see that the enabling lamp is lit. A flashing light will do.
        it: Il DCO che deve autorizzare lo spiombamento del Tch fa verificare sul posto che la spia di abilitazione sia accesa, anche se lampeggiante.
    - key: 3.3.a
      kind: A
      says:
        en: Tch holds the key until a command from the DCO, or from whoever attends the post, releases it and lights its lamp.
        it: Il Tch trattiene la chiave finché un comando del DCO, o di chi presenzia il posto, non la libera accendendone la lampada.
    - key: 3.3.b
      kind: P
      says:
        en: The train agent uses the Tl of Tch only on a dispatch from the DCO, but that of TchMm without asking if the key stays locked there.
        it: L'agente treno usa il Tl del Tch solo su dispaccio del DCO; usa invece di iniziativa quello del TchMm, se la chiave vi resta bloccata.
    - key: 3.3.c
      kind: P
      says:
        en: Trains do not pass a dark indicator, except at an attended post on the authority of whoever attends it.
        it: I treni non superano un indicatore spento, se non in un posto presenziato e con l'autorizzazione di chi lo presenzia.
    - key: 3.3.d
      kind: P
      says:
        en: >-
          The train agent sets the points as instructed, in the order on the plate: A, key out of Tch; B, key into TchMm;
          C, handle held until completion; D, key back into Tch. Before any unsealing, the enabling lamp must be seen lit.
        it: >-
          L'agente treno dispone il deviatoio come prescritto, nell'ordine della targa: A, chiave fuori dal Tch; B, chiave
          nel TchMm; C, maniglia tenuta fino al completamento; D, chiave di nuovo nel Tch. Prima di spiombare deve vedere
          accesa la spia di abilitazione.
    - key: 3.3.e
      kind: D
      says:
        en: A train taking a crossover finds one special marker post, ahead of the first points, and none ahead of the second.
        it: Chi percorre una comunicazione trova un solo picchetto speciale, prima del primo deviatoio, e nessuno prima del secondo.
