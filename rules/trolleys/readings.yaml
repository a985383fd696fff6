format: 1
readings:
  - id: trolleys-layouts
    title:
      en: The layouts are invented
      it: I piazzali sono inventati
    cites: [trolleys 1.a, trolleys 1.b, trolleys 1.f, trolleys 2.d, trolleys 3.a]
    given:
      en: The drawings are missing. The captions name only home signals 01 and 06, mark the stabilising post at each "B/L-C", and add "P.M." to the technical staff's panel. Neither mark is explained.
      it: Mancano i disegni. Le didascalie nominano solo i segnali di protezione 01 e 06, siglano "B/L-C" il posto di stabilizzazione di ciascuno e "P.M." il pannello dei tecnici. Nessuna delle due sigle è spiegata.
    assumed:
      en: Each plant is a small track of our own, with a selection of paths and train routes. On double track one running line is shown, and trains that come along it are followed only from the home signal; at V407 stations, only the side towards the line. Other names and numbers are ours, and "trolley" stands for an M.L. train too.
      it: Ogni impianto è un piccolo piazzale da noi ricostruito, con una scelta di percorsi e itinerari. Del doppio binario si mostra un solo binario di corsa, e i treni che ne provengono sono seguiti solo dalla protezione; delle stazioni V407, il solo lato verso la linea. Gli altri nomi e numeri sono nostri, e "carrello" vale anche per un treno M.L.
    because:
      en: The annexes describe types of plant, not places, and this much shows every movement that they list.
      it: Gli allegati descrivono tipi di impianto, non località, e tanto basta a mostrare ogni movimento elencato.
  - id: trolleys-trains
    title:
      en: What keeps trains away
      it: Che cosa esclude i treni
    cites: [trolleys 1.i, trolleys 2.a, trolleys 3.b]
    given:
      en: Nothing is said of train routes, points or track circuits.
      it: Nulla si dice di itinerari, deviatoi o circuiti di binario.
    assumed:
      en: A closure or path and a train route over the same track exclude each other from the moment of the command. The apparatus detects trains, and holds a route for one that is too close to stop, but does not detect the trolley. There is one trolley. The points lie as the route or path that is set needs them, move at once and never fail.
      it: Un f.s. o un percorso e un itinerario sullo stesso binario si escludono fin dal comando. L'apparato rileva i treni, e trattiene l'itinerario per quello troppo vicino per fermarsi, ma non rileva il carrello. Il carrello è uno solo. I deviatoi si dispongono secondo l'itinerario o il percorso formato, all'istante e senza guasti.
    because:
      en: Stabilisation and stabling keys would have no purpose if the track circuits protected a trolley.
      it: Stabilizzazione e chiavi di stazionamento sarebbero inutili se i c.d.b. proteggessero il carrello.
  - id: trolleys-stabilisation
    title:
      en: What stabilising does
      it: L'effetto della stabilizzazione
    cites: [trolleys 1.i, trolleys 1.j, trolleys 2.a, trolleys 3.b]
    given:
      en: The annexes say where it is applied and removed, and speak of removal and release alike. Only annex 2 ties a C to it.
      it: Gli allegati dicono dove si applica e si rimuove, e parlano indifferentemente di rimozione e di liberazione. Solo l'allegato 2 vi lega l'accensione di una C.
    assumed:
      en: It follows the DCO's command, lights the Cs, and stops the DCO undoing the command. Removing it, at any device that serves the closure or path, also releases that closure or path.
      it: Segue il comando del DCO, accende le C e impedisce al DCO di revocare il comando. La rimozione, da un qualsiasi dispositivo che serva quel f.s. o percorso, ne è anche la liberazione.
    because:
      en: Annex 2 works in this order, and has the escort release the closure on arrival at the other station.
      it: L'allegato 2 procede in quest'ordine, e affida alla scorta la liberazione del f.s. all'arrivo nell'altra stazione.
  - id: trolleys-order-of-work
    title:
      en: The order of work
      it: L'ordine delle operazioni
    cites: [trolleys 1.c, trolleys 1.g, trolleys 1.i, trolleys 2.e, trolleys 2.h, trolleys 3.a, trolleys 3.b]
    given:
      en: Annexes 1 and 3 describe apparatus only. Annex 2 has the escort call the DCO before entering, but does not say who asks for a closure or an exit. The body of the provision is not held.
      it: Gli allegati 1 e 3 descrivono solo gli apparati. Per l'allegato 2 la scorta chiama il DCO prima di entrare, ma non è detto chi chieda il f.s. o l'uscita. Non si dispone del testo della disposizione.
    assumed:
      en: The escort asks, the DCO commands, the escort stabilises and moves only on the lights. Each closure or path is released once the trolley has left it. A checklist names a C only where the escort is at its signal or has it in view.
      it: La scorta chiede, il DCO comanda, la scorta stabilizza e muove solo con le segnalazioni accese. Ogni f.s. o percorso si libera quando il carrello lo ha lasciato. Le liste nominano una C solo dove la scorta è presso quel segnale o lo ha in vista.
    because:
      en: It is the order of annex 2, and the least that leaves the trolley always protected.
      it: È l'ordine dell'allegato 2, e il minimo perché il carrello resti sempre protetto.
  - id: trolleys-not-yet
    title:
      en: When the way cannot be given yet
      it: Quando la via non si può ancora concedere
    cites: [trolleys 1.i, trolleys 2.d, trolleys 2.e, trolleys 2.h, trolleys 3.b]
    given:
      en: Nothing is said of a closure, path or stabling key that is refused because a train or another path is in the way.
      it: Nulla si dice del f.s., del percorso o della chiave di stazionamento che non si ottengono per la presenza di un treno o di un altro percorso.
    assumed:
      en: The trolley moves only once the DCO has commanded all that it needs to reach a line or a platform track. If any of it is refused, what has just been obtained is given back. The trolley waits under the protection that it had, or off the rails, and the checklist is started again.
      it: Il carrello muove solo quando il DCO ha comandato tutto ciò che gli occorre per raggiungere la linea o lo stazionamento. Se qualcosa è impedito, si restituisce quanto appena ottenuto. Il carrello attende con la protezione che aveva, o fuori binario, e la lista si ricomincia.
    because:
      en: A trolley that waited on the points, or kept half of its way, could block the very train that it waits for.
      it: Un carrello che attendesse sugli scambi, o trattenesse metà della via, potrebbe bloccare proprio il treno che deve lasciar passare.
  - id: trolleys-standing
    title:
      en: A trolley on a platform track
      it: Il carrello sul binario di stazionamento
    cites: [trolleys 1.c, trolleys 1.d, trolleys 1.i, trolleys 2.c, trolleys 2.d, trolleys 3.b]
    given:
      en: Only V407 has a stabling key. An exit is said to begin at the starter.
      it: Solo il V407 ha la chiave di stazionamento. L'uscita è fatta iniziare dal segnale di partenza.
    assumed:
      en: In V401 and V350 the path that brought the trolley stays stabilised while it stands there. A V401 or V407 exit also holds the track that it starts from. Paths that share any other track exclude each other. A V401 trolley that turns back does so under the path that brought it; at an ordinary station, the exit the other way would light the same two Cs.
      it: Nei V401 e V350 il percorso di arrivo resta stabilizzato durante la sosta. Nei V401 e V407 l'uscita impegna anche il binario da cui parte. Percorsi con altri binari in comune si escludono. Nel V401 il carrello che torna indietro usa il percorso con cui è arrivato; in una stazione ordinaria l'uscita in senso inverso accenderebbe le stesse due C.
    because:
      en: Otherwise nothing would protect the trolley between the office panel and the starter.
      it: Altrimenti nulla proteggerebbe il carrello tra il pannello dell'U.M. e il segnale di partenza.
  - id: trolleys-multiple-signals
    title:
      en: Cs and devices where signals are multiple
      it: C e dispositivi con il segnalamento plurimo
    cites: [trolleys 1.h, trolleys 1.i]
    given:
      en: The text lights the first C and those of intermediate signals. It is silent on signals that face the other way and on through movements, and does not say whether inner homes have a stabilising device.
      it: Il testo accende la prima C e quelle dei segnali intermedi. Tace sui segnali rivolti in senso opposto e sugli attraversamenti, e non dice se le protezioni interne abbiano un dispositivo di stabilizzazione.
    assumed:
      en: As at an ordinary station, an entry also lights the platform's opposite starter, and an exit the opposing outer home. Opposing intermediate signals stay dark. Inner homes have no device, and no through path is provided. For trains, an intermediate signal clears and goes back with the first signal of its route.
      it: Come in una stazione ordinaria, l'ingresso accende anche la partenza opposta dello stazionamento e l'uscita la protezione esterna opposta. I segnali intermedi opposti restano spenti. Le protezioni interne non hanno dispositivo, e non è previsto un percorso di attraversamento. Per i treni, un segnale intermedio si apre e si chiude con il primo segnale del suo itinerario.
    because:
      en: The passage reads as an addition to the ordinary case, not a replacement. No path or closure begins or ends at an inner home.
      it: Il passo appare un'aggiunta al caso ordinario, non una sostituzione. Nessun percorso o f.s. inizia o termina a una protezione interna.
  - id: trolleys-colour
    title:
      en: The colour of a C
      it: Il colore delle C
    cites: [trolleys 1.a, trolleys 2.a, trolleys 3.a]
    given:
      en: The Cs flash. No colour is given.
      it: Le C lampeggiano. Il colore non è indicato.
    assumed:
      en: They are drawn white.
      it: Sono disegnate bianche.
    because:
      en: The panel needs a colour, and no rule depends on it.
      it: Al quadro serve un colore, e nessuna regola ne dipende.
  - id: trolleys-v407-lamps
    title:
      en: Which lamp lets a trolley leave
      it: Quale segnalazione autorizza la partenza
    cites: [trolleys 2.b, trolleys 2.c, trolleys 2.e]
    given:
      en: The escort must see "the" indication on the panel, which has two. An entry lights a starter's repeater too, although that lamp is said to authorise departure.
      it: La scorta deve vedere "la" segnalazione sul Q.L., che ne ha due. Anche l'ingresso accende la ripetizione di una partenza, benché questa valga come autorizzazione a partire.
    assumed:
      en: The escort needs both steady red and flashing white. For an exit the repeater waits for the stabilised closure. A repeater lit by an entry is no authority to leave.
      it: Alla scorta occorrono sia il rosso fisso sia il bianco lampeggiante. In uscita la ripetizione attende il f.s. stabilizzato. La ripetizione accesa da un ingresso non autorizza a partire.
    because:
      en: An exit reaches the next station, and is said to light the panel's indications, in the plural.
      it: L'uscita arriva alla stazione successiva e, secondo il testo, accende più segnalazioni del Q.L.
  - id: trolleys-v407-paths
    title:
      en: V407 paths stay in the DCO's hands
      it: I percorsi V407 restano in mano al DCO
    cites: [trolleys 2.b, trolleys 2.c, trolleys 2.d, trolleys 2.g]
    given:
      en: Annex 2 lists devices for the line closure and none for paths. It says when the DCO may release an exit, but not an entry. Repeaters are given to remotely controlled tracks.
      it: L'allegato 2 elenca dispositivi per il f.s. di linea e nessuno per i percorsi. Dice quando il DCO può liberare l'uscita, non l'ingresso. Le ripetizioni sono previste per i binari telecomandati.
    assumed:
      en: The list is complete, so a path is never stabilised and the apparatus lets the DCO release it at any time. Other tracks have no path. The DCO keeps an entry until the stabling key is out, and learns of that when the closure is released. An exit that is not used is released on the escort's word, with the trolley stabled or off the rails.
      it: L'elenco è completo, quindi il percorso non si stabilizza e l'apparato lascia che il DCO lo liberi in ogni momento. Gli altri binari non hanno percorsi. Il DCO mantiene l'ingresso fino all'estrazione della chiave, che apprende dalla liberazione del f.s. Un'uscita non utilizzata si libera su comunicazione della scorta, a carrello in sosta o fuori binario.
    because:
      en: To add a lock would improve on the document. An entering trolley is safe only while this duty, which is ours, is kept; the gap is published as a finding.
      it: Aggiungere un bloccamento significherebbe migliorare il documento. Il carrello in ingresso è sicuro solo se si rispetta quest'obbligo, che è nostro; la lacuna è pubblicata fra i rilievi.
  - id: trolleys-rear-C
    title:
      en: When the rear C is checked
      it: Quando si controlla la C posteriore
    cites: [trolleys 2.f]
    given:
      en: The escort must always see the rear C lit, or else call the DCO for written confirmation. The text does not say from where, why it might be dark, or what follows if the DCO cannot confirm.
      it: La scorta deve sempre vedere accesa la C posteriore, o altrimenti chiamare il DCO per la conferma scritta. Il testo non dice da dove, né perché possa essere spenta, né che fare se il DCO non può confermare.
    assumed:
      en: The escort looks on nearing the home, calls at once if it is dark, and does not pass the home without the confirmation. The DCO can see whether the closure is stabilised, and confirms it only then; otherwise the trolley stays where it is, under its exit, until the closure is stabilised afresh. Either way the DCO calls maintenance, which the text does not mention. The only fault modelled is a failed lamp.
      it: La scorta guarda avvicinandosi alla protezione, chiama subito se la C è spenta e non supera il segnale senza la conferma. Il DCO vede se il f.s. è stabilizzato, e solo allora lo conferma; altrimenti il carrello resta dov'è, protetto dall'uscita, finché il f.s. non è di nuovo stabilizzato. In ogni caso il DCO chiama la manutenzione, di cui il testo non parla. L'unico guasto rappresentato è quello della lampada.
    because:
      en: The rear C faces the station and may be out of sight from the platform, and the text puts the check between departure and passing the home.
      it: La C posteriore è rivolta alla stazione e può non vedersi dallo stazionamento, e il testo colloca il controllo tra la partenza e il superamento della protezione.
  - id: trolleys-regime-J
    title:
      en: Regime J
      it: Il regime J
    cites: [trolleys 2.b, trolleys 2.h]
    given:
      en: The lamp at the telephone authorises entry in regime J, which is not explained.
      it: La lampada del telefono autorizza l'ingresso in regime J, che non viene spiegato.
    assumed:
      en: The station is always in that regime, and the DCO lights the lamp by setting an entry path.
      it: La stazione è sempre in tale regime, e il DCO accende la lampada formando un percorso di ingresso.
    because:
      en: No other way to enter is described, and the instruction that defines the regime is not held.
      it: Non è descritto altro modo di entrare, e non si dispone dell'istruzione che definisce il regime.
  - id: trolleys-stabling-key
    title:
      en: How the stabling key protects
      it: Come protegge la chiave di stazionamento
    cites: [trolleys 2.d, trolleys 2.i]
    given:
      en: The key protects a standing trolley, and is taken before the closure is released. Its return, and the release of the entry path, are not described.
      it: La chiave protegge il carrello in sosta e si estrae prima di liberare il f.s. Non sono descritte né la restituzione né la liberazione del percorso di ingresso.
    assumed:
      en: Each track has a key. With it out no train route can be set there, and a route already set holds it in. The DCO releases the entry once it is out. It goes back when an exit is set or the trolley is off the rails.
      it: Ogni binario ha una chiave. Se è estratta non vi si formano itinerari, e un itinerario già formato la trattiene. Il DCO libera l'ingresso a chiave estratta. La si rimette quando è formata l'uscita o il carrello è fuori binario.
    because:
      en: The key must take over from the path, and hand back to it, with no gap.
      it: La chiave deve subentrare al percorso, e cedergli il posto, senza intervalli.
  - id: trolleys-messages
    title:
      en: The messages between escort and DCO
      it: Le comunicazioni tra scorta e DCO
    cites: [trolleys 2.f, trolleys 2.g]
    given:
      en: A written confirmation and a recorded spoken message are required. No wording is given.
      it: Sono prescritte una conferma scritta e una comunicazione verbale registrata. Non ne è data la formula.
    assumed:
      en: The wordings and blanks are ours. Each message must be true and serves one departure; the report is made at once.
      it: Formule e campi sono nostri. Ogni comunicazione deve essere veritiera e vale per una sola partenza; l'avviso si dà subito.
    because:
      en: They carry the least that the other party needs in order to act.
      it: Contengono il minimo che serve all'altro per agire.
  - id: trolleys-v350
    title:
      en: The lights and the commands of V350
      it: Segnalazioni e comandi del V350
    cites: [trolleys 3.a, trolleys 3.b]
    given:
      en: Annex 3 says neither which signals have a C, a branch's home apart, nor which Cs light, nor who commands. It lists the closure and the path together as the work of the devices, without telling one device from another.
      it: L'allegato 3 non dice quali segnali abbiano la C, salvo la protezione della diramata, né quali C si accendano, né chi dia i comandi. Elenca insieme f.s. e istradamento tra le funzioni dei dispositivi, senza distinguerli uno dall'altro.
    assumed:
      en: The DCO commands. Main-line homes and starters have both Cs. A path lights the C that faces the trolley where it begins; a closure lights both rear Cs. Only the devices at homes work on the closure, and closure and path are worked one at a time.
      it: I comandi sono del DCO. Protezioni della linea principale e partenze hanno entrambe le C. Il percorso accende la C rivolta al carrello nel punto d'inizio; il f.s. le due C posteriori. Sul f.s. agiscono solo i dispositivi delle protezioni, e f.s. e percorso si trattano uno per volta.
    because:
      en: The annex speaks of peripheral posts, and a path may begin at a signal that faces away from the trolley. A closure ends at the homes.
      it: L'allegato parla di posti periferici, e un percorso può iniziare da un segnale che volge le spalle al carrello. Il f.s. termina alle protezioni.
  - id: trolleys-branch-handle
    title:
      en: Trolleys on a branch
      it: I carrelli sulla linea diramata
    cites: [trolleys 1.a, trolleys 1.j, trolleys 3.c]
    given:
      en: V350 has an inhibiting handle, but nothing says who turns it or when. Running on the branch is not described in any annex. Annex 1 denies a rear C first to branches outside the SCC, then to branches in general.
      it: Il V350 ha una maniglia di inibizione, ma non è detto chi la manovri né quando. Nessun allegato descrive la circolazione sulla diramata. L'allegato 1 nega la C posteriore prima alle diramate estranee all'SCC, poi alle diramate in genere.
    assumed:
      en: The handle is in the office. The escort reverses it before the trolley occupies the branch and restores it afterwards. The handle cannot stop a train that is already at the signal, so the DCO also makes sure that no train is on the branch or routed there, and then routes none. Protection from the branch's far end, and all protection on a V401 branch, falls to that line's own instructions, which are not held. In annex 1 a branch always means one outside the SCC.
      it: La maniglia è nell'U.M. La scorta la rovescia prima che il carrello occupi la diramata e la rimette normale dopo. La maniglia non ferma un treno già al segnale, quindi il DCO accerta anche che nessun treno sia sulla diramata o vi sia istradato, e poi non ve ne istrada. La protezione dall'altro estremo, e ogni protezione su una diramata V401, spetta alle istruzioni di quella linea, di cui non si dispone. Nell'allegato 1 per diramata si intende sempre una linea estranea all'SCC.
    because:
      en: The handle stands in for the closure that the branch lacks.
      it: La maniglia fa le veci del f.s. di cui la diramata è priva.
  - id: trolleys-way-out
    title:
      en: When a checklist has no answer
      it: Quando la lista non dà risposta
    cites: [trolleys 1.i, trolleys 2.f, trolleys 3.b]
    given:
      en: The only irregularity provided for is a dark rear C on a V407 line, where the escort calls the DCO.
      it: L'unica anormalità prevista è la C posteriore spenta su una linea V407, per la quale la scorta chiama il DCO.
    assumed:
      en: On any other, the escort stops the trolley, keeps every closure, path, key and handle that protects it, and calls the DCO.
      it: Per ogni altra la scorta ferma il carrello, mantiene ogni f.s., percorso, chiave e maniglia che lo protegge e chiama il DCO.
    because:
      en: A trolley that stands under its protection is safe, and the DCO commands every movement around it.
      it: Un carrello fermo e protetto è al sicuro, e ogni movimento intorno a esso dipende dal DCO.
