format: 1
equipment:
  - id: crossing-watch
    name: {en: Attendance at a crossing, it: Presenziamento di un P.L.}
    about:
      en: Someone on the spot who confirms that a crossing is clear, by dispatch or through a device. An agent is sent; a keeper has shifts.
      it: Chi sul posto conferma la libertà di un P.L., con dispaccio o con un dispositivo. L'agente viene inviato; il guardabarriere ha dei turni.
    wiring:
      crossing: {takes: device, of: level-crossing}
      frame: {takes: device, of: [crossing-lever-lock, crossing-route-control]}
      person: {takes: names, default: agent}
      keepers_post: {takes: condition, default: false}
      device: {takes: condition, default: false}
      asked: {takes: condition, default: true}
      form: {takes: value, default: none}
    state:
      present: {kind: staff, initial: keepers_post}
      road_stopped: {kind: world}
      found: {kind: staff, values: [nothing, clear, obstructed]}
      confirmed: {kind: staff}
    controls:
      arrive:
        only_if: not keepers_post
        by: station-master
        says: {en: $who has an agent attend $crossing, it: $who fa presenziare $crossing da un agente}
        order: {en: Send an agent to $crossing, it: Far presenziare $crossing}
        when: not present
        then: {present: true}
      leave:
        only_if: not keepers_post
        by: station-master
        says: {en: $who recalls the agent from $crossing, it: $who richiama l'agente da $crossing}
        order: {en: Recall the agent, it: "Richiamare l'agente"}
        when: present
        then: &gone {present: false, road_stopped: false, found: nothing, confirmed: false}
      begin-shift:
        only_if: keepers_post
        by: person
        says: {en: $who comes on duty, it: $who prende servizio}
        order: {en: Come on duty, it: Prendere servizio}
        how:
          en: The D.M. calls the keeper out, and waits until the post is attended.
          it: Il D.M. chiama il guardabarriere e attende che il posto sia presenziato.
        when: not present
        then: {present: true}
      end-shift:
        only_if: keepers_post
        by: person
        says: {en: $who goes off duty, it: $who smonta dal servizio}
        order: {en: Go off duty, it: Smontare dal servizio}
        when: present
        then: *gone
      stop-road:
        by: person
        says:
          en: $who stops road traffic under the 1963 Instruction (text not held)
          it: $who ferma il traffico stradale secondo l'Istruzione del 1963 (testo non disponibile)
        order: {en: Road traffic ... stop, it: Traffico stradale ... fermare}
        how:
          en: As the 1963 Instruction prescribes (text not held).
          it: Secondo l'Istruzione del 1963 (testo non disponibile).
        when: present and crossing.ordered and not road_stopped
        then: {road_stopped: true}
      inspect:
        by: person
        says: {en: $who inspects $crossing, it: $who ispeziona $crossing}
        order: {en: $crossing ... inspect, it: $crossing ... ispezionare}
        when: present
        then: {found: if crossing.vehicle then obstructed else clear}
      confirm:
        by: person
        each: means in [if device then button else dispatch]
        says: {en: $who confirms $crossing clear $means, it: $who conferma la libertà di $crossing $means}
        order: {en: Confirm it clear $means, it: Confermarne la libertà $means}
        form: form
        when: present
        then: {confirmed: true}
    words:
      button: {en: with the button on site, it: con il pulsante sul posto}
      dispatch: {en: by dispatch, it: con dispaccio}
    rules:
      - id: one-closure
        cites: [level-crossings 5.b, level-crossings 5.c]
        readings: pl-site-device
        says:
          en: Once $crossing is released the road is reopened, and a confirmation no longer counts.
          it: Liberato $crossing, la strada si riapre e la conferma non vale più.
        when: not crossing.ordered
        then: {confirmed: false, road_stopped: false}
      - id: stale-inspection
        cites: [level-crossings 5.b, level-crossings 5.c]
        readings: pl-attendance
        says:
          en: An inspection is worth nothing while vehicles can still come onto $crossing.
          it: Un'ispezione non vale finché i veicoli possono ancora entrare in $crossing.
        when: not crossing.barred
        then: {found: nothing}
      - id: confirmation-on-the-lever
        only_if: device and frame.kind == levers
        cites: &device [level-crossings 5.c, level-crossings 5.b]
        readings: pl-site-device
        says:
          en: While the post is attended, $frame.lever finishes its stroke only after confirmation from there.
          it: Finché il posto è presenziato, $frame.lever completa la corsa solo dopo la conferma dal posto.
        on: frame.lever.turn
        when: to == reverse and present
        requires: &confirmed
          - that: confirmed
            says: {en: $crossing has been confirmed clear, it: la libertà di $crossing è stata confermata}
      - id: confirmation-on-relay-PL
        only_if: device and frame.kind == routes
        cites: *device
        readings: pl-site-device
        says:
          en: While the post is attended, relay PL picks up only after confirmation from there.
          it: Finché il posto è presenziato, il relè PL si eccita solo dopo la conferma dal posto.
        derives: frame.concordance
        when: present
        requires: *confirmed
    indications:
      found:
        reads:
          clear: {en: $crossing is found clear, it: $crossing risulta libero}
          obstructed: {en: $crossing is found obstructed, it: $crossing risulta ingombro}
        thing: {en: the ground between the barriers, it: la zona di attraversamento}
        states:
          clear: {en: clear, it: libera}
          obstructed: {en: obstructed, it: ingombra}
      damage:
        of: any(pair.trailed for pair in crossing.pairs)
        reads:
          true: {en: a barrier is found broken, it: una barriera risulta tallonata}
          false: {en: the barriers are found whole, it: le barriere risultano integre}
        thing: {en: the barriers, it: le barriere}
        states:
          true: {en: broken, it: tallonate}
          false: {en: whole, it: integre}
      present:
        name: {en: Attended, it: Presenziato}
        reads:
          true: {en: $crossing is attended, it: $crossing è presenziato}
          false: {en: $crossing is unattended, it: $crossing è impresenziato}
        thing: $crossing
        states:
          true: {en: attended, it: presenziato}
          false: {en: unattended, it: impresenziato}
        looks: {true: white, false: dark}
      confirmed:
        name: {en: Confirmed clear, it: Libertà confermata}
        reads:
          true: {en: the box has confirmation for $crossing, it: la cabina ha la conferma per $crossing}
          false: {en: the box has no confirmation for $crossing, it: la cabina non ha la conferma per $crossing}
        thing: {en: confirmation in the box, it: la conferma in cabina}
        states:
          true: {en: received, it: ricevuta}
          false: {en: missing, it: mancante}
      commanded:
        of: >-
          if any(movement.called for movement in frame.movements if movement.kind == train) then train
          else if any(movement.called for movement in frame.movements) then shunt
          else if crossing.ordered then closure else nothing
        reads:
          train: {en: the frame is set for the train, it: il banco è disposto per il treno}
          shunt: {en: the frame is set for the shunt, it: il banco è disposto per la manovra}
          closure: {en: the frame orders closure alone, it: il banco comanda la sola chiusura}
          nothing: {en: the frame is at rest, it: il banco è a riposo}
        thing: {en: the frame, it: il banco}
        states:
          train: {en: set for train, it: disposto per treno}
          shunt: {en: set for shunt, it: disposto per manovra}
          closure: {en: closure alone ordered, it: comandata la sola chiusura}
          nothing: {en: at rest, it: a riposo}
      keys:
        of: not any(key.unsealed for key in installed(sealed-key))
        reads:
          true: {en: every emergency key is sealed, it: tutti i tasti di soccorso sono piombati}
          false: {en: an emergency key is unsealed, it: un tasto di soccorso è spiombato}
        thing: {en: emergency keys, it: i tasti di soccorso}
        states:
          true: {en: all sealed, it: tutti piombati}
          false: {en: not all sealed, it: non tutti piombati}
      traffic:
        of: >-
          if any(movement.way.in_use for movement in frame.movements if movement.kind == train) then train-passing
          else if any(movement.way.in_use for movement in frame.movements) then shunt-passing
          else if any(movement.signal.ground.close for movement in frame.movements if movement.kind == train) then train-coming
          else if any(movement.authorised or movement.signal.ground.close for movement in frame.movements) then shunt-coming
          else nothing
        reads:
          nothing: {en: nothing is moving towards $crossing, it: nessun movimento è in corso verso $crossing}
          train-coming: {en: a train is running up to $crossing, it: un treno si sta avvicinando a $crossing}
          shunt-coming: {en: a shunt is running up to $crossing, it: una manovra si sta avvicinando a $crossing}
          train-passing: {en: a train is passing over $crossing, it: un treno sta transitando su $crossing}
          shunt-passing: {en: a shunt is passing over $crossing, it: una manovra sta transitando su $crossing}
        thing: {en: movements under way, it: i movimenti in corso}
        states:
          nothing: {en: none, it: nessuno}
          train-coming: {en: train running up, it: treno in arrivo}
          shunt-coming: {en: shunt running up or authorised, it: manovra in arrivo o autorizzata}
          train-passing: {en: train passing, it: treno in transito}
          shunt-passing: {en: shunt passing, it: manovra in transito}
    duties:
      - id: inspect-first
        cites: [level-crossings 5.b, level-crossings 5.c]
        readings: pl-attendance
        says:
          en: Only someone who has seen $crossing empty, with the road barred, confirms it.
          it: Conferma solo chi ha visto $crossing sgombro, a strada sbarrata.
        to: {en: find $crossing clear before confirming it, it: accertare la libertà di $crossing prima di confermarla}
        on: confirm
        requires:
          - that: found == clear
            says: {en: $crossing was seen empty with the road barred, it: $crossing è stato visto sgombro a strada sbarrata}
      - id: exchange-dispatches
        only_if: not device
        cites: level-crossings 5.b
        readings: [pl-onerous-dispatches, pl-attendance]
        says:
          en: With no device on site, the confirmation answers a dispatch from the D.M.
          it: Senza dispositivo sul posto, la conferma risponde a un dispaccio del D.M.
        to: {en: confirm only in answer to a dispatch, it: confermare solo in risposta a un dispaccio}
        on: confirm
        requires:
          - that: asked
            says: {en: the D.M. has asked by dispatch, it: il D.M. ne ha fatto richiesta con dispaccio}
      - id: stay-until-released
        only_if: not keepers_post
        cites: level-crossings 5.b
        readings: pl-attendance
        says:
          en: The agent stays for as long as closure is ordered.
          it: L'agente resta finché dura l'ordine di chiusura.
        to: {en: keep the agent there until $crossing is released, it: lasciare l'agente sul posto finché $crossing non è liberato}
        on: leave
        requires: &released
          - that: not crossing.ordered
            says: {en: closure is not ordered, it: non c'è ordine di chiusura}
      - id: shifts-between-closures
        only_if: keepers_post
        cites: level-crossings 5.c
        readings: pl-site-device
        says:
          en: The post is switched in or out only between closures.
          it: Il posto si inserisce o si esclude solo tra una chiusura e l'altra.
        to: {en: begin or end a shift only between closures, it: iniziare o finire il turno solo tra due chiusure}
        on: [begin-shift, end-shift]
        requires: *released
