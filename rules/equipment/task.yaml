# What people do and tell one another. The four types share the records that put them in order.
format: 1
equipment:
  - id: task
    name: {en: Task, it: Adempimento}
    about:
      en: Something done away from the apparatus, such as a call or a walk to the points. Duties read "done".
      it: Un'azione estranea all'apparato, come un avviso o un sopralluogo. Gli obblighi possono richiedere che sia stata compiuta.
    wiring:
      done_by: &role {takes: names, default: signaller}
      does: {takes: text}
      form: &form {takes: value, default: none}
      possible: {takes: condition, default: true}
      lapses: &lapses {takes: condition, default: false}
      only_after: &others {takes: devices, of: [task, entry, check, message], default: none}
      owed_after: *others
      owed_failing: &fallible {takes: devices, of: [check, message], default: none}
      provided: &provided {takes: condition, default: none}
      proviso: &proviso
        takes: text
        default: {en: the conditions for $self are met, it: ricorrono le condizioni per $self}
      when_done: {takes: text, default: $done_by $does}
    state:
      done: {kind: staff}
      unspent: &unspent {kind: staff, per: only_after}
      begun: &begun {kind: staff, per: "[x for wire in [owed_after, owed_failing] for x in wire]"}
      owing: &owing {kind: staff, only_if: count(owed_after) + count(owed_failing) > 0}
    shorthands:
      settles: true
    controls:
      do:
        by: done_by
        says: $who $does
        form: form
        when: possible
        then: {done: true}
    rules:
      - &lapse
        id: lapse
        says: &lapse-says
          en: Once its occasion is past, $self no longer counts.
          it: Passata l'occasione, $self non $(vale|vale|valgono|valgono) più.
        when: lapses
        then: {done: false}
      - &earn
        id: earn
        each: x in only_after
        says:
          en: Each time that $x.when_done, it serves once for what comes next.
          it: Ogni volta che $x.when_done, ciò vale una volta per quanto segue.
        on: x.do
        then: {"unspent[x]": true}
      - &spend
        id: spend
        each: x in only_after
        says: &spend-says
          en: Next time, staff again wait until $x.when_done.
          it: La volta successiva si procede di nuovo solo quando $x.when_done.
        on: do
        when: settles
        then: {"unspent[x]": false}
      - &watch
        id: watch
        each: &causes ["wire in [owed_after, owed_failing]", x in wire]
        says:
          en: What is owed depends on whether $x.when_done.
          it: Quanto resta da fare dipende dal fatto che $x.when_done o no.
        on: x.do
        then: {"begun[x]": true}
      - &owe
        id: owe
        each: *causes
        says:
          en: An occasion arises on which $when_done.
          it: Si presenta il caso in cui $when_done.
        when: begun[x] and ((x in owed_after and x.done) or (x in owed_failing and x.failed))
        then: {"begun[x]": false, owing: owing or provided == none or provided}
      - &discharge
        id: discharge
        only_if: count(owed_after) + count(owed_failing) > 0
        says:
          en: Once $when_done, that is no longer owed.
          it: Quando $when_done, l'obbligo è assolto.
        on: do
        then: {owing: false}
    duties:
      - &only-after
        id: only-after
        each: x in only_after
        cites_of: x
        says:
          en: Staff go ahead only once $x.when_done.
          it: Si procede solo quando $x.when_done.
        to: {en: wait until $x.when_done, it: procedere solo quando $x.when_done}
        on: do
        requires:
          - that: unspent[x] and x.done
            says: {en: "$x.when_done, for this occasion", it: "$x.when_done, per questa occasione"}
      - &only-provided
        id: provided
        only_if: provided != none
        says:
          en: Staff go ahead only if $proviso.
          it: Si procede solo se $proviso.
        to: {en: go ahead only if $proviso, it: procedere solo se $proviso}
        on: do
        requires:
          - {that: provided, says: $proviso}
      - &owed
        id: owed
        only_if: count(owed_after) + count(owed_failing) > 0
        says:
          en: Where it is owed, $when_done before the procedure ends.
          it: Se è dovuto, $when_done prima che la procedura si concluda.
        to: {en: see that $when_done, it: "provvedere a questo: $when_done"}
        due: by-the-end
        requires:
          - {that: not owing, says: $when_done}

  - id: entry
    name: {en: Entry, it: Annotazione}
    about:
      en: Something written in a register. Its name says what.
      it: Quanto si scrive in un registro. Il nome dice che cosa.
    wiring:
      done_by: *role
      book: {takes: text, default: {en: the register, it: il registro}}
      form: *form
      lapses: *lapses
      only_after: *others
      owed_after: *others
      owed_failing: *fallible
      provided: *provided
      proviso: *proviso
      when_done: {takes: text, default: {en: $done_by enters $self, it: $done_by annota $self}}
    state:
      done: {kind: staff}
      unspent: *unspent
      begun: *begun
      owing: *owing
    shorthands:
      settles: true
    controls:
      do:
        by: done_by
        says: {en: $who enters $self in $book, it: $who annota $self in $book}
        order: {en: $book ... enter $self, it: $book ... annotare $self}
        form: form
        then: {done: true}
    rules: [*lapse, *earn, *spend, *watch, *owe, *discharge]
    duties: [*only-after, *only-provided, *owed]

  - id: check
    name: {en: Check, it: Accertamento}
    about:
      en: Something that staff look at or ask about. Its name says what. It is done if they find the first outcome, and has failed if they find another.
      it: Quanto il personale osserva o chiede. Il nome dice che cosa. Riesce se si trova il primo esito, e fallisce con ogni altro.
    wiring:
      done_by: *role
      outcomes: {takes: names}
      passes: {takes: condition, default: none}
      form: *form
      lapses: *lapses
      only_after: *others
      owed_after: *others
      owed_failing: *fallible
      provided: *provided
      proviso: *proviso
      when_done: {takes: text, default: {en: $done_by finds $self $wanted, it: $done_by trova $self $wanted}}
    state:
      really: {kind: world, values: outcomes}
      found: {kind: staff, values: outcomes}
      done: {kind: staff}
      failed: {kind: staff}
      unspent: *unspent
      begun: *begun
      owing: *owing
    shorthands:
      wanted: first(outcomes)
      to_be_found: if passes == none then really else if passes then wanted else last(outcomes)
      settles: to_be_found == wanted
    events:
      become:
        only_if: passes == none
        each: outcome in outcomes
        says: {en: a check would find $self $outcome, it: un controllo troverebbe $self $outcome}
        hidden: true
        then: {really: outcome}
    controls:
      do:
        by: done_by
        says: {en: $who checks $self, it: $who controlla $self}
        order: {en: $self ... check, it: $self ... controllare}
        form: form
        then: {found: to_be_found, done: settles, failed: not settles}
    indications:
      finding:
        of: if done or failed then found else unchecked
        name: $self
        reads:
          unchecked: {en: $done_by has yet to check $self, it: $done_by deve ancora controllare $self}
          otherwise: {en: $done_by finds $self $value, it: $done_by trova $self $value}
        thing: $self
        states:
          unchecked: {en: not checked, it: da controllare}
          otherwise: $value
    rules: [*lapse, *earn, *spend, *watch, *owe, *discharge]
    duties: [*only-after, *only-provided, *owed]

  - id: message
    name: {en: Message, it: Comunicazione}
    about:
      en: Something said to another, who reads it back. Its name says what. It is done once read back correctly, and has failed once its attempts are used up.
      it: Quanto si comunica a un altro, che lo ripete. Il nome dice che cosa. Riesce con la ripetizione esatta, e fallisce se si esauriscono i tentativi.
    wiring:
      from: {takes: names}
      to: {takes: names}
      attempts: {takes: number, default: none}
      form: *form
      lapses: *lapses
      only_after: *others
      owed_after: *others
      owed_failing: *fallible
      provided: *provided
      proviso: *proviso
      when_done: {takes: text, default: {en: $to reads back $self correctly, it: $to ripete esattamente $self}}
    state:
      stage: {kind: staff, values: [unsaid, given, right, wrong]}
      tries: {kind: staff, counts_to: attempts, only_if: attempts != none}
      unspent: *unspent
      begun: *begun
      owing: *owing
    faults:
      misheard:
        fails: {en: $to mishears $self, it: $to fraintende $self}
      unintelligible:
        only_if: attempts != none
        fails: {en: $to cannot make out $self, it: $to non riesce a capire $self}
        mended: {en: $to can make out $self again, it: $to riesce di nuovo a capire $self}
    shorthands:
      garbled: misheard or (attempts != none and unintelligible)
      last_try: attempts != none and tries == attempts
      done: stage == right
      failed: last_try and stage == wrong
    controls:
      do:
        by: from
        says: {en: $who gives $self to $to, it: $who comunica $self a $to}
        order: {en: $self ... give to $to, it: $self ... comunicare a $to}
        form: form
        then: {stage: given}
      read_back:
        by: to
        says: {en: $who reads back $self, it: $who ripete $self}
        order: {en: $self ... read back, it: $self ... ripetere}
        when: stage == given
        then: {stage: if garbled then wrong else right, misheard: false}
    indications:
      read_back:
        of: if failed then given-up else stage
        name: {en: the read-back of $self, it: la ripetizione di $self}
        reads:
          unsaid: {en: $from has yet to give $self, it: $from deve ancora comunicare $self}
          given: {en: $to has yet to read back $self, it: $to deve ancora ripetere $self}
          right: {en: the read-back of $self is right, it: la ripetizione di $self è esatta}
          wrong: {en: the read-back of $self is wrong, it: la ripetizione di $self è errata}
          given-up:
            en: the read-back of $self is wrong at attempt $attempts
            it: la ripetizione di $self è errata al tentativo $attempts
        thing: {en: Read-back, it: ripetizione}
        states:
          unsaid: {en: not asked for, it: non richiesta}
          given: {en: awaited, it: attesa}
          right: {en: right, it: esatta}
          wrong: {en: wrong, it: errata}
          given-up: {en: wrong at attempt $attempts, it: errata al tentativo $attempts}
    rules:
      - {id: lapse, says: *lapse-says, when: lapses and done, then: {stage: unsaid}}
      - id: count
        only_if: attempts != none
        says:
          en: The attempts allowed for $self are $attempts.
          it: I tentativi ammessi per $self sono $attempts.
        on: do
        then: {tries: "if stage in [given, wrong] and not last_try then tries + 1 else 1"}
      - *earn
      - id: spend
        each: x in only_after
        says: *spend-says
        on: read_back
        when: last_try or not garbled
        then: {"unspent[x]": false}
      - *watch
      - *owe
      - *discharge
    duties:
      - *only-after
      - *only-provided
      - *owed
      - id: read-back
        says:
          en: A message is repeated until it is read back correctly, or its attempts are used up.
          it: Una comunicazione si rinnova finché la ripetizione è esatta, o finché si esauriscono i tentativi.
        to: {en: have $self read back correctly, it: farsi ripetere esattamente $self}
        due: by-the-end
        requires:
          - {that: "stage in [unsaid, right] or failed", says: $when_done}
