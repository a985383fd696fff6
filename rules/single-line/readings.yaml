format: 1
readings:
  - id: single-line-layout
    title: {en: The layout of the station, it: Il piazzale della stazione}
    cites: [single-line 1.a, single-line 4.b]
    given:
      en: The letter names points 2, a derailer, a home and a starting signal, and routes that avoid points 2. Its figures are missing.
      it: La lettera nomina il deviatoio 2, una scarpa, i segnali di protezione e di partenza e itinerari che evitano il deviatoio 2. Le figure mancano.
    assumed:
      en: >-
        One end of an unnamed station. Track I runs straight onto the open line. Track II joins it by points 2 and points 1, or
        runs on past the derailer to the closed track. The works train waits in a siding that joins track II at points 3, which are rodded to points 2.
        This track, and the names of tracks, signals and points 1 and 3, are ours. It ends at the signals: what stands on tracks I and II, shunting and the spacing of trains on the line are left out.
        The lamps for key c, the derailer and the works train show what staff see or are told; the letter has no such lamps.
      it: >-
        Un lato di una stazione senza nome. Il binario I prosegue diritto sul binario in esercizio. Il II vi confluisce per i deviatoi 2 e 1,
        oppure continua oltre la scarpa sul binario interrotto. Il treno materiali attende in un tronchino allacciato al II dal deviatoio 3, coniugato con il 2.
        Il tracciato e i nomi di binari, segnali e deviatoi 1 e 3 sono nostri. Termina ai segnali: occupazione dei binari I e II, manovre e distanziamento in linea non sono rappresentati.
        Le lampade della chiave c, della scarpa e del treno materiali mostrano ciò che il personale vede o apprende; la lettera non le prevede.
    because:
      en: It is the smallest layout with routes both over points 2 and clear of them.
      it: È il piazzale più piccolo che abbia itinerari sia sul deviatoio 2 sia estranei a esso.

  - id: single-line-other-apparatus
    title: {en: The apparatus of circular 819, it: Gli apparati della circolare 819}
    cites: single-line 1.a
    given:
      en: The rest of the station follows circular 819 of 1962, whose text is not held. A third pair of key instruments implies two others.
      it: Il resto della stazione segue la circolare 819 del 1962, il cui testo non è disponibile. Una terza coppia di trasmettichiave ne presuppone altre due.
    assumed:
      en: >-
        Route levers, a signal lever, track circuits 1 and 2 and electric points 1, working as at S. Bartolomeo, stand in for it and
        for the other two pairs. Points 1 take 4 seconds to move. A train frees its route. With the track clear and nothing approaching, the technician
        frees, at the station master's request, one that a wagon or a failure has left locked, and repairs trailed points once they are reported. Other emergency working is outside this letter.
      it: >-
        Ne tengono il posto, anche per le altre due coppie, leve d'itinerario, una leva dei segnali, i c.d.b. 1 e 2 e il deviatoio 1 elettrico,
        funzionanti come a S. Bartolomeo. Il deviatoio 1 si manovra in 4 secondi. Il treno libera il proprio itinerario. A binario sgombro e senza treni in arrivo,
        il manutentore libera, su richiesta del D.M., quello rimasto bloccato per un carro o un guasto, e ripara il deviatoio tallonato dopo l'avviso. Le altre operazioni di soccorso esulano dalla lettera.
    because:
      en: The letter's conditions need routes and signals to act on. The real ones were probably worked by keys.
      it: Le condizioni della lettera richiedono itinerari e segnali su cui agire. Quelli veri erano probabilmente a chiavi.

  - id: single-line-instruments
    title: {en: How key c is freed, it: Come si libera la chiave c}
    cites: [single-line 2.a, single-line 4.a]
    given:
      en: Key c is either locked or free at the P.D., and a corresponding key in the U.M. fits a handle switch.
      it: Al P.D. la chiave c è bloccata oppure libera; in U.M. una chiave corrispondente entra in un combinatore a maniglia.
    assumed:
      en: >-
        The office key rests in the handle switch. Moved to the office instrument it frees key c, and it cannot come out again until
        key c is back. Key c counts as free from then on, even before it is withdrawn. Turning the key turns the handle; a key that is only inserted clears no signal.
      it: >-
        La chiave dell'U.M. sta di norma nel combinatore. Portata nel trasmettichiave libera la chiave c, e non si estrae finché
        questa non è rientrata. Da quel momento la chiave c vale come libera, anche se non estratta. Girando la chiave si gira la maniglia; la chiave solo introdotta non apre alcun segnale.
    because:
      en: Only if the two keys are never out together does the key in the switch prove that key c is locked away.
      it: Solo se le due chiavi non sono mai fuori insieme la chiave nel combinatore prova che la c è bloccata.

  - id: single-line-key-chain
    title: {en: One key for the points and the derailer, it: Una sola chiave per deviatoio e scarpa}
    cites: [single-line 2.a, single-line 4.b]
    given:
      en: Key c secures both points 2 and the derailer, and the points can also be secured towards the work site. The letter does not say how.
      it: La chiave c assicura sia il deviatoio 2 sia la scarpa, e il deviatoio si può assicurare anche verso il cantiere. La lettera non dice come.
    assumed:
      en: >-
        Points 2 are thrown by hand and have a lock for each position. Key c opens the open-line lock. Closing the work-site lock
        gives up a second key, which opens the derailer. A lock gives up its key only when what it secures lies right.
      it: >-
        Il deviatoio 2 è a mano, con un fermadeviatoio per posizione. La chiave c apre quello di esercizio. Chiudendo quello di cantiere
        si ricava una seconda chiave, che apre la scarpa. Ogni serratura cede la chiave solo se l'ente è nella posizione giusta.
    because:
      en: With such a chain, key c in hand vouches for both, and the letter speaks of the locks in the plural.
      it: Con questa catena la chiave c in mano garantisce entrambi gli enti, e la lettera parla dei fermadeviatoi al plurale.

  - id: single-line-locks
    title: {en: '"Deviatori" are the locks', it: I «deviatori» sono i fermadeviatoi}
    cites: [single-line 3.a, single-line 1.a]
    given:
      en: The transcription gives electrical proving to the "deviatori" (signallers) that secure points 2, and uses that word in item 1 too.
      it: La trascrizione dà il controllo elettrico ai «deviatori» che assicurano il deviatoio 2, e usa la stessa parola al punto 1.
    assumed:
      en: Item 3 means the locks, and item 1 the points. Each lock lights a lamp in the office when closed. A circuit can fail dark; the locks themselves do not break.
      it: Il punto 3 intende i fermadeviatoi, il punto 1 i deviatoi. Ogni fermadeviatoio chiuso accende una lampada in U.M. Il circuito può guastarsi spegnendola; le serrature non si rompono.
    because:
      en: People cannot be proved electrically, and item 4 b) has the office receive this proving.
      it: Le persone non hanno controllo elettrico, e il punto 4 b) fa arrivare questo controllo in U.M.

  - id: single-line-open-line-proving
    title: {en: A locked key c needs no proving, it: Con la chiave c bloccata il controllo non serve}
    cites: [single-line 3.a, single-line 4.a]
    given:
      en: All the locks are proved, but only item 4 b) makes a signal depend on the proving.
      it: Tutti i fermadeviatoi hanno il controllo, ma solo il punto 4 b) vi subordina un segnale.
    assumed:
      en: The proving of the open-line lock lights its lamp and does not hold any signal at danger.
      it: Il controllo del fermadeviatoio di esercizio accende la sua lampada e non tiene alcun segnale a via impedita.
    because:
      en: We add no condition to item 4 a). Circular 819 or the figures may have had one.
      it: Non aggiungiamo condizioni al punto 4 a). La circolare 819 o le figure potevano prevederne.

  - id: single-line-routes-over-points
    title: {en: Routes over points 2 with key c free, it: Itinerari sul deviatoio 2 con la chiave c libera}
    cites: single-line 4.b
    given:
      en: With key c free, the letter provides only for routes that avoid points 2.
      it: Con la chiave c libera la lettera considera solo gli itinerari che evitano il deviatoio 2.
    assumed:
      en: The signal of a route over points 2 stays at danger.
      it: Il segnale di un itinerario sul deviatoio 2 resta a via impedita.
    because:
      en: The points could then be unlocked at any moment, or lie for the closed track.
      it: Il deviatoio potrebbe essere sbloccato in qualsiasi momento, o disposto per il binario interrotto.

  - id: single-line-no-route-locking
    title: {en: Nothing holds the keys while a train passes, it: Nulla trattiene le chiavi al passaggio del treno}
    cites: [single-line 4.a, single-line 4.b]
    given:
      en: The letter says when a signal may clear. It does not say that a route, once set, holds any key.
      it: La lettera dice quando un segnale può aprirsi. Non dice che l'itinerario formato trattenga qualche chiave.
    assumed:
      en: >-
        Losing a condition puts the signal back, and regaining it clears the signal again if its lever is still over.
        The apparatus does not hold the keys: staff must leave them alone while a train is signalled or passing.
        A train too close to stop may pass a signal that goes back, so the office key also stays in while a route over points 2 is set.
      it: >-
        Se una condizione viene meno il segnale si chiude; se ritorna, con la leva ancora rovescia, si riapre.
        L'apparato non trattiene le chiavi: è il personale a non toccarle con un treno segnalato o in transito.
        Un treno troppo vicino può superare il segnale che si richiude: la chiave dell'U.M. non si estrae quindi neppure con un itinerario formato sul deviatoio 2.
    because:
      en: To add a lock would improve on the document. So points 2 are safe under a train only while this duty, which is ours, is kept; whether the real apparatus held the keys is published as an open question.
      it: Aggiungere un bloccamento significherebbe migliorare il documento. Il deviatoio 2 è quindi sicuro sotto un treno solo se si rispetta quest'obbligo, che è nostro; se l'apparato reale trattenesse le chiavi è pubblicato come questione aperta.

  - id: single-line-works-movements
    title: {en: Sending a works train, it: L'invio di un treno materiali}
    cites: [single-line 1.a, single-line 4.b]
    given:
      en: The letter gives no procedure. The text of O.S. 64 is not held.
      it: La lettera non dà procedure. Il testo dell'O.S. 64 non è disponibile.
    assumed:
      en: >-
        The station master works the office and a signaller the P.D. The signaller reports the way ready, the station master
        authorises each movement with track circuit 2 clear, and the train moves only then. Between movements the way may stay open.
        Once a movement is authorised, the derailer stays off until it ends.
        At the end the train is back, and keys and levers are at rest. A trolley is treated alike. No dispatch wording is offered.
      it: >-
        Il D.M. opera in U.M. e un deviatore al P.D. Il deviatore conferma il percorso pronto, il D.M. autorizza ogni movimento a c.d.b. 2 libero
        e solo allora il treno si muove. Fra un movimento e l'altro il percorso può restare aperto.
        Autorizzato un movimento, la scarpa resta aperta finché non è concluso.
        Alla fine il treno è rientrato, chiavi e leve sono a riposo. Lo stesso vale per un carrello. Non si propongono formule di dispaccio.
    because:
      en: It is the least that uses the apparatus safely. The order of the keys follows from the locks.
      it: È il minimo che serva a usare gli apparati in sicurezza. L'ordine delle chiavi discende dalle serrature.

  - id: single-line-proving-lost
    title: {en: When the proving is lost, it: Quando manca il controllo}
    cites: [single-line 3.a, single-line 4.b]
    given:
      en: The letter says nothing of failures.
      it: La lettera non parla di guasti.
    assumed:
      en: >-
        The station master puts the levers back and calls the technician. No key is moved until every movement has stopped. Until the repair, traffic runs with key c locked away,
        and a works train that is out stays behind the derailer; if no train is due, the way may stay open for it. Passing a signal at danger falls under general instructions, whose text is not held.
      it: >-
        Il D.M. rimette normali le leve e chiama il manutentore. Le chiavi si toccano solo quando ogni movimento è cessato. Fino alla riparazione si circola con la chiave c bloccata,
        e il treno materiali già uscito resta oltre la scarpa; se nessun treno è atteso, il percorso può restare aperto. Il superamento di un segnale a via impedita spetta alle istruzioni generali, il cui testo non è disponibile.
    because:
      en: Item 4 a) is the only other way that the letter gives to clear a signal.
      it: Il punto 4 a) è l'unico altro modo previsto dalla lettera per aprire un segnale.

  - id: single-line-blocked
    title: {en: 'A stray wagon, or a route that no train will free', it: 'Un carro fuori posto, o un itinerario che nessun treno libererà'}
    cites: single-line 1.a
    given:
      en: The letter says nothing of shunting, or of releasing a route without a train.
      it: La lettera non parla di manovre, né della liberazione di un itinerario senza il treno.
    assumed:
      en: The checklists give no course for a wagon left on a track circuit, or for a route that is held and that the next train cannot use. Staff stop and report. A route that a wagon or a failure has left locked has its own checklist, once the track is clear.
      it: Le liste non dicono come procedere con un carro rimasto su un c.d.b., né con un itinerario bloccato che non serve al prossimo treno. Ci si ferma e si avvisa. L'itinerario rimasto bloccato per un carro o un guasto ha una propria lista, a binario sgombro.
    because:
      en: Either may need an emergency release, which belongs to circular 819 and the general instructions. Their texts are not held.
      it: In entrambi i casi può occorrere una liberazione di soccorso, che spetta alla circolare 819 e alle istruzioni generali, i cui testi non sono disponibili.
    unprovided:
      found:
        - a wagon stands on track circuit 1
        - a wagon stands on track circuit 2
        - a route is held that the next train cannot use

  - id: single-line-wagon-during-repair
    title: {en: A wagon that strays in during a repair, it: Un carro che sopraggiunge durante una riparazione}
    cites: single-line 1.a
    given:
      en: The letter says nothing of repairs, or of shunting.
      it: La lettera non parla di riparazioni né di manovre.
    assumed:
      en: If a wagon comes onto a track circuit while staff wait for the technician to repair points 1 or free a route, they stop and report it.
      it: Se un carro occupa un c.d.b. mentre si attende che il manutentore ripari il deviatoio 1 o liberi un itinerario, ci si ferma e si avvisa.
    because:
      en: Neither job is done under a vehicle, and moving one falls under general instructions, whose text is not held.
      it: Nessuno dei due interventi si esegue sotto un veicolo, e il suo spostamento spetta alle istruzioni generali, il cui testo non è disponibile.
    unprovided:
      meanwhile: [a wagon stands on track circuit 1, a wagon stands on track circuit 2]

  - id: single-line-way-out
    title: {en: When a checklist has no answer, it: Quando la lista non dà risposta}
    cites: single-line 1.a
    given:
      en: The letter does not say what to do, or whom to tell, when the apparatus behaves otherwise.
      it: La lettera non dice che cosa fare, né chi avvisare, se gli apparati si comportano diversamente.
    assumed:
      en: Nothing more is moved. The signaller tells the station master, who calls the technician. This includes failures of the track circuits and points 1, and a vehicle left on them.
      it: Non si muove più nulla. Il deviatore avvisa il D.M., che chiama la manutenzione. Ciò vale anche per i guasti dei c.d.b. e del deviatoio 1, e per un veicolo che vi sia rimasto.
    because:
      en: With signals at danger and no movement authorised, nothing can reach points 2.
      it: Con i segnali a via impedita e nessun movimento autorizzato, nulla può raggiungere il deviatoio 2.
