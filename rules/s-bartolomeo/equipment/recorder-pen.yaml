format: 1
equipment:
  - id: recorder-pen
    name: {en: Recorder pen, it: Punta scrivente del registratore}
    about:
      en: One pen of a recording clock. It writes to the journal whenever the condition that it watches changes.
      it: Una punta scrivente dell'orologio registratore. Scrive sul giornale a ogni cambiamento della condizione che sorveglia.
    wiring:
      watches: {takes: condition}
      begins: {takes: text}
      ends: {takes: text}
    state:
      deflected: {kind: apparatus}
    rules:
      - id: deflect
        says: {en: 'The recorder traces "$begins".', it: 'Il registratore traccia "$begins".'}
        when: watches and not deflected
        then: {deflected: true}
        logs: $begins
      - id: return
        says: {en: 'The recorder traces "$ends".', it: 'Il registratore traccia "$ends".'}
        when: deflected and not watches
        then: {deflected: false}
        logs: $ends
