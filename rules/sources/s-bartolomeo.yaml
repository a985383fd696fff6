format: 1
source:
  id: s-bartolomeo
  name: S. Bartolomeo
  title: Bivio S. Bartolomeo. Impianti di sicurezza e segnalamento. Istruzioni di dettaglio
  issued_by: Ferrovie dello Stato, Compartimento di Firenze
  clauses:
    - key: desk.a
      kind: F
      says:
        en: The desk carries two route levers, a signal lever, a points lever, sealed keys, switches, lamps and bells.
        it: Sul banco ci sono due leve d'itinerario, la leva dei segnali, quella del deviatoio, tasti piombati, commutatori, lampade e suonerie.
    - key: 1.a
      kind: A
      says:
        en: Track circuit 2 locks the points, puts signals back, uses up consents and takes part in freeing routes and Marittima's consent levers.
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
        en: A move starts only with no opposing command, a clear circuit and detection where the points lie.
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
        en: With no detection, set the lever and work Tc under article 19; put the handle back as soon as the coaxial lamp goes out.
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
        en: A locked route holds the points even after its lever is put back.
        it: Un itinerario bloccato trattiene il deviatoio anche a leva rimessa normale.
    - key: 10.a
      kind: A
      says:
        en: The signal lever clears the locked route's signal to the left; to the right it is Tl, which is sealed.
        it: A sinistra la leva dei segnali apre il segnale dell'itinerario bloccato; a destra fa da Tl, che è piombato.
    - key: 10.b
      kind: A
      says:
        en: A distant has no lever and follows its main signal.
        it: L'avviso non ha leva e segue il proprio segnale principale.
    - key: 10.c
      kind: A
      says:
        en: Putting back the signal lever or the route lever restores danger.
        it: Basta rimettere normale la leva dei segnali o quella d'itinerario per chiudere il segnale.
    - key: 10.d
      kind: A
      says:
        en: The first axle on the circuit restores danger and puts out the arrows.
        it: Il primo asse sul c.d.b. chiude il segnale e spegne le frecce.
    - key: 10.e
      kind: A
      says:
        en: The train frees the route by working the treadle and leaving the circuit, and a lamp shows it.
        it: Il treno libera l'itinerario premendo il pedale e lasciando il c.d.b.; lo indica una lampada.
    - key: 11.a
      kind: A
      says:
        en: A freed route unlocks once both levers are normal, and its strip goes dark.
        it: Un itinerario liberato si sblocca con entrambe le leve normali, e la sua striscia si spegne.
    - key: 12.c
      kind: P
      says:
        en: If the train does not free the route, unseal Tl and turn the signal lever to it, under article 28(2-3).
        it: Se il treno non libera l'itinerario si spiomba Tl e vi si porta la leva dei segnali, secondo l'articolo 28, punti 2 e 3.
    - key: 13.a
      kind: A
      says:
        en: A signal that is not proved rings a bell which nothing silences.
        it: Un segnale senza controllo fa squillare una suoneria che non si può tacitare.
    - key: 14.a
      kind: P
      says:
        en: Operating staff may break only the listed seals, and only in the cases described.
        it: Il personale d'esercizio può togliere solo i piombi elencati, e solo nei casi descritti.
