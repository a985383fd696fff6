format: 1
readings:
  - id: pl-layout
    title:
      en: The example station is ours
      it: La stazione d'esempio è nostra
    cites: [level-crossings 0.b, level-crossings 2.b]
    given:
      en: Types of circuit, with no station. The drawings are missing.
      it: Circuiti tipo, senza alcuna stazione. I disegni mancano.
    assumed:
      en: >-
        One track, with a signal for trains on one side of the crossing; shunts come from the other. Only a route frame,
        where section 5 makes shunts wait for the proving, has a signal for them. The D.M. sets one movement at a time,
        which holds the crossing closed until it is put back or has passed. The panel repeats the barriers and each road lamp.
      it: >-
        Un binario, con un segnale per i treni da un lato del P.L.; le manovre vengono dall'altro. Solo l'apparato a itinerari,
        dove il punto 5 le subordina al controllo, ha un segnale per esse. Il D.M. dispone un movimento alla volta,
        che tiene chiuso il P.L. finché non è annullato o transitato. Il quadro ripete le barriere e ogni luce stradale.
    because:
      en: It is the least railway on which every clause can be seen to act.
      it: È l'impianto minimo su cui si vede agire ogni clausola.
  - id: pl-close-train
    title: {en: A train too close to stop keeps the road closed, it: Un treno troppo vicino per fermarsi tiene chiuso il P.L.}
    cites: [level-crossings 2.b, level-crossings 3.c]
    given:
      en: Nothing on when the road may reopen, nor on approach locking.
      it: Nulla su quando la strada può riaprirsi, né sul bloccamento d'approccio.
    assumed:
      en: >-
        There is no such locking. The D.M. can tell whether a movement is coming or passing. He keeps the crossing closed,
        and sets nothing else, until it has stopped or passed. On a route frame he reverses the lever before he puts back
        a signal that may have cleared.
      it: >-
        Tale bloccamento manca. Il D.M. sa se un movimento è in arrivo o in transito. Tiene chiuso il P.L., e non dispone
        altro, finché non è fermo o transitato. Negli apparati a itinerari rovescia la leva prima di annullare un segnale
        che può essersi disposto a via libera.
    because:
      en: Otherwise putting back a signal lifts the barriers in front of a train that cannot stop at it.
      it: Altrimenti, annullando il segnale, le barriere si alzano davanti a un treno che non può più fermarsi.
  - id: pl-times
    title:
      en: Times, and when the bell rings
      it: I tempi e la durata della suoneria
    cites: [level-crossings 1.a, level-crossings 1.b, level-crossings 4.c]
    given:
      en: A delay for the exit pair and a warning bell, with no figure for either.
      it: Un ritardo per la coppia di uscita e una suoneria di preavviso, senza alcun valore.
    assumed:
      en: >-
        Barriers start at once and travel for 10 seconds. The exit pair starts 5 seconds later. The bell rings from
        the command until all are down.
      it: >-
        Le barriere partono subito e impiegano 10 secondi. La coppia di uscita parte 5 secondi dopo. La suoneria
        squilla dal comando finché tutte sono abbassate.
    because:
      en: Scenarios need figures. No proof depends on them.
      it: Agli scenari servono dei valori. Nessuna dimostrazione ne dipende.
  - id: pl-reference-2a
    title:
      en: Point 2a means point 1b
      it: Il punto 2a è il punto 1b
    cites: [level-crossings 1.b, level-crossings 3.b]
    given:
      en: The two combiners follow the sequence of point 2a, but section 2 has no letters and is about proving.
      it: >-
        I due combinatori seguono la successione del punto 2a, ma il paragrafo 2 non ha lettere e tratta del
        controllo.
    assumed:
      en: They follow point 1b, on route frames too.
      it: Seguono il punto 1b, anche negli apparati a itinerari.
    because:
      en: No other passage gives an order for the pairs.
      it: Nessun altro passo stabilisce un ordine tra le coppie.
  - id: pl-lever-positions
    title:
      en: The lever has three positions
      it: La leva ha tre posizioni
    cites: [level-crossings 2.b, level-crossings 5.a]
    given:
      en: A full stroke passes binding positions, which are not listed.
      it: La corsa completa supera posizioni vincolative, che non sono elencate.
    assumed:
      en: >-
        From normal the lever goes to a halfway position, which orders closure, and from there to reverse. It returns
        in one stroke, with no check that the barriers have opened.
      it: >-
        Da normale la leva passa a una posizione intermedia, che ordina la chiusura, e di lì a rovescia. Torna in una
        sola corsa, senza verifica dell'avvenuta apertura.
    because:
      en: One stop is enough to separate the command from its proof.
      it: Un solo arresto basta a separare il comando dal suo controllo.
  - id: pl-agreement
    title:
      en: Proving must agree with the command
      it: Il controllo deve concordare con il comando
    cites: [level-crossings 2.a, level-crossings 2.b, level-crossings 3.c]
    given:
      en: Proving checks position and the trailing device. Concordance is named only for relay PL.
      it: >-
        Il controllo verifica posizione e dispositivo di tallonamento. La concordanza è nominata solo per il relè PL.
    assumed:
      en: On either frame, barriers count as closed for a movement only if they have also been told to close.
      it: >-
        In ogni apparato le barriere valgono come chiuse per un movimento solo se ne è stata anche comandata la
        chiusura.
    because:
      en: Barriers that have merely dropped could rise again at any moment.
      it: Barriere soltanto cadute potrebbero rialzarsi in qualunque momento.
  - id: pl-shunts
    title:
      en: On individual levers a shunt has no signal
      it: Con le leve individuali la manovra non ha segnale
    cites: [level-crossings 2.b, level-crossings 3.a]
    given:
      en: TcS, which frees the signal, is added to Tc for trains alone. No shunting signal is mentioned, nor how a shunt is authorised.
      it: TcS, che libera il segnale, si aggiunge a Tc per i soli treni. Non si parla di segnali bassi, né di come si autorizza una manovra.
    assumed:
      en: >-
        A shunt's route needs the lever reversed, and holds it. The D.M. then authorises the shunt himself, and only
        with proof of closure or with road traffic stopped. If a barrier fails afterwards, he stops the shunt if he
        still can. Those duties are ours.
      it: >-
        L'istradamento richiede la leva rovescia e la blocca. Il D.M. autorizza poi la manovra di persona, e solo con il
        controllo di chiusura o a traffico stradale fermo. Se poi una barriera si guasta, ferma la manovra se è ancora
        possibile. Gli obblighi sono nostri.
    because:
      en: A shunt that needs Tc depends on the lever, and one that never needs TcS does not depend on the proved signal.
      it: Una manovra a cui occorre Tc dipende dalla leva; se non le occorre mai TcS, non dipende dal segnale controllato.
  - id: pl-keys
    title:
      en: Keys are sealed, latch, and serve one closure
      it: I tasti sono piombati, restano azionati e valgono per una chiusura
    cites: [level-crossings 3.a, level-crossings 3.c, level-crossings 4.e]
    given:
      en: Emergency keys, with nothing on seals, on how long they act or on putting them back.
      it: Tasti di soccorso, senza cenno ai piombi, alla durata dell'effetto o al ripristino.
    assumed:
      en: Each is sealed and acts until it is put back. The D.M. puts it back before the next closure and reseals it.
      it: >-
        Ciascuno è piombato e agisce finché non è rimesso a riposo. Il D.M. lo ripristina prima della chiusura
        successiva e lo ripiomba.
    because:
      en: >-
        The other documents seal their emergency keys, and a key left on would excuse a closure that nobody had
        checked.
      it: >-
        Gli altri documenti piombano i tasti di soccorso, e un tasto dimenticato coprirebbe una chiusura che nessuno
        ha verificato.
  - id: pl-ti
    title:
      en: Ti has no effect here
      it: Ti qui non ha effetto
    cites: [level-crossings 3.a]
    given:
      en: Ti is called customary and electrical, and no more.
      it: Di Ti si dice solo che è consueto ed elettrico.
    assumed:
      en: It is on the frame under seal, does nothing, and is needed in none of these procedures.
      it: È sul banco sotto piombo, non agisce e non serve in nessuna di queste procedure.
    because:
      en: Any function that we gave it would be a guess.
      it: Qualunque funzione gli dessimo sarebbe una congettura.
  - id: pl-route-relays
    title:
      en: What combiners M and A do
      it: Che cosa fanno i combinatori M e A
    cites: [level-crossings 3.c]
    given:
      en: Their circuits and the individual lever are unchanged from schemes that are not held.
      it: I loro circuiti e la leva individuale sono invariati rispetto a schemi di cui non disponiamo.
    assumed:
      en: >-
        M orders closure for a route or for the reversed lever. A picks up when closure is complete and stays so until
        M releases. PL follows the proving all the time, for trains and shunts alike.
      it: >-
        M ordina la chiusura per un itinerario o per la leva rovescia. A si eccita a chiusura completata e resta così
        finché M non rilascia. PL segue di continuo il controllo, per treni e manovre.
    because:
      en: >-
        A and PL then match proving on the lever and on the signal, and section 4 treats A as the lever's counterpart.
      it: >-
        Così A e PL corrispondono al controllo su leva e su segnale, e il paragrafo 4 tratta A come l'equivalente
        della leva.
  - id: pl-tiii
    title:
      en: TIII is probably TIll
      it: TIII è probabilmente TIll
    cites: [level-crossings 4.e]
    given:
      en: The transcription has TIII.
      it: La trascrizione riporta TIII.
    assumed:
      en: We keep that spelling, for a key that cuts out lamp proving and nothing else.
      it: Manteniamo questa grafia, per un tasto che esclude solo il controllo delle luci.
    because:
      en: Ill would stand for illuminazione, but we have no image of the page to settle it.
      it: Ill starebbe per illuminazione, ma non abbiamo l'immagine della pagina per accertarlo.
  - id: pl-lamp-condition
    title:
      en: When a dark lamp stops a closure
      it: Quando una luce spenta ferma la chiusura
    cites: [level-crossings 4.d, level-crossings 5.c]
    given:
      en: >-
        Lamp proving governs the stroke or combiner A, unless there is television or a keeper. A keeper may work only
        some shifts.
      it: >-
        Il controllo delle luci vincola la corsa o il combinatore A, salvo televisione o posto di guardia. Questo può
        valere solo per certi turni.
    assumed:
      en: It is tested once, as closure is completed. Television lifts it for good, a keeper only while on duty.
      it: >-
        È verificato una volta, al completamento della chiusura. La televisione lo toglie sempre, il guardabarriere
        solo quando è in servizio.
    because:
      en: The text puts it nowhere in the signal's circuit, and an empty post assists nobody.
      it: Il testo non lo inserisce nel circuito del segnale, e un posto vuoto non sussidia nulla.
  - id: pl-one-pull
    title:
      en: One pull serves one movement
      it: Un azionamento del pulsante vale per un movimento
    cites: [level-crossings 5.a]
    given:
      en: The button validates the proving for a train or shunt, without saying for how long.
      it: Il pulsante convalida il controllo per un treno o una manovra, senza dire per quanto.
    assumed:
      en: >-
        It acts only once closure is complete, and lapses when a movement passes its signal or the crossing is
        released. On either frame the operator first looks at the monitor, with the barriers down.
      it: >-
        Agisce solo a chiusura completata e decade quando un movimento supera il segnale o il P.L. è liberato. In ogni
        apparato l'operatore guarda prima il monitor, a barriere abbassate.
    because:
      en: It is the stricter reading, and an earlier look says nothing of who was shut in.
      it: È la lettura più restrittiva, e un'osservazione anticipata non dice chi è rimasto chiuso dentro.
  - id: pl-onerous-dispatches
    title:
      en: Dispatches or the device
      it: Dispacci o dispositivo
    cites: [level-crossings 5.b]
    given:
      en: >-
        The device may be fitted provided that exchanging dispatches is not especially burdensome, and where safety
        requires a direct check.
      it: >-
        Il dispositivo è ammesso purché scambiare dispacci non sia troppo gravoso, e dove la sicurezza richiede la
        verifica diretta.
    assumed:
      en: >-
        The proviso is inverted: the device is for places where dispatches would be a burden. Either may be installed.
        In our plants a failed television always calls for the direct check.
      it: >-
        La riserva è capovolta: il dispositivo serve dove i dispacci sarebbero gravosi. Si può installare l'una o
        l'altra soluzione. Nei nostri impianti la televisione guasta richiede sempre la verifica diretta.
    because:
      en: A device that saves dispatches is of least use where they are easy.
      it: Un dispositivo che risparmia dispacci serve meno proprio dove sono agevoli.
  - id: pl-attendance
    title:
      en: Attending failed barriers
      it: Il presenziamento delle barriere guaste
    cites: [level-crossings 3.a, level-crossings 3.c, level-crossings 5.b]
    given:
      en: >-
        Failed barriers may be attended and dispatches exchanged. Their wording is not given, and the 1963 Instruction
        is not held.
      it: >-
        Le barriere guaste possono essere presenziate, con scambio di dispacci. Le formule non sono date e non
        disponiamo dell'Istruzione del 1963.
    assumed:
      en: >-
        Before a key replaces proof of closure, someone on the spot stops road traffic, inspects the crossing and
        confirms it clear, and stays until it is released. No route stays set meanwhile, or returning proof would clear
        its signal. The dispatches are in our words. The time taken to get there, and any orders to drivers, are left out.
      it: >-
        Prima che un tasto sostituisca il controllo di chiusura, chi è sul posto ferma il traffico stradale, ispeziona
        il P.L., ne conferma la libertà e resta fino alla liberazione. Nel frattempo nessun itinerario resta comandato,
        altrimenti il ritorno del controllo ne aprirebbe il segnale. Le formule sono nostre. Sono omessi il tempo per
        arrivare e le eventuali prescrizioni ai treni.
    because:
      en: With the proving cut out, nothing else protects the road.
      it: Escluso il controllo, nient'altro protegge la strada.
  - id: pl-site-device
    title:
      en: The device at the crossing
      it: Il dispositivo sul posto
    cites: [level-crossings 5.b, level-crossings 5.c]
    given:
      en: Circuits 11, 12 and 13 are named, and their drawings are missing.
      it: Sono nominati i circuiti 11, 12 e 13, di cui mancano i disegni.
    assumed:
      en: >-
        A button that is in circuit while the post is attended. It then governs the lever's stroke, or relay PL in
        place of the pull button, and no key cuts it out. One confirmation serves one closure. Shifts change with the
        crossing released.
      it: >-
        Un pulsante inserito finché il posto è presenziato. Vincola allora la corsa della leva, oppure il relè PL al
        posto del pulsante a tirare, e nessun tasto lo esclude. Una conferma vale per una chiusura. I turni cambiano a
        P.L. libero da comandi.
    because:
      en: It makes the person on the spot answer for the check as the television operator does.
      it: Così chi è sul posto risponde dell'accertamento come l'operatore alla televisione.
  - id: pl-forced-barriers
    title:
      en: Nobody stops on a crossing that is already barred
      it: Nessuno si ferma su un P.L. già sbarrato
    cites: [level-crossings 5.a, level-crossings 5.c]
    given:
      en: A check that the crossing is clear, with nothing on a vehicle that breaks in after it.
      it: Un accertamento della libertà del P.L., senza cenno a un veicolo che vi irrompa dopo.
    assumed:
      en: A vehicle may trail a lowered barrier, but does not stay on the crossing, nor do so when a movement can no longer be stopped. The proofs leave both cases out.
      it: Un veicolo può tallonare una barriera abbassata, ma non resta sul P.L., né lo fa quando un movimento non può più essere fermato. Le dimostrazioni escludono i due casi.
    because:
      en: No check made beforehand can exclude it. Only the loss of proving answers it, where that acts on the signal.
      it: Nessun accertamento preventivo può escluderlo. Vi risponde solo la perdita del controllo, dove agisce sul segnale.
  - id: pl-reporting
    title:
      en: Faults are reported to maintenance
      it: I guasti si segnalano alla manutenzione
    cites: [level-crossings 2.a, level-crossings 4.d, level-crossings 5.b]
    given:
      en: Faults of the barriers, lamps and television are foreseen, with nothing on who is told.
      it: Sono previsti guasti di barriere, luci e televisione, senza dire chi va avvisato.
    assumed:
      en: >-
        The D.M. calls maintenance for every fault that shows. Where barriers have failed at an empty keeper's post, he
        has the keeper come on duty. A crossing that does not show open again stays attended until it is repaired. When
        no checklist answers, movements over the crossing are held.
      it: >-
        Il D.M. chiama la manutenzione per ogni guasto che si manifesta. Se le barriere si guastano a posto di guardia
        impresenziato, fa prendere servizio al guardabarriere. Un P.L. che non riprende il controllo di apertura resta
        presenziato fino alla riparazione. Nei casi non previsti si trattengono i movimenti sul P.L.
    because:
      en: Nothing is repaired unless someone asks, and holding movements is the cautious course.
      it: Nulla viene riparato se nessuno lo chiede, e trattenere i movimenti è la scelta prudente.
  - id: pl-last-look
    title:
      en: Something may change between the look and the act
      it: Qualcosa può cambiare tra la verifica e l'azione
    cites: [level-crossings 3.a, level-crossings 4.e, level-crossings 5.a]
    given:
      en: When each key and button is used, with nothing on a fault that comes or goes at that moment.
      it: Quando si usa ciascun tasto o pulsante, senza cenno a un guasto che insorga o cessi in quel momento.
    assumed:
      en: >-
        Staff act on what they last saw. Proof of closure, a road lamp or the picture may go or come back before they
        use a key, finish the stroke or pull the button. The checklist cannot close that gap.
      it: >-
        Il personale agisce in base all'ultima verifica. Il controllo di chiusura, una luce stradale o l'immagine possono
        mancare o tornare prima che usi un tasto, completi la corsa o tiri il pulsante. La lista
        di controllo non può eliminare questo intervallo.
    because:
      en: Only the apparatus can check and act at one instant, and here it leaves the check to staff.
      it: Solo l'apparato può verificare e agire nello stesso istante, e qui lascia la verifica al personale.
    unprovided:
      meanwhile:
        - what staff have checked changes unseen
