format: 1
source:
  id: level-crossings
  name: {en: Level crossings, it: Passaggi a livello}
  title: Circolare I.E. 40 (841/834). Schemi per Passaggi a Livello
  issued_by: Ferrovie dello Stato, Direzione Generale, Servizio Impianti Elettrici
  date: 27/01/1964
  about:
    en: >-
      The letter that introduced the standard circuits for electrically worked full barriers. It explains their
      principles to engineers and gives staff almost no procedure. Its nine drawings are not held, nor is the 1963
      Instruction on working level crossings to which it refers.
    it: >-
      La lettera che introdusse i circuiti tipo delle barriere complete a manovra elettrica. Ne spiega i principi ai
      tecnici e non dà quasi procedure al personale. Non disponiamo dei nove disegni allegati, né dell'Istruzione del
      1963 sull'esercizio dei P.L. che essa richiama.
  clauses:
    - key: 0.a
      kind: F
      says:
        en: >-
          Nine drawings are issued: circuits S.PL1 to S.PL4, cabling S.PL5, and units U.PL1 to U.PL4. The earlier
          S.PL1, S.PL3 and U.PL1 lapse, and the earlier S.PL2, for automatic crossings, becomes S.PL aut.1. Each barrier
          machine has a 40 W heater on 150 V a.c., which the box switches on.
        it: >-
          I disegni emanati sono nove: i circuiti da S.PL1 a S.PL4, gli allacciamenti S.PL5 e le unità da U.PL1 a U.PL4.
          Decadono i precedenti S.PL1, S.PL3 e U.PL1; il precedente S.PL2, per i P.L. automatici, diventa S.PL aut.1.
          Ogni cassa di manovra ha una scaldiglia da 40 W a 150 V c.a., che si accende dalla cabina.
    - key: 0.b
      kind: D
      says:
        en: >-
          A new or wholly renewed plant takes S.PL1 (one pair) or S.PL2 (two) if it has individual levers, and S.PL3 or
          S.PL4 if it has route buttons. With buttons it also takes a unit: U.PL1 or U.PL3 for one or two pairs with no
          road lights, U.PL2 or U.PL4 with them.
        it: >-
          Un impianto nuovo o interamente rinnovato adotta S.PL1 (una coppia) o S.PL2 (due) se è a leve individuali,
          S.PL3 o S.PL4 se è a pulsanti d'itinerario. In questo caso adotta anche un'unità: U.PL1 o U.PL3 per una o due
          coppie prive di segnali stradali, U.PL2 o U.PL4 se ne sono munite.
    - key: 1.a
      kind: A
      says:
        en: Both barriers of a pair fall at one time and rise at one time; closing them one after the other is abolished.
        it: Le barriere di una coppia scendono insieme e salgono insieme; non si chiudono più una dopo l'altra.
    - key: 1.b
      kind: A
      says:
        en: >-
          Of four barriers, those on a road user's right are the entry pair and the others the exit pair. The exit pair
          is told to close after a delay, and must be told to open before the entry pair can be.
        it: >-
          Su quattro barriere, quelle alla destra di chi percorre la strada formano la coppia di entrata, le altre quella
          di uscita. Quest'ultima riceve in ritardo l'ordine di chiudersi e deve ricevere per prima quello di aprirsi.
    - key: 2.a
      kind: A
      says:
        en: Open or closed, a barrier is proved only if it is in place and its trailing device is intact.
        it: Aperta o chiusa, una barriera dà il controllo solo se è in posizione e ha integro il dispositivo di tallonamento.
    - key: 2.b
      kind: A
      says:
        en: Proof of closure is needed twice, once to finish the lever's stroke and again, directly, by the protecting signal.
        it: Il controllo di chiusura serve due volte, per ultimare la corsa della leva e poi, direttamente, al segnale di protezione.
    - key: 2.c
      kind: D
      says:
        en: Wherever barriers can be trailed, the signal must prove them closed, without waiting for the plant's renewal.
        it: Dove le barriere sono tallonabili il controllo va portato anche sul segnale, senza attendere il rinnovo dell'impianto.
    - key: 3.a
      kind: P
      says:
        en: >-
          A crossing lever keeps its mechanical key Tc and electrical key Ti, and gains TcS, which cuts proof of closure
          out of the signal. When that proof is missing staff use Tc, adding TcS only if the movement is a train.
        it: >-
          La leva da P.L. conserva il tasto meccanico Tc e quello elettrico Ti, e acquista TcS, che toglie dal segnale il
          controllo di chiusura. Se questo manca si usa Tc, aggiungendo TcS soltanto quando deve passare un treno.
    - key: 3.b
      kind: A
      says:
        en: Where there are two pairs, each is fed through a combiner relay of its own, on either kind of frame.
        it: Dove le coppie sono due, ciascuna è alimentata da un proprio combinatore, in entrambi i tipi di apparato.
    - key: 3.c
      kind: A
      says:
        en: >-
          A route frame keeps combiners M and A, the individual lever and a single Tc. That key stands in for proof of
          closure in two places, combiner A and concordance relay PL.
        it: >-
          L'apparato a itinerari conserva i combinatori M e A, la leva individuale e un solo Tc. Il tasto sostituisce il
          controllo di chiusura in due punti, il combinatore A e il relè di concordanza PL.
    - key: 4.a
      kind: A
      says:
        en: >-
          Relay SPL drops and lights the road signals when closure is ordered, or if a barrier falls under its own
          weight. They go out only with every barrier back up.
        it: >-
          Il relè SPL cade e accende i segnali stradali quando si ordina la chiusura, o se una barriera scende per il
          proprio peso. Si spengono solo con tutte le barriere di nuovo alzate.
    - key: 4.b
      kind: A
      says:
        en: The circuits can flash the lights, but until new regulations appear flasher Ip is unfed and bridged, so they burn steadily.
        it: I circuiti consentono il lampeggio, ma fino alle nuove norme il relè Ip resta senza alimentazione, con il contatto ponticellato, e la luce è fissa.
    - key: 4.c
      kind: D
      says:
        en: >-
          Road signals ordinarily need no rear tell-tale. The warning bell may be made quieter only by leave of head
          office (circular 480 of 14 July 1960), and they must then be seen from the back, by a tell-tale that is
          really in view or by a second signal.
        it: >-
          Di norma la spia posteriore non occorre.
          La suoneria di preavviso si può attenuare solo con il benestare della Sede centrale (circolare 480 del 14 luglio
          1960). I segnali stradali devono allora vedersi anche da dietro, con una spia davvero in vista o un secondo segnale.
    - key: 4.d
      kind: A
      says:
        en: >-
          Every road lamp has its own proving, which ordinarily just informs. At a crossing with a quietened bell and no
          television or keeper, a dark lamp stops the lever from being reversed, or combiner A from picking up.
        it: >-
          Ogni luce stradale ha un proprio controllo, che di norma informa soltanto. Se la suoneria è attenuata e mancano
          televisione e posto di guardia, una luce spenta impedisce di rovesciare la leva o di eccitare il combinatore A.
    - key: 4.e
      kind: P
      says:
        en: >-
          Staff get past a failed lamp with Tc where there are individual levers. Route frames have TIII for the purpose,
          so that excusing a lamp does not also excuse the barriers.
        it: >-
          Con le leve individuali una luce guasta si esclude con Tc. Gli apparati a itinerari hanno allo scopo TIII, così
          che escludere una luce non escluda anche le barriere.
    - key: 5.a
      kind: A
      says:
        en: >-
          Where television shows whether the crossing is clear, the deliberate stroke of an individual lever is enough to
          commit the operator. A route frame closes by itself, so there a button must be pulled before any train or shunt.
        it: >-
          Dove la libertà dell'attraversamento si accerta per televisione, la corsa volontaria della leva individuale basta
          a impegnare l'operatore. L'apparato a itinerari chiude da sé, e lì occorre tirare un pulsante prima di treni e manovre.
    - key: 5.b
      kind: P
      says:
        en: >-
          If the television fails and safety calls for a look on the spot, an agent goes there and answers the D.M. by
          dispatch, or through a device if one is fitted. As written, the device is allowed where dispatches are not
          especially burdensome. It can also serve when failed barriers are attended.
        it: >-
          Se la televisione è guasta e la sicurezza esige una verifica sul posto, un agente vi si reca e risponde al D.M.
          con dispaccio, o con l'apposito dispositivo se esiste. Alla lettera, il dispositivo è ammesso dove i dispacci
          non sono troppo gravosi. Può servire anche quando si presenzia un P.L. con le barriere guaste.
    - key: 5.c
      kind: A
      says:
        en: A keeper, who may have other work and be there only for certain shifts or seasons, can give the check through a device.
        it: L'accertamento può venire, tramite un dispositivo, da un posto di guardia, anche adibito ad altro o attivo solo in certi turni o stagioni.
