format: 1
readings:
  - id: sb-editions
    cites: [s-bartolomeo desk.a, s-bartolomeo 5.a, s-bartolomeo 5.b]
    title:
      en: Three editions from one copy
      it: Tre edizioni da una sola copia
    given:
      en: The transcription keeps insertions but not deletions, and only the cover stamp gives a date. Later sections are numbered inconsistently.
      it: La trascrizione conserva le aggiunte ma non le cancellature, e l'unica data è il timbro di copertina. Gli ultimi paragrafi hanno numeri incoerenti.
    assumed:
      en: All amendments date from 19 April 1980, when the box lost its own barriers. Sections from Marittima's consents onward are numbered 7 to 14.
      it: Tutte le modifiche sono del 19 aprile 1980, quando la cabina perse le proprie barriere. Dai consensi di Marittima in poi i paragrafi sono numerati da 7 a 14.
    because:
      en: The inserted pages take over the section numbers of the barriers, and the handwriting reuses their places on the desk.
      it: Le pagine aggiunte prendono i numeri dei paragrafi sulle barriere, e le note a mano ne riusano i posti sul banco.
  - id: sb-spellings
    cites: [s-bartolomeo desk.a, s-bartolomeo desk.b, s-bartolomeo 3.h, s-bartolomeo 4.a, s-bartolomeo 6.b, s-bartolomeo 10.a]
    title:
      en: Doubtful labels and words
      it: Sigle e parole dubbie
    given:
      en: The copy has 13 silencing keys, T1, Rc-An/Rt, km 4470, three spellings of the breaker, "deviatore" for the points and "manovra" of power. TcD1 is named only by hand.
      it: La copia ha 13 tasti di tacitazione, T1, Rc-An/Rt, km 4470, tre grafie dell'interruttore, "deviatore" per il deviatoio e "manovra" di energia. TcD1 ha un nome solo nelle note a mano.
    assumed:
      en: They are 3 keys, Tl, Rc-An/Rp, km 1+470, JSMb1, "deviatoio" and "mancanza". TcD1 has that name in every edition.
      it: Si leggono 3 tasti, Tl, Rc-An/Rp, km 1+470, JSMb1, "deviatoio" e "mancanza". TcD1 si chiama così in ogni edizione.
    because:
      en: The context or another passage gives each; for the breaker, one spelling had to be picked.
      it: Lo indica il contesto o un altro passo; per l'interruttore si è dovuta scegliere una grafia.
  - id: sb-layout
    cites: [s-bartolomeo 9.a, s-bartolomeo 1.a]
    title:
      en: The layout
      it: Il piazzale
    given:
      en: The plan is lost. The text has one set of points, one circuit and four routes, of which it names 1-2 and 2-1. Only the 1989 circular mentions the military siding.
      it: Il piano è perduto. Il testo dà un deviatoio, un c.d.b. e quattro itinerari, di cui nomina 1-2 e 2-1. Il raccordo militare compare solo nella circolare del 1989.
    assumed:
      en: 1 is Marittima, at the toe; 2 is Migliarina, with the points normal; 3 is the military siding. Lever 1 works 1-2 and 2-1, lever 2 works 1-3 and 3-1.
      it: 1 è Marittima, di punta; 2 è Migliarina, a deviatoio normale; 3 è il raccordo militare. La leva 1 comanda 1-2 e 2-1, la leva 2 comanda 1-3 e 3-1.
    because:
      en: The 1989 circular has trains from Migliarina and from that siding meeting here on their way to Marittima.
      it: Nella circolare del 1989 i treni da Migliarina e da quel raccordo confluiscono qui verso Marittima.
  - id: sb-track
    cites: [s-bartolomeo 1.a, s-bartolomeo 5.b, s-bartolomeo 6.a, s-bartolomeo 11.a]
    title: {en: The track, it: I binari}
    given:
      en: The plan is lost. Only Messina II and the keeper's crossing have a kilometre.
      it: Il piano è perduto. Solo il Messina II e il P.L. del P.G. hanno una progressiva.
    assumed:
      en: >-
        Circuit 2 runs from E and F to G and H, and holds the box's own crossing. Beyond H one stretch holds DE.CO.MAR.,
        Messina II and km 1+470; both sidings face even trains, and neither is unlocked before a train. Marittima's signals
        and the distant I are off the track. The starter is on it from 1980. Shunts in the sidings are not modelled.
      it: >-
        Il c.d.b. 2 va da E e F a G e H, e comprende il P.L. della cabina. Oltre H un solo tratto comprende DE.CO.MAR.,
        Messina II e km 1+470; i raccordi sono di punta per i treni pari, e non si aprono davanti a un treno. I segnali di
        Marittima e l'avviso I sono esclusi. La partenza è compresa dal 1980. Le manovre nei raccordi non sono modellate.
    because:
      en: Leaving the circuit lets the box's barriers rise, so the train must by then be past the road.
      it: Lasciato il c.d.b. le barriere della cabina possono alzarsi, quindi il treno deve aver già superato la strada.
  - id: sb-table
    cites: [s-bartolomeo 9.b, s-bartolomeo 10.a, s-bartolomeo 10.e, s-bartolomeo 11.a]
    title:
      en: The table of conditions
      it: La tabella delle condizioni
    given:
      en: Columns 5 to 35 of the T.C. are cited, but the table is lost.
      it: Sono citate le colonne da 5 a 35 della T.C., ma la tabella è perduta.
    assumed:
      en: Each route conflicts with the other three. Its relay needs the consent, locking needs detection, and its signal needs the circuit clear as well. One treadle serves all four.
      it: Ogni itinerario è incompatibile con gli altri tre. Il relè richiede il consenso, il bloccamento il controllo, il segnale anche il c.d.b. libero. Un solo pedale serve tutti e quattro.
    because:
      en: All four share one circuit, and the prose names these conditions in this order.
      it: Tutti e quattro hanno in comune un c.d.b., e il testo nomina queste condizioni in quest'ordine.
  - id: sb-signal-letters
    cites: [s-bartolomeo 10.a, s-bartolomeo 10.b, s-bartolomeo 5.d]
    title:
      en: Which signal is which
      it: Le lettere dei segnali
    given:
      en: Only E is placed before 1989. G and I name starters at Migliarina in 1980, and junction signals in 1989.
      it: Prima del 1989 è collocato solo E. Nel 1980 G e I sono partenze di Migliarina, nel 1989 segnali del bivio.
    assumed:
      en: In every edition E reads to Migliarina, F to the military siding, G from it and H from Migliarina, with I as its distant; until 1989 all clear to green. The bracket signal that the circular removes already stands at Marittima. One signal stands for Migliarina's three starters.
      it: In ogni edizione E comanda verso Migliarina, F verso il raccordo militare, G da questo e H da Migliarina, con I per avviso; fino al 1989 si aprono tutti al verde. Il candeliere che la circolare toglie è già in opera a Marittima. Un solo segnale rappresenta le tre partenze di Migliarina.
    because:
      en: The 1989 letters are the only full set, and each station letters its own signals.
      it: Le lettere del 1989 sono l'unica serie completa, e ogni impianto ha le proprie.
  - id: sb-times
    cites: [s-bartolomeo 2.a, s-bartolomeo 5.a, s-bartolomeo 6.a]
    title:
      en: Travel times
      it: I tempi di manovra
    given:
      en: No time is stated.
      it: Non è indicato alcun tempo.
    assumed:
      en: The points take 4 seconds, barriers 10, and the road lights warn for 5 first.
      it: Il deviatoio impiega 4 secondi, le barriere 10, dopo 5 di preavviso dei semafori stradali.
    because:
      en: A simulation needs figures. The proofs do not depend on them.
      it: Alla simulazione servono dei valori. Le dimostrazioni non ne dipendono.
  - id: sb-legs
    cites: [s-bartolomeo 1.b, s-bartolomeo 2.b]
    title:
      en: Red on the legs of the points
      it: Il rosso sui rami del deviatoio
    given:
      en: Section 1 turns the whole of an occupied circuit red; section 2 lights a leg only under a locked route.
      it: Per il paragrafo 1 un c.d.b. occupato è tutto rosso; per il 2 un ramo si accende solo a itinerario bloccato.
    assumed:
      en: The two legs follow section 2, and the rest of the circuit section 1.
      it: I due rami seguono il paragrafo 2, il resto del c.d.b. il paragrafo 1.
    because:
      en: Section 2 is the more particular.
      it: Il paragrafo 2 è il più specifico.
  - id: sb-inspection
    cites: [s-bartolomeo 3.e, s-bartolomeo 3.f, s-bartolomeo 12.c]
    title:
      en: Looking before Tb, Tc or Tl
      it: L'accertamento prima di Tb, Tc o Tl
    given:
      en: The precautions are those of articles 19, 20 A and 28(2-3), whose text is not held.
      it: Le cautele sono quelle degli articoli 19, 20 A e 28, punti 2 e 3, il cui testo non è disponibile.
    assumed:
      en: The signaller first sees on the spot that the points are clear. That holds until a vehicle comes onto them. If he finds one there, he tells Marittima's D.M., who has it moved.
      it: Il deviatore accerta prima sul posto che il deviatoio sia sgombro. L'accertamento vale finché un veicolo non lo impegna. Se ve ne trova uno, avvisa il D.M. di Marittima, che lo fa togliere.
    because:
      en: Each key sets aside a check by the apparatus, so a person must make one. The articles may ask for more.
      it: Ogni tasto esclude un controllo dell'apparato, cui deve supplire una persona. Gli articoli possono chiedere di più.
  - id: sb-resealing
    cites: [s-bartolomeo 14.a]
    title:
      en: Who reseals
      it: Chi ripiomba
    given:
      en: Only the keeper is told to reseal. For the box, the text says just who may unseal.
      it: Solo al guardabarriere è prescritto di ripiombare. Per la cabina il testo dice soltanto chi può spiombare.
    assumed:
      en: Whoever breaks a seal renews it before the procedure ends. An entry in M.125a is prescribed only for the keeper, so the box's checklists have none; the general instructions may require one.
      it: Chi toglie un piombo lo rimette prima che la procedura finisca. L'annotazione sull'M.125a è prescritta solo al guardabarriere, e le liste della cabina non la riportano; le istruzioni generali possono richiederla.
    because:
      en: A key left open could be used again without trace. In practice maintenance may have done it.
      it: Un tasto lasciato libero si potrebbe riusare senza traccia. In pratica poteva provvedervi la manutenzione.
  - id: sb-restoring
    cites: [s-bartolomeo 3.a, s-bartolomeo 9.a, s-bartolomeo 10.a, s-bartolomeo 11.a]
    title:
      en: Putting levers back
      it: Il ritorno delle leve a riposo
    given:
      en: The levers may be put back after a train; nothing says that they must be.
      it: Dopo il treno le leve si possono rimettere normali; nulla dice che si debba.
    assumed:
      en: Every procedure ends with levers and keys at rest, or says what remains.
      it: Ogni procedura termina con leve e tasti a riposo, o dice che cosa resta da fare.
    because:
      en: A lever left over blocks the next route.
      it: Una leva lasciata rovescia impedisce l'itinerario successivo.
  - id: sb-hand-working
    cites: [s-bartolomeo 3.h, s-bartolomeo 14.a]
    title:
      en: Working the points by hand
      it: La manovra a mano
    given:
      en: The cases are in articles 19 to 23, whose text is not held. The hand gear joins the list of seals only in a handwritten note.
      it: I casi sono negli articoli da 19 a 23, il cui testo non è disponibile. Gli organi a mano entrano tra i piombi solo con una nota manoscritta.
    assumed:
      en: The cases are a dead motor or lost detection. The hand lever, whose seal also stands for the key covers, is sealed in every edition, is not used under a locked route, and comes out before the feed returns.
      it: I casi sono il motore guasto o la perdita del controllo. La leva a mano, il cui piombo vale anche per i coprichiavi, è piombata in ogni edizione, non si usa a itinerario bloccato e si toglie prima di ridare alimentazione.
    because:
      en: The note seems to repair an omission, and the breaker protects nobody if it is closed early.
      it: La nota sembra colmare un'omissione, e l'interruttore richiuso in anticipo non protegge nessuno.
  - id: sb-reporting
    cites: [s-bartolomeo 4.a, s-bartolomeo 5.a, s-bartolomeo 5.e]
    title:
      en: After silencing a bell
      it: Dopo la tacitazione
    given:
      en: Only signal and power faults are said to be reported. Article 19(7) is not held.
      it: Solo per i guasti di segnali e alimentazione è prescritto l'avviso. L'articolo 19, punto 7, non è disponibile.
    assumed:
      en: A fault whose bell is silenced, or that staff work round, is reported to maintenance, and the key is put back after the repair.
      it: Un guasto di cui si tacita la suoneria, o cui il personale supplisce, si segnala alla manutenzione, e il tasto torna a riposo dopo la riparazione.
    because:
      en: Otherwise nothing would bring anyone to mend it.
      it: Altrimenti nessuno verrebbe a ripararlo.
  - id: sb-own-barriers
    cites: [s-bartolomeo 5.a, s-bartolomeo 12.a]
    title:
      en: The box's own barriers
      it: Le barriere della cabina
    given:
      en: One sentence of their section survives, with the desk list and a line on TcPL.
      it: Del loro paragrafo resta una frase, oltre all'elenco del banco e a un cenno su TcPL.
    assumed:
      en: They lie on the Migliarina side, and their proof is needed to lock and to signal. PL calls them as a route does; with RPL worked, it lowers them with no wait. TcPL stays worked only while they are seen closed and route lever 2 is normal.
      it: Stanno dal lato Migliarina, e il loro controllo serve al bloccamento e al segnale. PL le comanda come un itinerario; con RPL azionato le abbassa senza attesa. TcPL resta azionato solo finché le si vede chiuse e la leva d'itinerario 2 è normale.
    because:
      en: This is the least that gives each listed handle its stated purpose.
      it: È il minimo che dia a ogni maniglia elencata lo scopo dichiarato.
  - id: sb-siding-keys
    cites: [s-bartolomeo 5.b, s-bartolomeo 5.c, s-bartolomeo 5.d, s-bartolomeo 5.e]
    title:
      en: The keys of Messina II
      it: Le chiavi del Messina II
    given:
      en: 41 is the resulting key. Mark 43 opens both the derailer and the points of the siding's other track. No order of working is given, nor any use for the spares, nor whether Tt D.104 is sealed.
      it: La 41 è la chiave di risulta. La marca 43 apre sia la scarpa sia lo scambio dell'altro binario. Non sono dati l'ordine delle manovre, l'uso delle scorte, né se Tt D.104 sia piombato.
    assumed:
      en: The D.M. lends 41, which opens points 104; these free 42 for the parallel points, which free 43. There is one key 43, so only one track is open at a time. A turned key drops D104. The spares stay sealed. Tt D.104 is sealed, and also puts E back.
      it: Il D.M. affida la 41, che apre lo scambio 104; questo libera la 42 per lo scambio di parallelismo, che libera la 43. La chiave 43 è una sola, quindi si apre un binario alla volta. Una chiave girata fa cadere D104. Le scorte restano piombate. Tt D.104 è piombato, e richiude anche E.
    because:
      en: A resulting key can be in hand only if a chain of locks holds all the others. Section 14 lists the silencing keys as sealed.
      it: La chiave di risulta può essere in mano solo se una catena di serrature trattiene le altre. Il paragrafo 14 dà per piombati i tasti di tacitazione.
  - id: sb-key-20
    cites: [s-bartolomeo desk.a]
    title:
      en: Key 20 and the day/night switch
      it: La chiave 20 e il commutatore giorno-notte
    given:
      en: Both appear only in the desk list, whose handwritten renumbering skips the switch. A note puts the DE.CO.MAR. siding towards "M.na", which the copy sometimes confuses with "M.ma".
      it: Compaiono solo nell'elenco del banco, la cui rinumerazione a mano salta il commutatore. Una nota pone il raccordo DE.CO.MAR. verso "M.na", che la copia talvolta confonde con "M.ma".
    assumed:
      en: The siding is towards Migliarina. Routes 1-2 and 2-1 need key 20 in the desk, and trap it while locked. The switch stays in every edition, and only dims the lights.
      it: Il raccordo è verso Migliarina. Gli itinerari 1-2 e 2-1 richiedono la chiave 20 nel banco e, bloccati, la trattengono. Il commutatore resta in ogni edizione e attenua soltanto le luci.
    because:
      en: A lock on the desk protects a siding only if the routes past it depend on the key.
      it: Una toppa sul banco protegge un raccordo solo se dalla chiave dipendono gli itinerari che lo toccano.
  - id: sb-keepers-post
    cites: [s-bartolomeo 6.a, s-bartolomeo 6.b, s-bartolomeo 6.d, s-bartolomeo 6.f]
    title:
      en: The keeper's apparatus
      it: L'apparato del P.G.
    given:
      en: The post has wire-worked barriers, consent apparatus and an artificial release. Its working, and Migliarina's side, are not described.
      it: Il posto ha barriere a filo, un apparato di consenso e la liberazione artificiale. Non ne è descritto il funzionamento, né il lato Migliarina.
    assumed:
      en: Each direction has its own consent, given on request with the barriers closed, which locks them until the train passes. The junction needs it once the train is announced. If a fault of track circuit 2 spends it early, the barriers still wait for the train, or for a cancellation.
      it: Ogni senso ha il suo consenso, dato su richiesta a barriere chiuse, che le blocca fino al passaggio del treno. Al bivio serve da quando il treno è annunciato. Se un guasto del c.d.b. 2 lo estingue in anticipo, le barriere attendono comunque il treno, o un annullamento.
    because:
      en: An artificial release implies a lock, and an even train spends the consent well before it reaches the road.
      it: La liberazione artificiale presuppone un bloccamento, e un treno pari occupa il consenso ben prima di arrivare alla strada.
  - id: sb-forms
    cites: [s-bartolomeo 6.f]
    title:
      en: The dispatches and M.125a
      it: I dispacci e l'M.125a
    given:
      en: Both dispatches have a set formula; the columns of M.125a are not given.
      it: I due dispacci hanno una formula fissa; le colonne dell'M.125a non sono date.
    assumed:
      en: The dispatches are reworded, with the same blanks and a number. The entry holds the time and the dispatch's number.
      it: I dispacci sono riformulati, con gli stessi campi e un numero. L'annotazione riporta l'ora e il numero del dispaccio.
    because:
      en: The source's sentences are not reproduced, and the entry must identify the dispatch.
      it: Le frasi della fonte non sono riprodotte, e l'annotazione deve identificare il dispaccio.
  - id: sb-consent-levers
    cites: [s-bartolomeo 7.a, s-bartolomeo 1.a]
    title:
      en: Marittima's consent levers
      it: Le leve di consenso di Marittima
    given:
      en: Circuit 2 spends the consents and helps to free their levers. Marittima's frame is not described.
      it: Il c.d.b. 2 occupa i consensi e concorre a liberarne le leve. Il banco di Marittima non è descritto.
    assumed:
      en: There is a lever for each route, worked by the D.M. It is held from the locking of the route until the circuit has been occupied and cleared, or Tl is used.
      it: C'è una leva per itinerario, manovrata dal D.M. Resta trattenuta dal bloccamento dell'itinerario finché il c.d.b. non è stato occupato e lasciato, o si usa Tl.
    because:
      en: The panel shows each route's consent, and a lever that must be freed has first been held.
      it: Il quadro mostra il consenso di ogni itinerario, e una leva che va liberata è stata prima trattenuta.
  - id: sb-announcements
    cites: [s-bartolomeo 8.a, s-bartolomeo 8.b, s-bartolomeo 8.c]
    title:
      en: Announcements
      it: Gli annunci
    given:
      en: Trains are announced from both stations, but not from the military siding. Nothing says how the signaller learns that one stops short.
      it: I treni sono annunciati dalle due stazioni, non dal raccordo militare. Nulla dice come il deviatore sappia che uno si ferma prima.
    assumed:
      en: He knows each train's destination. "As a rule" is kept as a duty not to set a route early. A train that reaches the junction unrouted also ends its announcement.
      it: Conosce la destinazione di ogni treno. "Di regola" vale come obbligo di non anticipare l'itinerario. Anche un treno che arriva al bivio senza itinerario spegne il suo annuncio.
    because:
      en: No exception is listed, and the Marittima side has no AT.
      it: Non è elencata alcuna eccezione, e il lato Marittima non ha AT.
  - id: sb-unused-route
    cites: [s-bartolomeo 10.c, s-bartolomeo 12.c]
    title:
      en: Giving up a route
      it: La rinuncia a un itinerario
    given:
      en: Tl is described only for a route that the train fails to free.
      it: Tl è descritto solo per un itinerario che il treno non libera.
    assumed:
      en: It also frees a route whose signal was put back and whose train will not run, once that train is known to be at a stand.
      it: Libera anche un itinerario il cui segnale è stato richiuso e il cui treno non passerà, dopo aver accertato che il treno è fermo.
    because:
      en: There is no other way to unlock it, and a driver who has seen the signal clear may be unable to stop.
      it: Non c'è altro modo di sbloccarlo, e chi ha visto la via libera può non riuscire a fermarsi.
  - id: sb-at-danger
    cites: [s-bartolomeo 12.b, s-bartolomeo 6.g]
    title:
      en: Passing a signal at danger
      it: Il superamento di un segnale chiuso
    given:
      en: The text defers to the general rules and to article 8(2) of the I.E.P.L. Neither is held.
      it: Il testo rinvia ai regolamenti generali e all'articolo 8, comma 2, dell'I.E.P.L. Nessuno dei due è disponibile.
    assumed:
      en: "Each is one named step, taken by the signaller on the D.M.'s authority, which is not modelled, and with the signal lever normal. It needs a cause that the panel shows; a consent that was never asked for is not one. He first makes sure of what the signal would have proved: the points, the other routes, the crossing and the sidings. All stay as they are until the train has passed."
      it: "Ciascuno è un solo passo, compiuto dal deviatore su autorizzazione del D.M., che non è modellata, e con la leva dei segnali normale. Occorre una causa visibile sul quadro; non lo è un consenso mai chiesto. Egli accerta prima ciò che il segnale avrebbe garantito: deviatoio, altri itinerari, P.L. e raccordi. Tutto resta com'è fino al passaggio del treno."
    because:
      en: Their content cannot be recovered from this document.
      it: Il loro contenuto non si ricava da questo documento.
  - id: sb-signal-proving
    cites: [s-bartolomeo 13.a]
    title:
      en: What the signal alarm changes
      it: Gli effetti dell'allarme dei segnali
    given:
      en: The panel proves position and light, and a bell rings without either.
      it: Il quadro controlla posizione e accensione, e senza una delle due squilla una suoneria.
    assumed:
      en: The fault is shown and rung, but does not alter what the apparatus commands.
      it: Il guasto è indicato e fa squillare, ma non cambia ciò che l'apparato comanda.
    because:
      en: Any such condition would be in the lost table.
      it: Una condizione del genere starebbe nella tabella perduta.
  - id: sb-power
    cites: [s-bartolomeo power.a, s-bartolomeo power.b]
    title:
      en: The power alarms
      it: Gli allarmi di alimentazione
    given:
      en: The page begins in mid-sentence. It does not say what "a" means, or how long to wait on "b".
      it: La pagina comincia a metà frase. Non dice che cosa indichi "a", né quanto attendere con "b".
    assumed:
      en: In every edition "a" is a fault in the supply unit, C has two positions, and the battery keeps the box working. The advice on "b" is kept as a wait of 10 minutes, after which the call is owed even if the mains return.
      it: In ogni edizione "a" è un guasto della centralina, C ha due posizioni e la batteria tiene in funzione la cabina. Il consiglio su "b" vale come attesa di 10 minuti, dopo i quali la chiamata è dovuta anche se la rete torna.
    because:
      en: The typescript already has the supply unit, its alarm panel and a battery. The figure is invented.
      it: Il dattiloscritto ha già la centralina, il suo pannello d'allarme e una batteria. Il valore è inventato.
  - id: sb-pens
    cites: [s-bartolomeo desk.b]
    title:
      en: The recorder's pens
      it: Le punte scriventi del registratore
    given:
      en: There are ten pens, and a list of what they record.
      it: Le punte scriventi sono dieci, con un elenco di ciò che registrano.
    assumed:
      en: Five trace signals E, F, G, H and I, three the crossing, one Tt D.104 and one the mains. From 1989 the pen for I traces its command, since its aspect no longer changes.
      it: Cinque tracciano i segnali E, F, G, H e I, tre il P.L., una Tt D.104 e una la rete. Dal 1989 la punta scrivente di I ne traccia il comando, perché l'aspetto non cambia più.
    because:
      en: With one pen for each signal, the list comes to ten.
      it: Con una punta scrivente per segnale, l'elenco arriva a dieci.
  - id: sb-odd-cancellation
    cites: [s-bartolomeo 6.a, s-bartolomeo 6.f]
    title:
      en: When an odd train does not leave
      it: Quando un treno dispari non parte
    given:
      en: The cancellation is described only from the junction's side.
      it: L'annullamento è descritto solo dal lato del bivio.
    assumed:
      en: "Migliarina's D.M., with his starter at danger, sends the same dispatch, and the keeper does as for an even train. One Tl frees the crossing, so it is used only when every consent that locks it is cancelled."
      it: "Il D.M. di Migliarina, con la partenza a via impedita, invia lo stesso dispaccio, e il guardabarriere procede come per un treno pari. Un solo Tl libera il P.L., perciò si usa solo se ogni consenso che lo blocca è annullato."
    because:
      en: "The text speaks of any train that does not leave, and the road cannot stay closed for ever."
      it: "Il testo parla della mancata partenza di un treno qualsiasi, e il P.L. non può restare chiuso per sempre."
  - id: sb-way-out
    cites: [s-bartolomeo 7.a, s-bartolomeo 13.b]
    title:
      en: When a checklist has no answer
      it: Quando la lista non dà risposta
    given:
      en: "Other irregularities are left to the general instructions, which are not held."
      it: "Le altre anormalità sono rinviate alle istruzioni generali, non disponibili."
    assumed:
      en: "The signaller keeps his signals at danger, tells Marittima's D.M. and calls maintenance."
      it: "Il deviatore tiene i segnali a via impedita, avvisa il D.M. di Marittima e chiama la manutenzione."
    because:
      en: Every route depends on that D.M.'s consent.
      it: Ogni itinerario dipende dal consenso di quel D.M.
  - id: sb-line-working
    cites: [s-bartolomeo 6.a, s-bartolomeo 7.a]
    title:
      en: "Line working is a limit of the proof"
      it: "Il regime di circolazione è un limite della prova"
    given:
      en: Nothing says what keeps opposing trains off the line to Migliarina.
      it: Nulla dice che cosa escluda i treni opposti sulla linea per Migliarina.
    assumed:
      en: "The two D.M.s do, by rules that are not held: they give the line to one train, or one shunt at DE.CO.MAR., at a time, and the signaller keeps key 20 in the desk for an odd train. The apparatus lets E and Migliarina's starter clear together, so the proof assumes this and does not show it."
      it: "Vi provvedono i due D.M., con norme non disponibili: concedono la linea a un treno, o a una manovra al DE.CO.MAR., per volta, e per un treno dispari il deviatore tiene la chiave 20 nel banco. L'apparato lascia aprire insieme E e la partenza di Migliarina, quindi la prova lo presuppone e non lo dimostra."
    because:
      en: An interlock between them would be our invention.
      it: Un collegamento tra i due sarebbe una nostra invenzione.
  - id: sb-request-after
    cites: [s-bartolomeo 6.b, s-bartolomeo 6.f]
    title:
      en: The request after a cancelled consent
      it: La richiesta dopo un consenso annullato
    given:
      en: "The text ends with the keeper's dispatch. It does not say what ends the request, or how to free a crossing whose consent another train has spent."
      it: "Il testo termina con il dispaccio del P.G. Non dice che cosa estingua la richiesta, né come liberare il P.L. se un altro treno ha occupato il consenso."
    assumed:
      en: "The signaller then turns Rc-An/Rp to the left. A spent consent that still locks the crossing is cancelled like a standing one, unless its train is on its way."
      it: "Il deviatore ruota poi Rc-An/Rp a sinistra. Un consenso occupato che blocca ancora il P.L. si annulla come uno in atto, salvo che il suo treno sia in arrivo."
    because:
      en: "A request left standing invites a new consent, and the keeper has no other release."
      it: "Una richiesta lasciata in atto chiama un nuovo consenso, e il P.G. non ha altra liberazione."
  - id: sb-keepers-barriers
    cites: [s-bartolomeo 6.a, s-bartolomeo 6.g]
    title: {en: A fault of the keeper's barriers, it: Il guasto alle barriere del P.G.}
    given:
      en: Nothing is said of it. Article 8(2) of the I.E.P.L., which may let trains run, is not held.
      it: Non se ne parla. L'articolo 8, comma 2, dell'I.E.P.L., che può ammettere la circolazione, non è disponibile.
    assumed:
      en: The keeper has trains held on both sides and calls maintenance. None is sent over the crossing until the barriers are proved again.
      it: Il guardabarriere fa trattenere i treni dai due lati e chiama la manutenzione. Nessuno è inoltrato sul P.L. finché le barriere non riprendono il controllo.
    because:
      en: Barriers that are not proved may be broken, and a consent already given does not show it.
      it: Barriere senza controllo possono essere rotte, e un consenso già concesso non lo rivela.
  - id: sb-at-rest
    cites: [s-bartolomeo 9.a, s-bartolomeo 11.a, s-bartolomeo 14.a]
    title: {en: The desk at rest, it: Il banco a riposo}
    given:
      en: Each operation is described by itself, with no word of the state in which it finds the desk.
      it: Ogni operazione è descritta da sola, senza dire in quale stato trovi il banco.
    assumed:
      en: >-
        It starts with the levers normal, no route locked, the points still and no train passing. Tb, Tc, Tl, TcPL, RPL, the
        feed breaker and the hand lever are sealed. No order to pass at danger stands, and any fault at Messina II, or silenced one at the barriers, has
        been reported. "The rest of the desk" leaves out the train, the signal lever, and the one route or the points
        lever in hand; with lever 1 reversed it includes key 20.
      it: >-
        Comincia con le leve normali, nessun itinerario bloccato, il deviatoio fermo e nessun treno in transito. Tb, Tc,
        Tl, TcPL, RPL, l'interruttore di alimentazione e la leva a mano sono piombati. Non vi sono ordini di superamento, e un
        eventuale guasto al Messina II, o tacitato delle barriere, è già segnalato. "Il resto del banco" esclude il treno, la leva dei segnali e il
        solo itinerario, o la leva del deviatoio, in uso; con la leva 1 rovescia comprende la chiave 20.
    because:
      en: A checklist begun in the middle of another could move the points under an order, or unseal a key for no fault.
      it: Una lista iniziata a metà di un'altra potrebbe far manovrare il deviatoio con un ordine in atto, o spiombare un tasto senza guasto.
  - id: sb-interruptions
    cites: [s-bartolomeo 7.a, s-bartolomeo 8.b]
    title: {en: When something else happens meanwhile, it: Se nel frattempo accade altro}
    given:
      en: No operation is described as interrupted by another person or another movement.
      it: Nessuna operazione è descritta come interrotta da un altro agente o da un altro movimento.
    assumed:
      en: If that leaves an item with no answer, as when a train overruns its signal or a consent is taken back, staff stop and report.
      it: Se ciò lascia una voce senza risposta, come quando un treno supera il segnale o un consenso è ritirato, ci si ferma e si avvisa.
    because:
      en: What to do then is for the D.M., under general rules that are not held.
      it: Il da farsi spetta allora al D.M., secondo regolamenti non disponibili.
    unprovided:
      meanwhile:
        - other staff act
        - other movements take place
  - id: sb-unseen-changes
    cites: [s-bartolomeo 3.e, s-bartolomeo 3.f, s-bartolomeo 6.f, s-bartolomeo 12.b, s-bartolomeo 12.c]
    title: {en: Between the check and the act, it: Tra l'accertamento e la manovra}
    given:
      en: Emergency keys, hand working, orders and the siding's keys rest on what staff have checked, and the apparatus does not hold it so.
      it: Tasti di soccorso, manovra a mano, ordini e chiavi del raccordo poggiano su quanto il personale ha accertato, e l'apparato non lo mantiene tale.
    assumed:
      en: Staff act straight after checking. A wagon may still run onto the points, a train set off, or a fault come or go in between. The checklist cannot close that gap.
      it: Si agisce subito dopo l'accertamento. Nel frattempo un carro può comunque giungere sul deviatoio, un treno partire, un guasto comparire o cessare. La lista non può colmare questo intervallo.
    because:
      en: A second look would leave the same gap after it.
      it: Un secondo accertamento lascerebbe dopo di sé lo stesso intervallo.
    unprovided:
      meanwhile:
        - what staff have checked changes unseen
  - id: sb-route-forming
    cites: [s-bartolomeo 1.a, s-bartolomeo 9.b]
    title: {en: A route that is still forming, it: Un itinerario ancora in formazione}
    given:
      en: Alarms and cancellations are each described with no route forming over a circuit that is, or turns, red.
      it: Allarmi e annullamenti sono descritti senza itinerari in formazione su un c.d.b. che è, o diventa, rosso.
    assumed:
      en: The checklist in hand is followed as far as it fits. It does not release such a route, for which staff stop and report.
      it: Si segue la lista in corso finché corrisponde. Essa non sblocca un tale itinerario, per il quale ci si ferma e si avvisa.
    because:
      en: A route that locks over a red circuit is used up at once, and its signal cannot clear.
      it: Un itinerario che si blocca a c.d.b. rosso risulta subito occupato, e il suo segnale non si apre.
    unprovided:
      found:
        - a route is waiting to lock with circuit 2 red
        - the blades of the points are moving
  - id: sb-siding-bell-and-route
    cites: [s-bartolomeo 5.e, s-bartolomeo 12.c]
    title: {en: The siding bell with a route occupied, it: La suoneria del raccordo a itinerario occupato}
    given:
      en: The bell is described with nothing else in hand.
      it: La suoneria è descritta senza altre operazioni in atto.
    assumed:
      en: It is answered as usual. Its checklist does not release the route, should that stay held.
      it: Vi si risponde come di consueto. La sua lista non sblocca l'itinerario, se questo rimane trattenuto.
    because:
      en: A shunt rings the bell too, so it may come on top of a fault of circuit 2.
      it: Anche una manovra fa squillare la suoneria, che può quindi sommarsi a un guasto del c.d.b. 2.
    unprovided:
      found:
        - a route is occupied and not yet freed
  - id: sb-giving-up-amid-other-work
    cites: [s-bartolomeo 10.c, s-bartolomeo 12.c]
    title: {en: A signal put back amid other work, it: Un segnale richiuso con altro in atto}
    given:
      en: A signal may be put back in any need. Nothing says what follows.
      it: In caso di necessità un segnale si può sempre richiudere. Nulla dice che cosa segua.
    assumed:
      en: It is put back whatever else is in hand. Unless the rest of the desk is at rest, the route then stays locked, and staff stop and report.
      it: Lo si richiude qualunque altra cosa sia in atto. Se il resto del banco non è a riposo, l'itinerario rimane poi bloccato, ci si ferma e si avvisa.
    because:
      en: Freeing the route would let a waiting command move the points or lock another route.
      it: Liberare l'itinerario lascerebbe che un comando in attesa muova il deviatoio o ne blocchi un altro.
    unprovided:
      found:
        - the rest of the desk is in use
