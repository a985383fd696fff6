format: 1
equipment:
  - id: task
    name: {en: Task, it: Adempimento}
    about:
      en: Something done away from the apparatus, such as a call, a check, a dispatch or a register entry. Duties read "done".
      it: Un'azione estranea all'apparato, come un avviso, un accertamento, un dispaccio o un'annotazione. Gli obblighi leggono "done".
    wiring:
      done_by: {takes: names, default: signaller}
      does: {takes: text}
      form: {takes: value, default: none}
      possible: {takes: condition, default: true}
      lapses: {takes: condition, default: false}
    state:
      done: {kind: staff}
    controls:
      do:
        by: done_by
        says: $who $does
        form: form
        when: possible
        then: {done: true}
    rules:
      - id: lapse
        says:
          en: Once its occasion is past, $self no longer counts.
          it: Passata l'occasione, $self non vale più.
        when: lapses
        then: {done: false}
