format: 1
source:
  id: trolleys
  name: {en: Provision 40/2002, it: Disposizione 40/2002}
  title: Disposizione n. 40/2002. Circolazione carrelli e treni M.L. sulle linee telecomandate, esercitate con SCC
  about:
    en: How trolleys and M.L. trains move on remotely controlled lines. Annex 1 is for V401 plants (double track with SCC), annex 2 for V407 (single track with SCC), annex 3 for V350 (double track without SCC). Only slides on the annexes are held, without their drawings; they name no issuer and give only the year, 2002.
    it: Come circolano carrelli e treni M.L. sulle linee telecomandate. L'allegato 1 riguarda gli impianti V401 (doppio binario con SCC), il 2 i V407 (semplice binario con SCC), il 3 i V350 (doppio binario senza SCC). Si dispone solo di diapositive sugli allegati, prive dei disegni; non indicano l'emittente e danno solo l'anno, il 2002.
  clauses:
    - key: 1.a
      kind: D
      says:
        en: V401. Main signals carry flashing Cs on their posts, a front C for the direction that the signal governs and a rear C for the other. A home signal has both; a starter, or the home of a branch that the same SCC does not work, has only the front one.
        it: V401. I segnali di 1ª categoria portano sullo stante delle C lampeggianti, l'anteriore per il senso in cui comandano e la posteriore per l'altro. Un segnale di protezione le ha entrambe; un segnale di partenza, o la protezione di una diramata estranea allo stesso SCC, ha solo l'anteriore.
    - key: 1.b
      kind: D
      says:
        en: V401. Where signals are multiple, the rear C belongs to the sole or outer home alone. Inner homes, inner and outer starters and the homes of branches outside the SCC have the front one.
        it: V401. Con il segnalamento plurimo la C posteriore spetta solo alla protezione unica o esterna. Protezioni interne, partenze interne ed esterne e protezioni delle diramate estranee all'SCC hanno l'anteriore.
    - key: 1.c
      kind: A
      says:
        en: V401. An entry reaches from the home to the starter at the far end of the platform track. Front Cs flash on the home and on that track's opposite starter.
        it: V401. L'ingresso va dalla protezione alla partenza in fondo al binario di stazionamento. Lampeggiano le C anteriori della protezione e della partenza opposta di quel binario.
    - key: 1.d
      kind: A
      says:
        en: V401. An exit reaches from the starter to the home that faces the other way, and the front C flashes on each.
        it: V401. L'uscita va dalla partenza alla protezione rivolta dall'altra parte; su entrambe lampeggia la C anteriore.
    - key: 1.e
      kind: A
      says:
        en: V401. A trolley runs through a station by the straight track, home to home. Four front Cs flash, on the two homes and the track's two starters.
        it: V401. Una stazione si attraversa sul corretto tracciato, da protezione a protezione. Lampeggiano quattro C anteriori, sulle due protezioni e sulle due partenze del binario.
    - key: 1.f
      kind: A
      says:
        en: V401. At a post without starters, such as a junction or crossover, the path joins the homes on either side and lights their front Cs.
        it: V401. In un posto privo di segnali di partenza, come un bivio o un posto di comunicazione, il percorso unisce le protezioni dei due lati e ne accende le C anteriori.
    - key: 1.g
      kind: A
      says:
        en: V401. A movement on the line covers the stretch between two homes, whose rear Cs flash.
        it: V401. Il movimento in linea copre la tratta fra due protezioni, sulle quali lampeggia la C posteriore.
    - key: 1.h
      kind: A
      says:
        en: V401. Where signals are multiple, an entry begins at the sole or outer home and stops at the first starter ahead; an exit begins at the platform's starter and stops at the sole or outer home opposite. Homes passed on entry, and starters passed on exit, light their front C together with the first.
        it: V401. Con il segnalamento plurimo l'ingresso inizia alla protezione unica o esterna e finisce alla prima partenza; l'uscita inizia alla partenza dello stazionamento e finisce alla protezione opposta più esterna. Le protezioni intermedie in ingresso, e le partenze intermedie in uscita, accendono la C anteriore insieme alla prima.
    - key: 1.i
      kind: A
      says:
        en: V401. A device on its own stand beside each home lets the escort put on and take off the stabilisation of the line closure and of the path. Stations with starters repeat the path's device on the technical staff's panel in the office.
        it: V401. Un dispositivo su piantana, accanto a ogni protezione, permette alla scorta di applicare e togliere la stabilizzazione del f.s. e del percorso. Le stazioni con segnali di partenza ripetono quello del percorso sul pannello dei tecnici, nell'U.M.
    - key: 1.j
      kind: A
      says:
        en: V401. The home of a branch has only a front C, and its device stabilises and releases nothing but paths inside the station.
        it: V401. La protezione di una diramata ha la sola C anteriore, e il suo dispositivo stabilizza e libera soltanto istradamenti interni al posto di servizio.
    - key: 2.a
      kind: A
      says:
        en: V407. When the DCO commands a line closure, a red lamp flashes on the line as drawn on the panel of each adjoining station. Stabilising, at either, turns it steady and sets the rear C flashing on both homes.
        it: V407. Al comando di f.s. del DCO una luce rossa lampeggia sul tratto di linea del Q.L. delle due stazioni estreme. Con la stabilizzazione, fatta in una delle due, diventa fissa, e su entrambe le protezioni lampeggia la C posteriore.
    - key: 2.b
      kind: A
      says:
        en: V407. Each remotely controlled track has a starter's repeater on the panel, which lets a trolley leave by flashing white. A lamp at the home's telephone lets it enter in regime J by flashing red.
        it: V407. Ogni binario telecomandato ha sul Q.L. una ripetizione della partenza, che lampeggiando in bianco autorizza il carrello a partire. Una lampada al telefono della protezione, lampeggiando in rosso, lo autorizza a entrare in regime J.
    - key: 2.c
      kind: A
      says:
        en: V407. An entry reaches from the home to the starter at the platform's far end, and is shown by the telephone's lamp and the opposite starter's repeater. An exit reaches from the starter as far as the next station's home, and is shown on the panel and by the rear C.
        it: V407. L'ingresso va dalla protezione alla partenza in fondo allo stazionamento, ed è segnalato dalla lampada del telefono e dalla ripetizione della partenza opposta. L'uscita va dalla partenza fino alla protezione della stazione successiva, ed è segnalata sul Q.L. e dalla C posteriore.
    - key: 2.d
      kind: D
      says:
        en: V407. The technical staff's panel in the office carries the devices that put on and take off the stabilisation of line closures, and the stabling keys that protect a trolley standing on a platform track.
        it: V407. Il pannello dei tecnici, nell'U.M., porta i dispositivi che applicano e tolgono la stabilizzazione del f.s. e le chiavi di stazionamento che proteggono un carrello fermo in stazione.
    - key: 2.e
      kind: P
      says:
        en: V407. Before a trolley sets out for the line, its escort stabilises the closure and makes sure that the panel has lit correctly.
        it: V407. Prima che il carrello muova verso la linea, la scorta stabilizza il f.s. e verifica che il Q.L. si sia acceso come dovuto.
    - key: 2.f
      kind: P
      says:
        en: V407. The escort never omits to look at the home's rear C. Finding it dark, the escort calls the DCO, who must put the closure in writing.
        it: V407. La scorta non tralascia mai di guardare la C posteriore della protezione. Se la trova spenta chiama il DCO, tenuto a dare conferma scritta dell'interruzione.
    - key: 2.g
      kind: P
      says:
        en: V407. With the whole trolley beyond the home, the escort tells the DCO in a recorded spoken message. After that the DCO may release the path in the station.
        it: V407. Con tutto il carrello oltre la protezione, la scorta avvisa il DCO, a voce e con registrazione. Dopo di che il DCO può liberare il percorso in stazione.
    - key: 2.h
      kind: P
      says:
        en: V407. To bring a trolley in from the line the escort calls the DCO, who has the lamp at the home's telephone lit.
        it: V407. Per far entrare un carrello dalla linea la scorta chiama il DCO, che fa accendere la lampada al telefono della protezione.
    - key: 2.i
      kind: P
      says:
        en: V407. After arriving, the escort withdraws the stabling key of the receiving track and holds on to it. Releasing the line closure comes afterwards.
        it: V407. Dopo l'arrivo la scorta toglie la chiave di stazionamento del binario su cui è stata ricevuta e la tiene con sé. Il f.s. si libera solo dopo.
    - key: 3.a
      kind: A
      says:
        en: V350. Inside a station each path goes from one main signal to the very next, even if that one faces the other way. On the line it goes from one home to the next.
        it: V350. In una località ogni percorso va da un segnale di 1ª categoria a quello subito dopo, comunque orientato. In linea va da una protezione alla successiva.
    - key: 3.b
      kind: A
      says:
        en: V350. Beside every signal that has a C, a device on its own stand lets the escort stabilise and release the line closure and the path.
        it: V350. Accanto a ogni segnale munito di C, un dispositivo su piantana permette alla scorta di stabilizzare e liberare il f.s. e l'istradamento.
    - key: 3.c
      kind: A
      says:
        en: V350. If a branch has no closure devices, the station's apparatus has a handle that stops signals clearing towards it or from it. The branch's home has a front C and a stabilising device.
        it: V350. Se una diramata è priva di dispositivi di f.s., l'apparato ha una maniglia che impedisce di aprire i segnali da e per essa. La sua protezione ha la C anteriore e un dispositivo di stabilizzazione.
