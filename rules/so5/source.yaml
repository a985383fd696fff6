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
      is marked 01/2000 and gives no day. It notes that train crews get the same rules as at P.C. Renacci (circular of
      15/5/1992, not held), and leaves the regional offices to write the detailed instructions for the DCO's centre and
      the posts, and to brief operating staff and crews. The drawing of annex 3 is missing, and only the legends of
      annex 1 survive.
    it: >-
      Norme sperimentali per i deviatoi oleodinamici a cuore mobile, emanate in vista della loro attivazione a Gallese,
      sulla direttissima Roma-Firenze. Integrano le istruzioni sugli apparati centrali (libro III, sezione 5ª, 1971) e
      sul telecomando, che non sono disponibili. La lettera di trasmissione (DI/TC.MV/R.02/5.7, DI/TC.SS/414) porta
      l'indicazione 01/2000, senza il giorno. Ricorda che per il personale dei treni valgono le norme già date per il
      P.C. Renacci (circolare del 15/5/1992, non disponibile), e affida ai compartimenti le istruzioni di dettaglio per il
      posto centrale e per i posti di servizio, nonché l'informazione del personale di esercizio e dei treni. Manca il
      disegno dell'allegato 3, e dell'allegato 1 restano le sole diciture.
  clauses:
    - key: 2.1.a
      kind: A
      says:
        en: >-
          One power unit drives the eight actuators of the blades, another the four of the nose. Both parts travel at
          once and the same way, and the nose closes the gap in the rail, so there are no check rails. The actuators
          lock like electric point machines that can never be trailed.
        it: >-
          Una centralina aziona gli otto attuatori degli aghi, un'altra i quattro del cuore. Le due parti si spostano
          insieme e nello stesso senso, e la punta del cuore non lascia interruzioni nella rotaia, per cui mancano le
          controrotaie. Gli attuatori assicurano il deviatoio come casse elettriche mai tallonabili.
    - key: 2.1.b
      kind: A
      says:
        en: The two ends of a crossover answer together to a single desk lever, and to the local device at either end.
        it: I due deviatoi di una comunicazione rispondono insieme a una sola leva del banco, come pure al dispositivo locale di ciascuno.
    - key: 2.2.a
      kind: D
      says:
        en: >-
          Each set of points has two permanently lit indicators, one for facing and one for trailing moves, which makes
          four on a crossover. Their aspects are A.1, A.2, B.1 and B.2 of article 69 of the signalling regulations.
        it: >-
          Ogni deviatoio ha due segnali indicatori sempre luminosi, uno di punta e uno di calcio; una comunicazione ne
          ha quindi quattro. Gli aspetti sono A.1, A.2, B.1 e B.2 dell'articolo 69 del Regolamento Segnali.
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
        en: >-
          These points cannot be worked by hand, whether the post is attended or under remote control. Local electric
          operation takes its place, from a device that stands by the blades of each set of points.
        it: >-
          Questi deviatoi non si manovrano a mano, né a posto presenziato né in telecomando. Si ricorre invece alla
          manovra elettrica sul posto, da un dispositivo collocato presso gli aghi di ciascuno.
    - key: 3.1.1.c
      kind: P
      says:
        en: >-
          To work the points locally the agent, in this order, makes sure that no route or shunt route is set over them
          and that IST and the IMD are closed; sets the points lever as wanted; turns MD left; unlocks the device; sees
          the enabling lamp steady green and the Tch lamp lit; moves the key to TchMm and turns it fully left; holds the
          handle until completion shows; returns the key to Tch; and lastly restores MD.
        it: >-
          Per la manovra sul posto l'agente, in quest'ordine, si assicura che il deviatoio sia libero da itinerari e
          istradamenti e che IST e IMD siano chiusi; dispone la levetta del deviatoio come occorre; gira MD a sinistra;
          apre il dispositivo con la sua chiave; vede verde fissa la spia di abilitazione e accesa quella del Tch; passa
          la chiave nel TchMm, girandola a fondo a sinistra; tiene la maniglia fino al completamento; rimette la chiave
          nel Tch; da ultimo riporta MD normale.
    - key: 3.1.1.d
      kind: A
      says:
        en: If MD has no effect, Tch keeps its key and the enabling lamp flashes. Tl is then unsealed to free the key, but the lamp steadies and the handle comes alive only once it has been turned in TchMm for five minutes.
        it: Se MD non ha effetto, il Tch trattiene la chiave e la spia di abilitazione lampeggia. Si spiomba allora Tl per liberare la chiave, ma la spia diventa fissa e la maniglia attiva solo quando essa è girata nel TchMm da cinque minuti.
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
          trains and shunts may pass where the rules provide for it, on the terms of point 2.1.11 less letter d, with
          neither the points locking device nor clamp and spacer fitted. If it is dark, the points are put out of
          service.
        it: >-
          Se la manovra si completa ma al banco manca il controllo, decide il segnale indicatore. Se mostra la posizione
          voluta, treni e manovre possono passare, quando è ammesso, secondo il punto 2.1.11 tranne la lettera d; non
          servono né il dispositivo di bloccaggio né morsa e distanziatore. Se è spento, il deviatoio va messo fuori
          servizio.
    - key: 3.1.1.j
      kind: P
      says:
        en: >-
          With no completion and a dark indicator, the D.M. puts the points out of service. Whether or not the move
          completed, on a crossover that is to be run straight only the faulty end need be taken out.
        it: >-
          Senza completamento e con l'indicatore spento, il D.M. mette il deviatoio fuori servizio. Con o senza
          completamento, se la comunicazione va percorsa in corretto tracciato basta escludere il deviatoio guasto.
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
        en: >-
          A DCO who is to authorise unsealing Tch asks the person on the spot to see that the enabling lamp is lit. It
          may only flash at first, and turn steady, enabling the handle, once the key has been turned in TchMm for five
          minutes.
        it: >-
          Il DCO che deve autorizzare lo spiombamento del Tch fa verificare sul posto che la spia di abilitazione sia
          accesa. Può dapprima lampeggiare e diventare fissa, abilitando la maniglia, quando la chiave è girata nel
          TchMm da cinque minuti.
    - key: 3.3.a
      kind: A
      says:
        en: Tch holds the key until a command from the DCO, or from whoever attends the post, releases it and lights its lamp.
        it: Il Tch trattiene la chiave finché un comando del DCO, o di chi presenzia il posto, non la libera accendendone la lampada.
    - key: 3.3.b
      kind: P
      says:
        en: >-
          If the release fails, the train agent uses the sealed Tl of Tch, but only on a dispatch from the DCO, who
          where appropriate has the enabling lamp checked first. The Tl of TchMm is used without asking if the key stays
          locked there.
        it: >-
          Se il consenso non ha effetto, l'agente treno usa il Tl piombato del Tch, ma solo su dispaccio del DCO, che
          all'occorrenza fa prima verificare la spia di abilitazione. Usa invece di iniziativa il Tl del TchMm, se la
          chiave vi resta bloccata.
    - key: 3.3.c
      kind: P
      says:
        en: >-
          The indicator, which on a crossover stands only before the first points met, stays dark until the points are
          in position and locked. Trains do not pass it dark, except at an attended post on the authority of whoever
          attends it.
        it: >-
          L'indicatore, che in una comunicazione precede solo il primo deviatoio, resta spento finché il deviatoio non è
          in posizione e fermascambiato. I treni non lo superano spento, se non in un posto presenziato e con
          l'autorizzazione di chi lo presenzia.
    - key: 3.3.d
      kind: P
      says:
        en: >-
          The train agent sets the points as instructed, in the order on the plate: A, with its release lamp lit, key
          slowly right and out of Tch; B, key into TchMm and fully left; C, handle held until completion; D, key right,
          out of TchMm once its lamp lights, back into Tch and fully left. Before Tch is unsealed the enabling lamp must
          be seen lit, as proof of pressure for one move or more.
        it: >-
          L'agente treno dispone il deviatoio come prescritto, nell'ordine della targa: A, accesa la liberazione, chiave
          piano a destra e fuori dal Tch; B, chiave nel TchMm, a fondo a sinistra; C, maniglia tenuta fino al
          completamento; D, chiave a destra, fuori dal TchMm quando se ne accende la lampada, di nuovo nel Tch e a fondo
          a sinistra. Prima di spiombare il Tch deve vedere accesa la spia di abilitazione, segno che la pressione basta
          per una manovra.
    - key: 3.3.e
      kind: D
      says:
        en: A train taking a crossover finds one special marker post, ahead of the first points, and none ahead of the second.
        it: Chi percorre una comunicazione trova un solo picchetto speciale, prima del primo deviatoio, e nessuno prima del secondo.
