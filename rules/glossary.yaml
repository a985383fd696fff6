# Everyday words that all the documents share. The search takes a term and its other spellings for one another.
format: 1
glossary:
  - term: points
    called: {en: [points, switch, turnout, crossover], it: [deviatoio, scambio, comunicazione]}
    means:
      en: The moving rails that lead a train onto one track or another. A crossover is two sets that work together.
      it: Gli aghi mobili che instradano un treno su un binario o sull'altro. Una comunicazione ne ha due che si muovono insieme.
  - term: level crossing
    called: {en: [level crossing, crossing], it: [passaggio a livello, pl]}
    means:
      en: A place where a road crosses the line on the level.
      it: Il punto in cui una strada attraversa la linea a raso.
  - term: barriers
    called: {en: [barriers, barrier, boom, gates], it: [barriere, barriera, sbarre, sbarra]}
    means:
      en: The booms that close the road at a level crossing.
      it: Le aste che sbarrano la strada a un passaggio a livello.
  - term: road lights
    called:
      en: [road lights, road lamp, road signal, traffic lights]
      it: [segnali stradali, luci stradali, semafori stradali, semaforo]
    means:
      en: The red lights that stop road traffic at a level crossing.
      it: Le luci rosse che fermano il traffico stradale a un passaggio a livello.
  - term: track circuit
    called: {en: [track circuit, track section, section], it: [circuito di binario, cdb]}
    means:
      en: The circuit through the rails that reports whether a section is occupied.
      it: Il circuito, chiuso dalle rotaie, che rileva se un tratto è occupato.
  - term: detection
    called: {en: [detection, detected, proving, proved], it: controllo}
    means:
      en: The electrical proof that points, a lock or barriers are where they should be.
      it: La prova elettrica che un deviatoio, un fermadeviatoio o le barriere sono nella posizione dovuta.
  - term: trailed
    called:
      en: [trailed, run through, forced, hit, knocked]
      it: [tallonato, tallonamento, forzato, urtato]
    means:
      en: Of points or a barrier, pushed out of position by a vehicle.
      it: Si dice del deviatoio o della barriera che un veicolo ha spinto fuori posizione.
  - term: at danger
    called: {en: [at danger, at red, to red, to danger, at stop], it: [a via impedita, al rosso]}
    means:
      en: Of a signal, showing that a train must stop.
      it: Si dice del segnale che ordina al treno di fermarsi.
  - term: bell
    called: {en: [bell, alarm, buzzer], it: [suoneria, allarme, campanello]}
    means:
      en: What calls staff to a fault, or to a train.
      it: Ciò che richiama l'attenzione del personale su un guasto o su un treno.
  - term: power supply
    called: {en: [power supply, power, mains, electricity], it: [alimentazione, corrente, tensione]}
    means:
      en: The electricity on which the apparatus runs.
      it: L'energia elettrica con cui funziona l'apparato.
  - term: breaker
    called: {en: [breaker, circuit breaker], it: [interruttore, interruttore a scatto]}
    means:
      en: A switch that opens by itself to protect a circuit.
      it: Un dispositivo che si apre da solo per proteggere un circuito.
  - term: television
    also: [tv, monitor]
    called: {en: [television, camera, cctv], it: [televisione, telecamera, tvcc]}
    means:
      en: The closed-circuit picture by which staff see that a distant crossing is clear.
      it: L'immagine a circuito chiuso con cui si accerta la libertà di un passaggio a livello lontano.
  - term: trolley
    called: {en: [trolley, track machine], it: [carrello, mezzo d'opera]}
    means:
      en: A light maintenance vehicle, which track circuits cannot be relied on to detect.
      it: Un veicolo leggero per la manutenzione, che i circuiti di binario non rilevano con certezza.
