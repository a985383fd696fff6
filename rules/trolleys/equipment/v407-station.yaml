format: 1
forms:
  - id: trolleys-closure-confirmed
    kind: dispatch
    name: {en: Confirmation of the line closure, it: Conferma dell'interruzione}
    cites: trolleys 2.f
    readings: trolleys-messages
    text:
      en: "No. $number, at $time. To the escort of trolley $trolley: I confirm that the line is closed for you."
      it: "N. $number, ore $time. Alla scorta del carrello $trolley: confermo che la linea è interrotta per voi."
    blanks:
      number: {name: {en: number, it: numero}}
      time: &time {name: {en: time, it: ora}}
      trolley: &trolley {name: {en: trolley, it: carrello}}
  - id: trolleys-past-the-home
    kind: register
    name: {en: Recorded spoken message that the trolley is out, it: Comunicazione verbale registrata di avvenuta uscita}
    cites: trolleys 2.g
    readings: trolleys-messages
    text:
      en: "At $time, to the DCO: the whole of trolley $trolley is beyond the home signal."
      it: "Ore $time, al DCO: il carrello $trolley si trova per intero oltre la protezione."
    blanks: {time: *time, trolley: *trolley}
equipment:
  - id: v407-station
    name: {en: V407 station, it: Posto di servizio V407}
    about:
      en: One station's side of a single line, with what the escort and the DCO owe each other as a trolley leaves or arrives.
      it: Il lato di una stazione verso una linea a semplice binario, con gli obblighi della scorta e del DCO in partenza e in arrivo.
    wiring:
      home: {takes: device, of: c-lights}
      closure: {takes: device, of: line-closure}
      panel: {takes: device, of: stabiliser}
      throat: {takes: device, of: trolley-track}
      platforms: {takes: devices, of: trolley-track}
      entries: {takes: devices, of: trolley-path}
      exits: {takes: devices, of: trolley-path}
    state:
      checked: {kind: staff}
      called: {kind: staff}
      confirmed: {kind: staff}
      reported: {kind: staff}
      staying: {kind: staff}
      admitted: {kind: staff}
      unreported: {kind: staff}
    controls:
      check:
        by: escort
        says: {en: $who checks the rear C of $home.signal, it: $who controlla la C posteriore di $home.signal}
        order: {en: Rear C of the home signal ... check, it: C posteriore della protezione ... controllare}
        how:
          en: Look before you reach the signal.
          it: Guardare prima di raggiungere il segnale.
        when: throat.trolley
        then: {checked: true}
      call:
        by: escort
        says:
          en: $who tells the DCO that the rear C of $home.signal is dark
          it: $who avvisa il DCO che la C posteriore di $home.signal è spenta
        order: {en: Tell the DCO that the rear C is dark, it: Avvisare il DCO che la C posteriore è spenta}
        how:
          en: Stop short of the home signal.
          it: Fermarsi prima della protezione.
        when: throat.trolley and not home.rear
        then: {checked: true, called: true, unreported: true}
      confirm:
        by: controller
        form: trolleys-closure-confirmed
        says:
          en: $who confirms the closure in writing to the escort at $self
          it: $who conferma per iscritto l'interruzione alla scorta di $self
        order: {en: Line closure ... confirm in writing, it: Interruzione ... confermare per iscritto}
        when: throat.trolley
        then: {confirmed: true}
      report:
        by: escort
        form: trolleys-past-the-home
        says:
          en: $who reports by recorded spoken message that the trolley is wholly past $home.signal
          it: $who avvisa con comunicazione verbale registrata che tutto il carrello è oltre $home.signal
        order:
          en: Tell the DCO that the trolley is wholly past the home
          it: Avvisare il DCO che tutto il carrello è oltre la protezione
        how:
          en: By recorded spoken message.
          it: Con comunicazione verbale registrata.
        when: any(p.commanded for p in exits)
        then: {reported: true}
      stay:
        by: escort
        says: {en: $who tells the DCO that no trolley will leave $self, it: $who comunica al DCO che da $self non partirà alcun carrello}
        order: {en: Tell the DCO that the trolley will not leave, it: Comunicare al DCO che il carrello non parte}
        when: any(p.commanded for p in exits)
        then: {staying: true}
      refer:
        by: controller
        says:
          en: $who calls maintenance to the rear C of $home.signal
          it: $who chiama la manutenzione per la C posteriore di $home.signal
        order: {en: Call maintenance to the rear C, it: Chiamare la manutenzione per la C posteriore}
        when: unreported
        then: {unreported: false}
    rules:
      - id: one-departure
        cites: trolleys 2.f
        readings: trolleys-messages
        says:
          en: A check of the rear C, a call about it or a written confirmation serves one departure.
          it: Il controllo della C posteriore, la chiamata al DCO e la conferma scritta valgono per una sola partenza.
        on: throat.enter
        then: {checked: false, called: false, confirmed: false}
      - id: admission
        cites: trolleys 2.b
        readings: trolleys-regime-J
        says:
          en: A trolley that passes the home while the telephone's lamp flashes enters $self with authority.
          it: Il carrello che supera la protezione mentre la lampada del telefono lampeggia entra in $self autorizzato.
        on: throat.enter
        then:
          admitted: behind == closure.line and any(p.authorises for p in entries)
      - id: one-release
        cites: trolleys 2.g
        readings: trolleys-messages
        says:
          en: The escort's report serves one release, and none if the trolley is back in $self.
          it: L'avviso della scorta vale per una sola liberazione, e decade se il carrello rientra in $self.
        when: not any(p.commanded for p in exits) or throat.trolley or any(track.trolley for track in platforms)
        then: {reported: false}
      - id: only-if-stabled
        cites: trolleys 2.g
        readings: trolleys-v407-paths
        says:
          en: Word that no trolley will leave serves one release, while none is out or has its stabling key in the lock.
          it: L'avviso che nessun carrello partirà vale per una liberazione, finché nessuno è uscito o ha la chiave nella serratura.
        when: >-
          not any(p.commanded for p in exits) or throat.trolley or closure.line.trolley
          or any(track.trolley and (track.stabling == none or track.stabling.holds) for track in platforms)
        then: {staying: false}
    duties:
      - id: leave-on-the-lamps
        cites: trolleys 2.e
        readings: trolleys-v407-lamps
        says:
          en: The trolley leaves its track only after the escort has stabilised the closure and seen the panel light up.
          it: Il carrello lascia lo stazionamento solo dopo che la scorta ha stabilizzato il f.s. e visto accendersi il Q.L.
        to: {en: stabilise and see the panel lit before leaving $self, it: stabilizzare e vedere acceso il Q.L. prima di partire da $self}
        on: throat.enter
        when: behind in platforms
        requires:
          - that: closure.stabilised
            says: {en: the line's lamp shows steady red, it: la segnalazione di linea è a luce rossa fissa}
            redundant:
              en: An exit's repeater flashes only once the closure is stabilised.
              it: La ripetizione di un'uscita lampeggia solo a f.s. stabilizzato.
          - that: any(p.authorises for p in exits if p.origin == behind)
            says: {en: the repeater of $behind flashes for an exit, it: la ripetizione di $behind lampeggia per un'uscita}
      - id: check-the-rear-C
        cites: trolleys 2.f
        readings: trolleys-rear-C
        says:
          en: Every time, the escort looks at the rear C before passing the home signal.
          it: Ogni volta, prima di superare la protezione, la scorta guarda la C posteriore.
        to: {en: check the rear C of $home.signal, it: controllare la C posteriore di $home.signal}
        on: closure.line.enter
        when: behind == throat
        requires:
          - that: checked
            says: {en: the escort has looked at the rear C, it: la scorta ha guardato la C posteriore}
      - id: call-when-dark
        cites: trolleys 2.f
        readings: trolleys-rear-C
        says:
          en: An escort who finds the rear C dark calls the DCO.
          it: La scorta che trova spenta la C posteriore chiama il DCO.
        to: {en: call the DCO about the dark rear C of $home.signal, it: chiamare il DCO per la C posteriore spenta di $home.signal}
        due: at-once
        by: escort
        when: throat.trolley and checked and not home.rear
        requires:
          - that: called
            says: {en: the escort has told the DCO that the rear C is dark, it: la scorta ha avvisato il DCO che la C posteriore è spenta}
      - id: answer-in-writing
        cites: trolleys 2.f
        readings: trolleys-rear-C
        says:
          en: Told of a dark rear C, the DCO gives the escort the closure in writing.
          it: Avvisato della C posteriore spenta, il DCO dà alla scorta conferma scritta dell'interruzione.
        to: {en: answer the escort at $self in writing, it: rispondere per iscritto alla scorta in $self}
        due: by-the-end
        when: throat.trolley and called and closure.stabilised
        requires:
          - &confirmed
            that: confirmed
            says: {en: the DCO has confirmed the closure in writing, it: il DCO ha confermato per iscritto l'interruzione}
      - id: have-it-repaired
        cites: trolleys 2.f
        readings: trolleys-rear-C
        says:
          en: Told of a dark rear C, the DCO calls maintenance.
          it: Avvisato della C posteriore spenta, il DCO chiama la manutenzione.
        to: {en: call maintenance to the rear C of $home.signal, it: chiamare la manutenzione per la C posteriore di $home.signal}
        due: by-the-end
        requires:
          - that: not unreported
            says: {en: maintenance knows of the dark rear C, it: la manutenzione sa della C posteriore spenta}
      - id: dark-rear-C
        cites: trolleys 2.f
        readings: trolleys-rear-C
        says:
          en: If the rear C is dark, the trolley waits for the DCO to confirm the closure in writing.
          it: Se la C posteriore è spenta, il carrello attende la conferma scritta dell'interruzione da parte del DCO.
        to: {en: get written confirmation before passing $home.signal, it: ottenere la conferma scritta prima di superare $home.signal}
        on: closure.line.enter
        when: behind == throat and not home.rear
        requires: [*confirmed]
      - id: true-confirmation
        cites: trolleys 2.f
        readings: trolleys-messages
        says:
          en: The DCO confirms only a closure that is in force and stabilised.
          it: Il DCO conferma solo un'interruzione in atto e stabilizzata.
        to: {en: confirm to $self only a closure in force, it: confermare a $self solo un'interruzione in atto}
        on: confirm
        requires:
          - that: closure.stabilised
            says: {en: $closure is in force, it: $closure è in atto}
      - id: report-when-out
        cites: trolleys 2.g
        readings: trolleys-messages
        says:
          en: Once the whole trolley is beyond the home signal, the escort tells the DCO by recorded spoken message.
          it: Quando tutto il carrello è oltre la protezione, la scorta avvisa il DCO con comunicazione verbale registrata.
        to: {en: report being past $home.signal, it: comunicare il superamento di $home.signal}
        due: at-once
        by: escort
        when: closure.line.trolley and any(p.commanded for p in exits)
        requires:
          - &reported
            that: reported
            says: {en: the escort has reported being past the home, it: la scorta ha comunicato di aver superato la protezione}
      - id: true-report
        cites: trolleys 2.g
        readings: trolleys-messages
        says:
          en: The report is made only when no part of the trolley is left in $self.
          it: L'avviso si dà solo quando nessuna parte del carrello è rimasta in $self.
        to: {en: be wholly past $home.signal before reporting, it: superare del tutto $home.signal prima di darne avviso}
        on: report
        requires:
          - that: closure.line.trolley
            says: {en: the trolley is on $closure.line, it: il carrello è su $closure.line}
      - id: release-after-the-report
        each: p in exits
        cites: trolleys 2.g
        readings: trolleys-v407-paths
        says:
          en: The DCO releases $p only after the escort's report, or word that no trolley will leave.
          it: Il DCO libera $p solo dopo l'avviso della scorta, o la comunicazione che nessun carrello partirà.
        to: {en: wait for the escort's report before releasing $p, it: attendere l'avviso della scorta prima di liberare $p}
        on: p.cancel
        when: not staying
        requires: [*reported]
      - id: enter-on-the-lamp
        cites: trolleys 2.h
        readings: trolleys-regime-J
        says:
          en: Coming off the line, the escort calls the DCO and waits for the lamp at the telephone.
          it: Arrivando dalla linea, la scorta chiama il DCO e attende la lampada presso il telefono.
        to: {en: call the DCO and wait for the lamp before entering $self, it: chiamare il DCO e attendere la lampada prima di entrare in $self}
        on: throat.enter
        when: behind == closure.line
        requires:
          - that: any(p.asked for p in entries)
            says: {en: the escort has called the DCO, it: la scorta ha chiamato il DCO}
          - that: any(p.authorises for p in entries)
            says: {en: the lamp at the telephone flashes, it: la lampada presso il telefono lampeggia}
      - id: key-before-release
        cites: trolleys 2.i
        says:
          en: On arrival the escort takes the stabling key of the trolley's track, and only then releases the closure.
          it: All'arrivo la scorta prende la chiave di stazionamento del binario del carrello, e solo dopo libera il f.s.
        to: {en: take the stabling key at $self before releasing the closure, it: prendere la chiave di stazionamento in $self prima di liberare il f.s.}
        on: panel.release-line
        requires:
          - that: not throat.trolley
            says: {en: the trolley has left $throat, it: il carrello ha lasciato $throat}
          - &key-out
            each: track in platforms
            that: track.trolley implies (track.stabling != none and not track.stabling.holds)
            says: {en: no trolley stands on $track with the key still in, it: nessun carrello sosta su $track a chiave inserita}
      - id: entry-kept
        each: p in entries
        cites: trolleys 2.i
        readings: [trolleys-stabling-key, trolleys-v407-paths]
        says:
          en: The DCO leaves $p set until the trolley is in and its key is out.
          it: Il DCO mantiene $p finché il carrello non è ricoverato e la chiave estratta.
        to: {en: keep $p until the stabling key is out, it: mantenere $p fino all'estrazione della chiave}
        on: p.cancel
        requires:
          - that: not throat.trolley
            says: {en: the trolley has left $throat, it: il carrello ha lasciato $throat}
          - *key-out
    design:
      - id: office-panel
        cites: trolleys 2.d
        readings: [trolleys-stabling-key, trolleys-v407-paths]
        says:
          en: The office panel stabilises the line closure, but no path, and has a stabling key for each track.
          it: Il pannello dell'U.M. stabilizza il f.s. di linea, non i percorsi, e ha una chiave di stazionamento per binario.
        requires:
          - that: closure in panel.closures
            says: {en: $panel stabilises the line closure, it: $panel stabilizza il f.s. di linea}
          - that: count(panel.paths) == 0
            says: {en: $panel stabilises no path, it: $panel non stabilizza percorsi}
          - each: track in platforms
            that: track.stabling != none
            says: {en: $track has a stabling key, it: $track ha una chiave di stazionamento}
      - id: rear-C
        cites: trolleys 2.a
        says:
          en: The home carries a rear C, facing the trolley that leaves.
          it: La protezione porta la C posteriore, rivolta al carrello in uscita.
        requires:
          - that: home.has_rear
            says: {en: $home.signal has a rear C, it: $home.signal ha la C posteriore}
    properties:
      - id: entry-holds
        cites: [trolleys 2.b, trolleys 2.h]
        readings: [trolleys-v407-paths, trolleys-trains]
        says:
          en: No train is signalled across a trolley that is entering $self on the telephone's lamp.
          it: Nessun treno è ammesso sul percorso di un carrello che entra in $self con la lampada del telefono.
        hazard:
          en: a trolley let into $self loses its path to a train
          it: un carrello ammesso in $self perde il percorso a favore di un treno
        finding_kind: gap
        finding:
          en: >-
            Annex 2 gives the escort no device to stabilise a path. It ties the release of an exit to the escort's
            message, but sets no condition on releasing an entry, so the DCO can take one back under the trolley and
            signal a train. The duty to wait for the stabling key is ours; the body of the provision, whose text is
            not held, may have closed the gap.
          it: >-
            L'allegato 2 non dà alla scorta un dispositivo per stabilizzare il percorso. Lega la liberazione
            dell'uscita all'avviso della scorta, ma non pone condizioni a quella dell'ingresso: il DCO può quindi
            liberarlo sotto il carrello e aprire il segnale a un treno. L'obbligo di attendere l'estrazione della
            chiave è nostro; il testo della disposizione, di cui non si dispone, poteva colmare la lacuna.
        through: {each: p in entries, on: p.cancel, when: admitted and throat.trolley}
        closed_by: entry-kept
        when: admitted and throat.trolley
        requires:
          - that: not throat.ground.has_train and not any(post.of.is_clear for post in throat.ground.signals)
            says: {en: no train is on $throat or signalled onto it, it: nessun treno è su $throat o vi è ammesso}
