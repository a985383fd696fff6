format: 1
parts:
  - of: gallese
    apparatus:
      - id: maintenance-call
        type: task
        orders: {do: {en: Call maintenance, it: Chiamare la manutenzione}}
        name: {en: the call to maintenance, it: l'avviso alla manutenzione}
        label: Manutenzione
        place: office
        cites: so5 3.1.2.a
        wiring:
          done_by: [station-master, controller]
          does: {en: calls maintenance, it: chiama la manutenzione}
          lapses: >-
            crossover.oil_proved and crossover.detected != neither
            and all(p.found != damaged and not p.out_of_service for p in crossover.ends)
      - id: non-trailable-rules
        type: task
        orders: {do: {en: Rules for undetected non-trailable points (text not held) ... apply, it: Norme sugli intallonabili privi di controllo (testo non disponibile) ... applicare}}
        name: {en: the observance of the rules for non-trailable points, it: l'osservanza delle norme sugli intallonabili}
        label: Intallonabili
        place: office
        cites: so5 3.1.2.b
        readings: so5-rules-not-held
        wiring:
          done_by: [station-master, controller]
          does:
            en: applies the rules for undetected non-trailable points (text not held)
            it: applica le norme sugli intallonabili privi di controllo (testo non disponibile)
          lapses: crossover.detected != neither
      - id: point-2-1-11
        type: task
        orders: {do: {en: Point 2.1.11 except letter d (text not held) ... observe, it: Punto 2.1.11 tranne la lettera d (testo non disponibile) ... osservare}}
        name: {en: the observance of point 2.1.11, it: l'osservanza del punto 2.1.11}
        label: 2.1.11
        place: office
        cites: so5 3.1.1.i
        readings: so5-rules-not-held
        wiring:
          done_by: [station-master, controller]
          does:
            en: meets the conditions of point 2.1.11 except letter d (text not held)
            it: osserva le condizioni del punto 2.1.11 tranne la lettera d (testo non disponibile)
          lapses: crossover.detected != neither
      - id: point-2-1-03
        type: task
        orders: {do: {en: Point 2.1.03 (text not held) ... apply, it: Punto 2.1.03 (testo non disponibile) ... applicare}}
        name: {en: the observance of point 2.1.03, it: l'osservanza del punto 2.1.03}
        label: 2.1.03
        place: office
        cites: so5 3.1.3.a
        readings: so5-rules-not-held
        wiring:
          done_by: [station-master, controller]
          does:
            en: applies point 2.1.03 on non-trailable points that lose detection at rest (text not held)
            it: applica il punto 2.1.03 sugli intallonabili che perdono il controllo da fermi (testo non disponibile)
          lapses: crossover.detected != neither
      - id: stop-order
        type: task
        orders: {do: {en: Have the train stopped, it: Far fermare il treno}}
        name: {en: the order to stop the train, it: l'ordine di fermare il treno}
        label: Alt
        place: office
        cites: so5 3.1.3.a
        readings: so5-stop-the-train
        wiring:
          done_by: [station-master, controller]
          does: {en: has the train stopped, it: fa fermare il treno}
          lapses: not any(way.in_use for way in installed(track-way))
    state:
      last_try: {kind: staff, values: [nothing, completed, failed]}
      detection_record: {kind: staff, values: [present, lost, lost-under-a-train]}
      report_owed: {kind: staff}
    indications:
      lost_under_a_vehicle:
        of: detection_record == lost-under-a-train
        reads:
          true: {en: detection dropped under a vehicle, it: il controllo è caduto sotto un veicolo}
          false: {en: detection did not drop under a vehicle, it: il controllo non è caduto sotto un veicolo}
        thing: {en: Crossover when detection dropped, it: Comunicazione alla caduta del controllo}
        states:
          true: {en: occupied, it: occupata}
          false: {en: clear, it: sgombra}
    rules:
      - id: fault-met
        cites: so5 3.1.2.a
        readings: so5-reporting
        says:
          en: Opening a local device or reclosing a breaker means that staff have met a fault.
          it: Aprire un dispositivo o richiudere un interruttore significa aver trovato un guasto.
        on: [device-A.open, device-B.open, IST.reclose, crossover.reclose-units,
             IMD-1.reclose, IMD-2.reclose, IMD-3.reclose, IMD-4.reclose]
        then: {report_owed: true}
      - id: dark-indicator-met
        cites: so5 3.1.2.a
        readings: so5-reporting
        says:
          en: Authorising a train past the dark indicator on $r.route means that staff have met a fault.
          it: Autorizzare un treno a superare l'indicatore spento su $r.route significa aver trovato un guasto.
        each: r in installed(so5-route)
        on: r.waive
        then: {report_owed: true}
      - id: fault-told
        cites: so5 3.1.2.a
        readings: so5-reporting
        says:
          en: A call to maintenance covers the faults met so far.
          it: La chiamata alla manutenzione vale per i guasti trovati fino a quel momento.
        on: maintenance-call.do
        then: {report_owed: false}
      - id: damage-is-news
        cites: so5 3.1.2.a
        readings: so5-reporting
        says:
          en: Damage found at $p needs a call of its own.
          it: Un danno trovato a $p richiede una chiamata apposita.
        each: p in crossover.ends
        on: p.inspect
        when: p.blades.damaged or p.nose.damaged or p.blades.cracked or p.nose.cracked
        then: {maintenance-call.done: false}
        redundant: {when: {en: Each checklist calls after it inspects., it: Ogni lista prevede l'avviso dopo l'ispezione.}}
      - id: detection-doubt
        cites: so5 3.1.2.a
        readings: so5-inspection
        says:
          en: An inspection of $p made before detection was lost no longer counts.
          it: Un'ispezione di $p precedente alla caduta del controllo non vale più.
        each: p in crossover.ends
        when: detection_record == present and crossover.detected == neither and p.found == sound
        then: {p.found: nothing}
      - id: observance-spent
        cites: [so5 3.1.1.i, so5 3.1.2.b]
        readings: so5-rules-not-held
        says:
          en: After a train has entered $way, the general rules are applied afresh for the next.
          it: Dopo che un treno ha impegnato $way, le norme generali si applicano di nuovo per il successivo.
        each: way in installed(track-way)
        on: way.enter
        then: {non-trailable-rules.done: false, point-2-1-11.done: false}
      - id: try-noted
        cites: [so5 3.1.1.i, so5 3.1.1.j]
        says:
          en: Whoever lets go of the handle of $d has seen whether the move completed.
          it: Chi rilascia la maniglia di $d ha visto se la manovra si è completata.
        each: d in crossover.devices
        on: d.let-go
        then: {last_try: if d.complete then completed else failed}
      - id: detection-present
        cites: [so5 3.1.1.i, so5 3.1.3.a]
        says:
          en: Detection at the desk closes the matter of any earlier move or loss.
          it: Il controllo al banco chiude ogni precedente manovra o caduta.
        when: crossover.detected != neither
        then: {last_try: nothing, detection_record: present}
      - id: detection-lost
        cites: so5 3.1.3.a
        says:
          en: It matters whether a vehicle was on the crossover when detection dropped.
          it: Conta se alla caduta del controllo un veicolo impegnava la comunicazione.
        when: detection_record == present and crossover.detected == neither
        then:
          detection_record: if any(p.track.occupied for p in crossover.ends) then lost-under-a-train else lost
    duties:
      - id: dark-after-completion
        cites: so5 3.1.1.i
        readings: so5-four-indicators
        says:
          en: If a move completes without detection and $i stays dark, $i.points go out of service.
          it: Se la manovra si completa senza controllo e $i resta spento, $i.points va messo fuori servizio.
        to: {en: put $i.points out of service when their indicator stays dark, it: mettere fuori servizio $i.points se il suo indicatore resta spento}
        each: i in installed(so5-indicator)
        due: by-the-end
        when: last_try == completed and i.aspect == dark
        requires: &out-of-service
          - that: i.points.out_of_service
            says: {en: $i.points are out of service, it: $i.points è fuori servizio}
      - id: dark-without-completion
        cites: so5 3.1.1.j
        readings: so5-four-indicators
        says:
          en: If a move does not complete and $i is dark, $i.points go out of service. An end that shows straight may stay in use.
          it: Se la manovra non si completa e $i è spento, $i.points va messo fuori servizio. Un deviatoio che indica il corretto tracciato può restare in uso.
        to: {en: put $i.points out of service after a failed move, it: mettere fuori servizio $i.points dopo una manovra fallita}
        each: i in installed(so5-indicator)
        due: by-the-end
        when: last_try == failed and i.aspect == dark
        requires: *out-of-service
      - id: dark-and-undetected
        cites: so5 3.1.2.b
        readings: [so5-dark-indicator, so5-four-indicators]
        says:
          en: Even with no local move, $i.points go out of service if detection is missing and $i stays dark.
          it: Anche senza manovra sul posto, $i.points va messo fuori servizio se manca il controllo e $i resta spento.
        to: {en: put $i.points out of service when undetected and dark, it: mettere fuori servizio $i.points se è privo di controllo e con l'indicatore spento}
        each: i in installed(so5-indicator)
        due: by-the-end
        when: last_try == nothing and crossover.detected == neither and i.aspect == dark
        requires: *out-of-service
      - id: damaged-call
        cites: so5 3.1.2.a
        readings: so5-inspection
        says:
          en: On finding an actuator of $p damaged or detached, call maintenance before anything else.
          it: Trovato danneggiato o slacciato un attuatore di $p, si chiama per prima cosa la manutenzione.
        to: {en: call maintenance at once for a damaged actuator, it: chiamare subito la manutenzione per un attuatore danneggiato}
        each: p in crossover.ends
        due: at-once
        when: p.found == damaged
        requires: &called
          - that: maintenance-call.done
            says: {en: maintenance has been called, it: la manutenzione è stata chiamata}
      - id: damaged-out-of-service
        cites: so5 3.1.2.a
        says:
          en: With an actuator damaged or detached, $p are out of service.
          it: Con un attuatore danneggiato o slacciato, $p è fuori servizio.
        to: {en: treat $p as out of service for a damaged actuator, it: considerare fuori servizio $p per un attuatore danneggiato}
        each: p in crossover.ends
        due: by-the-end
        when: p.found == damaged
        requires:
          - that: p.out_of_service
            says: {en: $p are out of service, it: $p è fuori servizio}
      - id: fault-call
        cites: so5 3.1.2.a
        readings: so5-reporting
        says:
          en: A fault that staff have worked round is reported to maintenance.
          it: Un guasto a cui si è ovviato va segnalato alla manutenzione.
        to: {en: report the fault to maintenance, it: segnalare il guasto alla manutenzione}
        due: by-the-end
        requires:
          - that: not report_owed
            says: {en: every fault met has been reported, it: ogni guasto trovato è stato segnalato}
      - id: undetected-call
        cites: so5 3.1.2.a
        readings: so5-reporting
        says:
          en: Points that are undetected or out of service are reported to maintenance.
          it: Un deviatoio privo di controllo o fuori servizio va segnalato alla manutenzione.
        to: {en: report undetected or withdrawn points to maintenance, it: segnalare alla manutenzione il deviatoio privo di controllo o fuori servizio}
        due: by-the-end
        when: crossover.detected == neither or any(p.out_of_service for p in crossover.ends)
        requires: *called
      - id: undetected-look
        cites: so5 3.1.2.a
        readings: so5-inspection
        says:
          en: When detection is missing, staff look for damage at both ends.
          it: Se manca il controllo, si cercano danni ai due deviatoi.
        to: {en: look for damage when detection is missing, it: cercare i danni quando manca il controllo}
        due: by-the-end
        when: crossover.detected == neither
        requires: &inspected
          - each: p in crossover.ends
            that: p.found != nothing
            says: {en: the actuators of $p have been inspected, it: gli attuatori di $p sono stati ispezionati}
      - id: look-before-a-train
        cites: so5 3.1.2.a
        readings: so5-inspection
        says:
          en: Without detection or indicator, the actuators are inspected before a train is authorised on $r.route.
          it: Se manca il controllo o l'indicatore, si ispezionano gli attuatori prima di autorizzare un treno su $r.route.
        to: {en: look for damage before authorising a train, it: cercare i danni prima di autorizzare un treno}
        each: r in installed(so5-route)
        on: [r.permit, r.waive]
        when: crossover.detected == neither or r.indicator.aspect == dark
        requires: *inspected
      - id: low-oil-call
        cites: so5 2.3.a
        readings: so5-no-movement
        says: {en: A flashing LO is reported to maintenance., it: Il lampeggio di LO va segnalato alla manutenzione.}
        to: {en: report low oil to maintenance, it: segnalare l'olio basso alla manutenzione}
        due: by-the-end
        when: not crossover.oil_proved
        requires: *called
      - id: undetected-general-rules
        cites: so5 3.1.2.b
        readings: so5-rules-not-held
        says:
          en: Without detection, the rules for non-trailable points apply to each train on $r.route. Their text is not held.
          it: Senza controllo, a ogni treno su $r.route si applicano le norme sugli intallonabili. Il loro testo non è disponibile.
        to: {en: apply the rules for non-trailable points before authorising a train, it: applicare le norme sugli intallonabili prima di autorizzare un treno}
        each: r in installed(so5-route)
        on: r.permit
        when: crossover.detected == neither
        requires:
          - that: non-trailable-rules.done
            says: {en: the rules for non-trailable points have been applied, it: sono state applicate le norme sugli intallonabili}
      - id: undetected-2-1-11
        cites: so5 3.1.1.i
        readings: so5-rules-not-held
        says:
          en: Without detection, a train takes $r.route only in the cases provided for, on the terms of point 2.1.11 less letter d. Its text is not held.
          it: Senza controllo, un treno percorre $r.route solo nei casi ammessi e secondo il punto 2.1.11, tranne la lettera d. Il suo testo non è disponibile.
        to: {en: meet point 2.1.11 before authorising a train, it: osservare il punto 2.1.11 prima di autorizzare un treno}
        each: r in installed(so5-route)
        on: r.permit
        when: crossover.detected == neither
        requires:
          - that: point-2-1-11.done
            says: {en: the conditions of point 2.1.11 are met, it: sono osservate le condizioni del punto 2.1.11}
      - id: lost-under-a-train
        cites: so5 3.1.3.a
        readings: so5-rules-not-held
        says:
          en: Detection lost under a train or shunt is handled under point 2.1.03. Its text is not held.
          it: La caduta del controllo sotto treno o manovra si tratta secondo il punto 2.1.03. Il suo testo non è disponibile.
        to: {en: apply point 2.1.03 after losing detection under a train, it: applicare il punto 2.1.03 dopo la caduta del controllo sotto treno}
        due: by-the-end
        when: detection_record == lost-under-a-train
        requires: &point-2-1-03
          - that: point-2-1-03.done
            says: {en: point 2.1.03 has been applied, it: è stato applicato il punto 2.1.03}
      - id: stop-if-dark
        cites: so5 3.1.3.a
        readings: so5-stop-the-train
        says:
          en: A train that is still on the crossover is stopped if detection is lost and $i is dark.
          it: Un treno ancora sulla comunicazione va fermato se cade il controllo e $i è spento.
        to: {en: stop a train that is on points which may be unlocked, it: fermare il treno che impegna un deviatoio forse non assicurato}
        each: i in installed(so5-indicator)
        due: by-the-end
        when: detection_record == lost-under-a-train and i.aspect == dark and any(way.in_use for way in installed(track-way))
        requires:
          - that: stop-order.done
            says: {en: the train has been ordered to stop, it: è stato ordinato di fermare il treno}
      - id: lost-under-a-train-first
        cites: so5 3.1.3.a
        readings: so5-rules-not-held
        says:
          en: After such a loss, point 2.1.03 comes before any further train on $r.route.
          it: Dopo una tale caduta, il punto 2.1.03 precede ogni altro treno su $r.route.
        to: {en: apply point 2.1.03 before authorising the next train, it: applicare il punto 2.1.03 prima di autorizzare il treno successivo}
        each: r in installed(so5-route)
        on: r.permit
        when: detection_record == lost-under-a-train
        requires: *point-2-1-03
