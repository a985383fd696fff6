format: 1
equipment:
  - id: so5-Tl-authority
    name: {en: Authority for Tl of Tch, it: Autorizzazione per il Tl del Tch}
    about:
      en: The exchange between DCO and train agent that must come before a key is forced out of Tch.
      it: Lo scambio di comunicazioni fra DCO e agente treno che deve precedere la liberazione artificiale della chiave dal Tch.
    wiring:
      Tch: {takes: device, of: key-lock}
      Tl: {takes: device, of: sealed-key}
      request: {takes: device, of: task}
      report: {takes: device, of: task}
      dispatch: {takes: device, of: task}
    rules:
      - id: spent
        cites: so5 3.3.b
        readings: so5-forced-release
        says:
          en: The DCO's request and dispatch serve for one withdrawal from $Tch.
          it: La richiesta e il dispaccio del DCO valgono per una sola estrazione da $Tch.
        on: Tch.withdraw
        then: {request.done: false, dispatch.done: false}
    duties:
      - id: lamp-before-dispatch
        cites: so5 3.2.a
        readings: so5-lamp-check
        says:
          en: Before authorising $Tl, the DCO asks about the enabling lamp and hears that it is lit, even if flashing.
          it: Prima di autorizzare $Tl, il DCO fa verificare la spia di abilitazione e ha conferma che è accesa, anche se lampeggiante.
        to: {en: have the enabling lamp checked before authorising Tl, it: far verificare la spia di abilitazione prima di autorizzare Tl}
        on: dispatch.do
        requires:
          - that: request.done
            says: {en: the DCO has asked for the check, it: il DCO ha chiesto la verifica}
          - that: report.done
            says: {en: the lamp has been reported lit, it: è stato confermato che la spia è accesa}
      - id: dispatch-before-Tl
        cites: so5 3.3.b
        readings: so5-who-acts
        says:
          en: The train agent unseals and presses $Tl only on the DCO's dispatch.
          it: L'agente treno spiomba e preme $Tl solo su dispaccio del DCO.
        to: {en: hold the DCO's dispatch before using Tl of Tch, it: avere il dispaccio del DCO prima di usare il Tl del Tch}
        on: [Tl.unseal, Tl.press]
        when: role == train-agent
        requires:
          - that: dispatch.done
            says: {en: the DCO has sent the dispatch, it: il DCO ha trasmesso il dispaccio}
