format: 1
readings:
  - id: so5-layout
    cites: [so5 2.1.b, so5 3.3.e]
    title:
      en: The layout of Gallese
      it: Il piazzale di Gallese
    given:
      en: The letter names Gallese, but there is no plan and no table of conditions.
      it: La lettera nomina Gallese, ma mancano il piano schematico e la tabella delle condizioni.
    assumed:
      en: One crossover, with points A on track 1 and B on track 2, a track circuit on each, four signals and six routes. The track is reconstructed from these. All names are ours. Shunts are treated as trains.
      it: Una comunicazione, con il deviatoio A sul binario 1 e B sul binario 2, un c.d.b. per binario, quattro segnali e sei itinerari. Il tracciato è ricostruito da questi elementi. Le denominazioni sono nostre. Le manovre sono trattate come treni.
    because:
      en: It is the least that lets each end be run facing, trailing, straight and diverging.
      it: È il minimo per percorrere ogni deviatoio di punta, di calcio, in corretto tracciato e in deviata.
  - id: so5-routes
    cites: [so5 3.1.1.a]
    title:
      en: Routes and signals
      it: Itinerari e segnali
    given:
      en: The interlocking is an A.C.E.I., whose general instructions are not held.
      it: L'apparato è un A.C.E.I., le cui istruzioni generali non sono disponibili.
    assumed:
      en: One command sets a route. It locks and clears with both ends detected and both keys in Tch, and is freed by the train or by cancelling. Approach locking is left out.
      it: Un solo comando forma l'itinerario, che si blocca e apre il segnale con i due deviatoi in controllo e le chiavi nei Tch; lo libera il treno o l'annullamento. Il bloccamento di approccio è omesso.
    because:
      en: The text speaks of routes but changes nothing about them. Locking up the key would be pointless if signals could clear without it.
      it: Il testo parla di itinerari senza modificarne le regole. Custodire la chiave sarebbe inutile se i segnali potessero aprirsi in sua assenza.
  - id: so5-desk-conditions
    cites: [so5 3.1.1.a]
    title:
      en: The conditions of electric points
      it: Le condizioni dei deviatoi elettrici
    given:
      en: It refers to point 1.4.01 A, which is not held, and adds oil level, supply and breakers.
      it: Rinvia al punto 1.4.01 A, non disponibile, e aggiunge livello dell'olio, alimentazione e interruttori.
    assumed:
      en: Throughout a desk move no route holds the crossover, both circuits show clear and both keys are in Tch. Opposite commands cancel out. No starting detection is needed, and the desk has no emergency keys. The A.C.E.I. handle of 2.1 and the points lever of 3.1.1 are one control, with an automatic position, and stand for the DCO's individual command too.
      it: Per tutta la manovra dal banco nessun itinerario blocca la comunicazione, i due c.d.b. sono liberi e le chiavi sono nei Tch. Comandi opposti si annullano. Non occorre il controllo di partenza e il banco non ha tasti di soccorso. La maniglia dell'A.C.E.I. del 2.1 e la levetta del 3.1.1 sono un solo comando, con una posizione di automatico, che rappresenta anche il comando individuale del DCO.
    because:
      en: These are the usual safeguards, and the only remedy that the text describes is local operation.
      it: Sono le garanzie consuete, e il solo rimedio descritto dal testo è la manovra sul posto.
  - id: so5-one-stops-all
    cites: [so5 2.1.a, so5 2.3.a, so5 3.1.1.a]
    title:
      en: One breaker or oil level stops everything
      it: Un solo interruttore o livello ferma tutto
    given:
      en: Each power unit has its IMD and each set of points its LO. What the rest do when one fails is not said.
      it: Ogni centralina ha il suo IMD e ogni deviatoio il suo LO. Non è detto che cosa facciano gli altri se uno manca.
    assumed:
      en: Any open breaker, or low oil at either end, stops all four parts, from the desk and locally.
      it: Un interruttore aperto, o l'olio basso in un deviatoio, ferma tutte e quattro le parti, dal banco e sul posto.
    because:
      en: The parts are required to move together.
      it: Le parti devono muoversi insieme.
  - id: so5-faults
    cites: [so5 2.1.a, so5 3.1.1.h, so5 3.1.2.a]
    title:
      en: How the parts fail
      it: Come si guastano le parti
    given:
      en: It names the symptoms and not their causes.
      it: Indica i sintomi, non le cause.
    assumed:
      en: An obstructed part unlocks but never arrives. One with a damaged actuator stays where it is and no longer counts as locked. Detection and indicator lamps fail on their own, always to the safe side. The completion lamp proves the locking of both ends, without the detection circuit.
      it: Una parte ostacolata si sblocca ma non arriva a fine corsa. Una con un attuatore danneggiato resta dov'è e non vale più come fermascambiata. Controllo e lampade degli indicatori si guastano separatamente, sempre in senso sicuro. La lampada di completamento attesta la fermascambiatura dei due deviatoi, senza passare per il circuito di controllo.
    because:
      en: Between them these faults give every case in 3.1.1 and 3.1.2.
      it: Questi guasti producono tutti i casi dei punti 3.1.1 e 3.1.2.
  - id: so5-ten-seconds
    cites: [so5 3.1.1.e, so5 3.3.d]
    title:
      en: About ten seconds
      it: Circa dieci secondi
    given:
      en: A move takes about ten seconds. Nothing says how long to persist, or what letting go early does.
      it: La manovra dura circa dieci secondi. Non è detto quanto insistere, né che cosa accada rilasciando prima.
    assumed:
      en: Exactly ten, from the desk too. Letting go stops the parts unlocked, and the next try takes the full time. After ten seconds without completion the handle may be let go.
      it: Dieci esatti, anche dal banco. Il rilascio ferma le parti non fermascambiate e il nuovo tentativo richiede tutto il tempo. Dopo dieci secondi senza completamento si può rilasciare la maniglia.
    because:
      en: It is the only figure given, and a failed move has to end somewhere.
      it: È l'unico valore fornito, e una manovra fallita deve pur terminare.
  - id: so5-enabling-lamp
    cites: [so5 3.1.1.d, so5 3.2.a, so5 3.3.d]
    title:
      en: What the enabling lamp means
      it: Il significato della spia di abilitazione
    given:
      en: The plate says that it shows pressure for at least one move; 3.1.1 ties its steady light to MD or to the five minutes.
      it: Per la targa indica la pressione per almeno una manovra; il 3.1.1 ne lega la luce fissa a MD o ai cinque minuti.
    assumed:
      en: Dark means no pressure, taken as low oil, or a closed device. Flashing means pressure only. Steady means that the handle is enabled as well.
      it: Spenta significa assenza di pressione, cioè olio basso, o dispositivo chiuso. Lampeggiante indica la sola pressione. Fissa indica anche l'abilitazione della maniglia.
    because:
      en: Both passages then hold, and the check before unsealing has a purpose.
      it: Così valgono entrambi i passi, e la verifica prima dello spiombamento ha uno scopo.
  - id: so5-key-release
    cites: [so5 3.3.a, so5 3.1.1.c, so5 2.1.b]
    title:
      en: What the key release checks
      it: Che cosa verifica la liberazione della chiave
    given:
      en: MD or the DCO frees the key. No conditions are listed, nor how the two devices share the command.
      it: La chiave è liberata da MD o dal DCO. Non sono elencate condizioni, né è detto come i due dispositivi condividano il comando.
    assumed:
      en: One command serves both devices, each with its own key, and has no effect while a route is locked. The local handle ignores routes and track circuits. The DCO withdraws the command afterwards.
      it: Un solo comando serve i due dispositivi, ciascuno con la sua chiave, e non ha effetto con un itinerario bloccato. La maniglia locale ignora itinerari e c.d.b. Al termine il DCO ritira il comando.
    because:
      en: The five-minute wait after Tl suggests that the ordinary release proves something that Tl does not.
      it: L'attesa di cinque minuti dopo Tl fa pensare che la liberazione normale verifichi qualcosa che Tl non verifica.
  - id: so5-route-check
    cites: [so5 3.1.1.c, so5 3.3.d]
    title:
      en: The check for routes
      it: L'accertamento degli itinerari
    given:
      en: The attending agent checks for routes and shunt routes. No such check is written for remote control, and vehicles on the points are not mentioned.
      it: Chi presenzia verifica itinerari e istradamenti. Per il telecomando non è scritta una verifica analoga, e non si parla di veicoli sul deviatoio.
    assumed:
      en: The check also covers vehicles on the crossover and trains authorised past a signal, and lapses if any appears. Under remote control the DCO makes it before instructing the train agent.
      it: L'accertamento comprende i veicoli sulla comunicazione e i treni autorizzati a superare un segnale, e decade se ne sopraggiungono. In telecomando lo esegue il DCO prima di dare prescrizioni all'agente treno.
    because:
      en: Section 3.2 keeps the general rules for centralised points in force. The proof that local operation never moves points under a train rests on this reading.
      it: Il punto 3.2 mantiene in vigore le norme generali sui deviatoi centralizzati. La prova che la manovra locale non muove il deviatoio sotto un treno poggia su questa lettura.
  - id: so5-who-acts
    cites: [so5 3.1.1.c, so5 3.1.1.g, so5 3.3.a, so5 3.3.b]
    title:
      en: Who acts at the post
      it: Chi opera nel posto
    given:
      en: It speaks of the agent on the spot, the attending agent, the D.M., the DCO and the train agent.
      it: Parla di agente sul posto, agente che presenzia, D.M., DCO e agente treno.
    assumed:
      en: The first three are one person. The desk answers only when attended, the DCO's commands only when not. At an attended post only the D.M. takes a key. The D.M. needs no dispatch for Tl, and is the one who writes M.125a. The train agent's instructions come from the DCO.
      it: I primi tre sono la stessa persona. Il banco risponde solo a posto presenziato, i comandi del DCO solo in telecomando. A posto presenziato solo il D.M. estrae le chiavi. Il D.M. non ha bisogno di dispaccio per Tl, ed è lui a compilare l'M.125a. Le prescrizioni all'agente treno vengono dal DCO.
    because:
      en: The dispatch appears only among the rules for train crews, and M.125a only among those for the interlocking.
      it: Il dispaccio compare solo tra le norme per il personale dei treni, l'M.125a solo tra quelle dell'apparato.
  - id: so5-restoring
    cites: [so5 3.1.1.c, so5 3.1.1.f, so5 3.3.b]
    title:
      en: Seals and tidying up
      it: Piombi e ripristino
    given:
      en: Only the Tl of Tch is said to be sealed; the transcription also spells it TI. Nothing is said of resealing, closing the device or the points lever afterwards.
      it: Solo il Tl del Tch è detto piombato; la trascrizione lo riporta anche come TI. Nulla è detto su ripiombatura, chiusura del dispositivo e levetta del deviatoio.
    assumed:
      en: Both Tl are sealed push buttons, and resealing is left owing. The device is closed again. The points lever stays where it was set. Formula 3 is entered for an attempt too.
      it: Entrambi i Tl sono tasti piombati, e la ripiombatura resta da fare. Il dispositivo viene richiuso. La levetta del deviatoio resta dove è stata messa. La formula 3 si annota anche per un tentativo.
    because:
      en: The two keys share a name and a purpose. The listed steps end with MD.
      it: I due tasti hanno lo stesso nome e lo stesso scopo. Le operazioni elencate terminano con MD.
  - id: so5-lamp-check
    cites: [so5 3.2.a, so5 3.3.b]
    title:
      en: Is the lamp check optional?
      it: La verifica della spia è facoltativa?
    given:
      en: In 3.2 the DCO always asks for it; in 3.3 only where appropriate.
      it: Nel 3.2 il DCO la richiede sempre; nel 3.3 solo se del caso.
    assumed:
      en: It is always made before the dispatch.
      it: Si esegue sempre prima del dispaccio.
    because:
      en: The DCO's own rules are the stricter, and the plate also requires it without exception.
      it: Le norme proprie del DCO sono le più restrittive, e anche la targa la richiede senza eccezioni.
  - id: so5-four-indicators
    cites: [so5 2.2.a, so5 3.3.c, so5 3.3.e]
    title:
      en: Four indicators, or one?
      it: Quattro indicatori, o uno?
    given:
      en: Section 2.2 gives a crossover four; 3.3 puts one only before the first points met. Article 69 on their aspects, and the drawing of annex 3, are not held.
      it: Il punto 2.2 ne dà quattro per comunicazione; il 3.3 ne pone uno solo prima del primo deviatoio incontrato. Mancano l'articolo 69 sugli aspetti e il disegno dell'allegato 3.
    assumed:
      en: There are four, one on each approach, each with a marker post; a train meets just one. The colours on the diagram are ours. The "dischetto" of 3.1.1 is the same indicator. Without detection, either of its two indicators dark puts a set of points out of service.
      it: Sono quattro, uno per provenienza, ciascuno con un picchetto; ogni treno ne incontra uno solo. I colori dello schema sono nostri. Il "dischetto" del 3.1.1 è lo stesso indicatore. Senza controllo, basta spento uno dei suoi due indicatori per mettere un deviatoio fuori servizio.
    because:
      en: A diverging indication proves both ends, so no second indicator is needed on the way across.
      it: L'indicazione di deviata attesta entrambi i deviatoi, quindi non serve un secondo indicatore lungo la comunicazione.
  - id: so5-dark-indicator
    cites: [so5 3.1.1.i, so5 3.1.2.b, so5 3.3.c]
    title:
      en: Passing a dark indicator
      it: Superare un indicatore spento
    given:
      en: In 3.1.1 a dark indicator puts the points out of service; in 3.3 an attending agent may authorise a train past one.
      it: Nel 3.1.1 l'indicatore spento mette il deviatoio fuori servizio; nel 3.3 chi presenzia può autorizzare un treno a superarlo.
    assumed:
      en: That authority is given only while the desk detects the points in the right position. With no detection, 3.1.1 prevails. At an unattended post the train waits until a D.M. takes over.
      it: L'autorizzazione si dà solo se il banco ha il controllo nella posizione voluta. Senza controllo prevale il 3.1.1. In un posto impresenziato il treno attende che un D.M. lo presenzi.
    because:
      en: Section 3.1.1 deals only with undetected points, so both can stand. Read alone, 3.3 would let a train onto unlocked points.
      it: Il 3.1.1 riguarda solo i deviatoi privi di controllo, quindi le due norme convivono. Letto da solo, il 3.3 ammetterebbe un treno su un deviatoio non fermascambiato.
  - id: so5-rules-not-held
    cites: [so5 3.1.1.i, so5 3.1.2.b, so5 3.1.3.a]
    title:
      en: Instructions that are not held
      it: Istruzioni non disponibili
    given:
      en: It defers to points 2.1.03 and 2.1.11, and to the rules for non-trailable points. It does not list the cases in which undetected points may be used, nor say how a signal is passed at danger.
      it: Rinvia ai punti 2.1.03 e 2.1.11 e alle norme sui deviatoi intallonabili. Non elenca i casi in cui si può impegnare un deviatoio privo di controllo, né dice come si supera un segnale a via impedita.
    assumed:
      en: Each is one step that names the instruction. They are taken to require the keys in Tch. Under remote control the DCO decides, on what the crew reports. Each train shown is taken to be a permitted case, and has its own authority.
      it: Ciascuno è un solo passo che nomina l'istruzione. Si suppone che richiedano le chiavi nei Tch. In telecomando decide il DCO, su quanto riferisce il personale del treno. Ogni treno mostrato si suppone rientri nei casi ammessi, e ha una propria autorizzazione.
    because:
      en: Their content cannot be restated without their text.
      it: Senza il testo non se ne può riportare il contenuto.
  - id: so5-wordings
    cites: [so5 3.1.1.g, so5 3.3.b, so5 3.3.d]
    title:
      en: The wording of dispatches and entries
      it: Il testo di dispacci e annotazioni
    given:
      en: Only the words "formula 3" are prescribed. What that formula says, and the columns of M.125a, are not given.
      it: Sono prescritte solo le parole "formula 3". Non sono dati né il suo contenuto né le colonne dell'M.125a.
    assumed:
      en: The wordings and their blanks are ours.
      it: I testi e i campi da compilare sono nostri.
    because:
      en: A checklist needs something to fill in.
      it: Una lista di controllo ha bisogno di un testo da compilare.
  - id: so5-no-movement
    cites: [so5 2.3.a, so5 3.1.1.a]
    title:
      en: What to do when nothing moves
      it: Che fare se nulla si muove
    given:
      en: It describes LO, the 144 V supply and the breakers, but gives no procedure for them, nor for a local move that never starts.
      it: Descrive LO, l'alimentazione a 144 V e gli interruttori, ma non dà una procedura, nemmeno per una manovra sul posto che non ha inizio.
    assumed:
      en: The D.M. recloses a tripped breaker, attending the post if need be. If it trips again, staff stop and report. For low oil the command is taken off and maintenance is called. The same is done if the enabling lamp is dark, or the handle moves nothing. Points that are still locked and detected stay in service as they lie.
      it: Il D.M. richiude l'interruttore scattato, se occorre presenziando il posto. Se scatta di nuovo, ci si ferma e si avvisa. Per olio basso si toglie il comando e si chiama la manutenzione. Lo stesso vale se la spia di abilitazione è spenta, o la maniglia non muove nulla. Un deviatoio ancora fermascambiato e in controllo resta in servizio nella posizione in cui si trova.
    because:
      en: Local operation needs the same oil, supply and breakers, so it cannot help.
      it: La manovra sul posto richiede gli stessi olio, alimentazione e interruttori, quindi non serve.
  - id: so5-order
    cites: [so5 3.1.1.c]
    title:
      en: A points lever that is already set
      it: La levetta già disposta
    given:
      en: The steps are to be taken in order, with the points lever third, after the routes and the breakers.
      it: Le operazioni vanno eseguite in ordine, e la levetta viene per terza, dopo itinerari e interruttori.
    assumed:
      en: A lever that already stands the wanted way may be left there. The order of the two checks is judged when MD is turned.
      it: Una levetta già nella posizione voluta può restarvi. L'ordine dei due accertamenti si giudica quando si gira MD.
    because:
      en: The fault is usually found by trying the lever, and only MD shows that a local operation has begun.
      it: Di solito il guasto si scopre provando la levetta, e solo MD mostra che è iniziata una manovra sul posto.
  - id: so5-forced-release
    cites: [so5 3.1.1.d, so5 3.1.1.f]
    title:
      en: How long Tl and the five minutes count
      it: Quanto valgono Tl e i cinque minuti
    given:
      en: Tl frees a key, and the handle is enabled five minutes after the key is turned. A second attempt is not described.
      it: Tl libera una chiave, e la maniglia è abilitata cinque minuti dopo la rotazione. Non è descritto un secondo tentativo.
    assumed:
      en: One press serves one withdrawal, and at TchMm only from the waiting position. Turning the key back starts the five minutes afresh.
      it: Ogni pressione vale per una sola estrazione, e nel TchMm solo dalla posizione di attesa. Girando indietro la chiave i cinque minuti ricominciano.
    because:
      en: Otherwise one use of Tl would leave the key unguarded for good.
      it: Altrimenti un solo uso di Tl lascerebbe la chiave libera per sempre.
  - id: so5-lamp-colours
    cites: [so5 3.3.a, so5 3.1.1.e, so5 3.1.1.f]
    title:
      en: The colours of the lamps
      it: I colori delle lampade
    given:
      en: Only the enabling lamp is called green. Annex 1 marks it and the two release lamps with a V, and the completion lamp with a b.
      it: Solo la spia di abilitazione è detta verde. L'allegato 1 segna con una V questa e le due lampade di liberazione, con una b quella di completamento.
    assumed:
      en: V is green and b is white.
      it: V sta per verde e b per bianco.
    because:
      en: They are the initials of the Italian words, and V agrees with the one colour that is named.
      it: Sono le iniziali dei colori, e V concorda con l'unico colore nominato.
  - id: so5-reporting
    cites: [so5 3.1.2.a]
    title:
      en: Who is told of a fault
      it: A chi si segnala un guasto
    given:
      en: It has maintenance called for a damaged actuator. It names nobody for other faults, or for a case that it does not provide for.
      it: Fa chiamare la manutenzione per un attuatore danneggiato. Non indica nessuno per gli altri guasti, né per i casi non previsti.
    assumed:
      en: Whoever has charge of the post reports every fault found to maintenance. In a case not provided for, staff stop, authorise no train, and tell the DCO and maintenance.
      it: Chi ha la gestione del posto segnala alla manutenzione ogni guasto trovato. Nei casi non previsti ci si ferma, non si autorizzano treni e si avvisano il DCO e la manutenzione.
    because:
      en: A fault that nobody reports is never repaired.
      it: Un guasto che nessuno segnala non viene riparato.
  - id: so5-inspection
    cites: [so5 3.1.2.a]
    title:
      en: Finding a damaged actuator
      it: Come si scopre un attuatore danneggiato
    given:
      en: It says what follows from a damaged or detached actuator, but not who finds it, or how.
      it: Dice che cosa comporta un attuatore danneggiato o slacciato, ma non chi lo scopre, né come.
    assumed:
      en: Whenever detection is missing or an indicator is dark, the D.M. looks at each end in turn and makes the call. Under remote control the train agent looks and the DCO calls. A damaged actuator may still lock, and so leave the indicator lit and a signal clear. Whoever puts points out of service therefore puts back such a signal and has approaching trains stopped, which the proof does not check. Only maintenance returns the points to service.
      it: Se manca il controllo o un indicatore è spento, il D.M. visita i deviatoi uno dopo l'altro e dà l'avviso. In telecomando li visita l'agente treno e dà l'avviso il DCO. Un attuatore danneggiato può assicurare ancora, lasciando acceso l'indicatore e aperto un segnale. Chi mette fuori servizio il deviatoio richiude perciò quel segnale e fa fermare i treni in arrivo, cosa che la prova non verifica. Solo la manutenzione rimette in servizio il deviatoio.
    because:
      en: Nothing on the panel shows the state of an actuator.
      it: Nulla sul quadro mostra lo stato di un attuatore.
  - id: so5-trains-apart
    cites: [so5 3.1.1.a, so5 3.1.2.b]
    title: {en: Keeping trains apart, it: La separazione dei treni}
    given:
      en: It says nothing of cancelling a route, or of protecting a train that passes a signal at danger.
      it: Non tratta l'annullamento di un itinerario, né la protezione di un treno che supera un segnale a via impedita.
    assumed:
      en: Before authorising a train, staff make sure that no vehicle, route or other authority is in its way and that the points lever is not against it, and then set no route against it. They cancel no route with a train on it or approaching. A train that is too close to stop passes the indicator too.
      it: Prima di autorizzare un treno si accerta che non vi siano veicoli, itinerari o altre autorizzazioni in contrasto e che la levetta non sia in senso opposto, e poi non si comandano itinerari incompatibili. Non si annulla un itinerario con un treno che lo percorre o si avvicina. Un treno troppo vicino per fermarsi supera anche l'indicatore.
    because:
      en: Without any one of these duties, trains can collide or meet moving points.
      it: Se manca uno di questi obblighi, i treni possono urtarsi o trovare i deviatoi in manovra.
  - id: so5-chance
    cites: [so5 3.1.2.a, so5 3.1.3.a]
    title: {en: Mishaps that come too late to answer, it: Gli incidenti a cui non si fa in tempo a reagire}
    given:
      en: It provides for detection lost under a train, but not for points that come loose under one, nor for runaway wagons.
      it: Prevede la caduta del controllo sotto treno, ma non un deviatoio che perda l'assicurazione sotto treno, né la fuga di carri.
    assumed:
      en: The proof leaves out an actuator that gives way under a train or just ahead of it, and a wagon that runs onto the points while a local handle is held. At any other moment both may happen.
      it: La prova esclude il cedimento di un attuatore sotto un treno o subito davanti a esso, e la fuga di un carro sul deviatoio mentre si tiene una maniglia sul posto. In ogni altro momento sono possibili entrambi.
    because:
      en: Each is a hazard at once, before staff or apparatus could act.
      it: Sono entrambi un pericolo immediato, prima che personale o apparato possano intervenire.
  - id: so5-stop-the-train
    cites: [so5 3.1.3.a, so5 3.1.1.i]
    title: {en: The train that is already on the points, it: Il treno che già impegna i deviatoi}
    given:
      en: It defers to point 2.1.03, which is not held, and lets trains use undetected points only by their indicator.
      it: Rinvia al punto 2.1.03, non disponibile, e ammette i treni su un deviatoio privo di controllo solo secondo l'indicatore.
    assumed:
      en: The train under which detection drops goes on only if all four indicators are lit. Otherwise it is stopped before anything else is done, and waits for maintenance. If detection dropped under any vehicle, point 2.1.03 is applied even once it has gone.
      it: Il treno sotto cui cade il controllo prosegue solo se i quattro indicatori sono accesi. Altrimenti va fermato per prima cosa, e attende la manutenzione. Se il controllo è caduto sotto un veicolo qualsiasi, il punto 2.1.03 si applica anche dopo che si è allontanato.
    because:
      en: At the desk a broken actuator looks like failed detection, and the train may not yet have reached it.
      it: Al banco un attuatore rotto non si distingue da un guasto del controllo, e il treno può non averlo ancora raggiunto.
  - id: so5-track-circuit
    cites: [so5 3.1.1.a]
    title: {en: A circuit that shows occupied with no train, it: Un c.d.b. occupato senza treno}
    given:
      en: It says nothing of track circuits. The general instructions for them are not held.
      it: Non tratta i c.d.b. Le istruzioni generali in materia non sono disponibili.
    assumed:
      en: Whoever has charge of the post calls maintenance, and takes the circuit as failed only once the crossover has been found free.
      it: Chi ha la gestione del posto chiama la manutenzione, e considera guasto il c.d.b. solo dopo aver accertato che la comunicazione è libera.
    because:
      en: On the panel a stray vehicle looks just like a failure.
      it: Sul quadro un veicolo in sosta non si distingue da un guasto.
  - id: so5-one-job-at-a-time
    cites: [so5 3.1.1.c, so5 3.1.2.b]
    title: {en: Other work during a procedure, it: Altre operazioni durante una procedura}
    given:
      en: It gives each procedure as one run of operations, and says nothing of other staff or movements meanwhile.
      it: Dà ogni procedura come un'unica serie di operazioni, e non dice nulla di altri agenti o movimenti nel frattempo.
    assumed:
      en: If someone else works the plant, or another movement takes place, and the checklist then has no answer, staff stop and report.
      it: Se altri operano sull'impianto, o avviene un altro movimento, e la lista non dà più risposta, ci si ferma e si avvisa.
    because:
      en: The text gives no way to take up work that someone else has altered.
      it: Il testo non dice come riprendere un'operazione su cui sono intervenuti altri.
    unprovided:
      meanwhile:
        - other staff act
        - other movements take place
  - id: so5-during-local-operation
    cites: [so5 3.1.2.a, so5 3.1.3.a]
    title: {en: Trouble while a key is out, it: Anormalità con una chiave estratta}
    given:
      en: It does not say what becomes of a local operation when damage is reported, or a train is on undetected points.
      it: Non dice che cosa ne sia di una manovra sul posto se è segnalato un danno, o un treno impegna un deviatoio privo di controllo.
    assumed:
      en: These checklists are followed even with a key out of Tch. They do not finish the local operation, and where they have no answer staff stop and report.
      it: Queste liste si seguono anche con una chiave fuori dal Tch. Non concludono la manovra sul posto, e dove non danno risposta ci si ferma e si avvisa.
    because:
      en: Neither can wait for the key to be put back.
      it: Nessuno dei due casi può attendere che la chiave sia riposta.
    unprovided:
      found:
        - a key of the crossover is out of Tch
  - id: so5-changes-unseen
    cites: [so5 3.1.1.c, so5 3.1.1.i, so5 3.3.c]
    title: {en: What changes after it was checked, it: Ciò che cambia dopo l'accertamento}
    given:
      en: Routes, breakers, lamps and indicators are each checked once, before the step that rests on them.
      it: Itinerari, interruttori, spie e indicatori si accertano una sola volta, prima dell'operazione che ne dipende.
    assumed:
      en: A check stands until that step. A breaker may yet trip, a vehicle arrive, points fail or someone else act in between, unseen. The checklist cannot close that gap.
      it: L'accertamento vale fino a quell'operazione. Nel frattempo, senza che lo si veda, può scattare un interruttore, giungere un veicolo, guastarsi un deviatoio o intervenire un altro agente. La lista non può escluderlo.
    because:
      en: Nobody can watch desk, relay room and points at once, and no apparatus holds a train that has been authorised past a signal.
      it: Nessuno può sorvegliare insieme banco, sala relè e deviatoi, e nessun apparato trattiene un treno già autorizzato a superare un segnale.
    unprovided:
      meanwhile:
        - what staff have checked changes unseen
