format: 1
parts:
  - of: gallese
    apparatus:
      - id: lamp-request
        type: task
        orders: {do: {en: Ask whether the enabling lamp is lit, it: Chiedere se la spia di abilitazione è accesa}}
        name: {en: the request to check the enabling lamp, it: la richiesta di verifica della spia di abilitazione}
        label: Spia?
        place: office
        cites: so5 3.2.a
        wiring:
          done_by: controller
          does: {en: asks whether the enabling lamp is lit, it: chiede di verificare se la spia di abilitazione è accesa}
      - id: lamp-report-A
        type: task
        orders: {do: {en: Tell the DCO that enabling lamp A is lit, it: Confermare al DCO che la spia di abilitazione A è accesa}}
        name: {en: the report on enabling lamp A, it: la conferma della spia di abilitazione A}
        label: Spia A
        place: office
        cites: so5 3.2.a
        wiring:
          done_by: train-agent
          does: {en: tells the DCO that enabling lamp A is lit, it: conferma al DCO che la spia di abilitazione A è accesa}
          possible: device-A.pressure
          lapses: not device-A.pressure
        redundant: &lit {possible: {en: A report of a dark lamp would lapse at once., it: La conferma di una spia spenta decadrebbe subito.}}
      - id: dispatch-A
        type: task
        orders: {do: {en: Tl of Tch A ... authorise by dispatch, it: Tl del Tch A ... autorizzare con dispaccio}}
        name: {en: the dispatch for Tl of Tch A, it: il dispaccio per il Tl del Tch A}
        label: Dispaccio A
        place: office
        cites: so5 3.3.b
        wiring:
          done_by: controller
          does: {en: authorises Tl of Tch A by dispatch, it: autorizza con dispaccio l'uso del Tl del Tch A}
          form: so5-Tl-dispatch
      - id: lamp-report-B
        type: task
        orders: {do: {en: Tell the DCO that enabling lamp B is lit, it: Confermare al DCO che la spia di abilitazione B è accesa}}
        name: {en: the report on enabling lamp B, it: la conferma della spia di abilitazione B}
        label: Spia B
        place: office
        cites: so5 3.2.a
        wiring:
          done_by: train-agent
          does: {en: tells the DCO that enabling lamp B is lit, it: conferma al DCO che la spia di abilitazione B è accesa}
          possible: device-B.pressure
          lapses: not device-B.pressure
        redundant: *lit
      - id: dispatch-B
        type: task
        orders: {do: {en: Tl of Tch B ... authorise by dispatch, it: Tl del Tch B ... autorizzare con dispaccio}}
        name: {en: the dispatch for Tl of Tch B, it: il dispaccio per il Tl del Tch B}
        label: Dispaccio B
        place: office
        cites: so5 3.3.b
        wiring:
          done_by: controller
          does: {en: authorises Tl of Tch B by dispatch, it: autorizza con dispaccio l'uso del Tl del Tch B}
          form: so5-Tl-dispatch
      - id: authority-A
        type: so5-Tl-authority
        name: {en: the authority for Tl of Tch A, it: l'autorizzazione per il Tl del Tch A}
        wiring: {Tch: Tch-A, Tl: Tl-Tch-A, request: lamp-request, report: lamp-report-A, dispatch: dispatch-A}
      - id: authority-B
        type: so5-Tl-authority
        name: {en: the authority for Tl of Tch B, it: l'autorizzazione per il Tl del Tch B}
        wiring: {Tch: Tch-B, Tl: Tl-Tch-B, request: lamp-request, report: lamp-report-B, dispatch: dispatch-B}
    words:
      straight: {en: straight, it: per il corretto tracciato}
      diverging: {en: diverging, it: per la deviata}
    state:
      instruction: {kind: staff, values: [nothing, straight, diverging]}
    controls:
      instruct:
        order: {en: Instruct the train agent to set the crossover $to, it: Prescrivere all'agente treno la manovra $to}
        by: controller
        each: to in [straight, diverging]
        says:
          en: $who instructs the train agent to set the crossover $to
          it: $who prescrive all'agente treno di disporre la comunicazione $to
        then: {instruction: to}
    rules:
      - id: instruction-lapses
        cites: so5 3.3.d
        readings: so5-route-check
        says:
          en: The DCO's instruction lapses once a route or vehicle engages the crossover.
          it: La prescrizione del DCO decade se un itinerario o un veicolo impegna la comunicazione.
        when: engaged
        then: {instruction: nothing}
    duties:
      - id: routes-before-instructing
        cites: so5 3.3.d
        readings: so5-route-check
        says:
          en: The DCO makes sure that the crossover is free before having it worked locally.
          it: Il DCO si assicura che la comunicazione sia libera prima di farla manovrare sul posto.
        to: {en: find the crossover free before instructing the train agent, it: accertare che la comunicazione sia libera prima di dare prescrizioni all'agente treno}
        on: instruct
        requires:
          - that: route-check.done
            says: {en: the crossover has been found free and still is, it: la comunicazione è stata trovata libera e lo è ancora}
      - id: handle-as-instructed
        cites: so5 3.3.d
        readings: [so5-who-acts, so5-route-check]
        says:
          en: The train agent holds the handle of $d the way that the DCO has instructed.
          it: L'agente treno tiene la maniglia di $d nel senso prescritto dal DCO.
        to: {en: hold the handle as instructed, it: tenere la maniglia nel senso prescritto}
        each: d in crossover.devices
        on: d.hold
        when: role == train-agent
        requires:
          - that: instruction == to
            says: {en: the DCO has called for that position, it: il DCO ha prescritto quella posizione}
      - id: pressure-before-unsealing
        cites: [so5 3.3.d, so5 3.1.1.d]
        readings: so5-enabling-lamp
        says:
          en: As the plate warns, $d.Tl_Tch is unsealed only with the enabling lamp lit.
          it: Come avverte la targa, $d.Tl_Tch si spiomba solo con la spia di abilitazione accesa.
        to: {en: see the enabling lamp lit before unsealing Tl of Tch, it: vedere accesa la spia di abilitazione prima di spiombare il Tl del Tch}
        each: d in crossover.devices
        on: d.Tl_Tch.unseal
        requires:
          - that: d.pressure
            says: {en: the enabling lamp is lit, it: la spia di abilitazione è accesa}
      - id: free-the-waiting-key
        cites: [so5 3.3.b, so5 3.1.1.f]
        says:
          en: If $d.TchMm does not release the key, whoever is there uses its Tl, with no need of authority.
          it: Se $d.TchMm non libera la chiave, chi opera ne usa il Tl, senza bisogno di autorizzazione.
        to: {en: use Tl of TchMm when the key stays locked there, it: usare il Tl del TchMm se la chiave vi resta bloccata}
        each: d in crossover.devices
        due: by-the-end
        when: d.waiting and not d.TchMm_free
        requires:
          - that: d.TchMm_forced
            says: {en: $d.Tl_TchMm has been pressed, it: $d.Tl_TchMm è stato premuto}
forms:
  - id: so5-Tl-dispatch
    kind: dispatch
    name: {en: Authority to use Tl of Tch, it: Autorizzazione all'uso del Tl del Tch}
    cites: so5 3.3.b
    readings: so5-wordings
    text:
      en: Dispatch $number. The agent of train $train at Gallese is authorised to unseal and use Tl of Tch.
      it: Dispaccio $number. Si autorizza l'agente del treno $train a Gallese a spiombare e azionare il Tl del Tch.
    blanks:
      number: {name: {en: number, it: numero}}
      train: {name: {en: train, it: treno}}
