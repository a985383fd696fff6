format: 1
glossary:
  - term: SCC
    means:
      en: Sistema di comando e controllo, the system by which a centre works the stations of a line.
      it: Sistema di comando e controllo, con cui un posto centrale gestisce le stazioni di una linea.
  - term: f.s.
    means:
      en: Fuori servizio, the closure of a line to trains.
      it: Fuori servizio, l'esclusione di un binario di linea dalla circolazione dei treni.
  - term: M.L.
    means:
      en: A class of train that moves under the same rules as trolleys. The provision does not spell the letters out.
      it: Una categoria di treni che circola con le stesse norme dei carrelli. La disposizione non scioglie la sigla.
  - term: Q.L.
    means:
      en: Quadro luminoso, the station's illuminated diagram.
      it: Quadro luminoso, lo schema illuminato della stazione.
  - term: regime J
    means:
      en: The regime in which a trolley enters a V407 station on the lamp at the telephone. The provision does not define it.
      it: Il regime in cui un carrello entra in una stazione V407 con la lampada del telefono. La disposizione non lo definisce.
  - term: V401
    means:
      en: The type of plant for double track worked by SCC, with front and rear Cs and stabilising devices at the homes.
      it: Il tipo di impianto per il doppio binario con SCC, con C anteriori e posteriori e dispositivi di stabilizzazione alle protezioni.
  - term: V407
    means:
      en: The type of plant for single track worked by SCC, with panel lamps, rear Cs and stabling keys.
      it: Il tipo di impianto per il semplice binario con SCC, con segnalazioni sul Q.L., C posteriori e chiavi di stazionamento.
  - term: V350
    means:
      en: The type of plant for double track without SCC, where a trolley goes from one main signal to the next.
      it: Il tipo di impianto per il doppio binario senza SCC, dove il carrello procede da un segnale di 1ª categoria al successivo.
  - term: C anteriore
    called: {en: front C, it: C anteriore}
    means:
      en: Front C. A flashing letter C on a signal's post, facing the trains that the signal governs.
      it: Una lettera C lampeggiante sullo stante, rivolta ai treni cui il segnale comanda.
  - term: C posteriore
    called: {en: rear C, it: C posteriore}
    means:
      en: Rear C. A flashing letter C on the back of a signal's post. On a home it shows that the line's closure is stabilised.
      it: Una lettera C lampeggiante sul retro dello stante. Su una protezione indica che il f.s. di linea è stabilizzato.
  - term: chiave di stazionamento
    called: {en: stabling key, it: chiave di stazionamento}
    means:
      en: Stabling key. A key that the escort takes from the office panel to protect a trolley on a platform track.
      it: Una chiave che la scorta estrae dal pannello dell'U.M. per proteggere un carrello in sosta.
  - term: stabilizzazione
    called: {en: stabilisation, it: stabilizzazione}
    means:
      en: Stabilisation. The escort's act that holds a line closure or a trolley path in place. The provision does not define it; on our reading the DCO cannot then undo the command.
      it: L'operazione con cui la scorta vincola un f.s. o un percorso carrello. La disposizione non la definisce; nella nostra lettura il DCO non può più revocare il comando.
